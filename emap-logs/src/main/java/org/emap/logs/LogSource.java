package org.emap.logs;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Where the bytes of a log come from. */
public final class LogSource {
  private final String name;
  private final @Nullable Path file;
  private final @Nullable InputStream stream;

  private LogSource(String name, @Nullable Path file, @Nullable InputStream stream) {
    this.name = name;
    this.file = file;
    this.stream = stream;
  }

  /** A file. A named pipe or a device is read like a stream. */
  public static LogSource of(Path file) {
    return new LogSource(file.toString(), file, null);
  }

  /**
   * A stream that is read once, as it arrives, and then closed.
   *
   * @param name what messages call it
   */
  public static LogSource of(InputStream stream, String name) {
    return new LogSource(name, null, stream);
  }

  String name() {
    return name;
  }

  /** Whether it can be read only once, and may make its reader wait. */
  boolean isLive() {
    return file == null || !Files.isRegularFile(file);
  }

  InputStream open() throws IOException {
    if (file == null) {
      return Objects.requireNonNull(stream);
    }
    if (Files.isDirectory(file)) {
      throw new IOException("it is a folder; name a file in it");
    }
    return Files.newInputStream(file);
  }
}
