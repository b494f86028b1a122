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

  private final double[] s;

  /** The metres that each vertex stands for, padded for a {@link BandMatrix}. */
  private final double[] shares;

  /** For each vertex, the factors of it and the next three that give the third derivative. */
  private final double[][] third;

  private Smoother(double[] s) {
    this.s = s;
    shares = new double[s.length + BandMatrix.PADDING];
    third = new double[4][s.length - 3];
    for (int i = 0; i < s.length; i++) {
      shares[i] = (s[Math.min(i + 1, s.length - 1)] - s[Math.max(i - 1, 0)]) / 2;
    }
    for (int j = 0; j < 4; j++) {
      for (int i = 0; i + 3 < s.length; i++) {
        double at = s[i + j];
        third[j][i] =
            6 / ((at - s[i + (j + 1) % 4]) * (at - s[i + (j + 2) % 4]) * (at - s[i + (j + 3) % 4]));
      }
    }
  }

  /** Smooths coordinates in place, given the rising station and the noise in metres of each. */
  static void smooth(double[] station, double[] noise, double[]... axes) {
    double most = Arrays.stream(noise).max().orElse(0);
    if (station.length < 4 || LENGTH_PER_NOISE * most < 2 * Resampled.MIN_SPACING) {
      return;
    }
    Smoother smoother = new Smoother(station);
    double[][] raw = Arrays.stream(axes).map(double[]::clone).toArray(double[][]::new);
    for (double step : STEPS) {
      double[] weights = smoother.weights(smoother.lengths(noise, step, axes));
      BandMatrix matrix = smoother.matrix(weights);
      for (int axis = 0; axis < axes.length; axis++) {
        smoother.solve(matrix, weights, raw[axis], axes[axis]);
      }
    }
  }

  /** The smoothing length at each vertex, in metres, for the line as it is so far. */
  private double[] lengths(double[] noise, double step, double[][] axes) {
    double[] length = new double[s.length];
    for (int i = 0; i < length.length; i++) {
      // Smoothing over a length h misses the start of a bend of curvature κ by about κh²/8.
      double bend = 2 * Math.sqrt(noise[i] / Math.max(1e-9, curvature(axes, i)));
      length[i] = Math.min(step * Math.min(MAX_LENGTH, LENGTH_PER_NOISE * noise[i]), bend / step);
    }
    for (int i = 1; i < length.length; i++) {
      length[i] = Math.min(length[i], length[i - 1] + GROWTH * (s[i] - s[i - 1]));
    }
    for (int i = length.length - 2; i >= 0; i--) {
      length[i] = Math.min(length[i], length[i + 1] + GROWTH * (s[i + 1] - s[i]));
    }
    return length;
  }

  private double curvature(double[][] axes, int vertex) {
    int i = Math.max(1, Math.min(s.length - 2, vertex));
    double before = s[i] - s[i - 1];
    double after = s[i + 1] - s[i];
    double squared = 0;
    for (double[] v : axes) {
      double turn = (v[i + 1] - v[i]) * before - (v[i] - v[i - 1]) * after;
      squared += turn * turn;
    }
    return Math.sqrt(squared) / (before * after * shares[i]);
  }

  /** The penalty on each third derivative. */
  private double[] weights(double[] length) {
    double[] weights = new double[s.length - 3];
    for (int i = 0; i < weights.length; i++) {
      double cube = length[i + 1] * length[i + 1] * length[i + 2];
      weights[i] = cube * cube * (s[i + 3] - s[i]) / 3;
    }
    return weights;
  }

  private BandMatrix matrix(double[] weights) {
    BandMatrix matrix = new BandMatrix(shares);
    for (int i = 0; i < weights.length; i++) {
      matrix.add(i, weights[i], third[0][i], third[1][i], third[2][i], third[3][i]);
    }
    matrix.factor();
    return matrix;
  }

  /** Solves for the corrections, which are small, and not for the coordinates, which are not. */
  private void solve(BandMatrix matrix, double[] weights, double[] raw, double[] smooth) {
    double[] correction = new double[shares.length];
    for (int i = 0; i < weights.length; i++) {
      double pull =
          weights[i]
              * (third[1][i] * (raw[i + 1] - raw[i])
                  + third[2][i] * (raw[i + 2] - raw[i])
                  + third[3][i] * (raw[i + 3] - raw[i]));
      for (int j = 0; j < 4; j++) {
        correction[i + j] -= pull * third[j][i];
      }
    }
    matrix.solve(correction);
    for (int i = 0; i < raw.length; i++) {
      smooth[i] = raw[i] + correction[i];
    }
  }
}
