package org.emap.cli;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.emap.format.AtomicFile;
import org.emap.format.EmapException;
import org.emap.format.EmapFile;

/** The places that a command writes to, which are checked before any long work. */
final class Outputs {
  private Outputs() {}

  /**
   * Refuses an output that cannot be written, or that is an input or another output. A survey
   * cannot be driven again, and a slip of the shell's completion would destroy one.
   */
  static void require(List<Path> outputs, List<Path> inputs, Terminal terminal) {
    for (int i = 0; i < outputs.size(); i++) {
      Path output = outputs.get(i);
      if (InputOptions.isStandardStream(output)) {
        throw terminal.usage("this output cannot go to stdout; name a file in place of -");
      }
      AtomicFile.requireWritable(output);
      if (inputs.stream().anyMatch(input -> isSame(input, output))) {
        throw terminal.usage(output + " is an input and would be overwritten; name another output");
      }
      if (outputs.stream().limit(i).anyMatch(other -> isSame(other, output))) {
        throw terminal.usage(output + " is named for two outputs; one would be overwritten");
      }
    }
  }

  /**
   * Refuses to put a binary map under the name of a format that {@code emap export} writes, or in
   * place of a file of another kind: {@code build -o *.nmea} would destroy the first log.
   */
  static void requireMapName(Path map, Terminal terminal) {
    if (hasExtension(map, "geojson|json|gpkg|xodr|osm|html?|csv")) {
      throw terminal.usage(
          map + ": write a .emap file here; 'emap export' turns that into other formats");
    }
    if (!hasExtension(map, "emap") && Files.isRegularFile(map) && map.toFile().length() > 0) {
      try {
        EmapFile.read(map);
      } catch (EmapException notAMap) {
        throw terminal.usage(map + " is not a map and would be overwritten; name a .emap file");
      }
    }
  }

  /** Warns if the name of a table promises another format. */
  static void checkTableName(Path table, Terminal terminal) {
    if (hasExtension(table, "geojson|json|gpkg|gpx|kml|shp|nmea|pos|xlsx?|html?|emap|gz|zip")) {
      terminal.warn(table + ": this command writes plain CSV, whatever the name says");
    }
  }

  private static boolean hasExtension(Path file, String extensions) {
    return file.toString().matches("(?is).*\\.(" + extensions + ")");
  }

  /** Replaces a file by UTF-8 text, whole or not at all. */
  static void writeText(Path file, AtomicFile.Content<Writer> content) {
    AtomicFile.write(
        file,
        bytes -> {
          Writer text = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
          content.writeTo(text);
          text.flush();
        });
  }

  /** Makes a folder unless it is there. */
  static void createFolder(Path folder) {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new EmapException(folder + ": is a file; name a folder");
    }
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw EmapException.of(folder, e);
    }
  }

  /** Whether two paths are one file; through links too, where both exist. */
  static boolean isSame(Path first, Path second) {
    try {
      return (Files.isRegularFile(first) && Files.isRegularFile(second))
          ? Files.isSameFile(first, second)
          : first.toAbsolutePath().normalize().equals(second.toAbsolutePath().normalize());
    } catch (IOException e) {
      throw EmapException.of(first, e);
    }
  }
}
