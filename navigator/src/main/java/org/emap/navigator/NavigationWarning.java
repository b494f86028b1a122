package org.emap.navigator;

/**
 * Something wrong with the input that the navigator worked around.
 *
 * @param kind for programs
 * @param time seconds, of the sample at which it was first noticed
 * @param message one line for people: the cause, and what was done about it
 */
public record NavigationWarning(Kind kind, double time, String message) {
  /** What was noticed. Later releases may add kinds. */
  public enum Kind {
    /** The yaw rate is positive to the right. */
    GYRO_SIGN,
    /** The yaw rate is in degrees a second. */
    GYRO_UNIT,
    /** The speed is in kilometres or miles an hour. */
    SPEED_UNIT,
    /** Gyro or odometer reads nothing while the fixes show the vehicle turning or moving. */
    SENSOR_STUCK,
    /** A value that no road vehicle gives, or a position that the map's plane cannot hold. */
    IMPOSSIBLE_VALUE,
    /** A sample has no time, or one that is out of step with the others. */
    TIME_ORDER,
    /** All sensors were silent for too long to follow the vehicle. */
    TIME_GAP,
    /** The fixes, or the speeds, are stamped earlier or later than they were measured. */
    DELAY,
    /**
     * The speed dropped out or leapt for a while, as with a fault of the bus or spinning wheels.
     */
    SPEED_FAULT
  }
}
