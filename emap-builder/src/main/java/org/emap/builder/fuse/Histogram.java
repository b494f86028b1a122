package org.emap.builder.fuse;

import java.util.Arrays;

/** Weighted quantiles of values that are not negative, to the nearest multiple of a step. */
final class Histogram {
  private final double step;
  private double[] bins = new double[16];
  private double total;

  Histogram(double step) {
    this.step = step;
  }

  void add(double value, double weight) {
    int bin = (int) Math.round(value / step);
    if (bin >= bins.length) {
      bins = Arrays.copyOf(bins, 2 * bin);
    }
    bins[bin] += weight;
    total += weight;
  }

  /** Adds all of another with the same step. */
  void add(Histogram other) {
    for (int bin = other.bins.length - 1; bin >= 0; bin--) {
      if (other.bins[bin] > 0) {
        add(bin * step, other.bins[bin]);
      }
    }
  }

  /** The sum of the weights. */
  double total() {
    return total;
  }

  /** The value that a share of the weight does not exceed; 0 if there is none. */
  double quantile(double share) {
    int bin = 0;
    for (double sum = bins[0]; sum < share * total && bin + 1 < bins.length; sum += bins[bin]) {
      bin++;
    }
    return bin * step;
  }
}
