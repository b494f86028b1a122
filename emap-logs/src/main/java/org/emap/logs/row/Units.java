package org.emap.logs.row;

/** The units that logs use, in metres or in metres a second. */
public final class Units {
  public static final double FOOT = 0.3048;
  public static final double MILE = 1609.344;
  public static final double KMH = 1 / 3.6;
  public static final double MPH = MILE / 3600;
  public static final double KNOT = 1852.0 / 3600;

  private Units() {}
}
