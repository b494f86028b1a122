package org.emap.exchange.lanes;

import org.emap.format.Point;
import org.emap.format.internal.Angles;

/**
 * A place on a lane with the driving direction there.
 *
 * @param heading radians anticlockwise from the x axis, not wrapped
 */
public record Pose(Point point, double heading, double cos, double sin) {
  /** Takes the cosine and sine of the heading once, for nearly every use needs them. */
  public Pose(Point point, double heading) {
    this(point, heading, Math.cos(heading), Math.sin(heading));
  }

  /** Metres by which another point is ahead of this one; negative if it is behind. */
  public double ahead(Point other) {
    return (other.x() - point.x()) * cos + (other.y() - point.y()) * sin;
  }

  /** Metres by which another point is to the left of this one; negative if it is to the right. */
  public double left(Point other) {
    return (other.y() - point.y()) * cos - (other.x() - point.x()) * sin;
  }

  /** The point so many metres ahead and to the left. */
  public Point moved(double ahead, double left) {
    return new Point(point.x() + ahead * cos - left * sin, point.y() + ahead * sin + left * cos);
  }

  /** The pose there, facing the same way. */
  public Pose shifted(double ahead, double left) {
    return new Pose(moved(ahead, left), heading, cos, sin);
  }

  /** The turn from this heading to another's, from -π to π and positive to the left. */
  public double turnTo(Pose other) {
    return Angles.wrap(other.heading - heading);
  }

  /** The same place, facing the other way. */
  public Pose reversed() {
    return new Pose(point, heading + Math.PI, -cos, -sin);
  }
}
