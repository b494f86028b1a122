package org.emap.navigator.robust;

import static org.emap.navigator.robust.Parameters.CENTRED_CUT;
import static org.emap.navigator.robust.Parameters.CENTRED_METRES;
import static org.emap.navigator.robust.Parameters.CENTRED_SPREAD;
import static org.emap.navigator.robust.Parameters.CENTRED_WANDER;
import static org.emap.navigator.robust.Parameters.LEAST_SHIFT_SLOPE;
import static org.emap.navigator.robust.Parameters.LOOSE_CUT;
import static org.emap.navigator.robust.Parameters.LOOSE_METRES;
import static org.emap.navigator.robust.Parameters.LOOSE_SPREAD;
import static org.emap.navigator.robust.Parameters.LOOSE_WANDER;
import static org.emap.navigator.robust.Parameters.MOST_SHIFT_SLOPE;
import static org.emap.navigator.robust.Parameters.SHIFT_EVERY;
import static org.emap.navigator.robust.Parameters.SHIFT_SPEED;
import static org.emap.navigator.robust.Parameters.SHIFT_SPREAD;
import static org.emap.navigator.robust.Parameters.SURVEY_SPREAD;

/** How a vehicle keeps to its lane, mapped or not. */
enum Driving {
  /** Near the surveyed line, as most drivers are most of the time. */
  CENTRED,

  /** In the lane but not on that line: a cut corner, a parked car, a wide lane. */
  LOOSE,

  /** Shifting across the mapped line, because the driver changes lane or the surveyor did. */
  LEFTWARDS,

  RIGHTWARDS;

  boolean isShifting() {
    return this == LEFTWARDS || this == RIGHTWARDS;
  }

  /** Variance in m² of the offset from a line made of some passes, while keeping to the lane. */
  double variance(int passes) {
    return Gaussian.square(this == CENTRED ? CENTRED_SPREAD : LOOSE_SPREAD)
        + Gaussian.square(SURVEY_SPREAD) / passes;
  }

  /** The share of this way in all the driving that keeps to a lane. */
  double share() {
    return (this == CENTRED ? CENTRED_METRES : LOOSE_METRES) / (CENTRED_METRES + LOOSE_METRES);
  }

  /** How often in a metre a way that keeps to the lane gives way to another. */
  double rateTo(Driving next) {
    if (next.isShifting()) {
      return 0.5 / SHIFT_EVERY;
    }
    return next == this ? 0 : 1 / (this == CENTRED ? CENTRED_METRES : LOOSE_METRES);
  }

  /** Metres to the left by which the offset is expected to change over a stretch. */
  double shift(double metres, double speed) {
    double slope = Math.max(LEAST_SHIFT_SLOPE, Math.min(MOST_SHIFT_SLOPE, SHIFT_SPEED / speed));
    return isShifting() ? (this == LEFTWARDS ? slope : -slope) * metres : 0;
  }

  /** Variance in m² of that change, on a stretch that turns by some radians. */
  double wander(double metres, double radians, double speed) {
    return this == LOOSE
        ? LOOSE_WANDER * metres + LOOSE_CUT * Math.abs(radians)
        : CENTRED_WANDER * metres
            + (this == CENTRED ? CENTRED_CUT : LOOSE_CUT) * Math.abs(radians)
            + Gaussian.square(SHIFT_SPREAD * shift(metres, speed));
  }
}
