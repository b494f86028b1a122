package org.emap.navigator.sensor;

/**
 * Integrates one rate sensor whose samples are means since the one before. The last sample is
 * carried on until the next makes up the difference, or until it is so overdue that the stream has
 * a hole.
 */
final class RateChannel {
  /** Usual intervals after which a sample is overdue, within these bounds in seconds. */
  private static final double OVERDUE = 2.5;

  private static final double SHORTEST_HOLE = 0.5;
  private static final double LONGEST_HOLD = 3;

  /** Share by which one interval moves the usual one. */
  private static final double LEARNING = 0.3;

  private final Polling polling = new Polling();
  private final Trend trend = new Trend();
  private double value = Double.NaN;
  private double usualInterval = 1;
  private double lastInterval;

  /** Seconds since the last sample, and since the last reading, which may have been a repeat. */
  private double held = Double.POSITIVE_INFINITY;

  private double silent = Double.POSITIVE_INFINITY;

  /** The integral over the held seconds that has been handed out. */
  private double advanced;

  /** The last sample. */
  double value() {
    return value;
  }

  /** How the samples have run of late. */
  Trend trend() {
    return trend;
  }

  /** The smoothed rate, carried on to now. */
  double present() {
    return trend.after(held + lastInterval / 2);
  }

  /** Seconds that the sample in use spans, or has been held if longer; 0 in a hole. */
  double interval() {
    return isLive() ? Math.max(lastInterval, held) : 0;
  }

  /**
   * The integral over the next seconds; NaN in a hole.
   *
   * @param reading what arrives at their end, or NaN
   * @param age seconds before their end at which the reading was taken
   */
  double advance(double seconds, double reading, double age) {
    held += seconds;
    silent += seconds;
    trend.forgetJump();
    boolean live = isLive();
    double covered = 0;
    if (!Double.isNaN(reading) && age <= silent) {
      boolean repeat = live && reading == value;
      double interval = silent - age;
      if (interval > 0 && Double.isFinite(interval)) {
        usualInterval += LEARNING * (Math.min(interval, LONGEST_HOLD) - usualInterval);
      }
      double span = polling.span(held - age, interval, repeat);
      silent = age;
      if (!Double.isNaN(span)) {
        take(reading, span, live);
        held = live ? held - span : age;
        covered = reading * lastInterval;
      }
    }
    double before = advanced;
    advanced = isLive() ? held * trend.carry(value, lastInterval, held) : 0;
    return live ? covered + advanced - before : Double.NaN;
  }

  private void take(double sample, double span, boolean live) {
    lastInterval = live ? span : 0;
    trend.add(sample, lastInterval);
    value = sample;
  }

  private boolean isLive() {
    return silent <= Math.min(LONGEST_HOLD, Math.max(SHORTEST_HOLE, OVERDUE * usualInterval));
  }
}
