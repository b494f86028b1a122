package org.emap.logs.row;

import java.util.Optional;
import org.emap.format.Crs;
import org.emap.format.LatLon;
import org.jspecify.annotations.Nullable;

/** Brings one log's coordinates into WGS 84, and remembers their system and their rounding. */
public final class Coordinates {
  private final Tally tally;
  private final Rounding rounding = new Rounding();
  private @Nullable Crs crs;

  Coordinates(Tally tally) {
    this.tally = tally;
  }

  /** The grid that they were rounded to. */
  public Rounding rounding() {
    return rounding;
  }

  /**
   * Whether the user's system applies to values that stand where degrees belong. A grid may be
   * meant for other files of the survey, so what can be degrees stays degrees.
   */
  public static boolean fits(Crs system, double x, double y) {
    return system.isGeographic() || Math.min(Math.abs(x), Math.abs(y)) > 360;
  }

  /** Gives the row a position of a GIS layer, whose system is the file's own or the user's. */
  public void locateFeature(Row row, @Nullable Crs system, boolean stated, double x, double y)
      throws BadRecord {
    if (!Double.isFinite(x + y)) {
      throw new BadRecord("the position is not two numbers");
    }
    row.lon = x;
    row.lat = y;
    if (system != null && (stated || fits(system, x, y))) {
      locate(row, system, x, y);
    }
  }

  /** Gives the row the position that has these coordinates in another system. */
  public void locate(Row row, Crs system, double x, double y) throws BadRecord {
    if (x == 0 && y == 0) {
      row.lat = 0;
      row.lon = 0;
      return;
    }
    if (crs == null) {
      CrsCheck.examine(system, x, y, tally);
    }
    LatLon at = system.toWgs84(x, y);
    if (Double.isNaN(at.lat() + at.lon())) {
      throw new BadRecord("the coordinates are not a position in " + system.name());
    }
    row.lat = at.lat();
    row.lon = at.lon();
    crs = crs == null ? system : crs;
    if (!system.isGeographic()) {
      rounding.addMetres(x, y);
    }
  }

  /** The system that positions were converted from. */
  public Optional<Crs> crs() {
    return Optional.ofNullable(crs);
  }
}
