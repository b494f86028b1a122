package org.emap.navigator.robust;

/** Tail probabilities of normal errors, from tables; they are right to 0.2 % of their value. */
final class Tails {
  /** Beyond this many σ a tail is below 1e-22, and is taken as 0. */
  static final int RANGE = 10;

  private static final int PER_SIGMA = 128;
  private static final double[] NORMAL = new double[RANGE * PER_SIGMA + 1];
  private static final double[] RAYLEIGH = new double[NORMAL.length];

  static {
    // Simpson's rule from the far end inwards keeps the relative error small all along.
    double step = 1.0 / PER_SIGMA;
    for (int i = NORMAL.length - 2; i >= 0; i--) {
      double z = i * step;
      double ends = Gaussian.density(z, 1) + Gaussian.density(z + step, 1);
      NORMAL[i] = NORMAL[i + 1] + step * (ends + 4 * Gaussian.density(z + step / 2, 1)) / 6;
      RAYLEIGH[i] = Math.exp(-z * z / 2);
    }
  }

  private Tails() {}

  /** The probability that a normal error is above {@code z} σ. */
  static double normal(double z) {
    return z < 0 ? 1 - lookUp(NORMAL, -z) : lookUp(NORMAL, z);
  }

  /** The probability that a round normal error in the plane is longer than {@code z} σ. */
  static double rayleigh(double z) {
    return z < 0 ? 1 : lookUp(RAYLEIGH, z);
  }

  private static double lookUp(double[] table, double z) {
    if (!(z < RANGE)) {
      return 0;
    }
    double at = z * PER_SIGMA;
    int i = (int) at;
    return table[i] + (at - i) * (table[i + 1] - table[i]);
  }
}
