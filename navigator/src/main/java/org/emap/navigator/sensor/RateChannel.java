package org.emap.navigator.sensor;

/**
 * Integrates one rate sensor whose samples are means since the one before. The last sample is held
 * until the next makes up the difference, or until it is so overdue that the stream has a hole.
 */
final class RateChannel {
  /** Usual intervals after which a sample is overdue, within these bounds in seconds. */
  private static final double OVERDUE = 2.5;

  private static final double SHORTEST_HOLE = 0.5;
  private static final double LONGEST_HOLD = 3;

  /** Share by which one interval moves the usual one. */
  private static final double LEARNING = 0.3;

  private double value = Double.NaN;
  private double usualInterval = 1;
  private double lastInterval;
  private double held = Double.POSITIVE_INFINITY;

  /** The last sample. */
  double value() {
    return value;
  }

  /** Seconds that the sample in use spans, or has been held if longer; 0 in a hole. */
  double interval() {
    return isLive() ? Math.max(lastInterval, held) : 0;
  }

  /** The integral over the next seconds, at whose end comes a sample or NaN; NaN in a hole. */
  double advance(double seconds, double sample) {
    held += seconds;
    boolean live = isLive();
    double integral = live ? value * seconds : Double.NaN;
    if (!Double.isNaN(sample)) {
      integral += live ? (sample - value) * held : 0;
      if (held > 0 && Double.isFinite(held)) {
        usualInterval += LEARNING * (Math.min(held, LONGEST_HOLD) - usualInterval);
      }
      lastInterval = live ? held : 0;
      value = sample;
      held = 0;
    }
    return integral;
  }

  private boolean isLive() {
    return held <= Math.min(LONGEST_HOLD, Math.max(SHORTEST_HOLE, OVERDUE * usualInterval));
  }
}
