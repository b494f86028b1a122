package org.emap.format;

import java.util.stream.DoubleStream;

/**
 * A curve whose curvature is linear in arc length (the paper's eqs. 2 and 3). Lines and arcs are
 * special cases and take the same code path, so nothing changes as curvature nears zero.
 *
 * <p>Points are right to 1e-6 m on curves of up to 10 km, however far they turn; the cost of one
 * grows with the angle turned. Stations before 0 and beyond the length continue the curve. A NaN
 * gives NaN. Whatever would have to follow the curve through more than about ten million radians,
 * or to an infinite station, throws {@link IllegalArgumentException}.
 *
 * @param x0 start, metres east in the map's plane
 * @param y0 start, metres north
 * @param tau0 start heading, radians anticlockwise from the x axis
 * @param kappa0 start curvature in 1/m, positive to the left
 * @param curvatureRate change of curvature in 1/m²
 * @param length metres, above zero
 */
public record Clothoid(
    double x0, double y0, double tau0, double kappa0, double curvatureRate, double length) {

  /** Five-point Gauss-Legendre rule on [0, 1]: relative error 4e-13 over one radian of turn. */
  private static final double[] NODES = {
    0.046910077030668, 0.230765344947158, 0.5, 0.769234655052842, 0.953089922969332
  };

  private static final double[] WEIGHTS = {
    0.1184634425280945,
    0.2393143352496832,
    0.2844444444444446,
    0.2393143352496832,
    0.1184634425280945
  };

  /** Taylor's series in x² of cos x and of (sin x) / x: right to 1e-15 up to half a radian. */
  private static final double[] COSINE = {
    1, -1.0 / 2, 1.0 / 24, -1.0 / 720, 1.0 / 40_320, -1.0 / 3_628_800, 1.0 / 479_001_600
  };

  private static final double[] SINE = {
    1, -1.0 / 6, 1.0 / 120, -1.0 / 5040, 1.0 / 362_880, -1.0 / 39_916_800, 1.0 / 6_227_020_800L
  };

  /** The most steps that one call may take; seconds of work, and far beyond any road. */
  private static final double MAX_STEPS = 1e7;

  /**
   * Checks the values.
   *
   * @throws IllegalArgumentException if one is not finite, or the length is not above zero
   */
  public Clothoid {
    if (!Double.isFinite(x0 + y0 + tau0 + kappa0 + curvatureRate + length) || length <= 0) {
      throw new IllegalArgumentException("a clothoid needs finite values and a positive length");
    }
  }

  /** Heading at a station, radians anticlockwise from the x axis; not wrapped. */
  public double heading(double station) {
    return tau0 + station * (kappa0 + station * curvatureRate / 2);
  }

  /** Curvature at a station in 1/m, positive to the left. */
  public double curvature(double station) {
    return kappa0 + station * curvatureRate;
  }

  /** The largest absolute curvature on the curve, in 1/m. */
  public double maxCurvature() {
    return maxCurvature(0, length);
  }

  double maxCurvature(double from, double to) {
    return Math.max(Math.abs(curvature(from)), Math.abs(curvature(to)));
  }

  /** The first point. */
  public Point start() {
    return new Point(x0, y0);
  }

  /** The last point. */
  public Point end() {
    return point(length);
  }

  /** The point at a station. */
  public Point point(double station) {
    return advance(start(), 0, station);
  }

  /** The point {@code offset} metres to the left of a station (eq. 2). */
  public Point point(double station, double offset) {
    Point centre = point(station);
    double tau = heading(station);
    return new Point(centre.x() - offset * Math.sin(tau), centre.y() + offset * Math.cos(tau));
  }

  /** The point at station {@code to}, given the one at {@code from}. */
  Point advance(Point known, double from, double to) {
    double bend = Math.max(maxCurvature(from, to), 1.5 * Math.sqrt(Math.abs(curvatureRate)));
    int pieces =
        steps(Double.isInfinite(to) ? Double.POSITIVE_INFINITY : bend * Math.abs(to - from));
    double step = (to - from) / pieces;
    double east = 0;
    double north = 0;
    for (int piece = 0; piece < pieces; piece++) {
      // Seen from its middle, a piece turns by half a radian at most, which a short series covers.
      double middle = from + (piece + 0.5) * step;
      double ahead = 0;
      double left = 0;
      for (int k = 0; k < NODES.length; k++) {
        double run = (NODES[k] - 0.5) * step;
        double turn = run * curvature(middle + run / 2);
        ahead += WEIGHTS[k] * series(COSINE, turn * turn);
        left += WEIGHTS[k] * series(SINE, turn * turn) * turn;
      }
      double cos = Math.cos(heading(middle));
      double sin = Math.sin(heading(middle));
      east += ahead * cos - left * sin;
      north += ahead * sin + left * cos;
    }
    return new Point(known.x() + east * step, known.y() + north * step);
  }

  private static double series(double[] c, double x) {
    return c[0] + x * (c[1] + x * (c[2] + x * (c[3] + x * (c[4] + x * (c[5] + x * c[6])))));
  }

  /** The whole number of steps above a need; 1 for NaN, which then runs through to the result. */
  static int steps(double needed) {
    if (needed > MAX_STEPS) {
      throw new IllegalArgumentException("the clothoid cannot be followed that far or that finely");
    }
    return 1 + (int) needed;
  }

  /**
   * The nearest place on the whole curve to a point. Near a centre of curvature many places are
   * almost equally near, and the station found there means little.
   */
  public Frenet project(double x, double y) {
    return new NearestStation(this, x, y).find();
  }

  /**
   * The same curve between two stations; an {@link IllegalArgumentException} unless {@code from <
   * to}.
   */
  public Clothoid part(double from, double to) {
    Point first = point(from);
    return new Clothoid(
        first.x(), first.y(), heading(from), curvature(from), curvatureRate, to - from);
  }

  /**
   * Rising stations from 0 to the length, whose polyline stays within {@code chord} metres of the
   * curve and has no edge longer than {@code maxStep} metres.
   *
   * @throws IllegalArgumentException unless both are above zero and give under ten million edges
   */
  public double[] stations(double chord, double maxStep) {
    if (!(chord > 0 && maxStep > 0)) {
      throw new IllegalArgumentException("chord and step must be above zero");
    }
    steps(length / Math.min(maxStep, Math.sqrt(8 * chord / maxCurvature())));
    DoubleStream.Builder stations = DoubleStream.builder().add(0);
    for (double at = 0; at < length; ) {
      // The sagitta of a step h is at most κh²/8, with κ the largest curvature on it.
      double left = length - at;
      double step = Math.min(Math.min(maxStep, left), Math.sqrt(8 * chord / maxCurvature(at, at)));
      step = Math.min(step, Math.sqrt(8 * chord / maxCurvature(at, at + step)));
      at = step >= left ? length : at + left / Math.ceil(left / step);
      stations.add(at);
    }
    return stations.build().toArray();
  }
}
