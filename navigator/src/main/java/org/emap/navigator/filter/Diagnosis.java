package org.emap.navigator.filter;

/**
 * What a filter has found wrong with its sensors.
 *
 * @param fixDelay seconds by which the fixes are surely stamped late, negative if early; or 0
 * @param speedDelay seconds by which the speed is surely stamped later than the fixes; or 0
 * @param speedFaulty whether the speed is now most likely not the vehicle's
 */
public record Diagnosis(double fixDelay, double speedDelay, boolean speedFaulty) {
  /** Nothing found. */
  public static final Diagnosis NONE = new Diagnosis(0, 0, false);
}
