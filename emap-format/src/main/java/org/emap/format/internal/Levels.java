package org.emap.format.internal;

/** Tells a road from one that passes over or under it. */
public final class Levels {
  /**
   * Metres of height between two levels: between the 2.5 m by which passes of one road differ and
   * the 4 m of the lowest bridge.
   */
  public static final double GAP = 3.25;

  private Levels() {}

  /** Whether two heights in metres are of one level. An unknown height, NaN, is of every level. */
  public static boolean same(double height, double other) {
    return !(Math.abs(height - other) > GAP);
  }
}
