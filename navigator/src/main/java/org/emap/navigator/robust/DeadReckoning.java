package org.emap.navigator.robust;

import static org.emap.navigator.robust.Gaussian.GYRO_BIAS;
import static org.emap.navigator.robust.Gaussian.GYRO_LAG;
import static org.emap.navigator.robust.Gaussian.HEADING;
import static org.emap.navigator.robust.Gaussian.LEVER;
import static org.emap.navigator.robust.Gaussian.SCALE;
import static org.emap.navigator.robust.Gaussian.SPEED;
import static org.emap.navigator.robust.Gaussian.SPEED_LAG;
import static org.emap.navigator.robust.Gaussian.X;
import static org.emap.navigator.robust.Gaussian.Y;
import static org.emap.navigator.robust.Gaussian.square;
import static org.emap.navigator.robust.Parameters.CORNERING;
import static org.emap.navigator.robust.Parameters.CREEP_WALK;
import static org.emap.navigator.robust.Parameters.GYRO_BIAS_WALK;
import static org.emap.navigator.robust.Parameters.GYRO_SCALE;
import static org.emap.navigator.robust.Parameters.GYRO_WALK;
import static org.emap.navigator.robust.Parameters.OUTLYING;
import static org.emap.navigator.robust.Parameters.SCALE_WALK;
import static org.emap.navigator.robust.Parameters.SLIP_ACROSS;
import static org.emap.navigator.robust.Parameters.SLIP_ALONG;
import static org.emap.navigator.robust.Parameters.SLIP_TURN;
import static org.emap.navigator.robust.Parameters.SLOW_SPEED_NOISE;
import static org.emap.navigator.robust.Parameters.SPEED_NOISE;
import static org.emap.navigator.robust.Parameters.SPEED_WALK;
import static org.emap.navigator.robust.Parameters.TIGHT_RADIUS;

import org.emap.format.internal.Angles;

/**
 * A hypothesis's move over the leg: the paper's eqs. 4 to 6, with the errors and the lags of a
 * car's own sensors. Without a usable speed the vehicle keeps the one it had.
 */
final class DeadReckoning {
  private final Leg leg;
  private final double antennaLeft;
  private final Observation form = new Observation();

  DeadReckoning(Leg leg, double antennaLeft) {
    this.leg = leg;
    this.antennaLeft = antennaLeft;
  }

  /**
   * A move worked out from the mean of a state.
   *
   * @param metres driven, negative if backwards
   * @param unitX the rear axle's move for each of them; and {@code unitY}
   * @param leverX the antenna's further move for each metre of lever arm; and {@code leverY}
   * @param dx the antenna's move; and {@code dy}
   * @param cos of the heading afterwards; and {@code sin}
   */
  record Move(
      double metres,
      double turn,
      double unitX,
      double unitY,
      double leverX,
      double leverY,
      double dx,
      double dy,
      double cos,
      double sin) {}

  /** Whether the odometer gives the distance of this hypothesis. */
  boolean isMeasured(Hypothesis h) {
    return leg.hasDistance && (h.wheels == Wheels.FORWARDS || h.wheels == Wheels.BACKWARDS);
  }

  boolean stands(Hypothesis h) {
    return leg.isStill() && isMeasured(h);
  }

  /** Metres driven on the leg, negative if backwards. */
  double distance(Hypothesis h) {
    if (isMeasured(h)) {
      return stands(h) ? 0 : stretch(h) * reading(h);
    }
    return speed(h) * leg.duration;
  }

  /** Metres a second at the end of the leg. */
  double speed(Hypothesis h) {
    if (isMeasured(h)) {
      return stands(h) ? 0 : stretch(h) * leg.speed.smoothed();
    }
    return h.state.mean[SPEED];
  }

  /** What a distance read by the odometer is multiplied by. */
  double stretch(Hypothesis h) {
    return h.wheels.gear() * (1 + h.state.mean[SCALE]);
  }

  /** The odometer's distance over the leg as the clock of the fixes has it. */
  private double reading(Hypothesis h) {
    return leg.distance + h.state.mean[SPEED_LAG] * speedChange();
  }

  private double speedChange() {
    return leg.speed.smoothed() - leg.startSpeed;
  }

