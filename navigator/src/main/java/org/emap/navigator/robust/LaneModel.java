package org.emap.navigator.robust;

import static org.emap.navigator.robust.Gaussian.BIAS;
import static org.emap.navigator.robust.Gaussian.HABIT;
import static org.emap.navigator.robust.Gaussian.HEADING;
import static org.emap.navigator.robust.Gaussian.OFFSET;
import static org.emap.navigator.robust.Gaussian.SIZE;
import static org.emap.navigator.robust.Gaussian.SPEED;
import static org.emap.navigator.robust.Gaussian.X;
import static org.emap.navigator.robust.Gaussian.density;
import static org.emap.navigator.robust.Gaussian.square;
import static org.emap.navigator.robust.Parameters.ASKEW;
import static org.emap.navigator.robust.Parameters.HABIT_METRES;
import static org.emap.navigator.robust.Parameters.HABIT_SPREAD;
import static org.emap.navigator.robust.Parameters.JOG;
import static org.emap.navigator.robust.Parameters.JOG_ANGLE;
import static org.emap.navigator.robust.Parameters.JOG_FOLLOWED;
import static org.emap.navigator.robust.Parameters.JOG_METRES;
import static org.emap.navigator.robust.Parameters.JOG_SIZE;
import static org.emap.navigator.robust.Parameters.LANE_WIDTH;
import static org.emap.navigator.robust.Parameters.REACH;
import static org.emap.navigator.robust.Parameters.SURVEY_WANDER;
import static org.emap.navigator.robust.Parameters.UNMAPPED_LANE;
import static org.emap.navigator.robust.Parameters.UNMAPPED_SPREAD;
import static org.emap.navigator.robust.Parameters.WIGGLE_ANGLE;
import static org.emap.navigator.robust.Parameters.WIGGLE_SIGMAS;

import org.emap.format.internal.Angles;
import org.emap.navigator.robust.DeadReckoning.Move;

/**
 * The map in detail: how a vehicle's offset from the centreline runs, by the driver's wander and
 * the surveyor's. A hypothesis has a child for each way of {@link Driving}. With a gyro, each is
 * weighed by the density of the measured path on this lane over its density off the map. Without
 * one the lane makes the path, and only the fixes judge it.
 */
final class LaneModel {
  /** Metres² across the lane that leave a position without a gyro wholly to the lane. */
  private static final double UNKNOWN = 1e4;

  private static final Driving[] WAYS = Driving.values();

  private final Leg leg;
  private final Mixture mixture;
  private final double antennaLeft;
  private final Observation form = new Observation();
  private final Hypothesis child = new Hypothesis();
  private final Hypothesis settled = new Hypothesis();

  /** The miss of the first, and so the heaviest, hypothesis of this leg; NaN before it. */
  private double leading = Double.NaN;

  LaneModel(Leg leg, Mixture mixture, double antennaLeft) {
    this.leg = leg;
    this.mixture = mixture;
    this.antennaLeft = antennaLeft;
  }

  /** Prepares for the hypotheses of another leg, which come heaviest first. */
  void startLeg() {
    leading = Double.NaN;
  }

  /**
   * The weight of passing from one lane to another, each given by how many lanes it is beside the
   * mapped one. An unmapped lane is less likely to be entered, but costs nothing to stay in.
   */
  static double entering(int from, int to) {
    double weight = 1;
    for (int lane = Math.abs(from); lane < Math.abs(to); lane++) {
      weight *= UNMAPPED_LANE;
    }
    return weight;
  }

  /**
   * The road's turn since the hypothesis's course was set. A turn no larger than the surveyor's
   * wiggles is mostly theirs: taken for the road's, it would pin the vehicle to a place along it.
   */
  static double bend(Hypothesis h, LaneCursor foot) {
    double turn = Angles.wrap(foot.heading - h.course);
    return turn * square(turn) / (square(turn) + square(WIGGLE_ANGLE));
  }

  /** The mean square in m² by which a move changes the offset from the lane. */
  static double wander(Hypothesis h, Move move) {
    double metres = Math.abs(move.metres());
    double speed = Math.abs(h.state.mean[SPEED]);
    return h.driving.wander(metres, move.turn(), speed)
        + square(h.driving.shift(metres, speed))
        + SURVEY_WANDER * metres;
  }

