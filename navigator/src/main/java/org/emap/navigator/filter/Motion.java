package org.emap.navigator.filter;

/**
 * What odometer and gyro say about one step. Between samples their last value is held, and the step
 * in which the next one arrives makes up the difference: so a step of no duration can have a
 * distance, and a small negative distance is not reversing.
 *
 * @param duration seconds, from 0 to 0.5
 * @param distance metres in the plane; NaN while there is no odometer
 * @param turn radians to the left; NaN while there is no gyro
 * @param speed the last sample in metres a second, negative only from a sensor with a sign
 * @param speedInterval seconds that the speed sample in use spans, or has been held if longer
 * @param turnInterval the same for the gyro
 */
public record Motion(
    double duration,
    double distance,
    double turn,
    double speed,
    double speedInterval,
    double turnInterval) {
  /** Whether the odometer covers this step. */
  public boolean hasDistance() {
    return !Double.isNaN(distance);
  }

  /** Whether the gyro covers this step. */
  public boolean hasTurn() {
    return !Double.isNaN(turn);
  }
}
