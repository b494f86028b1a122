package org.emap.builder.fuse;

/**
 * A weighted mean that ignores a stray value. Two values of one weight give their plain mean, since
 * neither can be told to be the stray. It changes smoothly with values and weights, which a median
 * does not.
 */
final class RobustMean {
  /** Metres within which passes of one lane are all equally right. */
  private static final double SCATTER = 0.15;

  /** A value this many times further off than is usual keeps a quarter of its weight. */
  private static final double WIDTH = 2.2;

  private static final int MAX_ROUNDS = 10;

  /** Metres of change at which the mean has settled. */
  private static final double SETTLED = 0.002;

  private RobustMean() {}

  /** The mean of a range of values, of which those that are NaN are left out; NaN if all are. */
  static double of(float[] values, float[] weights, int from, int to) {
    double mean = weighted(values, weights, from, to, 0, Double.POSITIVE_INFINITY);
    double change = to - from > 1 ? Double.POSITIVE_INFINITY : 0;
    for (int round = 0; round < MAX_ROUNDS && change > SETTLED; round++) {
      // The harmonic mean of the misses is that of the majority, however far the stray is.
      double total = 0;
      double closeness = 0;
      for (int i = from; i < to; i++) {
        if (!Float.isNaN(values[i])) {
          total += weights[i];
          closeness += weights[i] / (SCATTER + Math.abs(values[i] - mean));
        }
      }
      double next = weighted(values, weights, from, to, mean, WIDTH * total / closeness);
      change = Math.abs(next - mean);
      mean = next;
    }
    return mean;
  }

  private static double weighted(
      float[] values, float[] weights, int from, int to, double centre, double width) {
    double sum = 0;
    double total = 0;
    for (int i = from; i < to; i++) {
      if (!Float.isNaN(values[i])) {
        double miss = (values[i] - centre) / width;
        double weight = weights[i] / ((1 + miss * miss) * (1 + miss * miss));
        sum += weight * values[i];
        total += weight;
      }
    }
    return sum / total;
  }
}
