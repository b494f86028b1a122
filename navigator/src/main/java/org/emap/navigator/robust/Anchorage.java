package org.emap.navigator.robust;

/**
 * How far the dead-reckoned path deserves to be reported rather than the fixes. Only a lane or good
 * reception shows where that path lies. Without either, it rests on earlier fixes that were no
 * better than the present ones, and holding on to it would keep their error for minutes.
 *
 * <p>This moves the reported position only. Drawing the particles to the fixes would erase the
 * drift that proves the reception bad, and the protection levels would shrink with it.
 */
final class Anchorage {
  /** Seconds of driving for which a well-anchored path is held, to ride out a long reflection. */
  private static final double HOLD_TIME = 90;

  /** Seconds of driving over which it then gives way, so that the track does not jump. */
  private static final double YIELD_TIME = 90;

  /** Share of the way to the fixes at most; the rest lets the path damp their leaps. */
  private static final double MOST_LEAN = 0.85;

  /** Seconds that one fix speaks for at most; the first after an outage vouches for none of it. */
  private static final double LONGEST_INTERVAL = 5;

  /** Seconds of driving in bad reception that are left until the path has given way. */
  private double credit;

  /** Takes the best particle after a fix, and the seconds of driving since the fix before. */
  void update(Particle best, double seconds) {
    double full = HOLD_TIME + YIELD_TIME;
    double counted = Math.min(seconds, LONGEST_INTERVAL);
    if (best.lane != null) {
      credit = full;
    } else if (best.reception == Reception.AS_CLAIMED) {
      credit = Math.min(full, credit + counted);
    } else {
      credit = Math.max(0, credit - counted);
    }
  }

  /** The share of the way from the path to the fixes at which the position is reported. */
  double lean() {
    return MOST_LEAN * Math.max(0, 1 - credit / YIELD_TIME);
  }
}
