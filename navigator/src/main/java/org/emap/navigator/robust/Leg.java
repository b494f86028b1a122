package org.emap.navigator.robust;

import org.emap.navigator.filter.Motion;

/**
 * The motion since the particles were last moved, integrated once for all of them in the frame that
 * the vehicle had then. Without an odometer it is the path at 1 m/s; without a gyro it is straight.
 */
final class Leg {
  /** Metres a second below which a vehicle may change gear. */
  private static final double CRAWL = 0.6;

  /** Seconds without distance after which even a coarse odometer means standstill. */
  private static final double SETTLED = 1.5;

  /** Metres a second backwards that noise around zero does not reach. */
  private static final double CLEARLY_BACKWARDS = 0.3;

  /** Metres a second that a speed sensor may read at rest. */
  private static final double RESTING = 0.02;

  boolean hasDistance;
  boolean hasTurn;
  double duration;
  double distance;
  double turn;
  double forward;
  double left;

  /** Seconds that the slowest samples of this leg spanned. */
  double speedInterval;

  double turnInterval;

  /** Mean speed and yaw rate of the leg before. */
  double previousSpeed;

  double previousYawRate;

  /** The pose at the leg's start in a frame that is never corrected. */
  private double startX;

  private double startY;
  private double startHeading;

  private double stillFor;
  private boolean signed;
  private boolean crawled = true;

  /** Whether a step has the same sensors as the leg. */
  boolean accepts(Motion motion) {
    return motion.hasDistance() == hasDistance && motion.hasTurn() == hasTurn;
  }

  /** Extends the leg, which must be empty or accept the step. */
  void add(Motion motion) {
    hasDistance = motion.hasDistance();
    hasTurn = motion.hasTurn();
    double run = hasDistance ? motion.distance() : motion.duration();
    double swing = hasTurn ? motion.turn() : 0;
    forward += run * Math.cos(turn + swing / 2);
    left += run * Math.sin(turn + swing / 2);
    distance += run;
    turn += swing;
    duration += motion.duration();
    speedInterval = Math.max(speedInterval, motion.speedInterval());
    turnInterval = Math.max(turnInterval, motion.turnInterval());
    boolean still = hasDistance && Math.abs(motion.speed()) < RESTING;
    stillFor = still ? stillFor + motion.duration() : 0;
    signed |= hasDistance && motion.speed() < -CLEARLY_BACKWARDS;
  }

  /** Starts the next leg where this one ends. */
  void restart() {
    double x = freeX(forward, left);
    startY = freeY(forward, left);
    startX = x;
    startHeading += turn;
    if (duration > 0) {
      previousSpeed = distance / duration;
      previousYawRate = turn / duration;
      crawled = !hasDistance || Math.abs(previousSpeed) < CRAWL;
    }
    duration = 0;
    distance = 0;
    turn = 0;
    forward = 0;
    left = 0;
    speedInterval = 0;
    turnInterval = 0;
  }

  /** Metres a second by which the velocity differs from that of the leg before; 0 if unknown. */
  double velocityChange() {
    if (!hasDistance || duration == 0) {
      return 0;
    }
    double speed = distance / duration;
    return Math.hypot(speed - previousSpeed, speed * turn);
  }

  boolean isEmpty() {
    return duration == 0 && distance == 0 && turn == 0;
  }

  /** Whether the vehicle stood for all of the leg and a while before. */
  boolean isStill() {
    return stillFor >= duration + SETTLED;
  }

  /** Whether it moves off from a halt with a speed that does not tell which way. */
  boolean mayChangeGear() {
    return hasDistance && !signed && crawled && distance > RESTING * duration;
  }

  /** Whether the speed sensor has shown a sign. */
  boolean isSigned() {
    return signed;
  }

  /** A point of this leg's frame in the frame that is never corrected. */
  double freeX(double ahead, double aside) {
    return startX + ahead * Math.cos(startHeading) - aside * Math.sin(startHeading);
  }

  double freeY(double ahead, double aside) {
    return startY + ahead * Math.sin(startHeading) + aside * Math.cos(startHeading);
  }
}
