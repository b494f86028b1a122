package org.emap.format;

/**
 * A position in a plane, metres: {@code x} to the east and {@code y} to the north of its grid. Any
 * values are held, and NaN stands for no position.
 */
public record Point(double x, double y) {
  /** Straight-line distance in metres. */
  public double distanceTo(Point other) {
    double dx = other.x - x;
    double dy = other.y - y;
    return Math.sqrt(dx * dx + dy * dy);
  }
}
