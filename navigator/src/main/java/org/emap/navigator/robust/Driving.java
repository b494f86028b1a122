package org.emap.navigator.robust;

import org.emap.format.Segment;

/**
 * How a vehicle relates to its lane. On a lane its offset from the centre is a Gauss-Markov process
 * in the distance driven, so standing still or sampling faster teaches nothing.
 */
enum Driving {
  /** Near the centre, as most drivers are most of the time. */
  CENTRED(0.25, 0.0015, 0.03),

  /** In the lane but not on the surveyed line: a cut corner, a parked car, a wide lane. */
  LOOSE(0.7, 0.005, 0.5),

  /** Changing lane or swerving. */
  SHIFTING(Double.POSITIVE_INFINITY, 0.005, 2),

  /** Parallel to the lane but outside it: an unsurveyed lane, or overtaking. */
  BESIDE(0.7, 0.002, 0.3),

  /** Anywhere, as in a car park. */
  OFF_MAP(Double.POSITIVE_INFINITY, 0.005, 0.5);

  /** Metres a second sideways in a lane change: 3.5 m in about four seconds. */
  private static final double SHIFT_SPEED = 0.9;

  /** Radians against the lane; it limits a lane change at a crawl. */
  private static final double SHIFT_ANGLE = 0.25;

  /**
   * What steering adds in m² a second at any speed above a crawl, in m/s: slow paths weave more.
   */
  private static final double PER_SECOND = 0.005;

  private static final double CRAWL = 1;

  /** 1σ of the offset about its {@linkplain #centre centre}, metres. */
  final double spread;

  private final double perMetre;
  private final double perRadian;

  Driving(double spread, double perMetre, double perRadian) {
    this.spread = spread;
    this.perMetre = perMetre;
    this.perRadian = perRadian;
  }

  /** Variance in m² by which the offset changes over a stretch that turns by some radians. */
  double wander(double metres, double radians, double seconds) {
    double steady =
        perMetre * metres
            + PER_SECOND * Math.min(seconds, metres / CRAWL)
            + perRadian * Math.abs(radians);
    return this == SHIFTING
        ? steady + Gaussian.square(Math.min(SHIFT_SPEED * seconds, SHIFT_ANGLE * metres))
        : steady;
  }

  /** The offset in metres that this way of driving is drawn to from the present one. */
  double centre(double offset) {
    double lanes = Math.max(1, Math.rint(Math.abs(offset) / Segment.DEFAULT_WIDTH));
    return this == BESIDE ? Math.copySign(lanes * Segment.DEFAULT_WIDTH, offset) : 0;
  }

  /** Whether it stays within the lane. */
  boolean keepsLane() {
    return this == CENTRED || this == LOOSE;
  }

  /** How often per metre this way of driving gives way to another. */
  double rateTo(Driving next) {
    return switch (this) {
      case CENTRED -> next.pick(0, 1 / 1000.0, 1 / 500.0, 0, 1 / 10_000.0);
      case LOOSE -> next.pick(1 / 400.0, 0, 1 / 300.0, 0, 1 / 3000.0);
      case SHIFTING -> next.pick(1 / 50.0, 1 / 150.0, 0, 1 / 500.0, 1 / 1000.0);
      case BESIDE -> next.pick(0, 1 / 1000.0, 1 / 150.0, 0, 1 / 1000.0);
      case OFF_MAP -> 0;
    };
  }

  private double pick(double centred, double loose, double shifting, double beside, double off) {
    return switch (this) {
      case CENTRED -> centred;
      case LOOSE -> loose;
      case SHIFTING -> shifting;
      case BESIDE -> beside;
      case OFF_MAP -> off;
    };
  }
}
