package org.emap.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.emap.format.Crs;
import org.emap.format.EmapException;
import org.emap.logs.LogSource;
import org.emap.logs.ReadOptions;
import org.emap.logs.SensorStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The flags that say what a log cannot say for itself, as a mixin. */
final class InputOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--crs",
      order = 30,
      paramLabel = "CRS",
      description = "The system of eastings and northings: EPSG:25832, or a PROJ string.")
  private @Nullable String crs;

  @Option(
      names = "--columns",
      order = 31,
      paramLabel = "ROLE=COLUMN,...",
      description =
          "Columns that are not recognised, by title or number: lat=B,lon=L,speed[km/h]=4. Roles:"
              + " time, gps_time, gps_week, date, lat, lon, easting, northing, height, heading,"
              + " sigma, quality, status, speed, odometer, yaw_rate.")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = "--gps-week",
      order = 32,
      paramLabel = "WEEK",
      description =
          "Take seconds that have no date, as in an SBET, as GPS time in this week; also mend a date whose week has rolled over.")
  private @Nullable Integer gpsWeek;

  @Option(
      names = {"--topic", "--layer"},
      order = 33,
      split = ",",
      paramLabel = "NAME",
      description = "The topics of a ROS bag, or the layer of a GeoPackage, where several fit.")
  private List<String> topics = new ArrayList<>();

  /** What the flags say; a bad value is wrong usage. */
  ReadOptions readOptions() {
    String flag = "--crs";
    try {
      ReadOptions options = ReadOptions.defaults().withTopics(topics);
      options = crs == null ? options : options.withCrs(Crs.parse(crs));
      flag = "--columns";
      options = options.withColumns(String.join(",", columns));
      flag = "--gps-week";
      return gpsWeek == null ? options : options.withGpsWeek(gpsWeek);
    } catch (EmapException e) {
      if (flag.equals("--crs") && e.getCause() == null) {
        // The flag is right, and it is the file in that system that cannot be read.
        throw new EmapException(flag + " " + e.getMessage(), e);
      }
      throw new ParameterException(command.commandLine(), flag + ": " + e.getMessage(), e);
    }
  }

  /** The samples of these logs, merged by time. */
  SensorStream openSensors(List<Path> logs) {
    if (logs.stream().filter(InputOptions::isStandardStream).count() > 1) {
      throw new ParameterException(command.commandLine(), "only one log can be stdin");
    }
    return SensorStream.open(logs.stream().map(InputOptions::source).toList(), readOptions());
  }

  /** The file, or stdin for {@code -}. */
  static LogSource source(Path log) {
    return isStandardStream(log) ? LogSource.of(System.in, "stdin") : LogSource.of(log);
  }

  static boolean isStandardStream(Path file) {
    return file.toString().equals("-");
  }
}
