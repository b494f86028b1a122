package org.emap.format.internal;

/** A polynomial in the metres from station {@code origin}, such as a width, offset or height. */
public record Cubic(double origin, double constant, double linear, double quadratic, double cubic) {

  /** The cubic with these ordinates and slopes at two stations {@code length} apart. */
  public static Cubic through(
      double origin, double length, double start, double startSlope, double end, double endSlope) {
    double chord = (end - start) / length;
    return new Cubic(
        origin,
        start,
        startSlope,
        (3 * chord - 2 * startSlope - endSlope) / length,
        (startSlope + endSlope - 2 * chord) / (length * length));
  }

  /** The value at a station. */
  public double at(double station) {
    double t = station - origin;
    return constant + t * (linear + t * (quadratic + t * cubic));
  }

  /** The same with stations counted from {@code zero}, and its value times a factor. */
  public Cubic rebased(double zero, double factor) {
    return new Cubic(
        origin - zero, factor * constant, factor * linear, factor * quadratic, factor * cubic);
  }

  /** The first derivative at a station. */
  public double slope(double station) {
    double t = station - origin;
    return linear + t * (2 * quadratic + 3 * t * cubic);
  }

  /** The second derivative at a station. */
  public double curvature(double station) {
    return 2 * quadratic + 6 * cubic * (station - origin);
  }
}
