package org.emap.builder.fuse;

import java.util.Arrays;

/**
 * Takes noise out of a line by penalised least squares (a Whittaker smoother). The penalty is on
 * the third derivative, so a bend does not shrink, and it is lighter near bends, so that their ends
 * are not rounded off by more than half the noise.
 */
final class Smoother {
  /** Metres of smoothing length for each metre of noise. Waves under six lengths are removed. */
  private static final double LENGTH_PER_NOISE = 120;

  private static final double MAX_LENGTH = 40;

  /** Metres by which the smoothing length may grow in each metre away from a bend. */
  private static final double GROWTH = 0.3;

  /** Bends are told from noise by smoothing lightly at first, with these shares of the length. */
  private static final double[] STEPS = {0.25, 0.6, 1};

  private Smoother() {}

  /** Smooths coordinates in place, given the rising station and the noise in metres of each. */
  static void smooth(double[] station, double[] noise, double[]... axes) {
    double most = Arrays.stream(noise).max().orElse(0);
    if (station.length < 4 || LENGTH_PER_NOISE * most < 2 * Resampled.MIN_SPACING) {
      return;
    }
    double[][] raw = Arrays.stream(axes).map(double[]::clone).toArray(double[][]::new);
    double[] length = new double[station.length];
    for (double step : STEPS) {
      for (int i = 0; i < length.length; i++) {
        // Smoothing over a length h misses the start of a bend of curvature κ by about κh²/8.
        double bend = 2 * Math.sqrt(noise[i] / Math.max(1e-9, curvature(station, axes, i)));
        double wanted = step * Math.min(MAX_LENGTH, LENGTH_PER_NOISE * noise[i]);
        length[i] = Math.min(wanted, bend / step);
      }
      for (int i = 1; i < length.length; i++) {
        length[i] = Math.min(length[i], length[i - 1] + GROWTH * (station[i] - station[i - 1]));
      }
      for (int i = length.length - 2; i >= 0; i--) {
        length[i] = Math.min(length[i], length[i + 1] + GROWTH * (station[i + 1] - station[i]));
      }
      solve(station, length, raw, axes);
    }
  }

  private static double curvature(double[] s, double[][] axes, int vertex) {
    int i = Math.max(1, Math.min(s.length - 2, vertex));
    double squared = 0;
    for (double[] v : axes) {
      double turn = (v[i + 1] - v[i]) / (s[i + 1] - s[i]) - (v[i] - v[i - 1]) / (s[i] - s[i - 1]);
      squared += turn * turn;
    }
    return 2 * Math.sqrt(squared) / (s[i + 1] - s[i - 1]);
  }

  /** Solves for the corrections, which are small, and not for the coordinates, which are not. */
  private static void solve(double[] s, double[] length, double[][] raw, double[][] smooth) {
    BandMatrix matrix = new BandMatrix(s.length, 4);
    double[] third = new double[4];
    Arrays.stream(smooth).forEach(axis -> Arrays.fill(axis, 0));
    for (int i = 0; i < s.length; i++) {
      matrix.add(i, (s[Math.min(i + 1, s.length - 1)] - s[Math.max(i - 1, 0)]) / 2, 1);
    }
    for (int i = 0; i + 3 < s.length; i++) {
      for (int j = 0; j < 4; j++) {
        double product = 1;
        for (int k = 0; k < 4; k++) {
          product *= k == j ? 1 : s[i + j] - s[i + k];
        }
        third[j] = 6 / product;
      }
      double cube = length[i + 1] * length[i + 1] * length[i + 2];
      double weight = cube * cube * (s[i + 3] - s[i]) / 3;
      matrix.add(i, weight, third);
      for (int axis = 0; axis < raw.length; axis++) {
        double derivative = 0;
        for (int j = 1; j < 4; j++) {
          derivative += third[j] * (raw[axis][i + j] - raw[axis][i]);
        }
        for (int j = 0; j < 4; j++) {
          smooth[axis][i + j] -= weight * third[j] * derivative;
        }
      }
    }
    matrix.solve(smooth);
    for (int axis = 0; axis < raw.length; axis++) {
      for (int i = 0; i < s.length; i++) {
        smooth[axis][i] += raw[axis][i];
      }
    }
  }
}
