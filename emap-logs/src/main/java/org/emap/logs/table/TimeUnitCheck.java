package org.emap.logs.table;

/**
 * Notices a time column without a unit that counts milliseconds or less since a logger's start.
 * Each such number is a valid count of seconds, and only their steps give them away.
 */
final class TimeUnitCheck {
  /** Steps that are looked at: more than a few gaps at the start of a log would explain. */
  private static final int STEPS = 30;

  /** The median step of 200 Hz in milliseconds. In seconds it would be of no use for lanes. */
  private static final double LEAST_STEP = 4;

  /** Unix seconds of 2001. From here on, a step of minutes is a slow tracker's. */
  private static final double LEAST_UNIX = 1e9;

  /** The step of 1 kHz in microseconds. */
  private static final double LEAST_STEP_OF_UNIX_SIZE = 1000;

  private double last = Double.NaN;
  private int steps;
  private int longSteps;

  /** Takes the next time; true, once, if most of the first steps are too long for seconds. */
  boolean doubts(double time) {
    double step = time - last;
    last = time;
    if (steps == STEPS || !(step > 0)) {
      return false;
    }
    longSteps += step >= (time < LEAST_UNIX ? LEAST_STEP : LEAST_STEP_OF_UNIX_SIZE) ? 1 : 0;
    return ++steps == STEPS && 2 * longSteps > STEPS;
  }
}
