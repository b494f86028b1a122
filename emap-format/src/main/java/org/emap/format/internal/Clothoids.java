package org.emap.format.internal;

import org.emap.format.Clothoid;
import org.emap.format.Point;

/** Clothoids that join two different points exactly. */
public final class Clothoids {
  /** The miss at the far end, as a share of the length, at which the search stops. */
  private static final double PRECISION = 1e-13;

  /** The secant method needs about five. */
  private static final int MAX_ITERATIONS = 30;

  /** A curve whose chord is a smaller share of its length is a curl. */
  private static final double MIN_CHORD = 0.2;

  private Clothoids() {}

  /** The straight line. */
  public static Clothoid line(Point from, Point to) {
    return new Clothoid(from.x(), from.y(), Angles.direction(from, to), 0, 0, from.distanceTo(to));
  }

  /**
   * The clothoid with these headings at its ends, in radians; or the straight line, if they point
   * so far backwards that only a curl has them.
   */
  public static Clothoid between(Point from, double startHeading, Point to, double endHeading) {
    double chord = Angles.direction(from, to);
    double start = Angles.wrap(startHeading - chord);
    double turn = Angles.wrap(endHeading - chord) - start;
    // A curve of length 1 and given turn has one free number, its rate: it must end on the chord.
    // For small angles it misses by start + turn / 2 - rate / 12.
    double rate = 12 * start + 6 * turn;
    double slope = -1.0 / 12;
    Point end = unitEnd(start, turn, rate);
    for (int i = 0; i < MAX_ITERATIONS && Math.abs(end.y()) > PRECISION; i++) {
      double step = Math.max(-Math.PI, Math.min(Math.PI, -end.y() / slope));
      rate += step;
      Point next = unitEnd(start, turn, rate);
      slope = (next.y() - end.y()) / step;
      end = next;
    }
    if (Math.abs(end.y()) > PRECISION || end.x() < MIN_CHORD) {
      return line(from, to);
    }
    double length = from.distanceTo(to) / end.x();
    return new Clothoid(
        from.x(),
        from.y(),
        Angles.wrap(startHeading),
        (turn - rate / 2) / length,
        rate / (length * length),
        length);
  }

  private static Point unitEnd(double start, double turn, double rate) {
    return new Clothoid(0, 0, start, turn - rate / 2, rate, 1).end();
  }
}
