package org.emap.builder.fit;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;

/**
 * Least squares in a few unknowns under linear inequalities that are given one at a time, by
 * Goldfarb and Idnani's dual active-set method. It starts from the free minimum and moves only as
 * far as each broken inequality demands, so the thousands that hold cost nothing.
 *
 * <p>An inequality may be released and broken again by a later one: the caller goes on until it
 * finds none broken. One instance is reused for many problems, and is not thread-safe.
 */
final class QuadraticProgram {
  /** The most unknowns. Vectors always have this length, so that their loops unroll. */
  static final int SIZE = 9;

  /** Squared sine of the angle below which an inequality depends on the active ones. */
  private static final double DEPENDENT = 1e-18;

  private final CholeskyDecompositionInner_DDRM cholesky =
      new CholeskyDecompositionInner_DDRM(true);
  private final double[] x = new double[SIZE];
  private final double[] multipliers = new double[SIZE];
  private final double[] projected = new double[SIZE];
  private final double[] primalStep = new double[SIZE];
  private final double[] dualStep = new double[SIZE];

  /** Rows that are orthonormal under the cost; the first {@code active} span the active normals. */
  private final double[][] basis = new double[SIZE][SIZE];

  /** Row k is the k-th active normal in that basis, so it has k + 1 entries. */
  private final double[][] normals = new double[SIZE][SIZE];

  private int size;
  private int active;
  private double cost;

  /**
   * Goes to the free minimum of x'Hx + 2g'x + c, and overwrites H.
   *
   * @return false if H is not positive definite
   */
  boolean minimise(DMatrixRMaj h, double[] g, double c) {
    size = h.numRows;
    active = 0;
    cost = c;
    if (size == 0) {
      return true;
    }
    if (!cholesky.decompose(h)) {
      return false;
    }
    TriangularSolver_DDRM.invertLower(h.data, size);
    Arrays.fill(x, 0);
    for (int k = 0; k < size; k++) {
      for (int i = 0; i < SIZE; i++) {
        basis[k][i] = i <= k ? h.data[k * size + i] : 0;
      }
      double along = dot(basis[k], g);
      addScaled(x, -along, basis[k]);
      cost -= along * along;
    }
    return true;
  }

  /** An unknown at the present minimum. */
  double value(int unknown) {
    return x[unknown];
  }

  /** The present minimum. */
  double cost() {
    return cost;
  }

  /**
   * Raises normal·x by {@code shortfall}, which is positive, at the least cost.
   *
   * @return false if that contradicts the earlier inequalities
   */
  boolean require(double[] normal, double shortfall) {
    double missing = shortfall;
    double multiplier = 0;
    while (true) {
      double freedom = findSteps(normal);
      double full = freedom > 0 ? missing / freedom : Double.POSITIVE_INFINITY;
      double step = full;
      int blocking = -1;
      for (int k = 0; k < active; k++) {
        if (dualStep[k] > 0 && multipliers[k] < step * dualStep[k]) {
          step = multipliers[k] / dualStep[k];
          blocking = k;
        }
      }
      if (!Double.isFinite(step)) {
        return false;
      }
      addScaled(x, step, primalStep);
      for (int k = 0; k < active; k++) {
        multipliers[k] -= step * dualStep[k];
      }
      cost += step * freedom * (step + 2 * multiplier);
      multiplier += step;
      missing -= step * freedom;
      if (blocking < 0) {
        activate(freedom, multiplier);
        return true;
      }
      release(blocking);
    }
  }

  /** Finds how x and the multipliers move, and returns the gain in normal·x for a step of 1. */
  private double findSteps(double[] normal) {
    double whole = 0;
    double freedom = 0;
    for (int k = 0; k < size; k++) {
      projected[k] = dot(basis[k], normal);
      whole += projected[k] * projected[k];
      freedom += k < active ? 0 : projected[k] * projected[k];
    }
    for (int k = active - 1; k >= 0; k--) {
      double rest = projected[k];
      for (int later = k + 1; later < active; later++) {
        rest -= normals[later][k] * dualStep[later];
      }
      dualStep[k] = rest / normals[k][k];
    }
    Arrays.fill(primalStep, 0);
    if (freedom <= DEPENDENT * whole) {
      return 0;
    }
    for (int k = active; k < size; k++) {
      addScaled(primalStep, projected[k], basis[k]);
    }
    return freedom;
  }

  /** A Householder reflection turns the free rows so that only the first sees the new normal. */
  private void activate(double freedom, double multiplier) {
    double norm = Math.copySign(Math.sqrt(freedom), projected[active]);
    addScaled(primalStep, norm, basis[active]);
    projected[active] += norm;
    double scale = -1 / (norm * projected[active]);
    for (int k = active; k < size; k++) {
      addScaled(basis[k], scale * projected[k], primalStep);
    }
    System.arraycopy(projected, 0, normals[active], 0, active);
    normals[active][active] = -norm;
    multipliers[active++] = multiplier;
  }

  /** Takes a normal out; Givens rotations make the others triangular again. */
  private void release(int gone) {
    double[] spare = normals[gone];
    active--;
    System.arraycopy(normals, gone + 1, normals, gone, active - gone);
    System.arraycopy(multipliers, gone + 1, multipliers, gone, active - gone);
    normals[active] = spare;
    for (int k = gone; k < active; k++) {
      double[] pivot = normals[k];
      double scale = 1 / Math.sqrt(pivot[k] * pivot[k] + pivot[k + 1] * pivot[k + 1]);
      double cos = pivot[k] * scale;
      double sin = pivot[k + 1] * scale;
      for (int later = k; later < active; later++) {
        double first = normals[later][k];
        normals[later][k] = cos * first + sin * normals[later][k + 1];
        normals[later][k + 1] = cos * normals[later][k + 1] - sin * first;
      }
      double[] upper = basis[k];
      double[] lower = basis[k + 1];
      for (int i = 0; i < SIZE; i++) {
        double first = upper[i];
        upper[i] = cos * first + sin * lower[i];
        lower[i] = cos * lower[i] - sin * first;
      }
    }
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < SIZE; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  private static void addScaled(double[] sum, double factor, double[] term) {
    for (int i = 0; i < SIZE; i++) {
      sum[i] += factor * term[i];
    }
  }
}
