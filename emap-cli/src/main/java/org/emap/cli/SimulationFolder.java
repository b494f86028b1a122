package org.emap.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.emap.format.SensorSample;
import org.emap.format.Trajectory;
import org.emap.format.internal.CsvRows;
import org.emap.samples.Simulator;

/** A folder of simulated data, in the tables that the other commands read. */
record SimulationFolder(Path root) {
  private static final int[] PATH_DECIMALS = {1, 9, 9, 3, 3};
  private static final int[] SENSOR_DECIMALS = {1, 9, 9, 3, 3, 6};

  Path survey() {
    return root.resolve("survey");
  }

  Path drive() {
    return root.resolve("drive.csv");
  }

  Path truth() {
    return root.resolve("truth.csv");
  }

  /** Makes the folder if need be, and returns the files written. */
  List<Path> writeSurvey(Stream<Trajectory> drives) {
    Outputs.createFolder(root);
    Outputs.createFolder(survey());
    return drives.parallel().map(run -> write(survey().resolve(run.name() + ".csv"), run)).toList();
  }

  void writeDrive(Simulator.Drive drive) {
    write(
        drive(),
        "time,lat,lon,sigma,speed,yaw_rate",
        SENSOR_DECIMALS,
        drive.samples().size(),
        i -> {
          SensorSample s = drive.samples().get(i);
          return new double[] {s.time(), s.lat(), s.lon(), s.sigma(), s.speed(), s.yawRate()};
        });
    write(truth(), drive.truth());
  }

  private static Path write(Path file, Trajectory path) {
    write(
        file,
        "time,lat,lon,height,heading",
        PATH_DECIMALS,
        path.size(),
        i ->
            new double[] {path.time(i), path.lat(i), path.lon(i), path.height(i), path.heading(i)});
    return file;
  }

  private static void write(
      Path file, String header, int[] decimals, int rows, IntFunction<double[]> row) {
    Outputs.writeText(
        file,
        text -> {
          CsvRows table = new CsvRows(text, header);
          for (int i = 0; i < rows; i++) {
            double[] values = row.apply(i);
            for (int column = 0; column < values.length; column++) {
              table.number(values[column], decimals[column]);
            }
            table.end();
          }
        });
  }
}
