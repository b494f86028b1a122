package org.emap.logs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.emap.format.EmapException;
import org.emap.format.LatLon;
import org.emap.format.Trajectory;
import org.emap.logs.io.Limits;
import org.emap.logs.row.Row;
import org.emap.logs.row.Tally;

/** The positions of one file, as drives for a map or as the truth of a test. Immutable. */
public final class SurveyLog {
  /** Seconds without a point after which the vehicle, if it is elsewhere, is on another drive. */
  private static final double PAUSE = 600;

  /** Metres from which it is elsewhere; the builder joins no points that are further apart. */
  private static final double ELSEWHERE = 50;

  private final List<Trajectory> drives;
  private final LogReport report;

  private SurveyLog(List<Trajectory> drives, LogReport report) {
    this.drives = List.copyOf(drives);
    this.report = report;
  }

  /**
   * Reads a file of any format. Safe to call from several threads.
   *
   * @throws EmapException if it cannot be read or has no position
   */
  public static SurveyLog read(Path file, ReadOptions options) {
    try (LogReader reader = LogReader.open(LogSource.of(file), options)) {
      Tally tally = reader.reading().tally();
      if (!reader.reading().mayHavePositions()) {
        throw tally.refusal(
            "the latitude and longitude columns are missing; name them with --columns"
                + " lat=TITLE,lon=TITLE");
      }
      List<Trajectory> drives = readDrives(reader, tally);
      if (drives.isEmpty()) {
        String why = tally.commonestFault();
        throw tally.refusal("no record has a position" + (why.isEmpty() ? "" : ": " + why));
      }
      if (!reader.motion().headingsAgree()) {
        drives.replaceAll(SurveyLog::withoutHeadings);
      }
      return new SurveyLog(drives, reader.report());
    }
  }

  private static List<Trajectory> readDrives(LogReader reader, Tally tally) {
    List<Trajectory> drives = new ArrayList<>();
    Trajectory.Builder points = Trajectory.builder(tally.name());
    Row row = new Row();
    Row last = new Row();
    int count = 0;
    while (reader.next(row)) {
      if (!row.hasPosition()) {
        tally.remark(row.line, "there is no position, only other sensors");
        continue;
      }
      if (++count > Limits.SURVEY_POINTS) {
        throw tally.refusal("it has more than " + Limits.SURVEY_POINTS + " points; split it");
      }
      if (points.size() > 0 && beginsDrive(row, last)) {
        drives.add(points.build());
        points = Trajectory.builder(tally.name());
      }
      last.set(row);
      points
          .add(row.time, row.lat, row.lon, row.height, row.heading)
          .fix(row.quality, row.sigma)
          .line((int) Math.min(row.line, Integer.MAX_VALUE));
    }
    if (points.size() > 0) {
      drives.add(points.build());
    }
    return drives;
  }

  private static boolean beginsDrive(Row row, Row last) {
    return row.drive != last.drive
        || (row.time - last.time >= PAUSE
            && new LatLon(last.lat, last.lon).distanceTo(new LatLon(row.lat, row.lon)) > ELSEWHERE);
  }

  private static Trajectory withoutHeadings(Trajectory drive) {
    Trajectory.Builder points = Trajectory.builder(drive.name());
    for (int i = 0; i < drive.size(); i++) {
      copy(drive, i, Double.NaN, points);
    }
    return points.build();
  }

  private static void copy(Trajectory from, int i, double heading, Trajectory.Builder to) {
    to.add(from.time(i), from.lat(i), from.lon(i), from.height(i), heading)
        .fix(from.quality(i), from.sigma(i))
        .line(from.line(i));
  }

  /**
   * At least one: a drive for each GPX segment, GeoJSON line or restart of the clock, and after
   * each pause of ten minutes or more that ends over 50 m from where it began. Within a drive, the
   * times that are not NaN rise strictly.
   */
  public List<Trajectory> drives() {
    return drives;
  }

  /**
   * The points that have a time, in strictly rising time.
   *
   * @throws EmapException if there are none, or if drives overlap in time
   */
  public Trajectory trajectory() {
    List<Trajectory> ordered = new ArrayList<>(drives);
    ordered.sort(Comparator.comparingDouble(SurveyLog::firstTime));
    Trajectory.Builder points = Trajectory.builder(report.name());
    double last = Double.NEGATIVE_INFINITY;
    for (Trajectory drive : ordered) {
      if (firstTime(drive) < last) {
        throw new EmapException(
            report.name() + ": line " + drive.line(0) + ": its drives overlap in time; split it");
      }
      for (int i = 0; i < drive.size(); i++) {
        if (drive.time(i) > last) {
          copy(drive, i, drive.heading(i), points);
          last = drive.time(i);
        }
      }
    }
    if (points.size() == 0) {
      throw new EmapException(
          report.name() + ": it has no times; name them with --columns time=TITLE");
    }
    return points.build();
  }

  private static double firstTime(Trajectory drive) {
    int i = 0;
    while (i < drive.size() - 1 && Double.isNaN(drive.time(i))) {
      i++;
    }
    return drive.time(i);
  }

  /** How the file was understood. */
  public LogReport report() {
    return report;
  }
}
