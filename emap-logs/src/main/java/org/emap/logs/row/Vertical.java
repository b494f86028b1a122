package org.emap.logs.row;

/**
 * Finds which way is up in an inertial sensor, however it is mounted: over a drive, the mean force
 * on an accelerometer is the road holding it up. Without that force, the z axis is taken to be up.
 */
public final class Vertical {
  /** Samples in the mean: minutes at the usual rates, so that no one bend tilts it. */
  private static final int MEMORY = 20_000;

  /** Metres a second squared; a driver that has taken gravity out gives far less. */
  private static final double LEAST_GRAVITY = 5;

  private final double[] mean = new double[3];
  private int samples;

  /** Takes a specific force in metres a second squared. */
  public void add(double x, double y, double z) {
    if (Math.abs(x) + Math.abs(y) + Math.abs(z) < 20 * LEAST_GRAVITY) {
      samples = Math.min(samples + 1, MEMORY);
      mean[0] += (x - mean[0]) / samples;
      mean[1] += (y - mean[1]) / samples;
      mean[2] += (z - mean[2]) / samples;
    }
  }

  /** Whether gravity has been seen. */
  public boolean isKnown() {
    return gravity() > LEAST_GRAVITY;
  }

  /** The part of an angular rate that is a turn to the left. */
  public double yawRate(double x, double y, double z) {
    return isKnown() ? (x * mean[0] + y * mean[1] + z * mean[2]) / gravity() : z;
  }

  private double gravity() {
    return Math.sqrt(mean[0] * mean[0] + mean[1] * mean[1] + mean[2] * mean[2]);
  }
}
