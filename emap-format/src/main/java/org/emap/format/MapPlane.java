package org.emap.format;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.datum.Ellipsoid;
import org.locationtech.proj4j.proj.ExtendedTransverseMercatorProjection;
import org.locationtech.proj4j.proj.Projection;

/**
 * A map's own plane: transverse Mercator on WGS 84 with scale 1 at an origin among the data. It has
 * no zone borders and spans the antimeridian. At 250 km east or west of the origin, lengths are
 * 0.08 % too long and grid north is degrees off true north: {@link #scale} and {@link #convergence}
 * give both. Thousands of kilometres away it is useless. Whatever takes a point that is not finite,
 * or that is no place on Earth, answers NaN. Safe to share between threads.
 */
public final class MapPlane {
  /** Metres either way for the derivatives; their error is then below 1e-9. */
  private static final double PROBE = 10;

  /** Metres east or west at which the series of the projection ends. */
  private static final double MAX_EASTING = 1.6e7;

  /** Metres north or south: once round the Earth. */
  private static final double MAX_NORTHING = 4e7;

  private static final Ellipsoid EARTH = Ellipsoid.WGS84;

  private final LatLon origin;

  /** Centred on longitude 0, so that this class alone wraps longitudes. */
  private final Projection projection;

  /**
   * The plane with exactly this origin; an {@link IllegalArgumentException} for NaN or a longitude
   * beyond ±180.
   */
  public MapPlane(LatLon origin) {
    if (!(Math.abs(origin.lat()) <= 90 && Math.abs(origin.lon()) <= 180)) {
      throw new IllegalArgumentException("the plane's origin is not on Earth");
    }
    this.origin = origin;
    projection =
        new ExtendedTransverseMercatorProjection(EARTH, 0, Math.toRadians(origin.lat()), 1, 0, 0);
  }

  /**
   * The plane whose origin is the nearest hundredth of a degree, which reads well in a file. Any
   * finite longitude is wrapped; a latitude beyond ±90 or a NaN is an {@link
   * IllegalArgumentException}.
   */
  public static MapPlane centredOn(double lat, double lon) {
    if (!Double.isFinite(lat + lon)) {
      throw new IllegalArgumentException("the plane's origin is not on Earth");
    }
    return new MapPlane(
        new LatLon(Math.round(lat * 100) / 100.0, Math.round(wrap(lon) * 100) / 100.0));
  }

  /** The position of x = y = 0. */
  public LatLon origin() {
    return origin;
  }

  /** The plane as PROJ and GIS tools name it. */
  public String projString() {
    return "+proj=etmerc +lat_0="
        + BigDecimal.valueOf(origin.lat()).toPlainString()
        + " +lon_0="
        + BigDecimal.valueOf(origin.lon()).toPlainString()
        + " +k=1 +x_0=0 +y_0=0 +datum=WGS84 +units=m +no_defs";
  }

  /** From degrees to the plane. Not finite for a position about a quarter of the globe away. */
  public Point toPlane(double lat, double lon) {
    if (!(Math.abs(lat) <= 90 && Double.isFinite(lon))) {
      return new Point(Double.NaN, Double.NaN);
    }
    ProjCoordinate at = new ProjCoordinate(wrap(lon - origin.lon()), lat);
    projection.project(at, at);
    return new Point(at.x, at.y);
  }

  /** From the plane to degrees, with the longitude between -180 and 180. */
  public LatLon toGeographic(double x, double y) {
    if (!(Math.abs(x) <= MAX_EASTING && Math.abs(y) <= MAX_NORTHING)) {
      return new LatLon(Double.NaN, Double.NaN);
    }
    ProjCoordinate at = new ProjCoordinate(x, y);
    projection.inverseProject(at, at);
    return new LatLon(Math.max(-90, Math.min(90, at.y)), wrap(at.x + origin.lon()));
  }

  /** Radians clockwise from true north to the plane's y axis at a point. */
  public double convergence(double x, double y) {
    Point north = groundStepNorth(x, y);
    return Math.atan2(north.x(), north.y());
  }

  /** Metres in the plane for one metre on the ellipsoid at a point. */
  public double scale(double x, double y) {
    Point north = groundStepNorth(x, y);
    return 1 / Math.hypot(north.x(), north.y());
  }

  /** A direction of the plane at a point, as degrees clockwise from true north in [0, 360). */
  public double toHeading(double x, double y, double tau) {
    double degrees = 90 - Math.toDegrees(tau - convergence(x, y));
    return (degrees % 360 + 360) % 360;
  }

  /** Degrees clockwise from true north at a point, as radians anticlockwise from the x axis. */
  public double toTau(double x, double y, double heading) {
    return Math.toRadians(90 - heading) + convergence(x, y);
  }

  /** True east and north on the ellipsoid of one metre along the y axis. */
  private Point groundStepNorth(double x, double y) {
    LatLon below = toGeographic(x, y - PROBE);
    LatLon above = toGeographic(x, y + PROBE);
    double lat = Math.toRadians(below.lat() + above.lat()) / 2;
    double e2 = EARTH.getEccentricitySquared();
    double w2 = 1 - e2 * Math.sin(lat) * Math.sin(lat);
    double normalRadius = EARTH.getEquatorRadius() / Math.sqrt(w2);
    double east = Math.toRadians(wrap(above.lon() - below.lon())) * normalRadius * Math.cos(lat);
    double north = Math.toRadians(above.lat() - below.lat()) * normalRadius * (1 - e2) / w2;
    return new Point(east / (2 * PROBE), north / (2 * PROBE));
  }

  static double wrap(double degrees) {
    return degrees - 360 * Math.rint(degrees / 360);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MapPlane that && origin.equals(that.origin);
  }

  @Override
  public int hashCode() {
    return origin.hashCode();
  }

  @Override
  public String toString() {
    return projString();
  }
}
