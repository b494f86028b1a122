package org.emap.logs.table;

import org.emap.logs.row.BadRecord;
import org.emap.logs.row.Clock;
import org.emap.logs.row.GpsTime;
import org.emap.logs.row.Row;
import org.emap.logs.row.Tally;
import org.emap.logs.row.TimeText;
import org.jspecify.annotations.Nullable;

/** Makes one time of a table's time, date and week, and says what it had to assume. */
final class TimeColumns {
  /** As seconds, this would be the year 5138; as milliseconds it is 1973. */
  private static final double LEAST_MILLISECONDS = 1e11;

  private static final String[] SMALL_UNITS = {"", "milliseconds", "microseconds", "nanoseconds"};

  private final CellValues values;
  private final Tally tally;
  private final Dialect dialect;
  private final @Nullable Column time;
  private final @Nullable Column date;
  private final @Nullable Column week;
  private final boolean gps;
  private final boolean utc;
  private final boolean packed;
  private final TimeUnitCheck unitCheck = new TimeUnitCheck();
  private boolean warned;

  TimeColumns(Layout layout, CellValues values, Tally tally) {
    this.values = values;
    this.tally = tally;
    dialect = layout.dialect();
    gps = layout.get(Role.GPS_TIME) != null;
    Column stamp = layout.get(gps ? Role.GPS_TIME : Role.TIME);
    // A column called "date" often holds the time as well.
    time = stamp != null ? stamp : layout.get(Role.DATE);
    date = stamp != null ? layout.get(Role.DATE) : null;
    week = layout.get(Role.GPS_WEEK);
    utc = time != null && !gps && Title.squash(time.title() + time.unit()).contains("utc");
    packed = time != null && time.unit().startsWith("hhmmss");
  }

  /** Sets the row's time and clock, unless it has none. */
  void read(Row row) throws BadRecord {
    if (time == null || values.isEmpty(time)) {
      return;
    }
    double number = values.number(time);
    if (!Double.isNaN(number)) {
      readNumber(time, number, row);
    } else if (!CellValues.meansNone(values.text(time))) {
      readText(time, row);
    } else {
      throw values.notA("time", time);
    }
  }

  private void readNumber(Column column, double number, Row row) throws BadRecord {
    if (packed) {
      double seconds = TimeText.unpack(number);
      if (Double.isNaN(seconds)) {
        throw values.notA("time", column);
      }
      readTimeOfDay(column, new TimeText(Double.NaN, seconds, false), row);
      return;
    }
    double seconds = seconds(column, number);
    requireClearUnit(column, seconds);
    boolean ofWeek = seconds < 2.0 * GpsTime.WEEK;

    row.clock = Clock.UTC;
    if (ofWeek && week != null) {
      double weeks = values.value(week);
      if (!(weeks >= 0 && weeks <= GpsTime.LAST_WEEK && weeks == Math.rint(weeks))) {
        throw values.notA("GPS week", week);
      }
      row.time =
          utc
              ? GpsTime.tidy(GpsTime.EPOCH + weeks * GpsTime.WEEK + seconds)
              : GpsTime.toUtc(weeks, seconds);
    } else if (ofWeek && date != null && (gps || utc)) {
      double noon = parse(date, row).midnight() + GpsTime.DAY / 2.0;
      // Seconds of the week are also seconds of its first day.
      double stamp = seconds + GpsTime.DAY * Math.rint((noon - seconds) / GpsTime.DAY);
      row.time = gps ? GpsTime.toUtc(stamp) : GpsTime.tidy(stamp);
    } else if (gps && !ofWeek) {
      row.time = GpsTime.toUtc(0, seconds);
      if (firstAssumption(column)) {
        warn(column, "GPS seconds since 1980; if it is Unix time, give --columns time=");
      }
    } else {
      row.time = seconds;
      row.clock =
          gps || (ofWeek && dialect == Dialect.POSPAC) ? Clock.GPS_WEEK : Clock.ofBare(seconds);
    }
  }

