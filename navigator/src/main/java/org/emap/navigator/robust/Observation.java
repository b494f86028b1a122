package org.emap.navigator.robust;

import java.util.Arrays;

/** A linear function of a state, built term by term, and the Kalman update by it. Reusable. */
final class Observation {
  private static final int MAX_TERMS = 10;

  private final int[] states = new int[MAX_TERMS];
  private final double[] factors = new double[MAX_TERMS];
  private int terms;

  /** The covariance of each state with the function, as of the last {@link #spread}. */
  private final double[] gain = new double[Gaussian.SIZE];

  /** Starts anew with one term. */
  Observation of(int state, double factor) {
    terms = 0;
    return plus(state, factor);
  }

  /** Starts anew with the position in the direction of a unit vector. */
  Observation ofPosition(double cos, double sin) {
    return of(Gaussian.X, cos).plus(Gaussian.Y, sin);
  }

  Observation plus(int state, double factor) {
    if (factor != 0) {
      states[terms] = state;
      factors[terms++] = factor;
    }
    return this;
  }

  /** The variance of the function. */
  double variance(Gaussian state) {
    double sum = 0;
    for (int t = 0; t < terms; t++) {
      double row = factors[t] * state.variance(states[t]);
      for (int u = 0; u < t; u++) {
        row += 2 * factors[u] * state.covariance(states[t], states[u]);
      }
      sum += factors[t] * row;
    }
    return Math.max(0, sum);
  }

  /** The same, by way of the gain. */
  private double spread(Gaussian state) {
    Arrays.fill(gain, 0);
    for (int t = 0; t < terms; t++) {
      state.addRow(states[t], factors[t], gain);
    }
    return Math.max(0, apply(gain));
  }

  /** The function of a vector of states. */
  double apply(double[] vector) {
    double sum = 0;
    for (int t = 0; t < terms; t++) {
      sum += factors[t] * vector[states[t]];
    }
    return sum;
  }

  /**
   * Conditions the state on a measurement of the function.
   *
   * @param innovation measured less expected
   * @param noise variance of the measurement, above zero
   * @return the probability density of the innovation
   */
  double update(Gaussian state, double innovation, double noise) {
    double total = spread(state) + noise;
    state.deform(gain, innovation / total, -1 / total);
    return Gaussian.density(innovation, total);
  }

  /** Makes the error of one state this function of the errors, plus noise; the mean stays. */
  void propagate(Gaussian state, int target, double noise) {
    state.setRow(target, gain, spread(state) + noise);
  }

  /** The covariance of the function with one state. */
  double covariance(Gaussian state, int other) {
    double sum = 0;
    for (int t = 0; t < terms; t++) {
      sum += factors[t] * state.covariance(states[t], other);
    }
    return sum;
  }

  /** Moves the function's mean by some σ and keeps a share of its variance; the rest follows. */
  void narrow(Gaussian state, double sigmas, double share) {
    double variance = spread(state);
    state.deform(gain, sigmas / Math.sqrt(variance), (share - 1) / variance);
  }
}
