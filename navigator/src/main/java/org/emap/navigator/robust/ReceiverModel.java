package org.emap.navigator.robust;

import static org.emap.navigator.robust.Gaussian.BIAS;
import static org.emap.navigator.robust.Gaussian.DRIFT;
import static org.emap.navigator.robust.Gaussian.density;
import static org.emap.navigator.robust.Gaussian.heavyTailed;
import static org.emap.navigator.robust.Gaussian.square;
import static org.emap.navigator.robust.Parameters.DRIFT_TIME;
import static org.emap.navigator.robust.Parameters.JOLT_RATE;
import static org.emap.navigator.robust.Parameters.LEAP_RATE;
import static org.emap.navigator.robust.Parameters.LURCH;
import static org.emap.navigator.robust.Parameters.LURCH_FACTOR;
import static org.emap.navigator.robust.Parameters.OUTLIER;
import static org.emap.navigator.robust.Parameters.OUTLIER_METRES;
import static org.emap.navigator.robust.Parameters.WORSENING_RATE;

import java.util.function.ToDoubleFunction;
import org.emap.navigator.filter.Fix;

/**
 * A fix is the position plus bias, drift and white scatter. A hypothesis has a child that takes the
 * fix, one for which it is an outlier, and one for each reception into which the bias may have
 * leapt.
 */
final class ReceiverModel {
  private static final Reception[] RECEPTIONS = Reception.values();

  /** The σ within which a fix is too ordinary for the children that reject it to count. */
  private static final double ORDINARY = 2.5;

  private final Leg leg;
  private final DeadReckoning reckoning;
  private final ReceiverNoise noise;
  private final Mixture mixture;
  private final Observation form = new Observation();
  private final Hypothesis child = new Hypothesis();

  /** The weight of the children so far that did not take the fix as it came. */
  private double rejecting;

  ReceiverModel(Leg leg, DeadReckoning reckoning, ReceiverNoise noise, Mixture mixture) {
    this.leg = leg;
    this.reckoning = reckoning;
    this.noise = noise;
    this.mixture = mixture;
  }

  /**
   * Offers the children of all hypotheses for a fix that comes some seconds after the last.
   *
   * @return the weight of those for which the fix is an outlier or a leap
   */
  double correct(Fix fix, double seconds) {
    double[] driftBefore = each(reception -> noise.size(reception, DRIFT));
    double[] biasBefore = each(reception -> noise.size(reception, BIAS));
    noise.learn(view(mixture.get(0), fix).carriedOn(), seconds);
    double speed = Math.abs(reckoning.speed(mixture.get(0)));
    double[] evidence = each(reception -> noise.likelihood(reception, seconds, speed));
    noise.see(errorOnMap());
    rejecting = 0;
    for (int i = 0; i < mixture.size(); i++) {
      Hypothesis h = mixture.get(i);
      int reception = h.reception.rank();
      h.weight *= evidence[reception];
      predict(h, DRIFT, driftBefore[reception], seconds);
      predict(h, BIAS, biasBefore[reception], seconds);
      branch(h, view(h, fix), seconds);
    }
    return rejecting;
  }

  /** The square on each axis of the error that the map shows, beyond what the receiver claims. */
  private double errorOnMap() {
    double x = 0;
    double y = 0;
    for (int i = 0; i < mixture.size(); i++) {
      Hypothesis h = mixture.get(i);
      double weight = h.lane == null ? 0 : h.weight;
      x += weight * (h.state.mean[DRIFT] + h.state.mean[BIAS]);
      y += weight * (h.state.mean[DRIFT + 1] + h.state.mean[BIAS + 1]);
    }
    return Math.max(0, (square(x) + square(y)) / 2 - square(noise.claim()));
  }

  private static double[] each(ToDoubleFunction<Reception> value) {
    double[] values = new double[RECEPTIONS.length];
    for (Reception reception : RECEPTIONS) {
      values[reception.rank()] = value.applyAsDouble(reception);
    }
    return values;
  }

