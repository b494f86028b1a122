package org.emap.benchmarks;

import static org.emap.benchmarks.Benchmarks.print;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.emap.format.EmapFile;

/**
 * A map of 10,000 lane km, each driven twice at 10 Hz. One run builds it once for all its parts.
 */
final class Region {
  static final String HEAP = "-Xmx2g";

  private static final double METRES = 1e7;

  /** Seconds from the start of one drive to that of the next, when all are in one file. */
  private static final int DRIVE_INTERVAL = 3600;

  private final Commands commands;
  private double buildSeconds = Double.NaN;

  Region(Commands commands) {
    this.commands = commands;
  }

  private Path folder() throws IOException, InterruptedException {
    return commands.towns("region", METRES);
  }

  /** The map, which is built if this run has not yet done so. */
  Path map() throws IOException, InterruptedException {
    buildSeconds();
    return folder().resolve("built.emap");
  }

  /** Seconds that the build from the folder took. */
  double buildSeconds() throws IOException, InterruptedException {
    if (Double.isNaN(buildSeconds)) {
      for (Path file : Commands.surveys(folder())) {
        Files.readAllBytes(file); // fills the disk cache
      }
      buildSeconds = commands.emap(HEAP, Commands.build(folder()));
    }
    return buildSeconds;
  }

  /** The build against its yardstick, and the opening of the map. */
  void againstReading() throws IOException, InterruptedException {
    double building = buildSeconds();
    double reading = commands.main(HEAP, ReadAndProject.class, folder().resolve("survey"));
    print(
        "%.0f lane km in a 2 GB heap: %.1f s = %.1f times reading and projecting (%.1f s); %.1f MB",
        EmapFile.read(map()).length() / 1000,
        building,
        building / reading,
        reading,
        Files.size(map()) / 1e6);
    Path drive = folder().resolve("drive.csv");
    print(
        "start, open that map and give the first position: %.2f s",
        commands.emap(
            "-Xmx1g", "navigate", "--map", map(), drive, "-o", folder().resolve("track.csv")));
  }

  /** The same drives as one file with one rising clock, as a database would export them. */
  void fromOneFile() throws IOException, InterruptedException {
    double fromFolder = buildSeconds();
    Path file = folder().resolve("all.csv");
    try (BufferedWriter out = Files.newBufferedWriter(file)) {
      long start = 0;
      for (Path survey : Commands.surveys(folder())) {
        List<String> lines = Files.readAllLines(survey);
        out.write(start == 0 ? lines.get(0) + "\n" : "");
        for (String row : lines.subList(1, lines.size())) {
          int point = row.indexOf('.');
          out.write((start + Long.parseLong(row, 0, point, 10)) + row.substring(point) + "\n");
        }
        start += DRIVE_INTERVAL;
      }
    }
    Path other = folder().resolve("from-one-file.emap");
    double seconds = commands.emap(HEAP, "build", file, "-o", other);
    print(
        "as one file of %.0f MB: %.1f s = %.2f times the folder (%.1f s); same segments: %b",
        Files.size(file) / 1e6,
        seconds,
        seconds / fromFolder,
        fromFolder,
        EmapFile.read(other).segments().equals(EmapFile.read(map()).segments()));
    Files.delete(file);
  }
}
