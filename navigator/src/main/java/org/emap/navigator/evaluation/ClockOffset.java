package org.emap.navigator.evaluation;

import java.util.Arrays;
import java.util.OptionalDouble;

/** Finds a truth whose clock is off: a shift in time that brings it much nearer to the track. */
public final class ClockOffset {
  /** Seconds either way that are searched: enough for GPS time (18 s) and atomic time (37 s). */
  private static final double RANGE = 60;

  /** Seconds between the shifts tried, first over the range and then around the best. */
  private static final double COARSE = 0.5;

  private static final double FINE = 0.02;

  /** Rows of the track that are compared. */
  private static final int ROWS = 300;

  /** A shift must cut the error by this factor and these metres, which no chance does. */
  private static final double GAIN = 3;

  private static final double LEAST_GAIN = 1;

  /** The quantile of the errors that is compared; a drive may stand still for half its time. */
  private static final double QUANTILE = 0.75;

  private ClockOffset() {}

  /** Seconds by which the truth is stamped later than the track, if it clearly is off. */
  public static OptionalDouble between(PlanePath track, TruePath truth) {
    double coarse = best(track, truth, 0, RANGE, COARSE);
    double shift = best(track, truth, coarse, COARSE, FINE);
    double before = error(track, truth, 0);
    double after = error(track, truth, shift);
    return before > GAIN * after && before > after + LEAST_GAIN
        ? OptionalDouble.of(shift)
        : OptionalDouble.empty();
  }

  private static double best(
      PlanePath track, TruePath truth, double centre, double range, double step) {
    double best = centre;
    double least = error(track, truth, centre);
    for (long i = -Math.round(range / step); i <= Math.round(range / step); i++) {
      double error = error(track, truth, centre + i * step);
      if (error < least) {
        least = error;
        best = centre + i * step;
      }
    }
    return best;
  }

  /** Infinite where the shift leaves less than half of the shorter of the two to compare. */
  private static double error(PlanePath track, TruePath truth, double shift) {
    Timeline rows = track.times();
    Timeline known = truth.times();
    double from = Math.max(rows.first(), known.first() - shift);
    double to = Math.min(rows.last(), known.last() - shift);
    if (!(to - from > Math.min(rows.last() - rows.first(), known.last() - known.first()) / 2)) {
      return Double.POSITIVE_INFINITY;
    }
    double[] errors = new double[ROWS];
    for (int i = 0; i < ROWS; i++) {
      double time = from + (to - from) * (i + 0.5) / ROWS;
      errors[i] = track.at(time).distanceTo(truth.at(time + shift));
    }
    Arrays.sort(errors);
    return errors[(int) (QUANTILE * ROWS)];
  }
}
