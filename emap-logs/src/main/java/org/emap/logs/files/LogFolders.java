package org.emap.logs.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.emap.format.EmapException;

/** Tells a folder of logs from the folder of a ROS 2 bag, which is one log. */
public final class LogFolders {
  private LogFolders() {}

  /**
   * Whether a path is a folder that may hold several logs. False for a path that is missing.
   *
   * @throws EmapException if the folder cannot be listed
   */
  public static boolean isFolderOfLogs(Path path) {
    try {
      return Files.isDirectory(path) && bagFiles(path).isEmpty();
    } catch (IOException e) {
      throw EmapException.of(path, e);
    }
  }

  /** The files of the ROS 2 bag that a folder is, in the order of their numbers; else none. */
  public static List<Path> bagFiles(Path folder) throws IOException {
    if (!Files.isRegularFile(folder.resolve("metadata.yaml"))) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(entry -> entry.toString().matches("(?s).*\\.(mcap|db3)(\\.zstd)?"))
          // Playing a compressed bag leaves an unpacked copy beside each file.
          .filter(entry -> !Files.exists(Path.of(entry + ".zstd")))
          .sorted(
              Comparator.comparingInt((Path entry) -> entry.toString().length())
                  .thenComparing(Path::toString))
          .toList();
    }
  }
}
