package org.emap.exchange.geopackage;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Map;
import org.emap.format.EmapException;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.datum.Datum;
import org.locationtech.proj4j.datum.Ellipsoid;
import org.locationtech.proj4j.proj.Projection;

/**
 * Turns a PROJ string into the well-known text (version 1) that a GeoPackage needs and proj4j
 * cannot write. The projections of most national grids are spelt out. Any other carries its PROJ
 * string in GDAL's extension, which GDAL and QGIS read.
 */
final class WellKnownText {
  private static final String DEGREE = "UNIT[\"degree\",0.0174532925199433]";
  private static final double ARC_SECOND = Math.PI / (180 * 3600);

  /** Digits; fewer than a double has, to hide what converting to radians and back has left. */
  private static final MathContext DIGITS = new MathContext(14);

  private final String projString;
  private final Map<String, String> options = new HashMap<>();
  private final CoordinateReferenceSystem system;
  private final Projection projection;

  private WellKnownText(String projString) {
    this.projString = projString;
    for (String option : projString.split("\\s+", -1)) {
      String[] parts = option.split("=", 2);
      options.put(parts[0], parts.length == 2 ? parts[1] : "");
    }
    system = new CRSFactory().createFromParameters("", projString);
    projection = system.getProjection();
  }

  /** The definition of a system, under a name that has no quotation mark. */
  static String of(String name, String projString) {
    return new WellKnownText(projString).named(name);
  }

  private String named(String name) {
    String kind = options.getOrDefault("+proj", "");
    if (kind.equals("geocent")) {
      throw new EmapException(projString + ": a geocentric system cannot hold a flat map");
    }
    boolean plain = !options.containsKey("+pm") && !options.containsKey("+axis");
    String extension = ",EXTENSION[\"PROJ4\",\"" + projString.replace("\"", "\"\"") + "\"]";
    if (system.isGeographic()) {
      return geographic(name, plain ? "" : extension);
    }
    String method = plain ? method(kind) : "";
    double unit = 1 / projection.getFromMetres();
    return "PROJCS[\"%s\",%s,%s,UNIT[\"%s\",%s]%s]"
        .formatted(
            name,
            geographic("base of " + name, ""),
            method.isEmpty() ? "PROJECTION[\"custom_proj4\"]" : method,
            unit == 1 ? "metre" : "unit",
            number(unit),
            method.isEmpty() ? extension : "");
  }

  private String geographic(String name, String extension) {
    Datum datum = system.getDatum();
    Ellipsoid shape = datum.getEllipsoid();
    double flattening = 1 - Math.sqrt(1 - shape.getEccentricitySquared());
    boolean wgs84 = "WGS84".equals(options.get("+datum"));
    String spheroid =
        wgs84
            ? "\"WGS 84\",6378137,298.257223563"
            : "\"ellipsoid\","
                + number(shape.getA())
                + ","
                + number(flattening == 0 ? 0 : 1 / flattening);
    return "GEOGCS[\"%s\",DATUM[\"%s\",SPHEROID[%s]%s],PRIMEM[\"Greenwich\",0],%s%s]"
        .formatted(
            name,
            wgs84 ? "WGS_1984" : "unknown",
            spheroid,
            wgs84 ? "" : shift(datum),
            DEGREE,
            extension);
  }

  /** proj4j holds the rotations in radians, and the scale as a factor. */
  private static String shift(Datum datum) {
    double[] to = datum.getTransformToWGS84();
    if (to == null) {
      return "";
    }
    StringBuilder text = new StringBuilder(",TOWGS84[");
    for (int i = 0; i < 6; i++) {
      text.append(number(i < 3 ? to[i] : i < to.length ? to[i] / ARC_SECOND : 0)).append(',');
    }
    boolean scaled = to.length > 6 && to[6] != 0;
    return text.append(number(scaled ? Math.rint((to[6] - 1) * 1e12) / 1e6 : 0))
        .append(']')
        .toString();
  }

  /** The projection and its parameters; empty if it is not one of those that are spelt out. */
  private String method(String kind) {
    String origin = origin("latitude_of_origin", "central_meridian");
    String centre = origin("latitude_of_center", "longitude_of_center");
    String scale = parameter("scale_factor", projection.getScaleFactor());
    String parallels =
        parameter("standard_parallel_1", projection.getProjectionLatitude1Degrees())
            + parameter("standard_parallel_2", projection.getProjectionLatitude2Degrees());
    boolean secant = options.containsKey("+lat_2") && projection.getScaleFactor() == 1;
    return switch (kind) {
      case "utm", "tmerc", "etmerc" -> method("Transverse_Mercator", origin + scale);
      case "sterea" -> method("Oblique_Stereographic", origin + scale);
      case "lcc" -> secant ? method("Lambert_Conformal_Conic_2SP", origin + parallels) : "";
      case "aea" -> secant ? method("Albers_Conic_Equal_Area", centre + parallels) : "";
      case "laea" -> method("Lambert_Azimuthal_Equal_Area", centre);
      default -> "";
    };
  }

  private String method(String name, String parameters) {
    return "PROJECTION[\""
        + name
        + "\"]"
        + parameters
        + parameter("false_easting", projection.getFalseEasting() * projection.getFromMetres())
        + parameter("false_northing", projection.getFalseNorthing() * projection.getFromMetres());
  }

  private String origin(String latitude, String longitude) {
    return parameter(latitude, projection.getProjectionLatitudeDegrees())
        + parameter(longitude, projection.getProjectionLongitudeDegrees());
  }

  private static String parameter(String name, double value) {
    return ",PARAMETER[\"" + name + "\"," + number(value) + "]";
  }

  private static String number(double value) {
    return new BigDecimal(value, DIGITS).stripTrailingZeros().toPlainString();
  }
}
