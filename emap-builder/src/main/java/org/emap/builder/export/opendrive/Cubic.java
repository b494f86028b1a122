package org.emap.builder.export.opendrive;

/** OpenDRIVE's a + bu + cu² + du³, where u is the distance in metres from station {@code s}. */
record Cubic(double s, double a, double b, double c, double d) {
  /** The cubic with these values and slopes at {@code s} and {@code length} metres on. */
  static Cubic hermite(
      double s, double length, double first, double firstSlope, double last, double lastSlope) {
    double mean = (last - first) / length;
    return new Cubic(
        s,
        first,
        firstSlope,
        (3 * mean - 2 * firstSlope - lastSlope) / length,
        (firstSlope + lastSlope - 2 * mean) / (length * length));
  }

  double at(double station) {
    double u = station - s;
    return a + u * (b + u * (c + u * d));
  }

  /** The same with its station counted from {@code origin}, and its value times a factor. */
  Cubic rebased(double origin, double factor) {
    return new Cubic(s - origin, factor * a, factor * b, factor * c, factor * d);
  }
}
