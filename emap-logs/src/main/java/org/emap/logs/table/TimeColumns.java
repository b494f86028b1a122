package org.emap.logs.table;

import java.util.Objects;
import org.emap.logs.row.BadRecord;
import org.emap.logs.row.Clock;
import org.emap.logs.row.GpsTime;
import org.emap.logs.row.Row;
import org.emap.logs.row.Tally;
import org.emap.logs.row.TimeText;
import org.emap.logs.row.WeekRollover;
import org.jspecify.annotations.Nullable;

/** Makes one time of a table's time, date and week, and says what it had to assume. */
final class TimeColumns {
  /** As seconds, this would be the year 5138; as milliseconds it is 1973. */
  private static final double LEAST_MILLISECONDS = 1e11;

  /**
   * Seconds below which a first time more likely counts from the start of the log than of the day.
   */
  private static final double JUST_STARTED = 600;

  private static final String[] SMALL_UNITS = {"", "milliseconds", "microseconds", "nanoseconds"};

  private final CellValues values;
  private final Tally tally;
  private final Dialect dialect;
  private final @Nullable Column time;
  private final DateColumns dates;
  private final @Nullable Column hour;
  private final @Nullable Column minute;
  private final @Nullable Column week;
  private final boolean gps;
  private final boolean utc;
  private final boolean packed;
  private final TimeUnitCheck unitCheck = new TimeUnitCheck();
  private @Nullable Column fraction;
  private @Nullable TimeOrigin origin;

  /**
   * Whether small numbers are seconds of the day or the week of the date; null before the first.
   */
  private @Nullable Boolean withinDate;

  private boolean warned;

