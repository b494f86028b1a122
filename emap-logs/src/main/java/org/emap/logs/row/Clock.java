package org.emap.logs.row;

/** What a time stamp counts seconds from, the best known first. */
public enum Clock {
  /** Unix time. */
  UTC,
  /** GPS time from the start of a week that the log does not name. */
  GPS_WEEK,
  /** UTC from a midnight that the log does not name. */
  UTC_DAY,
  /** Bare seconds. */
  UNSTATED;

  /** Seconds from 1973 on: no log runs for three years, so a bare number this large is a date. */
  private static final double LEAST_UNIX_TIME = 1e8;

  /** The clock of a number that comes with no word on its meaning. */
  public static Clock ofBare(double seconds) {
    return seconds >= LEAST_UNIX_TIME ? UTC : UNSTATED;
  }
}
