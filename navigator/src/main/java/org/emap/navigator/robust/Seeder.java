package org.emap.navigator.robust;

import static org.emap.navigator.robust.Gaussian.BIAS;
import static org.emap.navigator.robust.Gaussian.DRIFT;
import static org.emap.navigator.robust.Gaussian.GYRO_BIAS;
import static org.emap.navigator.robust.Gaussian.GYRO_LAG;
import static org.emap.navigator.robust.Gaussian.HEADING;
import static org.emap.navigator.robust.Gaussian.LEVER;
import static org.emap.navigator.robust.Gaussian.SCALE;
import static org.emap.navigator.robust.Gaussian.SPEED;
import static org.emap.navigator.robust.Gaussian.SPEED_LAG;
import static org.emap.navigator.robust.Gaussian.X;
import static org.emap.navigator.robust.Gaussian.square;
import static org.emap.navigator.robust.Parameters.ANY_SPEED;
import static org.emap.navigator.robust.Parameters.ENTRY_ANGLE;
import static org.emap.navigator.robust.Parameters.GYRO_BIAS_SPREAD;
import static org.emap.navigator.robust.Parameters.LAG_SPREAD;
import static org.emap.navigator.robust.Parameters.LEVER_SPREAD;
import static org.emap.navigator.robust.Parameters.OFF_MAP_START;
import static org.emap.navigator.robust.Parameters.SCALE_SPREAD;
import static org.emap.navigator.robust.Parameters.USUAL_SPEED;

import org.emap.format.internal.Angles;
import org.emap.navigator.filter.Fix;

/** Makes hypotheses from one fix alone: at the start, and as the rival "I am lost". */
final class Seeder {
  /** Headings that cover the circle off the map; each is narrow enough to be linear. */
  private static final int HEADINGS = 12;

  private final Mixture mixture;
  private final Leg leg;
  private final ReceiverNoise noise;
  private final LaneFinder finder;
  private final double antennaForward;
  private final Hypothesis blank = new Hypothesis();
  private final Hypothesis seed = new Hypothesis();

  Seeder(Mixture mixture, Leg leg, ReceiverNoise noise, LaneFinder finder, double antennaForward) {
    this.mixture = mixture;
    this.leg = leg;
    this.noise = noise;
    this.finder = finder;
    this.antennaForward = antennaForward;
  }

  /** Offers hypotheses around a fix, of about this weight for each lane that passes through it. */
  void sow(Fix fix, double weight) {
    for (Reception reception : Reception.values()) {
      prepare(fix, reception);
      seed.weight = weight * reception.prior(fix.sigma());
      if (mixture.wants(seed.weight)) {
        finder.sow(seed);
        double apart = 2 * Math.PI / HEADINGS;
        seed.weight *= OFF_MAP_START / HEADINGS;
        for (int i = 0; i < HEADINGS; i++) {
          seed.state.reset(HEADING, Angles.wrap(i * apart), square(apart / 2));
          mixture.offer(seed);
        }
      }
    }
  }

  /**
   * Offers copies of a hypothesis off the map that have forgotten where they are, and start from
   * the fix again with about the same heading.
   */
  void restart(Hypothesis lost, Fix fix, double weight) {
    for (Reception reception : Reception.values()) {
      seed.set(lost).weight = weight * reception.prior(fix.sigma());
      place(fix, reception);
      seed.state.addNoise(HEADING, square(ENTRY_ANGLE));
      mixture.offer(seed);
    }
  }

  private void prepare(Fix fix, Reception reception) {
    Gaussian state = seed.set(blank).state;
    place(fix, reception);
    state.reset(SPEED, leg.hasDistance ? leg.speed.smoothed() : USUAL_SPEED, square(ANY_SPEED));
    state.reset(GYRO_BIAS, 0, square(GYRO_BIAS_SPREAD));
    state.reset(SCALE, 0, square(SCALE_SPREAD));
    state.reset(LEVER, antennaForward, square(LEVER_SPREAD));
    state.reset(SPEED_LAG, 0, square(LAG_SPREAD));
    state.reset(GYRO_LAG, 0, square(LAG_SPREAD));
  }

  /** Gives the seed the position and the receiver's error that follow from the fix alone. */
  private void place(Fix fix, Reception reception) {
    seed.reception = reception;
    Gaussian state = seed.state;
    double since = Double.isNaN(fix.distanceSince()) ? ANY_SPEED * fix.age() : fix.distanceSince();
    double variance = reception.variance(fix.sigma()) + noise.scatter() + square(since);
    for (int axis = 0; axis < 2; axis++) {
      state.reset(X + axis, axis == 0 ? fix.x() : fix.y(), variance);
      for (int part = DRIFT; part <= BIAS; part += 2) {
        state.reset(part + axis, 0, noise.size(reception, part));
        state.addCovariance(X + axis, part + axis, -noise.size(reception, part));
      }
    }
  }
}
