package org.emap.navigator.filter;

/**
 * What odometer and gyro say about one step. Between samples their last value is carried on, and
 * the step in which the next one arrives makes up the difference: so a step of no duration can have
 * a distance, and a small negative distance is not reversing.
 *
 * @param duration seconds, from 0 to 0.5
 * @param distance metres in the plane; NaN while there is no odometer
 * @param turn radians to the left; NaN while there is no gyro
 * @param speed the state of the speed sensor at the step's end
 * @param turnInterval seconds that the gyro's sample in use spans, or has been held if longer
 */
public record Step(
    double duration, double distance, double turn, Speed speed, double turnInterval) {
  /**
   * A speed sensor's state, in metres and seconds.
   *
   * @param sample the last one, negative only from a sensor with a sign
   * @param smoothed the samples without their noise, carried on to now
   * @param interval that the sample spans, or has been held if longer
   * @param resolution the smallest change that the sensor has shown
   * @param abruptness for a sample of this step, its interval over the probability density with
   *     which a working sensor gives it; otherwise 0
   */
  public record Speed(
      double sample, double smoothed, double interval, double resolution, double abruptness) {}

  /** Whether the odometer covers this step. */
  public boolean hasDistance() {
    return !Double.isNaN(distance);
  }

  /** Whether the gyro covers this step. */
  public boolean hasTurn() {
    return !Double.isNaN(turn);
  }
}
