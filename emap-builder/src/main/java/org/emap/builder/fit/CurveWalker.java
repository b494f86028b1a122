package org.emap.builder.fit;

import org.emap.format.Clothoid;
import org.emap.format.Point;

/**
 * A place that moves along a clothoid in short steps with no trigonometric call, several times
 * faster than {@link Clothoid#point}. It drifts by under 1e-7 of the distance moved.
 */
final class CurveWalker {
  /** Radians a step, within which the series and Simpson's rule below hold that accuracy. */
  private static final double MAX_TURN = 0.08;

  private double x;
  private double y;
  private double cos;
  private double sin;
  private double curvature;
  private final double rate;

  CurveWalker(Point start, double heading, double curvature, double rate) {
    x = start.x();
    y = start.y();
    cos = Math.cos(heading);
    sin = Math.sin(heading);
    this.curvature = curvature;
    this.rate = rate;
  }

  /** Metres by which a point is in front. */
  double ahead(Point point) {
    return (point.x() - x) * cos + (point.y() - y) * sin;
  }

  /** Metres by which a point is to the left. */
  double left(Point point) {
    return (point.y() - y) * cos - (point.x() - x) * sin;
  }

  /** The point so many metres to the left. */
  Point beside(double left) {
    return new Point(x - left * sin, y + left * cos);
  }

  /** The cosine of the angle to a unit vector. */
  double alignment(double east, double north) {
    return east * cos + north * sin;
  }

  /** Moves along the curve; backwards for a negative distance. */
  void advance(double metres) {
    double bend = Math.abs(curvature) + Math.abs(rate * metres) + Math.sqrt(Math.abs(rate));
    int steps = 1 + (int) (bend * Math.abs(metres) / MAX_TURN);
    double step = metres / steps;
    for (int i = 0; i < steps; i++) {
      double half = step * (curvature / 2 + step * rate / 8);
      double whole = step * (curvature + step * rate / 2);
      double forward = step * (1 + 4 * smallCos(half) + smallCos(whole)) / 6;
      double sideways = step * (4 * smallSin(half) + smallSin(whole)) / 6;
      x += forward * cos - sideways * sin;
      y += forward * sin + sideways * cos;
      rotate(smallCos(whole), smallSin(whole));
      curvature += step * rate;
    }
  }

  private void rotate(double byCos, double bySin) {
    double turnedCos = cos * byCos - sin * bySin;
    sin = sin * byCos + cos * bySin;
    cos = turnedCos;
  }

  private static double smallCos(double angle) {
    double square = angle * angle;
    return 1 - square * (1.0 / 2 - square * (1.0 / 24 - square * (1.0 / 720)));
  }

  private static double smallSin(double angle) {
    double square = angle * angle;
    return angle * (1 - square * (1.0 / 6 - square * (1.0 / 120 - square * (1.0 / 5040))));
  }
}
