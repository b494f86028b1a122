package org.emap.format;

/** A WGS 84 position in degrees. */
public record LatLon(double lat, double lon) {
  private static final double MEAN_EARTH_RADIUS = 6_371_008.8;

  /** Great-circle distance in metres, right to 0.6 %: for plausibility checks, not for geometry. */
  public double distanceTo(LatLon other) {
    double north = Math.sin(Math.toRadians(other.lat - lat) / 2);
    double east = Math.sin(Math.toRadians(other.lon - lon) / 2);
    double narrowing = Math.cos(Math.toRadians(lat)) * Math.cos(Math.toRadians(other.lat));
    double haversine = north * north + narrowing * east * east;
    return 2 * MEAN_EARTH_RADIUS * Math.asin(Math.sqrt(Math.min(1, haversine)));
  }
}
