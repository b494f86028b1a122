package org.emap.benchmarks;

import static org.emap.benchmarks.Benchmarks.print;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Each export of a map against its GeoJSON export, as whole commands in a 1 GB heap. */
final class Exports {
  private static final List<String> FORMATS = List.of("geojson", "gpkg", "osm", "xodr");

  /** The formats take turns, so that a slow minute of the machine costs none its median. */
  private static final int ROUNDS = 3;

  private Exports() {}

  static void run(Commands commands, Path map) throws IOException, InterruptedException {
    double[][] seconds = new double[FORMATS.size()][ROUNDS];
    long[] bytes = new long[FORMATS.size()];
    for (int round = 0; round < ROUNDS; round++) {
      for (int i = 0; i < FORMATS.size(); i++) {
        Path file = map.resolveSibling("export." + FORMATS.get(i));
        seconds[i][round] = commands.emap("-Xmx1g", "export", map, "-o", file);
        bytes[i] = Files.size(file);
        Files.delete(file);
      }
    }
    for (int i = 0; i < FORMATS.size(); i++) {
      print(
          "export .%s: %.1f s = %.1f times GeoJSON; %.0f MB",
          FORMATS.get(i),
          median(seconds[i]),
          median(seconds[i]) / median(seconds[0]),
          bytes[i] / 1e6);
    }
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }
}
