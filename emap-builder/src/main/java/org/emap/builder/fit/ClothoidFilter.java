package org.emap.builder.fit;

import java.util.Optional;
import org.ejml.data.DMatrix4;
import org.ejml.data.DMatrix4x4;
import org.ejml.dense.fixed.CommonOps_DDF4;
import org.emap.format.Clothoid;
import org.emap.format.Point;

/**
 * The extended Kalman filter that grows one clothoid point by point (the paper's Section III).
 * Immutable: each point gives a new filter, so that a caller can go back to an earlier one.
 *
 * <p>The state is the clothoid at its start, in this order: metres to the left of a given point,
 * heading, curvature and curvature rate. A clothoid does not change, so there is no prediction. The
 * measurement is a point's distance to the side of the curve. The filter carries the inverse of its
 * covariance, since along a kilometre the variance of the rate falls by more orders than a double
 * has.
 */
final class ClothoidFilter {
  /** Numbers in the state. */
  static final int SIZE = 4;

  /** Prior standard deviation of the heading, radians. */
  private static final double HEADING_SIGMA = 0.05;

  /** Prior standard deviation of the curvature, 1/m: a turn at a junction. */
  private static final double CURVATURE_SIGMA = 0.1;

  /** Prior standard deviation of the rate, 1/m²: steering into that turn within 5 m. */
  private static final double RATE_SIGMA = 0.02;

  /** Radians. A point that would wind the curve further than this is not on any road with it. */
  private static final double MAX_TURN = 20;

  /**
   * The three-point Gauss-Legendre rule on [0, 1], and the radians over which it is right to 1e-8.
   */
  private static final double[] NODES = {0.1127016653792583, 0.5, 0.8872983346207417};

  private static final double[] WEIGHTS = {5.0 / 18, 8.0 / 18, 5.0 / 18};
  private static final double PIECE_TURN = 0.4;

  /**
   * Metres within which the curve ends on a point that it is pinned to, and the steps to get there.
   */
  private static final double PINNED = 1e-10;

  private static final int MAX_PINNING_STEPS = 12;

  private final CurveWalker origin;
  private final DMatrix4 state;
  private final DMatrix4x4 information;
  private final Point newest;
  private final double length;
  private final double residual;

  /** A point as seen from the curve, and how the curve moves to the left there with the state. */
  private record Sight(double station, double left, DMatrix4 jacobian) {}

  /**
   * A filter at a point that the curve starts within {@code sigma} metres of, in about a heading.
   */
  ClothoidFilter(Point start, double heading, double sigma) {
    this(
        new CurveWalker(start, heading, 0, 0),
        new DMatrix4(0, heading, 0, 0),
        new DMatrix4x4(),
        start,
        0,
        0);
    information.a11 = 1 / (sigma * sigma);
    information.a22 = 1 / (HEADING_SIGMA * HEADING_SIGMA);
    information.a33 = 1 / (CURVATURE_SIGMA * CURVATURE_SIGMA);
    information.a44 = 1 / (RATE_SIGMA * RATE_SIGMA);
  }

  private ClothoidFilter(
      CurveWalker origin,
      DMatrix4 state,
      DMatrix4x4 information,
      Point newest,
      double length,
      double residual) {
    this.origin = origin;
    this.state = state;
    this.information = information;
    this.newest = newest;
    this.length = length;
    this.residual = residual;
  }

  /** The filter after one more point, whose sideways error is {@code sigma} metres. */
  ClothoidFilter grown(Point point, double sigma) {
    Sight sight = sight(point, length + newest.distanceTo(point));
    double weight = 1 / (sigma * sigma);
    DMatrix4x4 informed = new DMatrix4x4();
    CommonOps_DDF4.multAddOuter(1, information, weight, sight.jacobian, sight.jacobian, informed);
    DMatrix4 gain = solve(informed, sight.jacobian);
    double absorbed = weight * CommonOps_DDF4.dot(gain, sight.jacobian);
    DMatrix4 next = moved(gain, weight * sight.left);
    return turn(next, sight.station) <= MAX_TURN
        ? new ClothoidFilter(
            origin, next, informed, point, sight.station, sight.left * (1 - absorbed))
        : new ClothoidFilter(origin, state, informed, point, length, Double.POSITIVE_INFINITY);
  }

