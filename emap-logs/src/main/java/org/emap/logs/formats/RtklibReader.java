package org.emap.logs.formats;

import java.io.IOException;
import java.util.regex.Pattern;
import org.emap.logs.formats.RtklibHeader.Frame;
import org.emap.logs.io.Cells;
import org.emap.logs.io.Lines;
import org.emap.logs.io.NumberParser;
import org.emap.logs.row.BadRecord;
import org.emap.logs.row.Clock;
import org.emap.logs.row.Ecef;
import org.emap.logs.row.GpsTime;
import org.emap.logs.row.Qualities;
import org.emap.logs.row.Reading;
import org.emap.logs.row.Row;
import org.emap.logs.row.RowSource;
import org.emap.logs.row.Sexagesimal;
import org.emap.logs.row.TimeText;

/**
 * An RTKLIB {@code .pos} solution. A row is two words of time, the position, Q, the number of
 * satellites, three standard deviations and the signed roots of three covariances.
 */
final class RtklibReader implements RowSource {
  private static final Pattern UNTITLED_ROW =
      Pattern.compile(
          "(?:\\d{4}/\\d\\d/\\d\\d \\d\\d:\\d\\d:\\d\\d|\\d{4}[ ,;\t]+\\d{1,6})(?:\\.\\d+)?"
              + "(?:[ ,;\t]+-?\\d+\\.\\d{4,}){3}[ ,;\t]+[1-7][ ,;\t]+\\d\\d?"
              + "(?:[ ,;\t]+-?\\d+\\.\\d+){8}.*");
  private static final int JAPAN_OFFSET = 9 * 3600;

  private final Lines lines;
  private final Reading reading;
  private final RtklibHeader header;
  private final Cells words = new Cells();
  private final NumberParser parser = new NumberParser();
  private int velocity = -1;
  private int yaw = -1;

  RtklibReader(Lines lines, Reading reading) {
    this.lines = lines;
    this.reading = reading;
    header = new RtklibHeader(reading.tally());
    reading.recognise("RTKLIB solution", "");
  }

  /** Whether a line is the titles of a solution, or a row of one that was written without. */
  static boolean begins(String line, boolean mayBeUntitled) {
    return RtklibHeader.isTitles(line) || (mayBeUntitled && UNTITLED_ROW.matcher(line).matches());
  }

  @Override
  public boolean next(Row row) throws IOException {
    while (lines.next()) {
      if (lines.from() < lines.to() && lines.bytes()[lines.from()] == '%') {
        readHeader();
      } else if (splitWords()) {
        row.clear(lines.number());
        try {
          read(row);
          return true;
        } catch (BadRecord fault) {
          reading.tally().skip(row.line, fault);
        }
      }
    }
    return false;
  }

  private void readHeader() {
    header.read(lines.line());
    reading.recognise(reading.format(), header.describe());
    velocity = header.afterQuality("vn(m/s)");
    velocity = Math.max(velocity, header.afterQuality("vx(m/s)"));
    velocity = header.frame() == Frame.BASELINE ? header.afterQuality("ve(m/s)") : velocity;
    yaw = header.afterQuality("yaw(deg)");
  }

  /** The user chooses the separator freely, so any punctuation that no value has is one. */
  private boolean splitWords() {
    byte[] text = lines.bytes();
    for (int i = lines.from(); i < lines.to(); i++) {
      boolean kept = text[i] >= '-' && text[i] <= ':';
      text[i] = kept || text[i] == '+' || Character.isLetter(text[i]) ? text[i] : (byte) ' ';
    }
    return words.split(text, lines.from(), lines.to(), Cells.SPACES) && words.size() > 0;
  }

