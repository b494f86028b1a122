package org.emap.exchange.geopackage;

import java.util.List;
import org.emap.format.Crs;

/**
 * A coordinate system as a GeoPackage lists it.
 *
 * @param id its EPSG code, or a number that EPSG does not use
 * @param definition well-known text
 */
record SpatialReference(String name, int id, String organization, String definition) {
  private static final String EPSG = "EPSG";
  private static final String NONE = "NONE";

  /** The number that GDAL, too, gives to the first system that has no code. */
  private static final int CUSTOM_ID = 100_000;

  static SpatialReference of(Crs crs) {
    if (crs.name().matches(EPSG + ":\\d{1,9}")) {
      int code = Integer.parseInt(crs.name().substring(EPSG.length() + 1));
      String name = EPSG + ":" + code;
      return new SpatialReference(name, code, EPSG, WellKnownText.of(name, crs.projString()));
    }
    return new SpatialReference(
        crs.name(), CUSTOM_ID, NONE, WellKnownText.of("custom", crs.projString()));
  }

  /** The three that every GeoPackage must list. */
  static List<SpatialReference> required() {
    return List.of(
        new SpatialReference("Undefined Cartesian", -1, NONE, "undefined"),
        new SpatialReference("Undefined geographic", 0, NONE, "undefined"),
        of(Crs.parse(Crs.WGS84)));
  }
}
