package org.emap.logs.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.emap.format.FixQuality;
import org.emap.logs.io.Cells;
import org.emap.logs.io.Limits;
import org.emap.logs.io.Lines;
import org.emap.logs.io.NumberParser;
import org.emap.logs.io.TextLine;
import org.emap.logs.row.BadRecord;
import org.emap.logs.row.Clock;
import org.emap.logs.row.GpsTime;
import org.emap.logs.row.Qualities;
import org.emap.logs.row.Reading;
import org.emap.logs.row.Row;
import org.emap.logs.row.RowSource;
import org.emap.logs.row.Tally;
import org.emap.logs.row.TimeText;
import org.emap.logs.row.Units;

/**
 * A Racelogic VBOX file: sections in brackets, of which the last is a table. Positions are minutes
 * of arc with west positive, and the time is that of the UTC day.
 */
final class VboReader implements RowSource {
  private static final Pattern CREATED =
      Pattern.compile(
          "(?i)file created on (\\d\\d?)[/.](\\d\\d?)[/.](\\d{4})\\D+(\\d\\d?):(\\d\\d).*");

  /** The bits of the satellite count that are the count, and the one that marks corrections. */
  private static final int SATELLITES = 63;

  private static final int CORRECTED = 128;

  private final Lines lines;
  private final Reading reading;
  private final Cells cells = new Cells();
  private final NumberParser parser = new NumberParser();
  private final List<String> channels = new ArrayList<>();
  private List<String> columns = List.of();
  private double speedUnit = Units.KMH;
  private double created = Double.NaN;
  private double midnight = Double.NaN;

  VboReader(Lines lines, Reading reading) throws IOException {
    this.lines = lines;
    this.reading = reading;
    String section = "";
    while (!section.equals("[data]")) {
      if (!lines.next() || lines.number() > Limits.PREAMBLE_LINES) {
        throw reading.tally().refusal("it begins like a VBOX file, but has no [data] section");
      }
      String text = lines.line().text().strip().toLowerCase(Locale.ROOT);
      if (text.startsWith("[")) {
        section = text;
      } else if (!text.isEmpty()) {
        readHeader(section, text);
      }
    }
    columns = columns.isEmpty() ? channels : columns;
    if (!columns.containsAll(List.of("time", "lat", "long"))) {
      throw reading.tally().refusal("its VBOX columns lack time, lat or long");
    }
    List<String> unused = new ArrayList<>(columns);
    unused.removeAll(
        List.of("sats", "time", "lat", "long", "velocity", "heading", "height", "solution_type"));
    reading.recognise("VBOX", unused.isEmpty() ? "" : "not used: " + Tally.quoteFirst(unused));
    reading.explainEmptiness("no row reports a fix");
    unused.stream()
        .filter(title -> title.matches(".*(yaw_?rate|wheel).*"))
        .findFirst()
        .ifPresent(
            title ->
                reading
                    .tally()
                    .warn(
                        Tally.quote(title)
                            + " is not used, as the file does not say how it is mounted or scaled"));
  }

  /** Whether the last of a file's first lines shows it to be of this format. */
  static boolean begins(List<TextLine> lines) {
    String last = lines.get(lines.size() - 1).text().strip();
    return last.equalsIgnoreCase("[column names]")
        || (last.equalsIgnoreCase("[header]")
            && lines.get(0).text().regionMatches(true, 0, "File created", 0, 12));
  }

  private void readHeader(String section, String text) {
    Matcher stamp = CREATED.matcher(text);
    if (section.isEmpty() && stamp.matches()) {
      created =
          TimeText.midnight(
                  Integer.parseInt(stamp.group(3)),
                  Integer.parseInt(stamp.group(2)),
                  Integer.parseInt(stamp.group(1)))
              + 3600 * parser.parse(stamp.group(4))
              + 60 * parser.parse(stamp.group(5));
    } else if (section.equals("[column names]")) {
      columns = List.of(text.split("\\s+"));
    } else if (section.equals("[header]")) {
      channels.add(
          text.replaceFirst("^satellites$", "sats")
              .replaceFirst("itude$", "")
              .replaceFirst("^velocity .*", "velocity"));
      if (text.startsWith("velocity ")) {
        speedUnit =
            text.contains("kn") || text.contains("kt")
                ? Units.KNOT
                : text.contains("mph") ? Units.MPH : text.contains("m/s") ? 1 : speedUnit;
      }
    }
  }

  @Override
  public boolean next(Row row) throws IOException {
    while (lines.next()) {
      cells.split(lines.bytes(), lines.from(), lines.to(), Cells.SPACES);
      row.clear(lines.number());
      try {
        if (cells.size() > 0 && read(row)) {
          return true;
        }
      } catch (BadRecord fault) {
        reading.tally().skip(row.line, fault);
      }
    }
    return false;
  }

  private boolean read(Row row) throws BadRecord {
    if (cells.size() < columns.size()) {
      throw new BadRecord("the line is cut off");
    }
    double satellites = number("sats");
    double solution = number("solution_type");
    boolean inertial = solution == 6;
    if (!inertial && (solution <= 0 || (satellites >= 0 && ((int) satellites & SATELLITES) == 0))) {
      reading.tally().noFix(row.line, "the receiver reports no fix");
      return false;
    }
    row.lat = number("lat") / 60;
    row.lon = -number("long") / 60;
    row.height = number("height");
    row.heading = number("heading");
    row.speed = number("velocity") * speedUnit;
    row.quality = Qualities.ofVbox((int) solution);
    if (Double.isNaN(solution) && ((int) satellites & CORRECTED) != 0) {
      row.quality = FixQuality.DIFFERENTIAL;
    }
    readTime(row);
    return true;
  }

  private void readTime(Row row) throws BadRecord {
    double seconds = TimeText.unpack(number("time"));
    if (Double.isNaN(seconds)) {
      throw new BadRecord("the time of day is not valid");
    }
    // The file's own stamp may be local time, so it only chooses the nearest day.
    midnight =
        Double.isNaN(midnight)
            ? GpsTime.DAY * Math.rint((created - seconds) / GpsTime.DAY)
            : midnight;
    boolean dated = !Double.isNaN(midnight);
    row.time = GpsTime.rounded(seconds + (dated ? midnight : 0));
    row.clock = dated ? Clock.UTC : Clock.UTC_DAY;
    if (!dated) {
      reading.tally().warn("it gives no date, so its time is seconds of the UTC day");
    }
  }

  /** NaN if there is no such column. */
  private double number(String title) throws BadRecord {
    int column = columns.indexOf(title);
    double value = column < 0 ? Double.NaN : cells.number(column, parser);
    if (column >= 0 && Double.isNaN(value)) {
      throw new BadRecord(Tally.quote(title) + " is not a number", cells.text(column));
    }
    return value;
  }
}
