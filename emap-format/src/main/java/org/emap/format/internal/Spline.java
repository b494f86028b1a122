package org.emap.format.internal;

/** The interpolating cubic spline whose first and last pieces are parabolas. */
public final class Spline {
  private final double[] knots;
  private final double[] values;
  private final double[] bends;

  /** Keeps both arrays; there are two or more knots, rising. */
  public Spline(double[] knots, double[] values) {
    this.knots = knots;
    this.values = values;
    int last = knots.length - 1;
    bends = new double[knots.length];
    if (last < 2) {
      return;
    }
    // The Thomas algorithm: bend k is bends[k] - upper[k] * bend (k + 1).
    double[] upper = new double[knots.length];
    upper[0] = -1;
    for (int k = 1; k < last; k++) {
      double before = knots[k] - knots[k - 1];
      double after = knots[k + 1] - knots[k];
      double turn = (values[k + 1] - values[k]) / after - (values[k] - values[k - 1]) / before;
      double pivot = 2 * (before + after) - before * upper[k - 1];
      upper[k] = after / pivot;
      bends[k] = (6 * turn - before * bends[k - 1]) / pivot;
    }
    bends[last] = bends[last - 1] / (1 + upper[last - 1]);
    for (int k = last - 1; k >= 0; k--) {
      bends[k] -= upper[k] * bends[k + 1];
    }
  }

  /** The second derivative at a knot. */
  public double bend(int knot) {
    return bends[knot];
  }

  /** The value at a share, from 0 to 1, of the way from a knot to the next. */
  public double at(int knot, double share) {
    double step = knots[knot + 1] - knots[knot];
    double bow = (2 - share) * bends[knot] + (1 + share) * bends[knot + 1];
    return values[knot]
        + share * (values[knot + 1] - values[knot])
        - share * (1 - share) * step * step / 6 * bow;
  }

  /** The first derivative at a knot. */
  public double slope(int knot) {
    int k = Math.min(knot, knots.length - 2);
    double step = knots[k + 1] - knots[k];
    double bow = k == knot ? -2 * bends[k] - bends[k + 1] : bends[k] + 2 * bends[k + 1];
    return (values[k + 1] - values[k]) / step + step * bow / 6;
  }
}