  private void requireClearUnit(Column column, double seconds) {
    boolean unstated = column.unit().isEmpty() && dialect == Dialect.CSV;
    String unit = unstated ? unitCheck.likelyUnit(seconds) : null;
    if (unit != null) {
      String flag = (gps ? "gps_time[" : "time[") + unit + "]=" + (column.index() + 1);
      throw tally.refusal(
          Tally.quote(column.title())
              + " has no unit, and does not step like seconds; give it, as in --columns '"
              + flag
              + "' (s, ms, us, ns or hhmmss)");
    }
  }

  private double seconds(Column column, double number) {
    if (column.factor() != 1) {
      return GpsTime.tidy(number * column.factor());
    }
    double seconds = number;
    int thousands = 0;
    while (seconds >= LEAST_MILLISECONDS && thousands < SMALL_UNITS.length - 1) {
      seconds /= 1000;
      thousands++;
    }
    if (thousands == 0) {
      return seconds;
    }
    if (!gps && firstAssumption(column)) {
      warn(column, SMALL_UNITS[thousands] + " since 1970; if not, give --columns time[UNIT]=");
    }
    return GpsTime.tidy(seconds);
  }

  private void readText(Column column, Row row) throws BadRecord {
    TimeText stamp = parse(column, row);
    if (!Double.isNaN(stamp.seconds())) {
      readTimeOfDay(column, stamp, row);
    } else if (!warned) {
      warned = true;
      tally.warn(Tally.quote(column.title()) + " has dates without a time of day, and is not used");
    }
  }

  private void readTimeOfDay(Column column, TimeText stamp, Row row) throws BadRecord {
    double midnight = stamp.midnight();
    if (Double.isNaN(midnight) && date != null) {
      midnight = parse(date, row).midnight();
    }
    boolean onGpsScale = gps && !stamp.zoned();
    if (Double.isNaN(midnight)) {
      row.clock = Clock.UTC_DAY;
      row.time = GpsTime.tidy(stamp.seconds() - (onGpsScale ? GpsTime.PRESENT_LEAD : 0));
    } else {
      double calendar = midnight + stamp.seconds();
      row.clock = Clock.UTC;
      row.time = onGpsScale ? GpsTime.toUtc(calendar) : GpsTime.tidy(calendar);
    }
    if (stamp.zoned() || !firstAssumption(column)) {
      return;
    }
    if (gps) {
      warn(column, "GPS time, which is ahead of UTC; if it is UTC, give --columns time=");
    } else if (!utc) {
      warn(column, "UTC, as it names no zone; if it is GPS time, give --columns gps_time=");
    }
  }

  private TimeText parse(Column column, Row row) throws BadRecord {
    String text = values.text(column);
    try {
      TimeText parsed = TimeText.parse(text, order(column.unit()));
      if (parsed == null || (column.equals(date) && Double.isNaN(parsed.midnight()))) {
        throw values.notA(column.equals(date) ? "date" : "time", column);
      }
      return parsed;
    } catch (TimeText.AmbiguousDate e) {
      String role = column.equals(date) ? "date" : gps ? "gps_time" : "time";
      throw tally.refusal(
          row.line,
          "the order of day and month in "
              + Tally.quote(text)
              + " is unclear; give --columns '"
              + role
              + "[dmy]="
              + (column.index() + 1)
              + "', or mdy or ymd");
    }
  }

  private static TimeText.Order order(String unit) {
    if (unit.equals("dmy") || unit.startsWith("ddmm")) {
      return TimeText.Order.DMY;
    }
    if (unit.equals("mdy") || unit.startsWith("mmdd")) {
      return TimeText.Order.MDY;
    }
    return unit.equals("ymd") || unit.startsWith("yy")
        ? TimeText.Order.YMD
        : TimeText.Order.EVIDENT;
  }

  /** Nothing is assumed where the user or a vendor's format has said it. */
  private boolean firstAssumption(Column column) {
    boolean first = !warned && !column.chosen() && dialect == Dialect.CSV;
    warned = true;
    return first;
  }

  /** The text ends in a flag that the column's number completes. */
  private void warn(Column column, String text) {
    tally.warn(Tally.quote(column.title()) + " is read as " + text + (column.index() + 1));
  }
}
