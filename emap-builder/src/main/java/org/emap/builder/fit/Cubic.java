package org.emap.builder.fit;

/** A clothoid in a {@link DevelopedLane}: its ordinate as a polynomial about a station. */
record Cubic(double origin, double constant, double linear, double quadratic, double cubic) {

  /** The cubic with these ordinates and slopes at two stations {@code length} apart. */
  static Cubic through(
      double origin, double length, double start, double startSlope, double end, double endSlope) {
    double chord = (end - start) / length;
    return new Cubic(
        origin,
        start,
        startSlope,
        (3 * chord - 2 * startSlope - endSlope) / length,
        (startSlope + endSlope - 2 * chord) / (length * length));
  }

  double at(double station) {
    double t = station - origin;
    return constant + t * (linear + t * (quadratic + t * cubic));
  }

  /** The clothoid's curvature, 1/m. */
  double curvature(double station) {
    return 2 * quadratic + 6 * cubic * (station - origin);
  }
}
