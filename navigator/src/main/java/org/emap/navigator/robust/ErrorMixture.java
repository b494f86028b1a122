package org.emap.navigator.robust;

import java.util.Arrays;

/**
 * An error that is a mixture of offset normal ones, and the level that bounds it. Unlike a multiple
 * of the overall σ, the level covers a light rival far away exactly when that rival matters. For
 * one centred component the radial level is the paper's K · σ_pos.
 */
final class ErrorMixture {
  /** Share of the level to which it is found; it errs on the high side. */
  private static final double PRECISION = 0.004;

  private final boolean radial;
  private double[] weights = new double[64];
  private double[] offsets = new double[64];
  private double[] inverseSigmas = new double[64];
  private int size;

  /** The length of an error in the plane if {@code radial}, or else an error along one axis. */
  ErrorMixture(boolean radial) {
    this.radial = radial;
  }

  void clear() {
    size = 0;
  }

  /** Adds a component, heaviest first; in the plane, σ is that of its longest axis. */
  void add(double weight, double offset, double sigma) {
    if (size == weights.length) {
      weights = Arrays.copyOf(weights, 2 * size);
      offsets = Arrays.copyOf(offsets, 2 * size);
      inverseSigmas = Arrays.copyOf(inverseSigmas, 2 * size);
    }
    weights[size] = weight;
    offsets[size] = Math.abs(offset);
    inverseSigmas[size++] = 1 / sigma;
  }

  /** The least level in metres that is exceeded with no more than this probability. */
  double level(double probability) {
    double low = 0;
    double high = offsets[0] + 4 / inverseSigmas[0];
    while (exceeds(high, probability) && high < Double.MAX_VALUE) {
      low = high;
      high *= 2;
    }
    while (high - low > PRECISION * high) {
      double middle = (low + high) / 2;
      if (exceeds(middle, probability)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }

  private boolean exceeds(double level, double probability) {
    double sum = 0;
    for (int i = 0; i < size && sum <= probability; i++) {
      double near = (level - offsets[i]) * inverseSigmas[i];
      double far = (level + offsets[i]) * inverseSigmas[i];
      sum += weights[i] * (radial ? Tails.rayleigh(near) : Tails.normal(near) + Tails.normal(far));
    }
    return sum > probability;
  }
}
