package org.emap.logs.row;

import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Makes each sensor's time rise strictly within a drive. Sensors are followed apart, since loggers
 * write a row for each, with equal or slightly late stamps.
 *
 * <p>The following row tells a wrong stamp from a real jump, so that one stamp in the future does
 * not make all the rest "backward". Time that goes back and carries on is the end of a day or a GPS
 * week, or else a new drive.
 */
public final class TimeOrder implements RowSource {
  /** Seconds that one sensor's stamps may lag behind another's. */
  public static final double LAG = 5;

  /**
   * Seconds, and usual steps, beyond both of which a step is a leap that the next row must confirm.
   */
  private static final double LEAST_LEAP = 2;

  private static final double STEPS_IN_A_LEAP = 3;

  /** Seconds of a step that is a leap however slow the log is. */
  private static final double SURE_LEAP = 60;

  /** Seconds between the rows on both sides of a rollover of bare seconds, at most. */
  private static final double ROLLOVER_GAP = 600;

  /** Rows of a file below which a majority out of order means nothing. */
  private static final int FEW = 3;

  private static final int POSITION = 0;
  private static final int SPEED = 1;
  private static final int YAW_RATE = 2;
  private static final String BACKWARD = "the time runs backward";
  private static final String REPEATED = "the time repeats";

  private final RowSource source;
  private final Tally tally;
  private final boolean live;
  private final boolean timeIsOptional;
  private final double[] last = new double[3];
  private final Row following = new Row();
  private boolean holdsFollowing;
  private double latest;
  private double rolledOver;
  private double usualStep = Double.NaN;
  private double lastLeap = Double.NaN;
  private int sourceDrive;
  private int drive;
  private long inOrder;
  private long outOfOrder;

  /**
   * The rows of a source.
   *
   * @param live whether a row must be passed on without waiting for the next
   * @param timeIsOptional whether a point with a bad stamp only loses its time, as in a format that
   *     orders its points itself
   */
  public TimeOrder(RowSource source, Tally tally, boolean live, boolean timeIsOptional) {
    this.source = source;
    this.tally = tally;
    this.live = live;
    this.timeIsOptional = timeIsOptional;
    forgetTimes();
  }

  @Override
  public boolean next(Row row) throws IOException {
    while (take(row)) {
      if (row.drive != sourceDrive) {
        sourceDrive = row.drive;
        drive++;
        forgetTimes();
      }
      if (!Double.isNaN(row.time)) {
        order(row);
      }
      row.drive = drive;
      if (!row.isEmpty()) {
        return true;
      }
    }
    if (outOfOrder > inOrder + FEW && !timeIsOptional) {
      throw tally.refusal("the time runs backward in most records; sort them oldest first");
    }
    return false;
  }

  private boolean take(Row row) throws IOException {
    if (!holdsFollowing) {
      return source.next(row);
    }
    holdsFollowing = false;
    row.set(following);
    return true;
  }

  private void order(Row row) throws IOException {
    double stamp = row.time;
    row.time = unrolled(row, latest);
    double step = row.time - latest;
    if (!live || step > leap() || step < -LAG) {
      holdsFollowing = source.next(following);
      boolean comparable = holdsFollowing && following.drive == sourceDrive;
      double next = comparable ? unrolled(following, step < 0 ? latest : row.time) : Double.NaN;
      if (isStray(row, next)) {
        outOfOrder++;
        reject(row, "the time is out of step with the records around it");
        return;
      }
      if (step < -LAG && next >= row.time && next < latest) {
        tally.remark(row.line, "the time starts again, so a new drive begins");
        drive++;
        forgetTimes();
        row.time = stamp;
      }
    }
    String fault = row.time < latest - LAG ? BACKWARD : faultOfSensors(row);
    if (fault == null) {
      inOrder++;
      accept(row, stamp);
    } else {
      outOfOrder += fault.equals(BACKWARD) ? 1 : 0;
      rejectStaleSensors(row, stamp, fault);
    }
  }

