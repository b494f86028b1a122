package org.emap.navigator.robust;

import static org.emap.navigator.robust.Gaussian.GYRO_BIAS;
import static org.emap.navigator.robust.Gaussian.HEADING;
import static org.emap.navigator.robust.Gaussian.LEVER;
import static org.emap.navigator.robust.Gaussian.SCALE;
import static org.emap.navigator.robust.Gaussian.SPEED;
import static org.emap.navigator.robust.Gaussian.X;
import static org.emap.navigator.robust.Gaussian.Y;
import static org.emap.navigator.robust.Gaussian.square;

/**
 * Dead reckoning over a leg (the paper's eqs. 4 to 6) with the errors of a car's own sensors.
 * Without a gyro a particle turns as its lane does; without an odometer it keeps its speed.
 */
final class MotionModel {
  /** Heading walk of a MEMS gyro on real roads, with their slopes and bumps: rad² a second. */
  private static final double GYRO_WALK = square(0.0018);

  /** 1σ of a gyro's scale error, as a share of the turn. */
  private static final double GYRO_SCALE = 0.01;

  /** Growth per second of the variances of bias and scale, from temperature and load. */
  private static final double BIAS_WALK = square(3e-5);

  private static final double SCALE_WALK = square(2e-4);

  /** Tyre slip along and across the path, m² a metre. */
  private static final double SLIP_ALONG = 1.5e-3;

  private static final double SLIP_ACROSS = 2e-4;

  /** Walk of an unmeasured speed, (m/s)² a second: ordinary braking is 1.5σ. */
  private static final double SPEED_WALK = 2;

  /** Limits on an unmeasured yaw rate's σ: rad/s, m/s² sideways, and metres of radius. */
  private static final double BRISK_YAW = 0.35;

  private static final double BRISK_CORNERING = 2.5;
  private static final double TIGHT_RADIUS = 5;

  /** Share of a sample's interval by which its time may be off, 1σ. */
  private static final double TIMING = 0.6;

  /** Metres a second² of acceleration that a slow speed sensor has not shown yet, 1σ. */
  private static final double UNSEEN_ACCELERATION = 0.25;

  /** Squared σ beyond which a turn at rest is taken for a ferry or a turntable, not for bias. */
  private static final double BIAS_GATE = 16;

  /** Radians up to which three terms give sine and cosine to 1e-6. */
  private static final double SLIGHT_TURN = 0.3;

  private final Leg leg;
  private final double antennaLeft;
  private final Observation observation = new Observation();

  /** The last step worked out: the rear axle's move, the antenna's, and the heading after it. */
  private double axleX;

  private double axleY;
  double dx;
  double dy;
  double turn;
  double cos;
  double sin;

  /** Metres moved for a unit of the state that scales the leg, and for a metre of lever arm. */
  private double unitX;

  private double unitY;
  private double leverX;
  private double leverY;

  MotionModel(Leg leg, double antennaLeft) {
    this.leg = leg;
    this.antennaLeft = antennaLeft;
  }

  /** Metres that a particle drives on the leg, negative if backwards. */
  double distance(Particle particle) {
    return leg.distance * stretch(particle);
  }

  /** What a length of the leg is multiplied by for this particle. */
  double stretch(Particle particle) {
    double[] mean = particle.state.mean;
    return leg.hasDistance ? (particle.reversing ? -1 : 1) * (1 + mean[SCALE]) : mean[SPEED];
  }

  /** Works out a particle's step as the sensors have it. */
  void plan(Particle particle) {
    double bias = leg.hasTurn ? particle.state.mean[GYRO_BIAS] * leg.duration : 0;
    plan(particle, leg.forward, leg.left, -bias / 2, leg.isStill() ? 0 : leg.turn - bias);
  }

  /** Works out a particle's step along its lane, whose bend stands in for a missing gyro. */
  void plan(Particle particle, LaneCursor from, LaneCursor to) {
    double stretch = stretch(particle);
    if (leg.hasTurn || stretch == 0) {
      plan(particle);
    } else {
      double forward = from.ahead(to.x, to.y) / stretch;
      double left = from.leftOf(to.x, to.y) / stretch;
      plan(particle, forward, left, 0, Gaussian.wrap(to.heading - from.heading));
    }
  }

  private void plan(Particle particle, double forward, double left, double skew, double swing) {
    double startCos = particle.cos();
    double startSin = particle.sin();
    double ahead = forward - skew * left;
    double aside = left + skew * forward;
    double stretch = stretch(particle);
    unitX = ahead * startCos - aside * startSin;
    unitY = ahead * startSin + aside * startCos;
    axleX = unitX * stretch;
    axleY = unitY * stretch;
    turn = swing;
    double squared = turn * turn;
    boolean slight = squared < square(SLIGHT_TURN);
    double turnCos = slight ? 1 - squared / 2 * (1 - squared / 12) : Math.cos(turn);
    double turnSin = slight ? turn * (1 - squared / 6 * (1 - squared / 20)) : Math.sin(turn);
    cos = startCos * turnCos - startSin * turnSin;
    sin = startSin * turnCos + startCos * turnSin;
    // A lane is the path of the survey's antenna, so following it needs no lever arm.
    leverX = leg.hasTurn ? cos - startCos : 0;
    leverY = leg.hasTurn ? sin - startSin : 0;
    double lever = particle.state.mean[LEVER];
    dx = axleX + lever * leverX - antennaLeft * leverY;
    dy = axleY + lever * leverY + antennaLeft * leverX;
  }

