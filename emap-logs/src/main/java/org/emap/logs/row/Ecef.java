package org.emap.logs.row;

/** A position or a vector in the Earth-centred frame of WGS 84, in metres. */
public record Ecef(double x, double y, double z) {
  private static final double RADIUS = 6_378_137;
  private static final double FLATTENING = 1 / 298.257_223_563;
  private static final double ECCENTRICITY_SQUARED = FLATTENING * (2 - FLATTENING);

  /** Each gains two digits, from a start that is exact at zero height. */
  private static final int ITERATIONS = 4;

  /** The point at these degrees and this height above the ellipsoid. */
  public static Ecef of(double lat, double lon, double height) {
    double sin = sin(lat);
    double normal = normalRadius(sin);
    double fromAxis = (normal + height) * cos(lat);
    double z = (normal * (1 - ECCENTRICITY_SQUARED) + height) * sin;
    return new Ecef(fromAxis * cos(lon), fromAxis * sin(lon), z);
  }

  /** The vector with these parts in the local level frame at a place given in degrees. */
  public static Ecef local(double lat, double lon, double east, double north, double up) {
    double outward = up * cos(lat) - north * sin(lat);
    return new Ecef(
        outward * cos(lon) - east * sin(lon),
        outward * sin(lon) + east * cos(lon),
        north * cos(lat) + up * sin(lat));
  }

  /** The sum. */
  public Ecef plus(Ecef other) {
    return new Ecef(x + other.x, y + other.y, z + other.z);
  }

  /** The scalar product. */
  public double dot(Ecef other) {
    return x * other.x + y * other.y + z * other.z;
  }

  /** Makes this the row's latitude, longitude and height. */
  public void locate(Row row) {
    double fromAxis = StrictMath.hypot(x, y);
    double lat = StrictMath.atan2(z, fromAxis * (1 - ECCENTRICITY_SQUARED));
    for (int i = 0; i < ITERATIONS; i++) {
      double sin = StrictMath.sin(lat);
      lat = StrictMath.atan2(z + ECCENTRICITY_SQUARED * normalRadius(sin) * sin, fromAxis);
    }
    double sin = StrictMath.sin(lat);
    row.lat = Math.toDegrees(lat);
    row.lon = Math.toDegrees(StrictMath.atan2(y, x));
    row.height = fromAxis * StrictMath.cos(lat) + z * sin - RADIUS * RADIUS / normalRadius(sin);
  }

  private static double normalRadius(double sinLat) {
    return RADIUS / Math.sqrt(1 - ECCENTRICITY_SQUARED * sinLat * sinLat);
  }

  private static double sin(double degrees) {
    return StrictMath.sin(Math.toRadians(degrees));
  }

  private static double cos(double degrees) {
    return StrictMath.cos(Math.toRadians(degrees));
  }
}