  /**
   * Lets drift or bias move on for some seconds, each at half the pace. When its size has changed
   * with the claim, a source of error has been added to the others or taken from them.
   */
  private void predict(Hypothesis h, int part, double before, double seconds) {
    double size = noise.size(h.reception, part);
    double shrink = Math.min(1, size / before);
    double renewed = size - square(shrink) * before;
    double pace = noise.pace() / 2;
    double rate = part == DRIFT ? 1 / DRIFT_TIME : Math.min(pace / (2 * size), 1 / DRIFT_TIME);
    double kept = 1 / (1 + rate * seconds);
    double step = pace * seconds * kept * (1 + kept) / 2 + renewed;
    h.state.decay(part, kept * shrink, step);
    h.state.decay(part + 1, kept * shrink, step);
  }

  FixView view(Hypothesis h, Fix fix) {
    return FixView.of(h, fix, reckoning, leg, noise.scatter());
  }

  private void branch(Hypothesis h, FixView view, double seconds) {
    Gaussian state = h.state;
    double along = view.miss(state, view.cos(), view.sin());
    double across = view.miss(state, -view.sin(), view.cos());
    double alongVariance =
        view.axis(form, view.cos(), view.sin()).variance(state) + view.alongNoise();
    double acrossVariance =
        view.axis(form, -view.sin(), view.cos()).variance(state) + view.acrossNoise();
    if (square(along) / alongVariance + square(across) / acrossVariance > square(ORDINARY)) {
      double squared = square(along) + square(across);
      for (Reception reception : RECEPTIONS) {
        leap(h, view, reception, seconds);
      }
      if (!leg.hasTurn) {
        jolt(h, view, along, seconds);
      }
      double outlier = OUTLIER * heavyTailed(squared, OUTLIER_METRES + noise.claim());
      if (mixture.wants(h.weight * outlier)) {
        child.set(h).weight *= outlier;
        reject(child);
      }
    }
    // Now and then the drift lurches; the two cases are taken as one, with their mean variance.
    double lurch = LURCH_FACTOR * noise.pace() * Math.min(1, seconds);
    double steady = (1 - LURCH) * density(along, alongVariance) * density(across, acrossVariance);
    double lurched =
        LURCH * density(along, alongVariance + lurch) * density(across, acrossVariance + lurch);
    h.weight *= steady + lurched;
    if (mixture.wants(h.weight)) {
      double excess = Math.max(0, lurched / (steady + lurched) - LURCH);
      state.addNoise(DRIFT, excess * lurch);
      state.addNoise(DRIFT + 1, excess * lurch);
      update(state, view);
      mixture.offer(h);
    }
  }

  /** Offers the child whose bias has been drawn anew, in a reception that may be another. */
  private void leap(Hypothesis h, FixView view, Reception to, double seconds) {
    double size = noise.size(to, BIAS);
    boolean worse = to.compareTo(h.reception) > 0;
    double rate = worse ? WORSENING_RATE * to.prior(noise.claim()) : LEAP_RATE;
    if (!mixture.wants(h.weight * rate * seconds / (2 * Math.PI * size))) {
      return;
    }
    Gaussian state = child.set(h).state;
    child.weight *= rate * seconds / (1 + rate * seconds);
    child.reception = to;
    state.reset(BIAS, 0, size);
    state.reset(BIAS + 1, 0, size);
    child.weight *= update(state, view);
    reject(child);
  }

  /**
   * Offers the child for which the fix is right and the distance reckoned was not. A log without a
   * gyro mostly has the receiver's own speed, which goes astray with its fixes until they jump
   * back.
   */
  private void jolt(Hypothesis h, FixView view, double along, double seconds) {
    Gaussian state = child.set(h).state;
    state.addPositionNoise(view.cos(), view.sin(), square(along));
    child.weight *= JOLT_RATE * seconds * update(state, view);
    mixture.offer(child);
  }

  private void reject(Hypothesis h) {
    rejecting += h.weight;
    mixture.offer(h);
  }

  /** Conditions a state on the fix, and returns the density of that. */
  private double update(Gaussian state, FixView view) {
    double across = view.miss(state, -view.sin(), view.cos());
    double before = view.axis(form, -view.sin(), view.cos()).apply(state.mean);
    double along =
        view.axis(form, view.cos(), view.sin())
            .update(state, view.miss(state, view.cos(), view.sin()), view.alongNoise());
    double explained = view.axis(form, -view.sin(), view.cos()).apply(state.mean) - before;
    return along * form.update(state, across - explained, view.acrossNoise());
  }
}
