package org.emap.builder.fit;

import org.emap.format.Point;

/** Directions in radians, anticlockwise from the x axis. */
final class Angles {
  private Angles() {}

  /** The same direction between -π and π. */
  static double wrap(double angle) {
    return angle - 2 * Math.PI * Math.rint(angle / (2 * Math.PI));
  }

  static double direction(Point from, Point to) {
    return Math.atan2(to.y() - from.y(), to.x() - from.x());
  }
}
