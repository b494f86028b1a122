package org.emap.navigator.robust;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * An error that is a mixture of offset normal ones, and the level that bounds it. Unlike a multiple
 * of the overall σ, the level covers a light rival far away exactly when that rival matters. For
 * one centred component the radial level is the paper's K · σ_pos.
 */
final class ErrorMixture {
  /** Metres, 1 % apart, from a millimetre to more than the way round the Earth. */
  private static final double[] LADDER =
      IntStream.range(0, 2500).mapToDouble(i -> 0.001 * Math.pow(1.01, i)).toArray();

  private final boolean radial;
  private double[] weights = new double[64];
  private double[] offsets = new double[64];
  private double[] inverseSigmas = new double[64];
  private int size;
  private int rung;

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

  /**
   * The least level in metres that is exceeded with no more than this probability. Levels lie on a
   * fixed ladder, so starting from the last one's rung saves time and does not change the result.
   */
  double level(double probability) {
    boolean tooLow = exceeds(LADDER[rung], probability);
    int low = tooLow ? rung : rung - 1;
    int high = low + 1;
    for (int stride = 1;
        tooLow && high < LADDER.length - 1 && exceeds(LADDER[high], probability);
        stride *= 2) {
      low = high;
      high = Math.min(LADDER.length - 1, high + stride);
    }
    for (int stride = 1; !tooLow && low >= 0 && !exceeds(LADDER[low], probability); stride *= 2) {
      high = low;
      low = Math.max(-1, low - stride);
    }
    while (high - low > 1) {
      int middle = (low + high) / 2;
      if (exceeds(LADDER[middle], probability)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    rung = Math.min(high, LADDER.length - 1);
    return LADDER[rung];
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
