package org.emap.builder.fit;

import org.emap.builder.network.Centreline;
import org.emap.format.Point;
import org.emap.format.internal.Angles;

/**
 * Where a segment must begin or end.
 *
 * @param point exactly here
 * @param heading in about this direction, radians
 * @param slack radians that its heading may differ; 0 for none at all
 */
record EndCondition(Point point, double heading, double slack) {
  /** Radians (2.9°). No limit at all would save 2 % of the segments; 1° would cost 3 %. */
  static final double MAX_KINK = 0.05;

  /** Radians. Where nothing joins, the heading is only kept from being absurd. */
  private static final double LOOSE = 0.3;

  /** Metres between the vertices that give a heading: noise of 5 mm turns it by under 0.01 rad. */
  private static final double BASE = 1.5;

  /** The start of a line that nothing leads into. */
  static EndCondition startOf(Centreline line) {
    return new EndCondition(line.point(0), inwardHeading(line, 0, 1), LOOSE);
  }

  /** The end of a line that nothing follows. */
  static EndCondition endOf(Centreline line) {
    int last = line.size() - 1;
    return new EndCondition(line.point(last), inwardHeading(line, last, -1) + Math.PI, LOOSE);
  }

  /** The tangent of the circle through an end and two vertices further in. */
  private static double inwardHeading(Centreline line, int end, int step) {
    int near = beyondBase(line, end, step);
    int far = beyondBase(line, near, step);
    // A short line has no room for two bases, and its chord would miss by half of its turn.
    while (near - step != end
        && line.distance(near, far) < Math.min(BASE / 3, line.distance(end, near - step))) {
      near -= step;
    }
    double first = line.distance(end, near);
    double second = line.distance(near, far);
    double chord = Angles.direction(line.point(end), line.point(near));
    if (second < BASE / 3) {
      return chord;
    }
    double turn = Angles.wrap(Angles.direction(line.point(near), line.point(far)) - chord);
    return chord - turn * first / (first + second);
  }

  private static int beyondBase(Centreline line, int from, int step) {
    int end = step > 0 ? line.size() - 1 : 0;
    int at = from;
    while (at != end && line.distance(at, from) < BASE) {
      at += step;
    }
    return at;
  }
}
