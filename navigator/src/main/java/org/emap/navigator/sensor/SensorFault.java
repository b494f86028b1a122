package org.emap.navigator.sensor;

/** The ways in which an odometer or a gyro is commonly set up wrongly. */
public enum SensorFault {
  /** It reads what it should. */
  NONE(1),
  /** The speed is in km/h. */
  KILOMETRES_AN_HOUR(3.6),
  /** The speed is in mph. */
  MILES_AN_HOUR(3600 / 1609.344),
  /** The yaw rate is positive to the right. */
  REVERSED(-1),
  /** The yaw rate is in degrees a second. */
  DEGREES(180 / Math.PI),
  /** The yaw rate is in degrees a second, positive to the right. */
  REVERSED_DEGREES(-180 / Math.PI),
  /** It reads about zero whatever happens, and is of no use. */
  STUCK(Double.NaN);

  /** What the sensor reads for one unit of the truth. */
  final double reads;

  SensorFault(double reads) {
    this.reads = reads;
  }
}
