package org.emap.navigator.robust;

import static org.emap.navigator.robust.Gaussian.square;
import static org.emap.navigator.robust.Parameters.CANYON_METRES;
import static org.emap.navigator.robust.Parameters.CANYON_SHARE;
import static org.emap.navigator.robust.Parameters.CARRIER_PHASE;
import static org.emap.navigator.robust.Parameters.CLAIM_FACTOR;
import static org.emap.navigator.robust.Parameters.FALSE_FIX;
import static org.emap.navigator.robust.Parameters.MODEST_CLAIM;
import static org.emap.navigator.robust.Parameters.OPEN_FACTOR;
import static org.emap.navigator.robust.Parameters.OPEN_METRES;
import static org.emap.navigator.robust.Parameters.POOR_FACTOR;
import static org.emap.navigator.robust.Parameters.POOR_METRES;
import static org.emap.navigator.robust.Parameters.POOR_SHARE;

/** How large the receiver's error is, whatever it claims. */
enum Reception {
  /** The claimed σ is about right. */
  AS_CLAIMED,

  /** Reflections add metres, as between ordinary buildings. */
  POOR,

  /** They add tens of metres, as among towers. */
  CANYON;

  /** 0 for the best, and 1 more for each step worse. */
  @SuppressWarnings("EnumOrdinal") // they are declared in that order
  int rank() {
    return ordinal();
  }

  /** Variance in m² on each axis of the whole error, for a claimed σ in metres. */
  double variance(double claim) {
    double open = Math.max(CLAIM_FACTOR * claim, Math.min(OPEN_METRES, OPEN_FACTOR * claim));
    return switch (this) {
      case AS_CLAIMED -> square(open);
      case POOR -> square(open) + square(Math.min(POOR_METRES, POOR_FACTOR * claim));
      case CANYON -> square(open) + square(CANYON_METRES);
    };
  }

  /** The probability at a fix of which nothing is known but its claimed σ. */
  double prior(double claim) {
    double doubt = claim < CARRIER_PHASE ? FALSE_FIX : Math.min(1, square(MODEST_CLAIM / claim));
    return switch (this) {
      case AS_CLAIMED -> 1 - doubt * (POOR_SHARE + CANYON_SHARE);
      case POOR -> doubt * POOR_SHARE;
      case CANYON -> doubt * CANYON_SHARE;
    };
  }
}
