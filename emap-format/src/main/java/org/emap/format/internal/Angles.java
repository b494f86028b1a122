package org.emap.format.internal;

import org.emap.format.Point;

/** Angles, and directions in radians anticlockwise from the x axis. NaN stays NaN. */
public final class Angles {
  private Angles() {}

  /** The same direction from -π to π. Unlike JTS's, it takes one step however large the angle. */
  public static double wrap(double radians) {
    return radians - 2 * Math.PI * Math.rint(radians / (2 * Math.PI));
  }

  /** The same direction or longitude from -180 to 180. */
  public static double wrapDegrees(double degrees) {
    return Math.IEEEremainder(degrees, 360);
  }

  /** The angle between two directions, from 0 to π. */
  public static double between(double one, double another) {
    return Math.abs(wrap(another - one));
  }

  /** The direction from one point to another; 0 if they are the same. */
  public static double direction(Point from, Point to) {
    return Math.atan2(to.y() - from.y(), to.x() - from.x());
  }
}