  /**
   * Offers the children of a hypothesis that has been moved and stays with its lane.
   *
   * @param sag metres by which the lane curves away within the doubt about the foot, 1σ
   */
  void branch(Hypothesis h, LaneCursor foot, double sag) {
    double bend = bend(h, foot);
    h.course = Angles.wrap(h.course + bend);
    LaneStretch stretch = LaneStretch.of(h, foot, foot.offset - antennaLeft, bend, sag);
    if (Math.abs(stretch.offset()) > REACH || Angles.between(h.heading(), foot.heading) > ASKEW) {
      return;
    }
    if (h.driving.isShifting()) {
      shift(h, h.driving, stretch, 1);
      return;
    }
    double total = 1;
    for (Driving way : WAYS) {
      total += h.run * h.driving.rateTo(way);
    }
    double jog = leg.hasTurn && stretch.zigzag() > JOG_ANGLE ? JOG : 0;
    keep(h, h.driving, stretch, (1 - jog) / total, false);
    keep(h, h.driving, stretch, jog / total, true);
    for (Driving way : WAYS) {
      double probability = h.run * h.driving.rateTo(way) / total;
      if (way.isShifting()) {
        shift(h, way, stretch, probability);
      } else {
        keep(h, way, stretch, probability, false);
      }
    }
  }

  /** The offset is drawn to the lane's centre and the driver's habit: a Gauss-Markov process. */
  private void keep(Hypothesis h, Driving way, LaneStretch stretch, double weight, boolean jogs) {
    double wander = way.wander(h.run, stretch.bend(), 0) + stretch.wiggle() / stretch.passes();
    if (!begin(h, way, stretch, weight, wander)) {
      return;
    }
    Gaussian state = child.state;
    double habitKept = 1 / (1 + h.run / HABIT_METRES);
    double habit = square(HABIT_SPREAD) + unsureCentre(h.beside);
    state.decay(HABIT, habitKept, habit * (1 - square(habitKept)));
    double variance = way.variance(stretch.passes());
    double kept = 1 / (1 + wander / (2 * variance));
    double centre = h.beside * LANE_WIDTH + state.mean[HABIT];
    state.mean[OFFSET] = centre + kept * (state.mean[OFFSET] - centre);
    form.of(OFFSET, kept).plus(HABIT, 1 - kept);
    form.propagate(state, OFFSET, variance * (1 - square(kept)));
    if (jogs) {
      jog(state, stretch);
    }
    if (observe(stretch)) {
      mixture.offer(child);
    }
  }

  /**
   * The line steps aside where the survey's position jumped. The vehicle's place on the map then
   * jumps too, without its driving there, and mostly without the fixes following.
   */
  private static void jog(Gaussian state, LaneStretch stretch) {
    double metres = Math.min(JOG_METRES, JOG_SIZE * stretch.run() * stretch.zigzag());
    double[] jump = new double[SIZE];
    jump[BIAS] = stretch.sin() * metres;
    jump[BIAS + 1] = -stretch.cos() * metres;
    state.deform(jump, 0, JOG_FOLLOWED * (1 - JOG_FOLLOWED));
    for (int axis = 0; axis < 2; axis++) {
      jump[X + axis] = -jump[BIAS + axis];
      jump[BIAS + axis] *= 1 - JOG_FOLLOWED;
    }
    state.deform(jump, 0, 1);
  }

  private void shift(Hypothesis h, Driving way, LaneStretch stretch, double weight) {
    double speed = Math.abs(h.state.mean[SPEED]);
    double wander = way.wander(h.run, stretch.bend(), speed) + stretch.wiggle() / stretch.passes();
    if (!begin(h, way, stretch, weight, wander)) {
      return;
    }
    double shift = way.shift(h.run, speed);
    child.beside = Math.abs(h.beside);
    child.state.mean[OFFSET] += shift;
    child.state.addNoise(OFFSET, wander);
    if (!observe(stretch)) {
      return;
    }
    double ends = h.driving.isShifting() ? -Math.expm1(-Math.abs(shift) / LANE_WIDTH) : 0;
    double shifted = child.weight;
    child.weight = shifted * (1 - ends);
    mixture.offer(child);
    child.weight = shifted * ends;
    settle(child, (int) Math.rint(child.state.mean[OFFSET] / LANE_WIDTH));
  }

