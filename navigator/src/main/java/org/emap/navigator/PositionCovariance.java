package org.emap.navigator;

/**
 * The mean squares of a position's error towards true east and north, in m². Where rival lanes make
 * the error far from normal, only the {@link ProtectionLevels} bound it.
 *
 * @param east variance towards east
 * @param north variance towards north
 * @param eastNorth covariance of the two
 */
public record PositionCovariance(double east, double north, double eastNorth) {
  static final PositionCovariance UNKNOWN =
      new PositionCovariance(Double.NaN, Double.NaN, Double.NaN);
}
