package org.emap.logs.nmea;

import org.emap.logs.row.GpsTime;
import org.emap.logs.row.WeekRollover;

/** Carries times of day across midnight, and ties them to a date when a sentence gives one. */
final class NmeaCalendar {
  /** Seconds around midnight in which a receiver may turn the date early or late. */
  private static final double MIDNIGHT_SLACK = 60;

  private double last = Double.NaN;
  private double firstMidnight = Double.NaN;
  private double latestDay = Double.NaN;
  private boolean rolledOver;

  /** Seconds from the log's first midnight: those nearest to the last, so midnight rolls once. */
  double advanceTo(double timeOfDay) {
    double elapsed = elapsed(timeOfDay);
    last = Double.isNaN(elapsed) ? last : elapsed;
    return elapsed;
  }

  /** Notes that a time of day belongs to the day that begins at this Unix time. */
  void date(double timeOfDay, double midnight) {
    double elapsed = elapsed(timeOfDay);
    double implied = Math.rint(midnight + timeOfDay - elapsed);
    boolean turning =
        Math.abs(implied - firstMidnight) == GpsTime.DAY
            && Math.abs(elapsed - last) < MIDNIGHT_SLACK
            && Math.min(timeOfDay, GpsTime.DAY - timeOfDay) < MIDNIGHT_SLACK;
    if (!turning && !Double.isNaN(implied)) {
      firstMidnight = implied;
      last = elapsed;
      compareDays();
    }
  }

  /** What makes Unix time of the result of {@link #advanceTo}; NaN until there is a date. */
  double firstMidnight() {
    return firstMidnight + (rolledOver ? WeekRollover.CYCLE : 0);
  }

  /** Notes the day of a ZDA, whose year has four digits. */
  void checkCycle(double midnight) {
    latestDay = midnight;
    compareDays();
  }

  /** Whether the RMC is 1,024 weeks behind the ZDA. */
  boolean hasRolledOver() {
    return rolledOver;
  }

  private void compareDays() {
    rolledOver = Math.abs(latestDay - firstMidnight - WeekRollover.CYCLE) < GpsTime.WEEK;
  }

  private double elapsed(double timeOfDay) {
    double days = Double.isNaN(last) ? 0 : Math.rint((last - timeOfDay) / GpsTime.DAY);
    return timeOfDay + days * GpsTime.DAY;
  }
}
