package org.emap.format;

/**
 * A WGS 84 position in degrees. NaN stands for no position.
 *
 * @param lat from -90 to 90
 * @param lon from -360 to 360, so that a line may run on across the antimeridian
 */
public record LatLon(double lat, double lon) {
  private static final double MEAN_EARTH_RADIUS = 6_371_008.8;

  /**
   * Checks the ranges.
   *
   * @throws IllegalArgumentException if a value is outside its range
   */
  public LatLon {
    if (Math.abs(lat) > 90 || Math.abs(lon) > 360) {
      throw new IllegalArgumentException(
          "latitude " + lat + ", longitude " + lon + " is not on Earth");
    }
  }

  /**
   * Great-circle distance in metres, right to 0.6 %: for plausibility checks, not for geometry. NaN
   * if either is no position.
   */
  public double distanceTo(LatLon other) {
    double north = Math.sin(Math.toRadians(other.lat - lat) / 2);
    double east = Math.sin(Math.toRadians(other.lon - lon) / 2);
    double narrowing = Math.cos(Math.toRadians(lat)) * Math.cos(Math.toRadians(other.lat));
    double haversine = north * north + narrowing * east * east;
    return 2 * MEAN_EARTH_RADIUS * Math.asin(Math.sqrt(Math.min(1, haversine)));
  }
}
