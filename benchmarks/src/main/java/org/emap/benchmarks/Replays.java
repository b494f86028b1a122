package org.emap.benchmarks;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.emap.benchmarks.Benchmarks.print;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** {@code emap navigate} as a whole: a very long drive in a small heap, and a folder of drives. */
final class Replays {
  private static final int TEN_HOURS = 36_000;
  private static final int DRIVES = 8;

  private Replays() {}

  static void run(Commands commands) throws IOException, InterruptedException {
    Path day = commands.simulated("ten-hours", "--duration", TEN_HOURS);
    Path map = day.resolve("lanes.emap");
    double seconds =
        commands.emap(
            "-Xmx128m",
            "navigate",
            "--map",
            map,
            day.resolve("drive.csv"),
            "-o",
            day.resolve("track.csv"));
    print(
        "ten hours in a 128 MB heap: %.1f s = %.0f times real time", seconds, TEN_HOURS / seconds);

    Path hour = commands.simulated("one-hour", "--duration", 3600);
    Path drives = Files.createDirectories(hour.resolve("drives"));
    for (int i = 0; i < DRIVES; i++) {
      Files.copy(hour.resolve("drive.csv"), drives.resolve(i + ".csv"), REPLACE_EXISTING);
    }
    Object[] replay = {"navigate", "--map", map, drives, "-o", hour.resolve("tracks")};
    double all = commands.emap("-Xmx1g", replay);
    double one = commands.emapOnOneCore("-Xmx1g", replay);
    print(
        "%d drives of an hour: %.1f s on all cores, %.1f times as long on one",
        DRIVES, all, one / all);
  }
}