  /** Moves a particle by the step just planned for it. */
  void apply(Particle particle) {
    Gaussian state = particle.state;
    double seconds = leg.duration;
    state.addNoise(GYRO_BIAS, BIAS_WALK * seconds);
    if (leg.isStill()) {
      learnBias(state);
      state.reset(SPEED, 0, SPEED_WALK);
      return;
    }
    double alongNoise = alongNoise(particle);
    double acrossNoise = acrossNoise(particle);
    double headingNoise = headingNoise(particle);
    double metres = distance(particle);
    propagateErrors(particle);
    state.addPositionNoise(cos, sin, alongNoise);
    state.addPositionNoise(-sin, cos, acrossNoise);
    state.addNoise(HEADING, headingNoise);
    state.addCovariance(X, HEADING, -sin * metres * headingNoise / 2);
    state.addCovariance(Y, HEADING, cos * metres * headingNoise / 2);
    if (leg.hasDistance) {
      state.addNoise(SCALE, SCALE_WALK * seconds);
      state.reset(SPEED, seconds > 0 ? metres / seconds : state.mean[SPEED], SPEED_WALK);
    } else {
      state.addNoise(SPEED, SPEED_WALK * seconds);
      state.addCovariance(X, SPEED, cos * SPEED_WALK * seconds * seconds / 2);
      state.addCovariance(Y, SPEED, sin * SPEED_WALK * seconds * seconds / 2);
    }
    state.mean[X] += dx;
    state.mean[Y] += dy;
    state.mean[HEADING] = Gaussian.wrap(particle.heading() + turn);
  }

  private void propagateErrors(Particle particle) {
    Gaussian state = particle.state;
    state.couple(X, HEADING, -dy);
    state.couple(Y, HEADING, dx);
    int stretching = leg.hasDistance ? SCALE : SPEED;
    double gear = leg.hasDistance && particle.reversing ? -1 : 1;
    state.couple(X, stretching, gear * unitX);
    state.couple(Y, stretching, gear * unitY);
    if (leg.hasTurn) {
      state.couple(X, LEVER, leverX);
      state.couple(Y, LEVER, leverY);
      state.couple(X, GYRO_BIAS, axleY * leg.duration / 2);
      state.couple(Y, GYRO_BIAS, -axleX * leg.duration / 2);
      state.couple(HEADING, GYRO_BIAS, -leg.duration);
    }
  }

  /** At rest the gyro reads its bias alone. */
  private void learnBias(Gaussian state) {
    if (leg.hasTurn && leg.duration > 0) {
      double innovation = leg.turn / leg.duration - state.mean[GYRO_BIAS];
      double noise = GYRO_WALK / leg.duration;
      if (square(innovation) < BIAS_GATE * (noise + state.variance(GYRO_BIAS))) {
        observation.of(GYRO_BIAS, 1).update(state, innovation, noise);
      }
    }
  }

  /** Variance in m² that the planned step adds along the heading, beyond the state's errors. */
  double alongNoise(Particle particle) {
    double metres = Math.abs(distance(particle));
    // With a doubtful heading the step ends on an arc, not on a line.
    double arc = square(metres * Math.min(1, particle.state.variance(HEADING))) / 2;
    if (!leg.hasDistance) {
      return arc + SPEED_WALK * leg.duration * square(leg.duration) / 3;
    }
    double change = leg.duration > 0 ? leg.distance / leg.duration - leg.previousSpeed : 0;
    double unseen = metres > 0 ? UNSEEN_ACCELERATION * leg.speedInterval : 0;
    double timing =
        square(TIMING * leg.speedInterval) * square(change) + square(unseen * leg.duration);
    return arc + SLIP_ALONG * metres + Math.min(timing, square(metres));
  }

  /** The same across the heading. */
  double acrossNoise(Particle particle) {
    double metres = Math.abs(distance(particle));
    double change = leg.duration > 0 ? leg.turn / leg.duration - leg.previousYawRate : 0;
    return SLIP_ACROSS * metres
        + square(metres)
            * (headingNoise(particle) / 3 + square(TIMING * leg.turnInterval * change));
  }

  private double headingNoise(Particle particle) {
    if (leg.hasTurn) {
      return GYRO_WALK * leg.duration + square(GYRO_SCALE * turn);
    }
    double speed = leg.duration > 0 ? Math.abs(distance(particle)) / leg.duration : 0;
    double atMost = leg.hasDistance ? speed : speed + Math.sqrt(particle.state.variance(SPEED));
    double yaw = Math.min(BRISK_YAW, Math.min(BRISK_CORNERING / speed, atMost / TIGHT_RADIUS));
    return square(yaw) * leg.duration;
  }

  /** Variance of the position after the planned step in a direction, from the state's errors. */
  double carriedVariance(Particle particle, double towardsX, double towardsY) {
    double gear = leg.hasDistance && particle.reversing ? -1 : 1;
    return observation
        .ofPosition(towardsX, towardsY)
        .plus(HEADING, dx * towardsY - dy * towardsX)
        .plus(leg.hasDistance ? SCALE : SPEED, gear * (unitX * towardsX + unitY * towardsY))
        .variance(particle.state);
  }
}