  private double yawRate() {
    return leg.duration > 0 ? leg.turn / leg.duration : 0;
  }

  /** The move as the gyro has it; straight on without one. */
  Move plan(Hypothesis h) {
    double[] mean = h.state.mean;
    double bias = leg.hasTurn ? mean[GYRO_BIAS] * leg.duration : 0;
    double skew = mean[GYRO_LAG] * yawRate() - bias / 2;
    double skewCos = cosine(skew);
    double skewSin = sine(skew);
    double ahead = leg.ahead() * skewCos - leg.aside() * skewSin;
    double aside = leg.ahead() * skewSin + leg.aside() * skewCos;
    double turn = stands(h) ? 0 : leg.turn - bias;
    double cos = h.cos() * cosine(turn) - h.sin() * sine(turn);
    double sin = h.sin() * cosine(turn) + h.cos() * sine(turn);
    double unitX = ahead * h.cos() - aside * h.sin();
    double unitY = ahead * h.sin() + aside * h.cos();
    double leverX = cos - h.cos();
    double leverY = sin - h.sin();
    double metres = distance(h);
    double dx = metres * unitX + mean[LEVER] * leverX - antennaLeft * leverY;
    double dy = metres * unitY + mean[LEVER] * leverY + antennaLeft * leverX;
    return new Move(metres, turn, unitX, unitY, leverX, leverY, dx, dy, cos, sin);
  }

  /** The move along a lane, whose bend stands in for a missing gyro. */
  Move plan(Hypothesis h, LaneCursor from, LaneCursor to) {
    double metres = distance(h);
    if (leg.hasTurn || Math.abs(metres) < 1e-3) {
      return plan(h);
    }
    // The lane is the path of the survey's antenna, so following it needs no lever arm.
    double dx = to.x - from.x;
    double dy = to.y - from.y;
    double turn = Angles.wrap(to.heading - h.heading());
    return new Move(metres, turn, dx / metres, dy / metres, 0, 0, dx, dy, to.cos, to.sin);
  }

  /** Makes a move, with the covariance that follows from it. */
  void apply(Hypothesis h, Move move) {
    Gaussian state = h.state;
    state.addNoise(GYRO_BIAS, square(GYRO_BIAS_WALK) * leg.duration);
    if (stands(h)) {
      learnBias(state);
      state.reset(SPEED, 0, square(SPEED_NOISE));
      return;
    }
    double along = alongNoise(h, move);
    double across = acrossNoise(h, move);
    double heading = headingNoise(h, move);
    position(h, move, 1, 0).propagate(state, X, 0);
    position(h, move, 0, 1).propagate(state, Y, 0);
    form.of(HEADING, 1).plus(GYRO_BIAS, leg.hasTurn ? -leg.duration : 0);
    form.propagate(state, HEADING, heading);
    state.addPositionNoise(move.cos, move.sin, along);
    state.addPositionNoise(-move.sin, move.cos, across);
    state.addCovariance(X, HEADING, -move.sin * move.metres * heading / 2);
    state.addCovariance(Y, HEADING, move.cos * move.metres * heading / 2);
    if (!isMeasured(h)) {
      state.addNoise(SPEED, speedWalk(h) * leg.duration);
      state.addCovariance(X, SPEED, move.cos * speedWalk(h) * square(leg.duration) / 2);
      state.addCovariance(Y, SPEED, move.sin * speedWalk(h) * square(leg.duration) / 2);
    } else {
      state.reset(SPEED, speed(h), square(SPEED_NOISE));
      state.addNoise(SCALE, square(SCALE_WALK) * leg.duration);
    }
    state.mean[X] += move.dx;
    state.mean[Y] += move.dy;
    state.mean[HEADING] = Angles.wrap(h.heading() + move.turn);
    h.run += Math.abs(move.metres);
    h.turned += move.turn;
  }

  /** Variance that an unmeasured speed gains in a second. */
  private static double speedWalk(Hypothesis h) {
    return h.wheels == Wheels.CREEPING ? CREEP_WALK : SPEED_WALK;
  }

