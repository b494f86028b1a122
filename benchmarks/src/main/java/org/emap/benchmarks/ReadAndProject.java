package org.emap.benchmarks;

import java.nio.file.Path;
import java.util.List;
import org.emap.format.MapPlane;
import org.emap.format.Trajectory;
import org.emap.logs.LogFiles;
import org.emap.logs.ReadOptions;
import org.emap.logs.SurveyLog;

/** The yardstick for a build: read every file of a folder and project it, on all cores too. */
public final class ReadAndProject {
  private ReadAndProject() {}

  /** Prints a sum of the coordinates, so that the work cannot be optimised away. */
  public static void main(String[] arguments) {
    ReadOptions options = ReadOptions.defaults();
    System.out.println(
        LogFiles.find(List.of(Path.of(arguments[0])), options).files().parallelStream()
            .flatMap(file -> SurveyLog.read(file, options).drives().stream())
            .mapToDouble(ReadAndProject::project)
            .sum());
  }

  private static double project(Trajectory drive) {
    MapPlane plane = MapPlane.centredOn(drive.lat(0), drive.lon(0));
    double sum = 0;
    for (int i = 0; i < drive.size(); i++) {
      sum += plane.toPlane(drive.lat(i), drive.lon(i)).x();
    }
    return sum;
  }
}
