package org.emap.navigator.sensor;

import org.emap.navigator.filter.Step;

/** Distance and turn from odometer and gyro, with a short memory for fixes that come late. */
public final class Odometry {
  /** Entries of the memory, and seconds between them: together more than the longest delay. */
  private static final int MEMORY = 400;

  private static final double MEMORY_STEP = 0.02;

  /** Metres a second and radians a second that no road vehicle reaches. */
  private static final double TOP_SPEED = 150;

  private static final double TOP_YAW_RATE = 6;

  /** Factor beyond those at which a value is not just in the wrong unit. */
  private static final double ANY_UNIT = 60;

  private final RateChannel gyro = new RateChannel();
  private final SensorCheck check = new SensorCheck();
  private final double[] times = new double[MEMORY];
  private final double[] distances = new double[MEMORY];
  private final double[] turns = new double[MEMORY];
  private int newest;
  private RateChannel odometer = new RateChannel();

  /** What the odometer's samples so far were divided by. */
  private double unit = 1;

  /** Totals since the start, and when each sensor was last missing. */
  private double time;

  private double distance;
  private double turn;
  private double withoutDistance;
  private double withoutTurn;

  /** Whether a speed, or NaN, could come from a vehicle in any usual unit. */
  public static boolean isPossibleSpeed(double speed) {
    return !(Math.abs(speed) > TOP_SPEED * SensorFault.KILOMETRES_AN_HOUR.reads);
  }

  /** Whether a yaw rate, or NaN, could come from a vehicle in any usual unit. */
  public static boolean isPossibleYawRate(double yawRate) {
    return !(Math.abs(yawRate) > TOP_YAW_RATE * ANY_UNIT);
  }

  /** The comparison of these sensors with the fixes, whose findings correct the motion. */
  public SensorCheck check() {
    return check;
  }

  /**
   * The motion over the next seconds, at whose end come samples or NaN.
   *
   * @param age seconds before that end at which the samples were taken
   * @param scale metres in the plane for one on the ground
   */
  public Step advance(double seconds, double speed, double yawRate, double age, double scale) {
    if (unit != speedUnit()) {
      unit = speedUnit();
      odometer = new RateChannel();
    }
    double rawDistance = odometer.advance(seconds, speed / unit, age) * unit * scale;
    double rawTurn = gyro.advance(seconds, yawRate, age);
    check.move(seconds, rawDistance, rawTurn);
    Trend trend = odometer.trend();
    Step motion =
        new Step(
            seconds,
            rawDistance / check.odometer().reads,
            rawTurn / check.gyro().reads,
            new Step.Speed(
                odometer.value(),
                odometer.present(),
                odometer.interval(),
                trend.resolution(),
                trend.abruptness()),
            gyro.interval());
    remember(motion);
    return motion;
  }

  /** What the speed is divided by; a stuck sensor is still watched, as it reads. */
  private double speedUnit() {
    return check.odometer() == SensorFault.STUCK ? 1 : check.odometer().reads;
  }

  private void remember(Step motion) {
    time += motion.duration();
    distance += motion.hasDistance() ? motion.distance() : 0;
    turn += motion.hasTurn() ? motion.turn() : 0;
    withoutDistance = motion.hasDistance() ? withoutDistance : time;
    withoutTurn = motion.hasTurn() ? withoutTurn : time;
    if (times[newest] - times[before(newest)] >= MEMORY_STEP) {
      newest = (newest + 1) % MEMORY;
    }
    times[newest] = time;
    distances[newest] = distance;
    turns[newest] = turn;
  }

  /** Metres driven in the last seconds; NaN if the odometer did not cover them. */
  public double distanceIn(double seconds) {
    return change(distances, withoutDistance, seconds);
  }

  /** Radians turned in the last seconds; NaN if the gyro did not cover them. */
  public double turnIn(double seconds) {
    return change(turns, withoutTurn, seconds);
  }

  private double change(double[] totals, double missing, double seconds) {
    double then = time - seconds;
    if (seconds == 0 || then < missing) {
      return seconds == 0 ? 0 : Double.NaN;
    }
    int after = newest;
    while (times[before(after)] > then && before(after) != newest) {
      after = before(after);
    }
    int first = before(after);
    double span = times[after] - times[first];
    double share = span > 0 ? (then - times[first]) / span : 0;
    return totals[newest] - totals[first] - share * (totals[after] - totals[first]);
  }

  private static int before(int entry) {
    return (entry + MEMORY - 1) % MEMORY;
  }
}