  private void read(Row row) throws BadRecord {
    int quality = header.frame() == Frame.SEXAGESIMAL ? 9 : 5;
    // The last word of a line that was cut off may have lost digits.
    int whole = lines.ended() ? words.size() : words.size() - 1;
    if (whole < quality + 5) {
      throw new BadRecord("the line is cut off");
    }
    readTime(row);
    Frame frame = header.frame();
    if (!header.hasTitles()) {
      frame = RtklibHeader.isEcef(number(2), number(3), number(4)) ? Frame.ECEF : frame;
      reading.tally().warn("it has no header, so it is read as GPS time and not as a baseline");
    }
    readPosition(frame, row);
    row.quality = Qualities.ofRtklib((int) number(quality));
    if (frame == Frame.ECEF && whole >= quality + 8) {
      row.setSigma(deviation(north(row), quality + 2), deviation(east(row), quality + 2));
    } else {
      row.setSigma(number(quality + 2), number(quality + 3));
    }
    int v = quality + velocity;
    if (velocity > 0 && whole > v + 2) {
      Ecef motion = new Ecef(number(v), number(v + 1), number(v + 2));
      double a = frame == Frame.ECEF ? motion.dot(north(row)) : motion.x();
      double b = frame == Frame.ECEF ? motion.dot(east(row)) : motion.y();
      row.speed = Math.sqrt(a * a + b * b);
    }
    row.heading = yaw > 0 && whole > quality + yaw ? number(quality + yaw) : Double.NaN;
  }

  private void readTime(Row row) throws BadRecord {
    double week = words.number(0, parser);
    double calendar =
        week >= 0 && week <= GpsTime.LAST_WEEK
            ? GpsTime.EPOCH + week * GpsTime.WEEK + number(1)
            : TimeText.instant(words.text(0) + " " + words.text(1));
    if (Double.isNaN(calendar)) {
      throw new BadRecord("the time is not valid", words.text(0) + " " + words.text(1));
    }
    row.clock = Clock.UTC;
    row.time =
        switch (header.scale()) {
          case "GPST" -> GpsTime.toUtc(calendar);
          case "JST" -> GpsTime.rounded(calendar - JAPAN_OFFSET);
          default -> GpsTime.rounded(calendar);
        };
  }

  private void readPosition(Frame frame, Row row) throws BadRecord {
    switch (frame) {
      case DEGREES -> {
        row.lat = number(2);
        row.lon = number(3);
        row.height = number(4);
      }
      case SEXAGESIMAL -> {
        row.lat = angle(2);
        row.lon = angle(5);
        row.height = number(8);
      }
      case ECEF -> new Ecef(number(2), number(3), number(4)).locate(row);
      case BASELINE -> {
        Row base = header.base();
        Ecef baseline = Ecef.local(base.lat, base.lon, number(2), number(3), number(4));
        Ecef.of(base.lat, base.lon, base.height).plus(baseline).locate(row);
      }
    }
    if (!row.hasPosition()) {
      throw new BadRecord("the position is not valid");
    }
  }

  /** The sign is read as text, since -0 30 00 is south of the equator. */
  private double angle(int first) {
    String text = words.text(first) + " " + words.text(first + 1) + " " + words.text(first + 2);
    return Sexagesimal.parse(text, '+', '-');
  }

  private static Ecef north(Row at) {
    return Ecef.local(at.lat, at.lon, 0, 1, 0);
  }

  private static Ecef east(Row at) {
    return Ecef.local(at.lat, at.lon, 1, 0, 0);
  }

  /** Along a unit vector, from the words sdx, sdy, sdz, sdxy, sdyz and sdzx. */
  private double deviation(Ecef along, int first) throws BadRecord {
    double x = along.x();
    double y = along.y();
    double z = along.z();
    double[] weights = {x * x, y * y, z * z, 2 * x * y, 2 * y * z, 2 * z * x};
    double variance = 0;
    for (int i = 0; i < weights.length; i++) {
      double root = number(first + i);
      variance += weights[i] * root * Math.abs(root);
    }
    return Math.sqrt(Math.max(variance, 0));
  }

  private double number(int word) throws BadRecord {
    double value = words.number(word, parser);
    if (Double.isNaN(value)) {
      throw new BadRecord("a value is not a number", words.text(word));
    }
    return value;
  }
}
