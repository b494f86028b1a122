package org.emap.navigator.robust;

import static org.emap.navigator.robust.Gaussian.SCALE;
import static org.emap.navigator.robust.Gaussian.SPEED;
import static org.emap.navigator.robust.Gaussian.square;
import static org.emap.navigator.robust.Parameters.ANY_READING;
import static org.emap.navigator.robust.Parameters.CREEP_RATE;
import static org.emap.navigator.robust.Parameters.CREEP_TIME;
import static org.emap.navigator.robust.Parameters.FAULT_RATE;
import static org.emap.navigator.robust.Parameters.FAULT_TIME;
import static org.emap.navigator.robust.Parameters.INTO_REVERSE;
import static org.emap.navigator.robust.Parameters.RESTING;
import static org.emap.navigator.robust.Parameters.REVERSE_METRES;
import static org.emap.navigator.robust.Parameters.REVERSE_SPEED;
import static org.emap.navigator.robust.Parameters.SPEED_NOISE;
import static org.emap.navigator.robust.Parameters.SPEED_WALK;
import static org.emap.navigator.robust.Parameters.STAYS_IN_REVERSE;
import static org.emap.navigator.robust.Parameters.SURE;

import java.util.function.Consumer;
import org.emap.navigator.filter.Step;

/**
 * The ways in which the speed can be wrong: a Markov chain over {@link Wheels}. Each weight is a
 * transition probability times the density of the readings, over their density had they run
 * smoothly, which is the same for all hypotheses.
 */
final class WheelModel {
  /** Odds of a fault from which a sample is given a leg of its own. */
  private static final double LEAP_ODDS = 0.01;

  private final Leg leg;
  private final Mixture mixture;
  private final Observation observation = new Observation();
  private final Hypothesis child = new Hypothesis();

  WheelModel(Leg leg, Mixture mixture) {
    this.leg = leg;
    this.mixture = mixture;
  }

  /** Whether a step's sample leaps so far that a fault has likely begun or ended with it. */
  static boolean leaps(Step step) {
    return step.hasDistance() && faultOdds(step.speed().abruptness()) > LEAP_ODDS;
  }

  /** The odds that a fault has begun, for samples of this abruptness. */
  static double faultOdds(double abruptness) {
    return FAULT_RATE * abruptness / ANY_READING;
  }

  /** Whether the hypotheses are sure that the speed is faulty now. */
  boolean isFaulty() {
    double faulty = 0;
    for (int i = 0; i < mixture.size(); i++) {
      faulty += mixture.get(i).wheels == Wheels.FAULTY ? mixture.get(i).weight : 0;
    }
    return faulty > SURE;
  }

  /** Passes on a child for each state that the wheels can have on the leg. */
  void branch(Hypothesis parent, Consumer<Hypothesis> next) {
    Wheels now = parent.wheels;
    if (!leg.hasDistance) {
      pass(parent, Wheels.FORWARDS, 1, next);
      return;
    }
    if (now == Wheels.FAULTY) {
      pass(parent, now, Math.exp(-leg.duration / FAULT_TIME) + faultOdds(leg.abruptness), next);
      recover(parent, next);
      return;
    }
    if (leg.isStill()) {
      boolean creeping = now == Wheels.CREEPING;
      double rate = creeping ? 1 / CREEP_TIME : leg.deadBand > 5 * RESTING ? CREEP_RATE : 0;
      double change = -Math.expm1(-rate * leg.duration);
      pass(parent, Wheels.FORWARDS, creeping ? change : 1 - change, next);
      pass(parent, Wheels.CREEPING, creeping ? 1 - change : change, next);
    } else {
      double backwards = now == Wheels.BACKWARDS && !leg.signed ? 1 : 0;
      if (leg.mayChangeGear()) {
        backwards = now == Wheels.BACKWARDS ? STAYS_IN_REVERSE : INTO_REVERSE;
      }
      pass(parent, Wheels.FORWARDS, 1 - backwards, next);
      pass(parent, Wheels.BACKWARDS, backwards * goesOnReversing(), next);
    }
    pass(parent, Wheels.FAULTY, faultOdds(leg.abruptness), next);
  }

  /** The probability that a vehicle in reverse goes as far and as fast as the leg does. */
  private double goesOnReversing() {
    double haste = square(leg.speed.smoothed() / REVERSE_SPEED) * leg.duration;
    return Math.exp(-Math.abs(leg.distance) / REVERSE_METRES - haste);
  }

  private void pass(Hypothesis parent, Wheels wheels, double weight, Consumer<Hypothesis> next) {
    if (mixture.wants(parent.weight * weight)) {
      child.set(parent).weight *= weight;
      child.wheels = wheels;
      if (wheels == Wheels.CREEPING && parent.wheels != wheels) {
        child.state.reset(SPEED, leg.deadBand / 2, square(leg.deadBand / 4));
      }
      next.accept(child);
    }
  }

  /**
   * Passes on the child of a faulty sensor for which the fault has ended: the reading has then
   * leapt to the vehicle's speed.
   */
  private void recover(Hypothesis parent, Consumer<Hypothesis> next) {
    Gaussian state = child.set(parent).state;
    double miss = leg.speed.smoothed() * (1 + state.mean[SCALE]) - state.mean[SPEED];
    double noise = square(SPEED_NOISE) + SPEED_WALK * (leg.duration + square(leg.speed.interval()));
    child.wheels = Wheels.RECOVERED;
    child.weight *=
        leg.abruptness / FAULT_TIME * observation.of(SPEED, 1).update(state, miss, noise);
    next.accept(child);
  }
}