  private double unrolled(Row row, double before) {
    // A date that turned late has caught up.
    boolean caughtUp = row.clock == Clock.UTC && Math.abs(row.time - before) < ROLLOVER_GAP;
    double time = rolledOver == 0 || caughtUp ? row.time : GpsTime.rounded(row.time + rolledOver);
    double drop = before - time;
    if (!(drop > GpsTime.DAY / 2.0)) {
      return time;
    }
    double period =
        switch (row.clock) {
          case UTC_DAY -> GpsTime.DAY;
          case GPS_WEEK -> drop > GpsTime.WEEK / 2.0 ? GpsTime.WEEK : 0;
          case UTC, UNSTATED -> {
            int nearest = drop > GpsTime.WEEK / 2.0 ? GpsTime.WEEK : GpsTime.DAY;
            // A logger may keep the date or the week that it began with.
            boolean possible =
                row.clock == Clock.UNSTATED
                    || Math.abs(Math.IEEEremainder(time, GpsTime.DAY)) < ROLLOVER_GAP;
            yield possible && Math.abs(drop - nearest) < ROLLOVER_GAP ? nearest : 0;
          }
        };
    return period == 0 ? time : GpsTime.rounded(time + period);
  }

  private double leap() {
    return Double.isNaN(usualStep)
        ? SURE_LEAP
        : Math.min(SURE_LEAP, Math.max(LEAST_LEAP, STEPS_IN_A_LEAP * usualStep));
  }

  private boolean isStray(Row row, double next) {
    // The first and the last row have only one neighbour to disagree with.
    if (Double.isNaN(latest) && Math.abs(next - row.time) > GpsTime.DAY) {
      return true;
    }
    if (!holdsFollowing) {
      return row.time - latest > GpsTime.DAY;
    }
    if (row.time - latest > leap()
        && row.time - newestOfSensors(row) > leap()
        && next < row.time - leap()
        && next >= latest - LAG) {
      // A sensor that leaps twice alike is ahead of the others, and is believed.
      boolean again = row.time > lastLeap && row.time - lastLeap < leap();
      lastLeap = row.time;
      if (!again && newestOfSensors(row) > Double.NEGATIVE_INFINITY) {
        return true;
      }
    }
    boolean sameSensor =
        (row.hasPosition() && following.hasPosition())
            || (row.hasSpeed() && following.hasSpeed())
            || (row.hasYawRate() && following.hasYawRate());
    boolean comesBack = next < row.time - (sameSensor ? 0 : LAG);
    return comesBack && !(sameSensor ? next <= latest : next < latest - LAG);
  }

  private double newestOfSensors(Row row) {
    double newest = row.hasPosition() ? last[POSITION] : Double.NEGATIVE_INFINITY;
    newest = row.hasSpeed() ? Math.max(newest, last[SPEED]) : newest;
    return row.hasYawRate() ? Math.max(newest, last[YAW_RATE]) : newest;
  }

  private @Nullable String faultOfSensors(Row row) {
    double newest = newestOfSensors(row);
    return row.time > newest ? null : row.time == newest ? REPEATED : BACKWARD;
  }

  private void rejectStaleSensors(Row row, double stamp, String fault) {
    if (timeIsOptional || row.time < latest - LAG) {
      reject(row, fault);
      return;
    }
    tally.skip(row.line, fault);
    if (row.time <= last[POSITION]) {
      row.dropPosition();
    }
    if (row.time <= last[SPEED]) {
      row.speed = Double.NaN;
      row.odometer = Double.NaN;
    }
    if (row.time <= last[YAW_RATE]) {
      row.yawRate = Double.NaN;
    }
    accept(row, stamp);
  }

  private void reject(Row row, String fault) {
    if (timeIsOptional) {
      tally.remark(row.line, fault + "; the point is kept without it");
      row.time = Double.NaN;
    } else {
      tally.skip(row.line, fault);
      row.clear(row.line);
    }
  }

  private void accept(Row row, double stamp) {
    last[POSITION] = row.hasPosition() ? row.time : last[POSITION];
    last[SPEED] = row.hasSpeed() ? row.time : last[SPEED];
    last[YAW_RATE] = row.hasYawRate() ? row.time : last[YAW_RATE];
    if (!(row.time <= latest)) {
      double step = Math.min(row.time - latest, leap());
      usualStep =
          Double.isNaN(usualStep)
              ? step
              : Double.isNaN(step) ? usualStep : (3 * usualStep + step) / 4;
      latest = row.time;
      rolledOver = Math.rint(row.time - stamp);
    }
  }

  private void forgetTimes() {
    Arrays.fill(last, Double.NEGATIVE_INFINITY);
    latest = Double.NaN;
    rolledOver = 0;
  }
}