  /** Offers the children that keep to a lane, for one whose offset might have been anything. */
  void settle(Hypothesis h, int beside) {
    settle(h, beside, Driving.CENTRED);
    settle(h, beside, Driving.LOOSE);
  }

  /** Whether {@link #settle} would offer a child. */
  boolean maySettle(Hypothesis h, int beside) {
    return mixture.wants(settling(h, beside, Driving.CENTRED))
        || mixture.wants(settling(h, beside, Driving.LOOSE));
  }

  private void settle(Hypothesis h, int beside, Driving way) {
    double weight = settling(h, beside, way);
    if (mixture.wants(weight)) {
      settled.set(h).weight = weight;
      settled.driving = way;
      settled.beside = beside;
      settled.state.addNoise(HABIT, unsureCentre(beside));
      form.of(OFFSET, 1).plus(HABIT, -1);
      form.update(settled.state, toCentre(h, beside), way.variance(1));
      mixture.offer(settled);
    }
  }

  /** The weight of the child that keeps to a lane in this way. */
  private double settling(Hypothesis h, int beside, Driving way) {
    if (Math.abs(beside * LANE_WIDTH) >= REACH) {
      return 0;
    }
    double variance = form.of(OFFSET, 1).plus(HABIT, -1).variance(h.state);
    double fit = density(toCentre(h, beside), variance + way.variance(1) + unsureCentre(beside));
    return h.weight * way.share() * entering(h.beside, beside) * LANE_WIDTH * fit;
  }

  private static double toCentre(Hypothesis h, int beside) {
    return beside * LANE_WIDTH + h.state.mean[HABIT] - h.state.mean[OFFSET];
  }

  /** Variance in m² of where a lane's centre is. */
  private static double unsureCentre(int beside) {
    return beside == 0 ? 0 : square(UNMAPPED_SPREAD);
  }

  /** Copies a hypothesis to the child, unless that would be too light even with a perfect fit. */
  private boolean begin(
      Hypothesis h, Driving way, LaneStretch stretch, double weight, double wander) {
    double best = leg.hasTurn ? 1 / Math.sqrt(2 * Math.PI * wander) / stretch.offMap() : 1;
    if (!mixture.wants(h.weight * weight * best)) {
      return false;
    }
    child.set(h).weight *= weight;
    child.driving = way;
    child.startStretch();
    return true;
  }

  /** Makes the child's position agree with its offset, unless it fits too badly to count. */
  private boolean observe(LaneStretch stretch) {
    Gaussian state = child.state;
    double miss = state.mean[OFFSET] - stretch.offset();
    form.ofPosition(-stretch.sin(), stretch.cos()).plus(OFFSET, -1);
    if (leg.hasTurn) {
      child.weight *= likelihood(miss, form.variance(state), stretch) / stretch.offMap();
      if (!mixture.wants(child.weight)) {
        return false;
      }
    } else {
      state.addPositionNoise(-stretch.sin(), stretch.cos(), UNKNOWN);
      state.reset(HEADING, state.mean[HEADING], square(WIGGLE_ANGLE));
    }
    form.update(state, miss, stretch.noise());
    return true;
  }

  /**
   * The density of a miss. Lanes side by side show the same road, each with its own surveyor's
   * wiggles, so neither a smoother line nor more passes speak for a lane. A miss that differs from
   * the leading one by no more than wiggles can therefore counts as that, and as of one pass.
   */
  private double likelihood(double miss, double variance, LaneStretch stretch) {
    leading = Double.isNaN(leading) ? miss : leading;
    double shared = WIGGLE_SIGMAS * Math.sqrt(stretch.wiggle());
    double judged = miss - Math.max(-shared, Math.min(shared, miss - leading));
    double others = Math.max(0, variance - stretch.wiggle() / stretch.passes());
    return density(judged, others + stretch.noise() + stretch.wiggle());
  }
}
