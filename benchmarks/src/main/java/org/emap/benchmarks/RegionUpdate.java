package org.emap.benchmarks;

import static org.emap.benchmarks.Benchmarks.print;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.emap.format.LatLon;
import org.emap.format.Trajectory;
import org.emap.logs.ReadOptions;
import org.emap.logs.SurveyLog;

/** Ten kilometres of drives added to a map of 10,000 lane km, against the build of that map. */
final class RegionUpdate {
  private static final double NEW_METRES = 1e4;

  private RegionUpdate() {}

  static void run(Commands commands, Region region) throws IOException, InterruptedException {
    double building = region.buildSeconds();

    // Other drivers in the town in the middle of the region.
    Path again = commands.simulated("town-again", "--seed", 99, "--duration", 0.1);
    List<Object> update =
        new ArrayList<>(List.of("update", region.map(), "-o", again.resolve("updated.emap")));
    double metres = 0;
    for (Path file : Commands.surveys(again)) {
      if (metres < NEW_METRES) {
        update.add(file);
        for (Trajectory drive : SurveyLog.read(file, ReadOptions.defaults()).drives()) {
          metres += length(drive);
        }
      }
    }
    double updating = commands.emap(Region.HEAP, update.toArray());
    print(
        "adding %.1f km of drives: %.1f s = %.3f times the build (%.1f s)",
        metres / 1000, updating, updating / building, building);
  }

  private static double length(Trajectory drive) {
    double metres = 0;
    for (int i = 1; i < drive.size(); i++) {
      metres +=
          new LatLon(drive.lat(i), drive.lon(i))
              .distanceTo(new LatLon(drive.lat(i - 1), drive.lon(i - 1)));
    }
    return metres;
  }
}
