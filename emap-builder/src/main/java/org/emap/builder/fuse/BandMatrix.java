package org.emap.builder.fuse;

/**
 * A symmetric positive definite matrix with three diagonals beside its own, solved in linear time.
 * EJML has no banded form, and its sparse one costs many times as much for each of millions of
 * rows.
 */
final class BandMatrix {
  /** Rows of zeros after the last, which a right-hand side must have too. */
  static final int PADDING = 3;

  /** The diagonal, and those that lie one, two and three places to its right. */
  private final double[] d0;

  private final double[] d1;
  private final double[] d2;
  private final double[] d3;

  /** A diagonal matrix. The array is padded. */
  BandMatrix(double[] diagonal) {
    d0 = diagonal.clone();
    d1 = new double[d0.length];
    d2 = new double[d0.length];
    d3 = new double[d0.length];
  }

  /** Adds the normal equations of one weighted term in the four unknowns from {@code i} on. */
  void add(int i, double weight, double a, double b, double c, double d) {
    d0[i] += weight * a * a;
    d1[i] += weight * a * b;
    d2[i] += weight * a * c;
    d3[i] += weight * a * d;
    d0[i + 1] += weight * b * b;
    d1[i + 1] += weight * b * c;
    d2[i + 1] += weight * b * d;
    d0[i + 2] += weight * c * c;
    d1[i + 2] += weight * c * d;
    d0[i + 3] += weight * d * d;
  }

  /** Replaces the matrix by its factors L D L', with the inverse of D. */
  void factor() {
    for (int i = 0; i < d0.length - PADDING; i++) {
      d0[i] = 1 / d0[i];
      double l1 = d1[i] * d0[i];
      double l2 = d2[i] * d0[i];
      d0[i + 1] -= l1 * d1[i];
      d1[i + 1] -= l1 * d2[i];
      d2[i + 1] -= l1 * d3[i];
      d0[i + 2] -= l2 * d2[i];
      d1[i + 2] -= l2 * d3[i];
      d0[i + 3] -= d3[i] * d0[i] * d3[i];
    }
  }

  /** Replaces a right-hand side by its solution, once the matrix is factored. */
  void solve(double[] side) {
    for (int i = 0; i < d0.length - PADDING; i++) {
      side[i + 1] -= d1[i] * d0[i] * side[i];
      side[i + 2] -= d2[i] * d0[i] * side[i];
      side[i + 3] -= d3[i] * d0[i] * side[i];
    }
    for (int i = d0.length - PADDING - 1; i >= 0; i--) {
      side[i] = (side[i] - d3[i] * side[i + 3] - d2[i] * side[i + 2] - d1[i] * side[i + 1]) * d0[i];
    }
  }
}
