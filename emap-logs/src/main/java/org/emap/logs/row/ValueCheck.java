package org.emap.logs.row;

import java.io.IOException;
import org.emap.format.internal.Angles;
import org.jspecify.annotations.Nullable;

/**
 * Removes values that no vehicle on Earth can have, and brings angles into their ranges. A bad
 * position does not cost a row the readings of its other sensors.
 */
public final class ValueCheck implements RowSource {
  /** Metres above or below the ellipsoid; aircraft carry the same equipment as cars. */
  private static final double HIGHEST = 100_000;

  /** Metres a second: receivers stop at about 500. */
  private static final double FASTEST = 1000;

  /** Radians a second: gyros saturate at 35. */
  private static final double FASTEST_TURN = 100;

  /** Seconds, in the year 2286. */
  private static final double LATEST = 1e10;

  /** Degrees from the last longitude within which one beyond 180 continues the drive. */
  private static final double NEARBY = 1;

  private final RowSource source;
  private final Tally tally;
  private double lastLon = Double.NaN;

  /** The valid rows of a source. */
  public ValueCheck(RowSource source, Tally tally) {
    this.source = source;
    this.tally = tally;
  }

  @Override
  public boolean next(Row row) throws IOException {
    while (source.next(row)) {
      if (Math.abs(row.time) > LATEST) {
        tally.skip(row.line, "the time is out of range");
      } else if (Math.abs(row.speed) > FASTEST || Math.abs(row.yawRate) > FASTEST_TURN) {
        tally.skip(row.line, "the speed or the yaw rate is out of range");
      } else {
        checkPosition(row);
        if (!row.isEmpty()) {
          return true;
        }
      }
    }
    return false;
  }

  private void checkPosition(Row row) {
    String fault = row.hasPosition() ? faultOf(row) : null;
    if (fault != null) {
      tally.skip(row.line, fault);
      tally.losePosition(fault);
    }
    if (fault != null || !row.hasPosition()) {
      row.dropPosition();
    } else {
      lastLon = row.lon;
      if (Math.abs(row.lon) > 180) {
        tally.remark(row.line, "a longitude beyond 180 degrees was wrapped");
        row.lon = Angles.wrapDegrees(row.lon);
      }
    }
    if (!(row.sigma > 0 && row.sigma < Float.MAX_VALUE)) {
      row.sigma = Double.NaN;
    }
    if (Math.abs(row.heading) > 360) {
      tally.remark(row.line, "a heading beyond 360 degrees was left out");
      row.heading = Double.NaN;
    } else if (row.heading < 0 || row.heading == 360) {
      row.heading = (row.heading + 360) % 360;
    }
  }

  private @Nullable String faultOf(Row row) {
    if (Double.isNaN(row.lat) || Double.isNaN(row.lon)) {
      return "one of the two coordinates is missing";
    }
    if (row.lat == row.lon && (row.lat == 0 || row.lat == -1)) {
      return "the position is "
          + (int) row.lat
          + ", "
          + (int) row.lon
          + ", which receivers write when they have none";
    }
    if (Math.abs(row.lat) > 90 && Math.abs(row.lat) <= 180 && Math.abs(row.lon) <= 90) {
      return "the latitude is beyond 90 degrees (swapped with the longitude? see --columns)";
    }
    if (Math.abs(row.lat) > 360 && Math.abs(row.lon) > 360) {
      return "the coordinates are not degrees (for a grid see --crs, for other units --columns)";
    }
    boolean runsOn =
        Math.abs(row.lon) <= 360 && !(Math.abs(Angles.wrapDegrees(row.lon - lastLon)) > NEARBY);
    if (Math.abs(row.lat) > 90 || (Math.abs(row.lon) > 180 && !runsOn)) {
      return "the latitude or the longitude is out of range";
    }
    return Math.abs(row.height) > HIGHEST ? "the height is out of range" : null;
  }
}
