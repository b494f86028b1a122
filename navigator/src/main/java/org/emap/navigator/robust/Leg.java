package org.emap.navigator.robust;

import static org.emap.navigator.robust.Parameters.CRAWL;
import static org.emap.navigator.robust.Parameters.RESTING;
import static org.emap.navigator.robust.Parameters.SETTLED;
import static org.emap.navigator.robust.Parameters.UNSEEN_ACCELERATION;
import static org.emap.navigator.robust.Parameters.WIDEST_DEAD_BAND;

import org.emap.navigator.filter.Step;

/** What the sensors have read since the hypotheses were last moved, summed once for all of them. */
final class Leg {
  boolean hasDistance;
  boolean hasTurn;
  double duration;
  double distance;
  double turn;

  /** The speed sensor at the end of the leg, and its smoothed reading at the start. */
  Step.Speed speed = new Step.Speed(0, 0, 0, 0, 0);

  double startSpeed;

  /** The sum of its samples' {@linkplain Step.Speed#abruptness abruptness}. */
  double abruptness;

  /** Seconds for which the speed read zero, and those that the gyro's slowest sample spanned. */
  double zeroTime;

  double turnInterval;

  /** The slowest speed other than zero that the sensor has ever read, up to a limit; 0 before. */
  double deadBand;

  /** Whether the sensor has ever shown a sign. */
  boolean signed;

  /** The path at 1 m/s in the frame that the vehicle had at the start. */
  private double forward;

  private double left;
  private double slowest;
  private double stillFor;

  /** Whether a step has the same sensors as the leg. */
  boolean accepts(Step step) {
    return step.hasDistance() == hasDistance && step.hasTurn() == hasTurn;
  }

  /** Extends the leg, which must be empty or accept the step. */
  void add(Step step) {
    double swing = step.hasTurn() ? step.turn() : 0;
    forward += step.duration() * Math.cos(turn + swing / 2);
    left += step.duration() * Math.sin(turn + swing / 2);
    turn += swing;
    duration += step.duration();
    hasTurn = step.hasTurn();
    turnInterval = Math.max(turnInterval, step.turnInterval());
    if (step.hasDistance()) {
      addSpeed(step);
    } else {
      stillFor = 0;
    }
    hasDistance = step.hasDistance();
  }

  private void addSpeed(Step step) {
    speed = step.speed();
    startSpeed = hasDistance ? startSpeed : speed.smoothed();
    distance += step.distance();
    abruptness += speed.abruptness();
    double size = Math.abs(speed.sample());
    slowest = Math.min(slowest, size);
    signed |= speed.sample() < -CRAWL / 2;
    if (size < RESTING) {
      stillFor += step.duration();
      zeroTime += step.duration();
    } else {
      stillFor = 0;
      deadBand = Math.min(deadBand > 0 ? deadBand : WIDEST_DEAD_BAND, size);
    }
  }

  /** Starts the next leg where this one ends. */
  void restart() {
    startSpeed = speed.smoothed();
    slowest = Math.abs(speed.sample());
    duration = 0;
    distance = 0;
    turn = 0;
    forward = 0;
    left = 0;
    abruptness = 0;
    zeroTime = 0;
    turnInterval = 0;
  }

  boolean isEmpty() {
    return duration == 0 && distance == 0 && turn == 0 && abruptness == 0;
  }

  /** The chord of the path ahead and to the left, for each metre of its length. */
  double ahead() {
    return duration > 0 ? forward / duration : 1;
  }

  double aside() {
    return duration > 0 ? left / duration : 0;
  }

  /** Whether the speed read zero for all of the leg and a while before. */
  boolean isStill() {
    return stillFor >= duration + SETTLED;
  }

  /** Whether the vehicle moves, and was slow enough to change gear unseen. */
  boolean mayChangeGear() {
    return hasDistance
        && !signed
        && distance > 0
        && slowest < CRAWL
        && Math.min(startSpeed, speed.smoothed()) < 2 * CRAWL;
  }

  /** Variance in m² of the distance so far that the next samples will take back. */
  double distanceDoubt() {
    double interval = hasDistance && !isStill() ? speed.interval() : 0;
    return Gaussian.square(UNSEEN_ACCELERATION * interval * interval)
        + Gaussian.square(speed.resolution() * interval) / 12;
  }
}
