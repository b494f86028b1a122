package org.emap.logs.table;

import org.emap.logs.row.TimeText;
import org.jspecify.annotations.Nullable;

/**
 * Notices a time column without a unit that counts ticks since a logger's start, or packs the time
 * of day as hhmmss. Each such number is a valid count of seconds, and only the steps give it away.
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

  /** One o'clock. Below it, an outage from second 60 to 100 would look like a minute's end. */
  private static final double FIRST_HHMMSS = 10_000;

  /** Seconds between rows, at most, for a step over a minute's end to be told from a gap. */
  private static final double USUAL_STEP = 1;

  private double last = Double.NaN;
  private int steps;
  private int longSteps;
  private boolean mayBePacked = true;

  /** Takes the next time; gives the unit that it seems to have, or null while seconds will do. */
  @Nullable String likelyUnit(double time) {
    double before = last;
    last = time;
    mayBePacked = mayBePacked && time >= FIRST_HHMMSS && !Double.isNaN(TimeText.unpack(time));
    // From second 59 to the next minute, a packed time leaps by 40 more than the clock.
    if (mayBePacked
        && time - before > 2 * USUAL_STEP
        && TimeText.unpack(time) - TimeText.unpack(before) <= USUAL_STEP) {
      return "hhmmss";
    }
    if (steps == STEPS || !(time > before)) {
      return null;
    }
    double least = time < LEAST_UNIX ? LEAST_STEP : LEAST_STEP_OF_UNIX_SIZE;
    longSteps += time - before >= least ? 1 : 0;
    return ++steps == STEPS && 2 * longSteps > STEPS ? "ms" : null;
  }
}
