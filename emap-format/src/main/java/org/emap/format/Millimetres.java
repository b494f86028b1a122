package org.emap.format;

/**
 * The grid on which a map holds heights, widths and link ranges. Values are rounded when they are
 * made, not when they are written, so that a map equals the map read back from its file.
 */
final class Millimetres {
  /** Metres; beyond any distance on Earth, and small enough for exact arithmetic in doubles. */
  private static final double LIMIT = 1e8;

  private Millimetres() {}

  static long of(double metres) {
    if (!(Math.abs(metres) <= LIMIT)) {
      throw new IllegalArgumentException(metres + " is not a usable number of metres");
    }
    return Math.round(metres * 1000);
  }

  static double toMetres(long millimetres) {
    return millimetres / 1000.0;
  }

  static double round(double metres) {
    return toMetres(of(metres));
  }
}