  /** The curve that ends exactly on the newest point, which is a measurement with no noise. */
  Optional<Clothoid> pinned() {
    ClothoidFilter at = this;
    for (int step = 0;
        step < MAX_PINNING_STEPS && at.length > 0 && turn(at.state, at.length) <= MAX_TURN;
        step++) {
      Clothoid curve = at.curve();
      CurveWalker end = new CurveWalker(curve.end(), curve.heading(curve.length()), 0, 0);
      if (curve.end().distanceTo(newest) < PINNED) {
        return Optional.of(curve);
      }
      DMatrix4 jacobian = at.sight(newest, at.length).jacobian;
      DMatrix4 gain = solve(information, jacobian);
      DMatrix4 next = at.moved(gain, end.left(newest) / CommonOps_DDF4.dot(gain, jacobian));
      at = new ClothoidFilter(origin, next, information, newest, at.length + end.ahead(newest), 0);
    }
    return Optional.empty();
  }

  /** The estimate, up to the newest point. The {@link #length} must be above zero. */
  Clothoid curve() {
    Point start = origin.beside(state.a1);
    return new Clothoid(start.x(), start.y(), state.a2, state.a3, state.a4, length);
  }

  /** Metres along the curve to the newest point. */
  double length() {
    return length;
  }

  /** Metres by which the newest point is still to the left of the curve. */
  double residual() {
    return residual;
  }

  /** One number of the state. */
  double state(int i) {
    return state.get(i, 0);
  }

  /** One entry of the inverse of the state's covariance. */
  double information(int row, int column) {
    return information.get(row, column);
  }

  /** Looks from a guessed station, which must be near enough for the curve to be an arc between. */
  private Sight sight(Point point, double guess) {
    int pieces = 1 + (int) (Math.min(MAX_TURN, turn(state, guess)) / PIECE_TURN);
    double step = guess / pieces;
    double tau = heading(guess);
    double cos = Math.cos(tau);
    double sin = Math.sin(tau);
    Point start = origin.beside(state.a1);
    double ahead = (point.x() - start.x()) * cos + (point.y() - start.y()) * sin;
    double left = (point.y() - start.y()) * cos - (point.x() - start.x()) * sin;
    DMatrix4 jacobian = new DMatrix4(origin.alignment(cos, sin), 0, 0, 0);
    for (int piece = 0; piece < pieces; piece++) {
      for (int k = 0; k < NODES.length; k++) {
        double s = (piece + NODES[k]) * step;
        double forward = WEIGHTS[k] * step * Math.cos(heading(s) - tau);
        ahead -= forward;
        left -= WEIGHTS[k] * step * Math.sin(heading(s) - tau);
        jacobian.a2 += forward;
        jacobian.a3 += forward * s;
        jacobian.a4 += forward * s * s / 2;
      }
    }
    double curvature = state.a3 + guess * state.a4;
    return new Sight(guess + ahead, left - curvature * ahead * ahead / 2, jacobian);
  }

  private double heading(double station) {
    return state.a2 + station * (state.a3 + station * state.a4 / 2);
  }

  private DMatrix4 moved(DMatrix4 by, double factor) {
    return new DMatrix4(
        state.a1 + factor * by.a1,
        state.a2 + factor * by.a2,
        state.a3 + factor * by.a3,
        state.a4 + factor * by.a4);
  }

  /** At least the radians that a curve turns in so many metres. */
  private static double turn(DMatrix4 state, double metres) {
    return Math.abs(metres) * (Math.abs(state.a3) + Math.abs(metres * state.a4));
  }

  /** The covariance times a vector. */
  private static DMatrix4 solve(DMatrix4x4 information, DMatrix4 vector) {
    DMatrix4x4 covariance = new DMatrix4x4();
    CommonOps_DDF4.invert(information, covariance);
    DMatrix4 product = new DMatrix4();
    CommonOps_DDF4.mult(covariance, vector, product);
    return product;
  }
}
