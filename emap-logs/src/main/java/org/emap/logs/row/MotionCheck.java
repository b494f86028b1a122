package org.emap.logs.row;

import java.util.ArrayList;
import java.util.List;
import org.emap.format.Decimals;
import org.emap.format.LatLon;
import org.emap.format.internal.Angles;

/**
 * Holds time, heading, speed and yaw rate against the path that the positions show. A wrong unit, a
 * wrong sign or swapped coordinates leave every single value valid, and show only here.
 *
 * <p>It compares over legs of some tens of metres and speaks only if many of them disagree.
 */
public final class MotionCheck {
  /** Degrees of latitude or longitude in a leg, about 30 m: well above a receiver's noise. */
  private static final double LEG = 3e-4;

  /** Seconds beyond which a leg holds a stop or a gap, so that its chord is not its length. */
  private static final double LONGEST_LEG = 10;

  private static final int ENOUGH_LEGS = 8;
  private static final double NEARLY_ALL = 0.75;

  /** Degrees between heading and travel that neither a bend nor a side wind explains. */
  private static final double HEADING_SLACK = 25;

  /** Degrees by which a chord may miss the middle of a bend. */
  private static final double BEND_SLACK = 10;

  /** The share of legs that condemns headings: one that is stuck is right now and then. */
  private static final double TOO_MANY_HEADINGS = 1.0 / 3;

  /** The ratio of speeds that no tyre explains; miles for kilometres are 1.6. */
  private static final double SPEED_SLACK = 1.4;

  /** Metres a second; survey aircraft stay below it. */
  private static final double FASTEST = 350;

  /** Radians between two legs that are a real turn and not noise. */
  private static final double TURN = 0.15;

  /** The ratio of turns beyond which a gyro is in other units; degrees are 57. */
  private static final double TURN_SLACK = 10;

  private final LegTest tooFast = new LegTest(NEARLY_ALL);
  private final LegTest headingOff = new LegTest(TOO_MANY_HEADINGS);
  private final LegTest speedOff = new LegTest(NEARLY_ALL);
  private final LegTest turnTooLarge = new LegTest(NEARLY_ALL);
  private final LegTest turnMirrored = new LegTest(NEARLY_ALL);
  private final Row start = new Row();
  private double speedSum;
  private int speeds;
  private double yawRateSum;
  private int yawRates;
  private double lastBearing = Double.NaN;
  private double lastTurned = Double.NaN;
  private double speedRatio;

  /** Takes in the next row of a drive. */
  public void add(Row row) {
    if (!Double.isNaN(row.speed)) {
      speedSum += Math.abs(row.speed);
      speeds++;
    }
    if (row.hasYawRate()) {
      yawRateSum += row.yawRate;
      yawRates++;
    }
    if (!row.hasPosition() || Math.abs(row.lat - start.lat) + Math.abs(row.lon - start.lon) < LEG) {
      return;
    }
    if (start.hasPosition() && start.drive == row.drive) {
      compare(row);
    }
    start.set(row);
    speedSum = 0;
    speeds = 0;
    yawRateSum = 0;
    yawRates = 0;
  }

  private void compare(Row end) {
    double east = Angles.wrapDegrees(end.lon - start.lon) * Math.cos(Math.toRadians(end.lat));
    double bearing = Math.atan2(east, end.lat - start.lat);
    double metres = new LatLon(start.lat, start.lon).distanceTo(new LatLon(end.lat, end.lon));
    double seconds = end.time - start.time;
    tooFast.add(metres / seconds - FASTEST);
    // Reversing is half a turn off, and fine.
    double off = Math.abs(Math.IEEEremainder(end.heading - Math.toDegrees(bearing), 180));
    double offAtStart = Math.abs(Math.IEEEremainder(start.heading - Math.toDegrees(bearing), 180));
    // In a bend the chord runs between the headings at its ends.
    double bend = Math.abs(Angles.wrapDegrees(end.heading - start.heading));
    headingOff.add(Math.min(off, offAtStart) - Math.max(HEADING_SLACK, bend / 2 + BEND_SLACK));

    boolean brief = seconds < LONGEST_LEG;
    double ratio = brief ? speedSum / speeds * seconds / metres : Double.NaN;
    if (speedOff.add(Math.max(ratio, 1 / ratio) - SPEED_SLACK)) {
      speedRatio += ratio;
    }
    double turned = brief ? yawRateSum / yawRates * seconds : Double.NaN;
    double pathTurn = Angles.wrap(lastBearing - bearing);
    if (Math.abs(pathTurn) > TURN) {
      double turnRatio = (turned + lastTurned) / 2 / pathTurn;
      turnTooLarge.add(Math.abs(turnRatio) - TURN_SLACK);
      turnMirrored.add(-turnRatio);
    }
    lastBearing = bearing;
    lastTurned = turned;
  }

  /** False if the headings cannot be the vehicle's on this path. */
  public boolean headingsAgree() {
    return !headingOff.fails();
  }

  /** True if the yaw rate has the wrong sign for this path. */
  public boolean turnsAreMirrored() {
    return turnMirrored.fails();
  }

  /** What disagrees so far, and the likely cause. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (tooFast.fails()) {
      warnings.add(
          "it moves faster than any vehicle, so its time is not in seconds; give the unit, as in"
              + " --columns 'time[days]=TITLE'");
    }
    if (headingOff.fails()) {
      warnings.add(
          "its headings do not follow its path, so maps and scores ignore them: are latitude and"
              + " longitude swapped, or are they not degrees clockwise from north? See --columns");
    }
    if (speedOff.fails()) {
      warnings.add(
          "its speed is "
              + Decimals.format(speedRatio / speedOff.failures, 2)
              + " times what its positions show; give the unit of the speed or the time, as in"
              + " --columns 'speed[km/h]=TITLE'");
    }
    if (turnTooLarge.fails()) {
      warnings.add(
          "its yaw rate is far above what its path shows; give the unit, as in --columns"
              + " 'yaw_rate[deg/s]=TITLE'");
    }
    if (turnMirrored.fails()) {
      warnings.add(
          "its yaw rate turns the other way than its path; if it is positive to the right, give"
              + " --columns yaw_rate=-TITLE, or else are latitude and longitude swapped?");
    }
    return warnings;
  }

  private static final class LegTest {
    private final double needed;
    private long failures;
    private long all;

    LegTest(double needed) {
      this.needed = needed;
    }

    /**
     * Counts a leg, which fails if its excess is positive and is left out if that is NaN; true if
     * it fails.
     */
    boolean add(double excess) {
      all += Double.isNaN(excess) ? 0 : 1;
      failures += excess > 0 ? 1 : 0;
      return excess > 0;
    }

    boolean fails() {
      return all >= ENOUGH_LEGS && (double) failures >= needed * (double) all;
    }
  }
}
