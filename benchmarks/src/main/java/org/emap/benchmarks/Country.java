package org.emap.benchmarks;

import static org.emap.benchmarks.Benchmarks.print;
import static org.emap.benchmarks.Region.HEAP;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.emap.format.EmapFile;

/**
 * 50,000 lane km, too much for the heap, as one build and a series of updates. The parts go from
 * south to north by where each drive starts, so the towns on a border are in two of them.
 */
final class Country {
  private static final double METRES = 5e7;
  private static final int PARTS = 10;

  private Country() {}

  static void run(Commands commands) throws IOException, InterruptedException {
    Path folder = commands.towns("country", METRES);
    Map<Path, Double> latitudes = new HashMap<>();
    for (Path file : Commands.surveys(folder)) {
      try (Stream<String> rows = Files.lines(file)) {
        latitudes.put(
            file, Double.valueOf(rows.skip(1).findFirst().orElseThrow().split(",", -1)[1]));
      }
    }
    List<Path> files =
        Commands.surveys(folder).stream().sorted(Comparator.comparing(latitudes::get)).toList();
    Path map = folder.resolve("built.emap");
    double[] seconds = new double[PARTS];
    for (int k = 0; k < PARTS; k++) {
      Path part = Files.createDirectories(folder.resolve("part-" + (k + 1)));
      for (Path file : files.subList(k * files.size() / PARTS, (k + 1) * files.size() / PARTS)) {
        Files.deleteIfExists(part.resolve(file.getFileName()));
        Files.createLink(part.resolve(file.getFileName()), file);
      }
      seconds[k] =
          k == 0
              ? commands.emap(HEAP, "build", part, "-o", map)
              : commands.emap(HEAP, "update", map, part, "-o", map);
      print("part %d of %d: %.1f s, %.1f MB", k + 1, PARTS, seconds[k], Files.size(map) / 1e6);
    }
    double total = Arrays.stream(seconds).sum();
    print(
        "%.0f lane km of the true %.0f in a 2 GB heap: %.0f s = %.1f times the first of %d parts",
        EmapFile.read(map).length() / 1000,
        EmapFile.read(folder.resolve("lanes.emap")).length() / 1000,
        total,
        total / seconds[0],
        PARTS);
  }
}
