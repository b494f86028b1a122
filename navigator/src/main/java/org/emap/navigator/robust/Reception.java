package org.emap.navigator.robust;

/** How large the receiver's slow error is, whatever it claims. */
enum Reception {
  /** The claimed sigma is about right. */
  AS_CLAIMED(0.85, 1, 0, 30),

  /** Metres off, as between ordinary buildings. */
  POOR(0.13, 4, 2.5, 8),

  /** Tens of metres off, as among towers. */
  CANYON(0.02, 8, 20, 2);

  /** Probability at the first fix. */
  final double prior;

  /** Seconds in which the error can at the soonest become a different one. */
  final double fastestChange;

  private final double timesClaim;
  private final double leastMetres;

  Reception(double prior, double timesClaim, double leastMetres, double fastestChange) {
    this.prior = prior;
    this.timesClaim = timesClaim;
    this.leastMetres = leastMetres;
    this.fastestChange = fastestChange;
  }

  /** Variance of the slow error on each axis in m², for a claimed σ in metres. */
  double variance(double claim) {
    return Gaussian.square(Math.max(leastMetres, timesClaim * claim));
  }

  /** How often per second this state gives way to another. */
  double rateTo(Reception next) {
    return switch (this) {
      case AS_CLAIMED -> next.pick(0, 1 / 500.0, 1 / 2000.0);
      case POOR -> next.pick(1 / 200.0, 0, 1 / 500.0);
      case CANYON -> next.pick(1 / 2000.0, 1 / 200.0, 0);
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
