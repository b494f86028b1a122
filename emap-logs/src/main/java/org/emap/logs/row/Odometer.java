package org.emap.logs.row;

/** Turns cumulative metres into the mean speed since the last reading. */
public final class Odometer {
  /** Metres a second beyond which the counter, not the car, has jumped. */
  public static final double FASTEST = 150;

  /** Metres that a coarse counter may add at once, however short the interval. */
  private static final double COARSEST_STEP = 2;

  private final Tally tally;
  private double metres = Double.NaN;
  private double time = Double.NaN;
  private int drive;
  private boolean superseded;

  /** Reports jumps of the counter to this tally. */
  public Odometer(Tally tally) {
    this.tally = tally;
  }

  /** Gives the row a speed if it has a reading and an earlier one is known. */
  public void convert(Row row) {
    // A log that has speeds of its own may add the dashboard's kilometres, which are far coarser.
    superseded |= !Double.isNaN(row.speed);
    if (superseded || Double.isNaN(row.odometer + row.time)) {
      return;
    }
    double interval = row.drive == drive ? GpsTime.rounded(row.time - time) : Double.NaN;
    double distance = row.odometer - metres;
    if (Math.abs(distance) > FASTEST * interval + COARSEST_STEP) {
      tally.remark(row.line, "the odometer jumps or starts again, so that step gives no speed");
    } else if (interval > 0) {
      row.speed = distance / interval;
    }
    metres = row.odometer;
    time = row.time;
    drive = row.drive;
  }
}
