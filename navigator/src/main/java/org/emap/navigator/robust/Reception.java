package org.emap.navigator.robust;

/** How large the receiver's slow error is, whatever it claims. */
enum Reception {
  /** The claimed sigma is about right. */
  AS_CLAIMED(0.85, 1, 0, 10),

  /** Metres off, as between ordinary buildings. */
  POOR(0.13, 5, 2.5, 5),

  /** Tens of metres off, as among towers. */
  CANYON(0.02, 10, 25, 4);

  /** Metres a second of slew that scatter and odometer steps can pass for. */
  private static final double UNNOTICED = 0.04;

  /** Metres of claimed σ below which a fix must come from resolved carrier phases. */
  private static final double CARRIER_PHASE = 0.1;

  /** How much less often such a fix is metres off: reflections that bad prevent resolving them. */
  private static final double FALSE_FIX = 0.01;

  /** Probability at a fix about which nothing else is known. */
  final double prior;

  /** Seconds in which the error can at the soonest slide by its own σ. */
  private final double fastestChange;

  private final double timesClaim;
  private final double leastMetres;

  Reception(double prior, double timesClaim, double leastMetres, double fastestChange) {
    this.prior = prior;
    this.timesClaim = timesClaim;
    this.leastMetres = leastMetres;
    this.fastestChange = fastestChange;
  }

  /** The relative weight at the first fix, for a claimed σ in metres. */
  double priorAtStart(double claim) {
    return this != AS_CLAIMED && claim < CARRIER_PHASE ? FALSE_FIX * prior : prior;
  }

  /** Variance of the slow error on each axis in m², for a claimed σ in metres. */
  double variance(double claim) {
    return Gaussian.square(Math.max(leastMetres, timesClaim * claim));
  }

  /** The largest variance of the error's slew, (m/s)² on each axis. */
  double mostRoughness(double claim) {
    return Gaussian.square(UNNOTICED + Math.sqrt(variance(claim)) / fastestChange);
  }

  /** How often per second this state gives way to another. */
  double rateTo(Reception next) {
    return switch (this) {
      case AS_CLAIMED -> next.pick(0, 1 / 500.0, 1 / 2000.0);
      case POOR -> next.pick(1 / 200.0, 0, 1 / 500.0);
      case CANYON -> next.pick(1 / 2000.0, 1 / 100.0, 0);
    };
  }

  private double pick(double asClaimed, double poor, double canyon) {
    return switch (this) {
      case AS_CLAIMED -> asClaimed;
      case POOR -> poor;
      case CANYON -> canyon;
    };
  }
}