  /** The position after a move, in the direction of a unit vector, linearised in the state. */
  Observation position(Hypothesis h, Move move, double cos, double sin) {
    form.ofPosition(cos, sin);
    return plusMove(h, move, cos, sin);
  }

  /** Variance in m² of the move itself, along the heading or across it. */
  double variance(Hypothesis h, Move move, boolean along) {
    form.ofPosition(0, 0);
    return along
        ? plusMove(h, move, move.cos, move.sin).variance(h.state) + alongNoise(h, move)
        : plusMove(h, move, -move.sin, move.cos).variance(h.state) + acrossNoise(h, move);
  }

  private Observation plusMove(Hypothesis h, Move move, double cos, double sin) {
    double perMetre = move.unitX * cos + move.unitY * sin;
    if (!isMeasured(h)) {
      form.plus(SPEED, perMetre * leg.duration);
    } else if (!stands(h)) {
      form.plus(SCALE, perMetre * h.wheels.gear() * reading(h));
      form.plus(SPEED_LAG, perMetre * stretch(h) * speedChange());
    }
    if (leg.hasTurn || h.lane == null) {
      form.plus(HEADING, move.dx * sin - move.dy * cos);
    }
    if (leg.hasTurn && !stands(h)) {
      double perSkew = move.metres * (move.unitX * sin - move.unitY * cos);
      double perTurn =
          h.state.mean[LEVER] * (move.cos * sin - move.sin * cos)
              - antennaLeft * (move.cos * cos + move.sin * sin);
      form.plus(GYRO_LAG, perSkew * yawRate())
          .plus(GYRO_BIAS, -(perSkew / 2 + perTurn) * leg.duration)
          .plus(LEVER, move.leverX * cos + move.leverY * sin);
    }
    return form;
  }

  /** At rest the gyro reads its bias alone, unless a ferry or a turntable turns the vehicle. */
  private void learnBias(Gaussian state) {
    if (leg.hasTurn && leg.duration > 0) {
      double innovation = yawRate() - state.mean[GYRO_BIAS];
      double noise = square(GYRO_WALK) / leg.duration;
      if (square(innovation / OUTLYING) < noise + state.variance(GYRO_BIAS)) {
        form.of(GYRO_BIAS, 1).update(state, innovation, noise);
      }
    }
  }

  /** Variance in m² that a move adds along the heading, beyond what the state's errors do. */
  double alongNoise(Hypothesis h, Move move) {
    // With a doubtful heading the move ends on an arc, not on a line.
    double arc = square(move.metres * Math.min(1, h.state.variance(HEADING))) / 2;
    if (!isMeasured(h)) {
      return arc + speedWalk(h) * leg.duration * square(leg.duration) / 3;
    }
    double unseen = stands(h) ? 0 : square(leg.deadBand / 3) * leg.zeroTime;
    return arc
        + SLIP_ALONG * Math.abs(move.metres)
        + SLIP_TURN * Math.abs(move.turn)
        + unseen
        + square(SLOW_SPEED_NOISE * leg.speed.interval()) * (leg.duration - leg.zeroTime);
  }

  /** The same across the heading. */
  double acrossNoise(Hypothesis h, Move move) {
    return SLIP_ACROSS * Math.abs(move.metres)
        + square(move.metres) * (headingNoise(h, move) + square(leg.turnInterval * move.turn)) / 3;
  }

  private double headingNoise(Hypothesis h, Move move) {
    if (leg.hasTurn) {
      return square(GYRO_WALK) * leg.duration + square(GYRO_SCALE * move.turn);
    }
    double speed = Math.abs(speed(h));
    double atMost = !isMeasured(h) ? speed + Math.sqrt(h.state.variance(SPEED)) : speed;
    return square(Math.min(CORNERING / speed, atMost / TIGHT_RADIUS)) * leg.duration;
  }

  /** Series that are right to 1e-6 for the turns of a leg, and several times as fast. */
  private static double cosine(double radians) {
    double squared = radians * radians;
    return squared < 0.1 ? 1 - squared / 2 * (1 - squared / 12) : Math.cos(radians);
  }

  private static double sine(double radians) {
    double squared = radians * radians;
    return squared < 0.1 ? radians * (1 - squared / 6 * (1 - squared / 20)) : Math.sin(radians);
  }
}
