package org.emap.format;

/**
 * What a vehicle's sensors report at one time. A value that was not sampled then is NaN. Speed and
 * yaw rate are means since that sensor's last sample. Nothing is checked here, since sensors do
 * report nonsense: whoever takes a sample judges it.
 *
 * @param time seconds
 * @param lat of the antenna, WGS 84 degrees
 * @param lon of the antenna, WGS 84 degrees
 * @param height of the antenna, metres
 * @param sigma the receiver's claimed 1σ per axis, metres
 * @param quality how the receiver found the position
 * @param speed metres a second; it may be unsigned
 * @param yawRate radians a second, positive to the left
 */
public record SensorSample(
    double time,
    double lat,
    double lon,
    double height,
    double sigma,
    FixQuality quality,
    double speed,
    double yawRate) {

  /** A position alone; {@code sigma} may be NaN. */
  public static SensorSample fix(double time, double lat, double lon, double sigma) {
    double none = Double.NaN;
    return new SensorSample(time, lat, lon, none, sigma, FixQuality.UNKNOWN, none, none);
  }

  /** Odometer and gyro alone; either may be NaN. */
  public static SensorSample motion(double time, double speed, double yawRate) {
    return fix(time, Double.NaN, Double.NaN, Double.NaN).withMotion(speed, yawRate);
  }

  /** This sample with another speed and yaw rate. */
  public SensorSample withMotion(double speed, double yawRate) {
    return new SensorSample(time, lat, lon, height, sigma, quality, speed, yawRate);
  }

  /** Whether it holds a position that satellites gave. */
  public boolean hasFix() {
    return Double.isFinite(lat + lon) && quality != FixQuality.DEAD_RECKONING;
  }
}
