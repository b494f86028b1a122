package org.emap.logs.row;

import java.time.LocalDate;

/** GPS time, which has no leap seconds and has been 18 s ahead of UTC since 2017. */
public final class GpsTime {
  /** Seconds. */
  public static final int DAY = 86_400;

  /** Seconds. */
  public static final int WEEK = 7 * DAY;

  /** 1980-01-06 in Unix time. */
  public static final double EPOCH = 315_964_800;

  /** The last week that is believed, in 2171. */
  public static final int LAST_WEEK = 9999;

  /** The months, as yyyymm, that began with a leap second just behind them. */
  private static final int[] LEAP_MONTHS = {
    198107, 198207, 198307, 198507, 198801, 199001, 199101, 199207, 199307, 199407, 199601, 199707,
    199901, 200601, 200901, 201207, 201507, 201701
  };

  /** Seconds that GPS time is ahead of UTC today, for a log that has no date. */
  public static final int LEAP_SECONDS = LEAP_MONTHS.length;

  private static final double[] LEAP_TIMES = new double[LEAP_MONTHS.length];

  static {
    for (int i = 0; i < LEAP_MONTHS.length; i++) {
      LocalDate day = LocalDate.of(LEAP_MONTHS[i] / 100, LEAP_MONTHS[i] % 100, 1);
      LEAP_TIMES[i] = (double) day.toEpochDay() * DAY;
    }
  }

  private GpsTime() {}

  /** Unix time of a GPS week and the seconds into it. */
  public static double toUtc(double week, double seconds) {
    return toUtc(EPOCH + week * WEEK + seconds);
  }

  /** Unix time of a GPS date and time of day that was converted as if it were UTC. */
  public static double toUtc(double calendarSeconds) {
    return rounded(calendarSeconds - leapSeconds(calendarSeconds));
  }

  /** Seconds that GPS time was ahead of UTC at this GPS date and time of day. */
  public static int leapSeconds(double calendarSeconds) {
    int lead = LEAP_SECONDS;
    while (lead > 0 && calendarSeconds - lead < LEAP_TIMES[lead - 1]) {
      lead--;
    }
    return lead;
  }

  /** The day of a Unix time, for a message. */
  public static LocalDate date(double utc) {
    return LocalDate.ofEpochDay((int) Math.floor(utc / DAY));
  }

  /** The week in which these seconds of a week come nearest to a Unix time. */
  public static long weekNear(double utc, double seconds) {
    return Math.round((utc - EPOCH - seconds) / WEEK);
  }

  /** Rounded to the microsecond, so that one instant is one double however it was written. */
  public static double rounded(double seconds) {
    return Math.rint(seconds * 1e6) / 1e6;
  }
}
