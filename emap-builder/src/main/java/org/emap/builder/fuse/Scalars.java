package org.emap.builder.fuse;

/** Arithmetic that the classes of this package share. */
final class Scalars {
  private Scalars() {}

  /** The length of a vector; several times faster than {@link Math#hypot}. */
  static double norm(double x, double y) {
    return Math.sqrt(x * x + y * y);
  }

  static double clamp(double value, double low, double high) {
    return Math.max(low, Math.min(high, value));
  }

  /** Rises from 0 at 0 to 1 at 1 and is level at both, so a shift faded by it leaves no kink. */
  static double ease(double share) {
    double t = clamp(share, 0, 1);
    return t * t * (3 - 2 * t);
  }
}
