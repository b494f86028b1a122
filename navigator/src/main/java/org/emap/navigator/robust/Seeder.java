package org.emap.navigator.robust;

import static org.emap.navigator.robust.Gaussian.DRIFT_X;
import static org.emap.navigator.robust.Gaussian.DRIFT_Y;
import static org.emap.navigator.robust.Gaussian.GYRO_BIAS;
import static org.emap.navigator.robust.Gaussian.HEADING;
import static org.emap.navigator.robust.Gaussian.LEVER;
import static org.emap.navigator.robust.Gaussian.SCALE;
import static org.emap.navigator.robust.Gaussian.SPEED;
import static org.emap.navigator.robust.Gaussian.X;
import static org.emap.navigator.robust.Gaussian.Y;
import static org.emap.navigator.robust.Gaussian.square;

import org.emap.navigator.filter.Fix;

/** Makes particles from one fix alone: at the start, and as the rival "I am lost". */
final class Seeder {
  /** 1σ of an uncalibrated gyro's bias in rad/s, and of an odometer's scale. */
  private static final double BIAS = 0.008;

  private static final double ODOMETER = 0.02;

  /** 1σ in metres of the antenna's place along the vehicle, which few users measure. */
  private static final double LEVER_ARM = 0.7;

  /** Mean and 1σ of an unknown speed, m/s. */
  private static final double USUAL_SPEED = 8;

  private static final double ANY_SPEED = 12;

  /** Headings that cover the circle off the map; each is narrow enough to be linear. */
  private static final int HEADINGS = 16;

  /** Weight of being off the map, against 1 for each lane that passes through the position. */
  private static final double OFF_MAP = 0.005;

  private final Population population;
  private final ReceiverModel receiver;
  private final DriftModel drift;
  private final LaneFinder finder;
  private final double antennaForward;
  private final Particle seed = new Particle();

  Seeder(
      Population population,
      ReceiverModel receiver,
      DriftModel drift,
      LaneFinder finder,
      double antennaForward) {
    this.population = population;
    this.receiver = receiver;
    this.drift = drift;
    this.finder = finder;
    this.antennaForward = antennaForward;
  }

  /** Offers particles around a fix for one reception, of about this weight in all. */
  void sow(Fix fix, Reception reception, double weight) {
    prepare(fix, reception);
    seed.weight = weight;
    finder.join(seed, 1, true);
    sowOffMap(fix, reception, weight * OFF_MAP);
  }

  /** Offers only particles that are off the map, facing every way. */
  void sowOffMap(Fix fix, Reception reception, double weight) {
    prepare(fix, reception);
    double apart = 2 * Math.PI / HEADINGS;
    seed.weight = weight / HEADINGS;
    for (int i = 0; i < HEADINGS; i++) {
      seed.state.reset(HEADING, Gaussian.wrap(i * apart), square(apart / 2));
      population.offer(seed);
    }
  }

  private void prepare(Fix fix, Reception reception) {
    seed.leaveMap();
    seed.reception = reception;
    Gaussian state = seed.state;
    double size = reception.variance(drift.claim());
    double since = Double.isNaN(fix.distanceSince()) ? ANY_SPEED * fix.age() : fix.distanceSince();
    double own = size + receiver.scatter() + square(since);
    state.reset(X, fix.x(), own);
    state.reset(Y, fix.y(), own);
    state.reset(DRIFT_X, 0, size);
    state.reset(DRIFT_Y, 0, size);
    state.addCovariance(X, DRIFT_X, -size);
    state.addCovariance(Y, DRIFT_Y, -size);
    state.reset(Gaussian.SLEW_X, 0, drift.roughness(reception));
    state.reset(Gaussian.SLEW_Y, 0, drift.roughness(reception));
    state.reset(GYRO_BIAS, 0, square(BIAS));
    state.reset(SCALE, 0, square(ODOMETER));
    state.reset(SPEED, USUAL_SPEED, square(ANY_SPEED));
    state.reset(LEVER, antennaForward, square(LEVER_ARM));
  }
}
