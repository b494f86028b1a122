package org.emap.logs.row;

import org.emap.format.Crs;

/** What can be wrong with a log's coordinate system although it gives a finite position. */
final class CrsCheck {
  /** Scale error of a transverse Mercator 1,300 km from its meridian, where no grid is used. */
  private static final double LARGEST_STRETCH = 0.02;

  private CrsCheck() {}

  /** Holds the system against a log's first coordinates. */
  static void examine(Crs system, double x, double y, Tally tally) throws BadRecord {
    String parameters = system.projString();
    if (parameters.contains("proj=geocent")) {
      throw tally.refusal(
          system.name()
              + " is geocentric; leave out --crs and give --columns"
              + " ecef_x=TITLE,ecef_y=TITLE,ecef_z=TITLE");
    }
    // Swapped coordinates lie where the grid is badly stretched.
    if (parameters.matches(".*proj=(utm|e?tmerc).*")
        && !isTrueToScale(system, x, y)
        && isTrueToScale(system, y, x)) {
      throw new BadRecord(
          "the easting is far outside the zone of "
              + system.name()
              + " (swapped with the northing? see --columns)");
    }
    if (hasLocalDatum(parameters)) {
      tally.warn(
          system.name()
              + " has a local datum, which is shifted to WGS 84 without a grid and may be many metres"
              + " off; if that matters, convert the file with PROJ first");
    }
  }

  private static boolean isTrueToScale(Crs system, double x, double y) {
    double step = system.toWgs84(x, y).distanceTo(system.toWgs84(x, y + 1));
    return Math.abs(step - 1) < LARGEST_STRETCH
        || Math.abs(step / Units.FOOT - 1) < LARGEST_STRETCH;
  }

  private static boolean hasLocalDatum(String parameters) {
    boolean shifted = parameters.matches(".*towgs84=\\S*[1-9].*");
    boolean named = parameters.matches(".*\\+(datum|ellps|a)=.*");
    boolean global = parameters.matches(".*=(WGS84|NAD83|GRS80|@null)\\b.*");
    return shifted || (named && !global);
  }
}
