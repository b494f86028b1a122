package org.emap.format;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;

/**
 * A coordinate system that users' files are in. {@code x} is always the easting or longitude,
 * whatever axis order EPSG gives. Datums shift by Helmert parameters, not by grids, and ETRS89,
 * NAD83 and their kin by zero. Safe to share between threads.
 */
public final class Crs {
  /** The name of WGS 84 in degrees. */
  public static final String WGS84 = "EPSG:4326";

  /** proj4j knows WGS 84 and ETRS89 only by their codes without height. */
  private static final Map<String, String> WITHOUT_HEIGHT =
      Map.of("EPSG:4979", WGS84, "EPSG:4937", "EPSG:4258");

  /**
   * proj4j drops the south-west axes of these Krovak grids and the grads of these Paris systems.
   */
  private static final Pattern MISDEFINED =
      Pattern.compile("EPSG:(2065|5513|5224|8352|4807|4810|4811|4816|4821|4901|4902)");

  private final String name;
  private final CoordinateReferenceSystem system;
  private final CoordinateTransform toWgs84;
  private final CoordinateTransform fromWgs84;

  private Crs(String name) {
    CRSFactory factory = new CRSFactory();
    String parameters =
        name.startsWith("+") ? name : factory.createFromName(name).getParameterString();
    this.name = name;
    // proj4j's tmerc is the old series, which drifts away from the central meridian.
    system = factory.createFromParameters(name, parameters.replace("=tmerc", "=etmerc").trim());
    CoordinateReferenceSystem wgs84 =
        factory.createFromParameters(WGS84, "+proj=longlat +datum=WGS84 +no_defs");
    toWgs84 = new CoordinateTransformFactory().createTransform(system, wgs84);
    fromWgs84 = new CoordinateTransformFactory().createTransform(wgs84, system);
  }

  /**
   * The system named by a code such as {@code EPSG:25832} or by a PROJ string.
   *
   * @throws EmapException if it is unknown, or one of the few that would be misread
   */
  public static Crs parse(String text) {
    String name = text.strip();
    if (!name.startsWith("+")) {
      name = name.matches("\\d+") ? "EPSG:" + name : name.toUpperCase(Locale.ROOT);
    }
    if (MISDEFINED.matcher(name).matches()) {
      throw new EmapException(
          name
              + " has turned axes or grads, which are not supported: convert the file to a system like EPSG:25832 first");
    }
    try {
      return new Crs(WITHOUT_HEIGHT.getOrDefault(name, name));
    } catch (RuntimeException e) {
      // proj4j answers bad text with several kinds of exception, not only its own.
      throw new EmapException(
          "unknown coordinate system '" + text + "': give a code like EPSG:25832 or a PROJ string",
          e);
    }
  }

  /** The code in capitals, or the PROJ string as given. */
  public String name() {
    return name;
  }

  /** The system's parameters as a PROJ string. */
  public String projString() {
    return system.getParameterString().trim();
  }

  /** Whether coordinates are degrees. */
  public boolean isGeographic() {
    return system.isGeographic();
  }

  /** To WGS 84 degrees; NaN where the system has no such position. */
  public LatLon toWgs84(double x, double y) {
    Point at = transform(toWgs84, x, y);
    boolean onEarth = Math.abs(at.y()) <= 90 && Math.abs(at.x()) <= 360;
    return onEarth ? new LatLon(at.y(), at.x()) : new LatLon(Double.NaN, Double.NaN);
  }

  /** From WGS 84 degrees; NaN where the system has no such position. */
  public Point fromWgs84(double lat, double lon) {
    return transform(fromWgs84, lon, lat);
  }

  private static Point transform(CoordinateTransform transform, double x, double y) {
    Point nowhere = new Point(Double.NaN, Double.NaN);
    try {
      ProjCoordinate at = transform.transform(new ProjCoordinate(x, y), new ProjCoordinate());
      return Double.isFinite(at.x + at.y) ? new Point(at.x, at.y) : nowhere;
    } catch (Proj4jException | IllegalStateException outsideTheDomain) {
      return nowhere;
    }
  }
}
