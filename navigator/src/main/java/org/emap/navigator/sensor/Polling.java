package org.emap.navigator.sensor;

import java.util.Arrays;

/**
 * Tells new samples from repeats, for a sensor that is polled more slowly than it is logged. The
 * period of the polls is the shortest time between changes of the value, of late. A sensor that is
 * merely coarse flickers between two values from row to row, and so counts as sampled in each row.
 */
final class Polling {
  /** Seconds; a value that changes more rarely is steady, and not polled. */
  private static final double LONGEST_PERIOD = 2.2;

  /** Rows in a period from which repeats are told apart. */
  private static final double LEAST_ROWS = 2.5;

  /** Periods after which a repeat shows that the last poll gave the same value again. */
  private static final double JITTER = 1.25;

  /** The last times between changes. */
  private final double[] gaps = new double[6];

  private int changes;
  private double sinceChange;
  private double period;

  Polling() {
    Arrays.fill(gaps, Double.POSITIVE_INFINITY);
  }

  /**
   * The seconds that a reading covers from the last sample on, or NaN if it is no new sample.
   *
   * @param sinceSample seconds from the last sample to the reading
   * @param sinceReading seconds from the reading before
   */
  double span(double sinceSample, double sinceReading, boolean repeat) {
    sinceChange += sinceReading;
    if (!repeat) {
      gaps[changes++ % gaps.length] = sinceChange;
      changes %= gaps.length;
      sinceChange = 0;
      period = Double.POSITIVE_INFINITY;
      for (double gap : gaps) {
        period = Math.min(period, gap);
      }
    }
    if (!repeat || period > LONGEST_PERIOD || period < LEAST_ROWS * sinceReading) {
      return sinceSample;
    }
    return sinceSample >= JITTER * period ? period : Double.NaN;
  }
}
