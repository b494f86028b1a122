package org.emap.builder.fuse;

/**
 * A symmetric positive definite matrix that is zero far from its diagonal, solved in linear time.
 * EJML has no banded form, and its sparse one costs many times as much for each of millions of
 * rows.
 */
final class BandMatrix {
  private final int size;
  private final int width;

  /** Row i holds its diagonal element and those to the right of it. */
  private final double[] cells;

  /** A matrix of zeros in which each row ties {@code width} neighbouring unknowns. */
  BandMatrix(int size, int width) {
    this.size = size;
    this.width = width;
    cells = new double[size * width];
  }

  /** Adds the normal equations of one weighted term in the unknowns from {@code first} on. */
  void add(int first, double weight, double... factors) {
    for (int i = 0; i < factors.length; i++) {
      for (int j = i; j < factors.length; j++) {
        cells[(first + i) * width + j - i] += weight * factors[i] * factors[j];
      }
    }
  }

  /** Replaces each right-hand side by its solution. The matrix is used up. */
  void solve(double[]... sides) {
    for (int i = 0; i < size; i++) {
      cells[i * width] = 1 / cells[i * width];
      for (int k = 1; k < width && i + k < size; k++) {
        double factor = cells[i * width + k] * cells[i * width];
        for (int j = k; j < width; j++) {
          cells[(i + k) * width + j - k] -= factor * cells[i * width + j];
        }
        for (double[] side : sides) {
          side[i + k] -= factor * side[i];
        }
      }
    }
    for (double[] side : sides) {
      for (int i = size - 1; i >= 0; i--) {
        for (int k = 1; k < width && i + k < size; k++) {
          side[i] -= cells[i * width + k] * side[i + k];
        }
        side[i] *= cells[i * width];
      }
    }
  }
}
