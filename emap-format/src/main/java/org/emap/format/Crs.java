package org.emap.format;

import java.util.Locale;
import java.util.Map;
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

  private static final String REMEDY =
      "; convert the file to a system like EPSG:25832 first, as with ogr2ogr -t_srs";

  private final String name;
  private final CoordinateReferenceSystem system;
  private final CoordinateTransform toWgs84;
  private final CoordinateTransform fromWgs84;

  private Crs(String name) {
    CRSFactory factory = new CRSFactory();
    String parameters =
        name.startsWith("+") ? name : factory.createFromName(name).getParameterString();
    this.name = name;
    system = factory.createFromParameters(name, ProjString.mend(parameters));
    CoordinateReferenceSystem wgs84 =
        factory.createFromParameters(WGS84, "+proj=longlat +datum=WGS84 +no_defs");
    toWgs84 = new CoordinateTransformFactory().createTransform(system, wgs84);
    fromWgs84 = new CoordinateTransformFactory().createTransform(wgs84, system);
  }

  /**
   * The system named by a code such as {@code EPSG:25832} or by a PROJ string.
   *
   * @throws EmapException if it is unknown or empty, or if it is among those that would be misread:
   *     some old datums, turned axes and rare projections
   */
  public static Crs parse(String text) {
    String name = text.strip();
    if (!name.startsWith("+")) {
      name = name.matches("\\d+") ? "EPSG:" + name : name.toUpperCase(Locale.ROOT);
    }
    if (MisplacedGrids.contains(name)) {
      throw new EmapException(
          name
              + " is not supported, as its datum, axes or unit would put positions more than a few metres off"
              + REMEDY);
    }
    try {
      return new Crs(WITHOUT_HEIGHT.getOrDefault(name, name));
    } catch (EmapException e) {
      // Only the refusal of an unknown system has a cause.

      throw new EmapException(name + ": " + e.getMessage() + REMEDY);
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

  /** The system's parameters as a PROJ string, which may be spelt otherwise than it was given. */
  public String projString() {
    return system.getParameterString().trim();
  }

  /** Whether coordinates are degrees. */
  public boolean isGeographic() {
    return system.isGeographic();
  }

  /**
   * To WGS 84 degrees. Both are NaN where the system has no such position, and for a coordinate
   * that is not finite. Far outside its area a grid may give a finite position that means nothing.
   */
  public LatLon toWgs84(double x, double y) {
    Point at = transform(toWgs84, x, y);
    boolean onEarth = Math.abs(at.y()) <= 90 && (!isGeographic() || Math.abs(y) <= 90);
    return onEarth ? new LatLon(at.y(), MapPlane.wrap(at.x())) : new LatLon(Double.NaN, Double.NaN);
  }

  /**
   * From WGS 84 degrees. Both are NaN where the system has no such position, for a latitude beyond
   * 90, and for a value that is not finite. A longitude beyond 180 is wrapped.
   */
  public Point fromWgs84(double lat, double lon) {
    return transform(fromWgs84, MapPlane.wrap(lon), Math.abs(lat) <= 90 ? lat : Double.NaN);
  }

  private static Point transform(CoordinateTransform transform, double x, double y) {
    Point nowhere = new Point(Double.NaN, Double.NaN);
    if (!Double.isFinite(x + y)) {
      return nowhere;
    }
    try {
      ProjCoordinate at = transform.transform(new ProjCoordinate(x, y), new ProjCoordinate());
      return Double.isFinite(at.x + at.y) ? new Point(at.x, at.y) : nowhere;
    } catch (Proj4jException | IllegalStateException outsideTheDomain) {
      return nowhere;
    }
  }
}
