package org.emap.logs;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.emap.logs.files.LogFolders;
import org.emap.logs.formats.Recognition;
import org.emap.logs.row.RowSource;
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

  /**
   * A file, or the folder of a ROS 2 bag. A named pipe or a device is read like a stream. A path
   * that is missing or is another folder is refused when it is opened.
   */
  public static LogSource of(Path file) {
    return new LogSource(file.toString(), file, null);
  }

  /**
   * A stream that is read once, as it arrives, and then closed.
   *
   * @param name what messages call it
   */
  public static LogSource of(InputStream stream, String name) {
    return new LogSource(Objects.requireNonNull(name), null, Objects.requireNonNull(stream));
  }

  String name() {
    return name;
  }

  /** Whether it can be read only once, and may make its reader wait. */
  boolean isLive() {
    return file == null || !(Files.isRegularFile(file) || Files.isDirectory(file));
  }

  RowSource open(Recognition recognition) throws IOException {
    if (file == null) {
      return recognition.open(Objects.requireNonNull(stream), null);
    }
    if (!Files.isDirectory(file)) {
      return recognition.open(Files.newInputStream(file), isLive() ? null : file);
    }
    List<Path> parts = LogFolders.bagFiles(file);
    if (parts.isEmpty()) {
      throw new IOException("it is a folder; name a file in it");
    }
    return recognition.openBag(parts);
  }
}
