package org.emap.navigator.robust;

import static org.emap.navigator.robust.Gaussian.BIAS;
import static org.emap.navigator.robust.Gaussian.DRIFT;
import static org.emap.navigator.robust.Parameters.IMPROVING_RATE;
import static org.emap.navigator.robust.Parameters.WORSENING_RATE;

/** How one {@link Reception} gives way to the next without a leap of the fixes. */
final class ReceptionModel {
  private static final Reception[] RECEPTIONS = Reception.values();

  private final ReceiverNoise noise;
  private final Mixture mixture;
  private final Observation form = new Observation();
  private final Hypothesis child = new Hypothesis();

  ReceptionModel(ReceiverNoise noise, Mixture mixture) {
    this.noise = noise;
    this.mixture = mixture;
  }

  /** Offers the children of a hypothesis after some seconds, and changes it in the course. */
  void branch(Hypothesis h, double seconds) {
    double changed = 0;
    for (Reception to : RECEPTIONS) {
      int steps = to.compareTo(h.reception);
      double rate = steps > 0 ? WORSENING_RATE * to.prior(noise.claim()) : IMPROVING_RATE;
      double probability = rate * seconds / (1 + rate * seconds);
      if (Math.abs(steps) == 1 && mixture.wants(h.weight * probability)) {
        child.set(h).reception = to;
        probability *= steps < 0 ? isSmall(child.state, h.reception, to) : 1;
        child.weight *= probability;
        changed += probability;
        mixture.offer(child);
      }
    }
    h.weight *= 1 - changed;
    mixture.offer(h);
  }

  /**
   * The probability that the error is small enough to pass into a better reception; the state is
   * conditioned on that. It is the ratio of the two normal densities, scaled to 1 at zero, so an
   * error that was typical of the one reception is typical of the other afterwards.
   */
  private double isSmall(Gaussian state, Reception from, Reception to) {
    double gate = 1 / (1 / noise.size(to, BIAS) - 1 / noise.size(from, BIAS));
    double probability = 2 * Math.PI * gate;
    for (int axis = 0; axis < 2; axis++) {
      form.of(BIAS + axis, 1).plus(DRIFT + axis, 1);
      probability *= form.update(state, -form.apply(state.mean), gate);
    }
    return probability;
  }
}