  TimeColumns(Layout layout, CellValues values, Tally tally) {
    this.values = values;
    this.tally = tally;
    dialect = layout.dialect();
    gps = layout.get(Role.GPS_TIME) != null;
    Column stamp = layout.get(gps ? Role.GPS_TIME : Role.TIME);
    // A column called "date" often holds the time as well.
    time = stamp != null ? stamp : layout.get(Role.DATE);
    dates = new DateColumns(layout, stamp != null ? layout.get(Role.DATE) : null, values, tally);
    hour = layout.get(Role.HOUR);
    minute = layout.get(Role.MINUTE);
    fraction = layout.get(Role.SUBSECOND);
    week = layout.get(Role.GPS_WEEK);
    utc = time != null && !gps && Title.normalise(time.title() + time.unit()).contains("utc");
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

  /** What the row adds to a time of these seconds. */
  private double fractionOf(double seconds) throws BadRecord {
    double part = seconds == Math.rint(seconds) ? values.value(fraction) : Double.NaN;
    if (part >= 1 || part < 0) {
      // It is a clock of its own.
      fraction = null;
    }
    return fraction == null || Double.isNaN(part) ? 0 : part;
  }

  private void readNumber(Column column, double number, Row row) throws BadRecord {
    if (packed || hour != null) {
      double seconds =
          packed
              ? TimeText.unpack(number)
              : 3600 * values.value(hour) + 60 * values.value(minute) + number;
      if (!(seconds >= 0 && seconds <= GpsTime.DAY + 1)) {
        throw values.notA("time", column);
      }
      readTimeOfDay(column, new TimeText(Double.NaN, seconds, false), row);
      return;
    }
    double seconds = seconds(column, number);
    double part = fractionOf(seconds);
    seconds = part == 0 ? seconds : GpsTime.rounded(seconds + part);
    requireClearUnit(column, seconds);
    row.clock = Clock.UTC;
    if (seconds >= 2.0 * GpsTime.WEEK) {
      readCount(column, seconds, row);
    } else if (week != null) {
      readWeek(week, seconds, row);
    } else if (isWithinDate(column, seconds, row)) {
      // Seconds of the week are also seconds of its first day.
      double stamp = dates.midnight(row) + seconds % GpsTime.DAY;
      row.time =
          gps || (!utc && seconds > GpsTime.DAY + JUST_STARTED)
              ? GpsTime.toUtc(stamp)
              : GpsTime.rounded(stamp);
    } else {
      row.time = seconds;
      row.clock = gps || dialect == Dialect.POSPAC ? Clock.GPS_WEEK : Clock.UNSTATED;
    }
  }

  private void readWeek(Column column, double seconds, Row row) throws BadRecord {
    double weeks = values.value(column);
    if (!(weeks >= 0 && weeks <= GpsTime.LAST_WEEK && weeks == Math.rint(weeks))) {
      throw values.notA("GPS week", column);
    }
    double calendar = GpsTime.EPOCH + weeks * GpsTime.WEEK + seconds;
    // A week of ten bits takes its cycle from the date.
    double cycles = Math.rint((dates.midnightIfClear(row) - calendar) / WeekRollover.CYCLE);
    calendar += cycles > 0 ? cycles * WeekRollover.CYCLE : 0;
    row.fromWeek = !utc;
    row.time = utc ? GpsTime.rounded(calendar) : GpsTime.toUtc(calendar);
  }

  /** Decides at the first row whether the seconds are those of the date's day or week. */
  private boolean isWithinDate(Column column, double seconds, Row row) throws BadRecord {
    if (withinDate == null) {
      withinDate = dates.exist() && (gps || utc);
      if (dates.exist() && !withinDate) {
        double midnight = dates.midnightIfClear(row);
        boolean ofDay = seconds >= JUST_STARTED && seconds < GpsTime.DAY && !Double.isNaN(midnight);
        boolean ofWeek =
            seconds >= GpsTime.DAY
                && Math.floor(seconds / GpsTime.DAY)
                    == (midnight - GpsTime.EPOCH) % GpsTime.WEEK / GpsTime.DAY;
        withinDate = ofDay || ofWeek;
        if (!withinDate) {
          tally.warn(
              "its date is not used, as it is unclear or "
                  + Tally.quote(column.title())
                  + " does not count the seconds of that day");
        } else if (firstAssumption(column)) {
          warn(
              column,
              ofDay
                  ? "seconds of the UTC day of its date; if it is GPS time, give --columns gps_time="
                  : "seconds of the GPS week of its date; if not, give --columns date=,time=");
        }
      }
    }
    if (withinDate && Double.isNaN(dates.midnight(row))) {
      throw new BadRecord("the date is missing");
    }
    return withinDate;
  }

  /** Reads seconds since some year, which the date settles if there is one. */
  private void readCount(Column column, double seconds, Row row) {
    if (origin == null) {
      double midnight = dates.midnightIfClear(row);
      TimeOrigin usual = gps ? TimeOrigin.GPS : TimeOrigin.UNIX;
      origin = Objects.requireNonNullElse(TimeOrigin.of(seconds, midnight), usual);
      if (origin != usual) {
        tally.warn(
            Tally.quote(column.title())
                + " is read as "
                + origin.label
                + ", which agrees with its date");
      } else if (!Double.isNaN(midnight) && TimeOrigin.of(seconds, midnight) == null) {
        tally.warn(
            "its date is "
                + GpsTime.date(midnight)
                + ", but "
                + Tally.quote(column.title())
                + ", which is used, gives "
                + GpsTime.date(usual.toUtc(seconds)));
      } else if (gps && Double.isNaN(midnight) && firstAssumption(column)) {
        warn(
            column,
            origin.label
                + ", which gives "
                + GpsTime.date(origin.toUtc(seconds))
                + "; if it is Unix time, give --columns time=");
      }
    }
    row.time = origin.toUtc(seconds);
    row.clock = Clock.ofBare(row.time);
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
      return GpsTime.rounded(number * column.factor());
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
    if (!gps
        && !Title.normalise(column.title()).contains("headerstamp")
        && firstAssumption(column)) {
      warn(column, SMALL_UNITS[thousands] + " since 1970; if not, give --columns time[UNIT]=");
    }
    return GpsTime.rounded(seconds);
  }

  private void readText(Column column, Row row) throws BadRecord {
    TimeText stamp = dates.parse(column, row);
    if (!Double.isNaN(stamp.seconds())) {
      readTimeOfDay(column, stamp, row);
    } else if (!warned) {
      warned = true;
      tally.warn(Tally.quote(column.title()) + " has dates without a time of day, and is not used");
    }
  }

  private void readTimeOfDay(Column column, TimeText stamp, Row row) throws BadRecord {
    double midnight = Double.isNaN(stamp.midnight()) ? dates.midnight(row) : stamp.midnight();
    if (Double.isNaN(midnight) && dates.exist()) {
      throw new BadRecord("the date is missing");
    }
    double seconds = stamp.seconds() + fractionOf(stamp.seconds());
    boolean onGpsScale = gps && !stamp.zoned();
    if (Double.isNaN(midnight)) {
      row.clock = Clock.UTC_DAY;
      row.time = GpsTime.rounded(seconds - (onGpsScale ? GpsTime.LEAP_SECONDS : 0));
    } else {
      double calendar = midnight + seconds;
      row.clock = Clock.UTC;
      row.time = onGpsScale ? GpsTime.toUtc(calendar) : GpsTime.rounded(calendar);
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
