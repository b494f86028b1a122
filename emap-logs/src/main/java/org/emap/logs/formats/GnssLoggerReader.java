package org.emap.logs.formats;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.emap.logs.io.Cells;
import org.emap.logs.io.Lines;
import org.emap.logs.io.NumberParser;
import org.emap.logs.row.BadRecord;
import org.emap.logs.row.Clock;
import org.emap.logs.row.GpsTime;
import org.emap.logs.row.Reading;
import org.emap.logs.row.Row;
import org.emap.logs.row.RowSource;
import org.emap.logs.row.Vertical;

/**
 * The text log of Android's GnssLogger. The first cell of a row is its kind, and a comment gives
 * the titles of each kind. The phone may lie in any position, so its gyro is read about the
 * vertical.
 */
final class GnssLoggerReader implements RowSource {
  private static final Pattern FIX_TITLES = Pattern.compile("(?i)#\\s*Fix,\\s*Provider,.*");
  private static final List<String> KINDS =
      List.of("Fix", "Gyro", "UncalGyro", "Accel", "UncalAccel");

  /** The titles of the first version, as they are called since. */
  private static final Map<String, String> RENAMED =
      Map.of(
          "latitude",
          "latitudedegrees",
          "longitude",
          "longitudedegrees",
          "altitude",
          "altitudemeters",
          "speed",
          "speedmps",
          "accuracy",
          "accuracymeters",
          "(utc)timeinms",
          "unixtimemillis");

  /** A sensor's row has two times before its three axes. */
  private static final int X = 3;

  private final Lines lines;
  private final Reading reading;
  private final Cells cells = new Cells();
  private final NumberParser parser = new NumberParser();
  private final Vertical vertical = new Vertical();
  private List<String> titles = List.of();
  private String gyro = "";
  private boolean mayBeCut;

  /** Seconds from the phone's count since its start to Unix time, as the last fix had them. */
  private double booted = Double.NaN;

  GnssLoggerReader(Lines lines, Reading reading) {
    this.lines = lines;
    this.reading = reading;
    reading.recognise("Android GnssLogger", "");
    reading.explainEmptiness(
        "it has no Fix row from the GPS provider; positions from the network or fused with it are not used");
  }

  /** Whether a line is the titles of the fixes. */
  static boolean begins(String line) {
    return FIX_TITLES.matcher(line).matches();
  }

  @Override
  public boolean next(Row row) throws IOException {
    while (lines.next()) {
      cells.cut(lines.bytes(), lines.from(), lines.to(), ',');
      row.clear(lines.number());
      mayBeCut = !lines.ended();
      String kind = cells.text(0);
      if (kind.startsWith("#") && begins(lines.line().text())) {
        titles =
            cells.texts().stream()
                .map(title -> title.toLowerCase(Locale.ROOT))
                .map(title -> RENAMED.getOrDefault(title, title))
                .toList();
      } else if (KINDS.contains(kind)) {
        try {
          read(kind, row);
        } catch (BadRecord fault) {
          reading.tally().skip(row.line, fault);
          continue;
        }
      } else if (!kind.isEmpty() && !kind.startsWith("#")) {
        reading.passOver(kind.matches("\\w{1,30}") ? kind : "other rows", 1);
      }
      if (!row.isEmpty()) {
        return true;
      }
    }
    return false;
  }

  private void read(String kind, Row row) throws BadRecord {
    row.clock = Clock.UTC;
    if (kind.equals("Fix")) {
      readFix(row);
    } else if (kind.endsWith("Accel")) {
      vertical.add(number(X), number(X + 1), number(X + 2));
    } else if (!gyro.isEmpty() && !gyro.equals(kind)) {
      reading.passOver(kind, 1);
    } else if (!vertical.isKnown()) {
      reading
          .tally()
          .remark(row.line, "the gyro is not used until an accelerometer shows which way is up");
    } else {
      gyro = kind;
      // The phone's own date may be seconds off that of its fixes.
      row.time = GpsTime.rounded(Double.isNaN(booted) ? number(1) / 1e3 : booted + number(2) / 1e9);
      row.yawRate = vertical.yawRate(rate(X), rate(X + 1), rate(X + 2));
    }
  }

  /** An uncalibrated row gives the phone's estimate of each drift after the rates. */
  private double rate(int column) throws BadRecord {
    return number(column)
        - (gyro.equals("UncalGyro") && !cells.isEmpty(column + 3) ? number(column + 3) : 0);
  }

  private void readFix(Row row) throws BadRecord {
    String provider = cells.text(1);
    if (!provider.equalsIgnoreCase("gps") && !provider.equalsIgnoreCase("gnss")) {
      reading.tally().noFix(row.line, "the Fix is not from the GPS provider");
      return;
    }
    row.time = GpsTime.rounded(number("unixtimemillis") / 1e3);
    row.lat = number("latitudedegrees");
    row.lon = number("longitudedegrees");
    if (Double.isNaN(row.time + row.lat + row.lon)) {
      throw new BadRecord("the time or the position is missing");
    }
    row.height = number("altitudemeters");
    row.sigma = number("accuracymeters");
    row.speed = number("speedmps");
    // Android gives 0 for a bearing that it does not have.
    row.heading =
        row.speed == 0 || number("bearingdegrees") == 0 ? Double.NaN : number("bearingdegrees");
    double offset = row.time - number("elapsedrealtimenanos") / 1e9;
    // The count is that of the fix's arrival, so the largest offset is the one with the least
    // delay.
    booted = Math.abs(offset - booted) < 1 ? Math.max(offset, booted) : offset;
  }

  /** NaN if there is no such column, or its cell is empty. */
  private double number(String title) throws BadRecord {
    int column = titles.indexOf(title);
    return column < 0 || cells.isEmpty(column) ? Double.NaN : number(column);
  }

  private double number(int column) throws BadRecord {
    double value = cells.number(column, parser);
    if (Double.isNaN(value) || (mayBeCut && column == cells.size() - 1)) {
      throw new BadRecord("the line is cut off, or a value is not a number", cells.text(column));
    }
    return value;
  }
}
