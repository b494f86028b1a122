package org.emap.logs.row;

import org.emap.format.LatLon;

/**
 * Finds fixes that a logger repeats on each row until the receiver's next one. Taken for new, they
 * would say that the vehicle stands and then leaps.
 */
public final class HeldFixes {
  /** Metres a second at which a position cannot stay the very same. */
  private static final double MOVING = 1;

  /** Seconds for which a sign of motion holds: a little more than the step of a slow receiver. */
  private static final double MEMORY = 1.5;

  private double lat = Double.NaN;
  private double lon = Double.NaN;
  private double fixTime = Double.NaN;
  private double movingTime = Double.NaN;

  /** Takes the next row; true if it repeats the last position although the vehicle moves. */
  public boolean isHeld(Row row) {
    boolean repeat = row.lat == lat && row.lon == lon;
    if (row.hasPosition() && !repeat) {
      double metres = new LatLon(lat, lon).distanceTo(new LatLon(row.lat, row.lon));
      movingTime = metres > MOVING * (row.time - fixTime) ? row.time : Double.NaN;
      lat = row.lat;
      lon = row.lon;
      fixTime = row.time;
    }
    if (!Double.isNaN(row.speed)) {
      movingTime = Math.abs(row.speed) > MOVING ? row.time : Double.NaN;
    }
    return repeat && row.time - movingTime < MEMORY;
  }
}
