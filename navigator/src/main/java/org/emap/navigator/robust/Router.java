package org.emap.navigator.robust;

import static org.emap.navigator.robust.Gaussian.OFFSET;
import static org.emap.navigator.robust.Gaussian.square;
import static org.emap.navigator.robust.Parameters.JOIN_EVERY;
import static org.emap.navigator.robust.Parameters.LANE_WIDTH;
import static org.emap.navigator.robust.Parameters.LEAVE_EVERY;
import static org.emap.navigator.robust.Parameters.OVERRUN;
import static org.emap.navigator.robust.Parameters.STRIDE;
import static org.emap.navigator.robust.Parameters.UNMAPPED_LANE;

import org.emap.format.internal.Angles;
import org.emap.navigator.robust.DeadReckoning.Move;

/**
 * The map in extent: takes a hypothesis along the links, with a child for each branch of a fork,
 * and hands it to another lane, or off the map, where the mapped lanes begin and end.
 */
final class Router {
  /** Three Gaussians of weights ¼, ½, ¼ this many σ apart, with this share of the variance. */
  private static final double SPLIT_SIGMAS = 1.1;

  private static final double SPLIT_SHARE = 1 - square(SPLIT_SIGMAS) / 2;

  /** Metres of σ along a lane below which no bend is too sharp to be linear. */
  private static final double NARROW = 1.5;

  /** Metres of that σ, and of the lane's sag over it, from which a hypothesis is split in three. */
  private static final double WIDEST = 3;

  private static final double MOST_SAG = 0.4;

  /** Routes followed in one move at most; it bounds the work in a tangle of short segments. */
  private static final int MAX_ROUTES = 16;

  private final LaneCache lanes;
  private final Leg leg;
  private final DeadReckoning reckoning;
  private final LaneModel model;
  private final LaneFinder finder;
  private final Mixture mixture;
  private final LaneCursor from;
  private final LaneCursor to;
  private final LaneCursor probe;
  private final Observation form = new Observation();
  private final Hypothesis part = new Hypothesis();
  private final Hypothesis free = new Hypothesis();
  private final Hypothesis moved = new Hypothesis();

  Router(
      LaneCache lanes,
      Leg leg,
      DeadReckoning reckoning,
      LaneModel model,
      LaneFinder finder,
      Mixture mixture) {
    this.lanes = lanes;
    this.leg = leg;
    this.reckoning = reckoning;
    this.model = model;
    this.finder = finder;
    this.mixture = mixture;
    from = new LaneCursor(lanes);
    to = new LaneCursor(lanes);
    probe = new LaneCursor(lanes);
  }

  /**
   * Offers the children of a hypothesis after the leg, and changes it in the course.
   *
   * @param due whether its path is to be compared with the map, however short it is
   */
  void drive(Hypothesis h, boolean due) {
    LaneTable lane = h.lane;
    if (lane == null || reckoning.stands(h)) {
      reckoning.apply(h, reckoning.plan(h));
      if (lane == null && isDue(h, due)) {
        double joins = h.run / JOIN_EVERY;
        h.startStretch();
        finder.join(h, joins / (1 + joins));
      }
      mixture.offer(h);
      return;
    }
    from.moveTo(lane, h.station).project(h.x(), h.y());
    double metres = reckoning.distance(h);
    double doubt = Math.sqrt(h.state.positionVariance(from.cos, from.sin));
    if (doubt < WIDEST || sag(from, doubt + Math.abs(metres) / 2) < MOST_SAG) {
      route(h, from.lane(), from.station + metres, 1, MAX_ROUTES, due);
      return;
    }
    double cos = from.cos;
    double sin = from.sin;
    for (int side = -1; side <= 1; side++) {
      part.set(h).weight *= side == 0 ? 0.5 : 0.25;
      form.ofPosition(cos, sin).narrow(part.state, side * SPLIT_SIGMAS, SPLIT_SHARE);
      from.moveTo(lane, h.station).project(part.x(), part.y());
      route(part, from.lane(), from.station + metres, 1, MAX_ROUTES, due);
    }
  }

  private boolean isDue(Hypothesis h, boolean due) {
    return h.run > 0 && (due || !leg.hasTurn || h.run > 2 * STRIDE);
  }

  /** Follows the links to a station beyond a lane's ends, on no more than some routes. */
  private void route(
      Hypothesis h, LaneTable lane, double station, double share, int routes, boolean due) {
    boolean backwards = reckoning.distance(h) < 0;
    LaneTable on = lane;
    double at = station;
    for (int hop = 0; hop < LaneCursor.MAX_HOPS && (backwards ? at < 0 : at > on.length); hop++) {
      int[] ways = backwards ? on.predecessors : on.successors;
      if (ways.length == 0) {
        break;
      }
      int taken = Math.min(ways.length, routes);
      routes /= taken;
      share /= taken;
      for (int i = 1; i < taken; i++) {
        LaneTable way = lanes.lane(ways[i]);
        route(h, way, backwards ? at + way.length : at - on.length, share, routes, due);
      }
      LaneTable first = lanes.lane(ways[0]);
      at = backwards ? at + first.length : at - on.length;
      on = first;
    }
    moved.set(h).weight *= share;
    arrive(moved, to.moveTo(on, at), due);
  }

  private void arrive(Hypothesis h, LaneCursor end, boolean due) {
    Move move = reckoning.plan(h, from, end);
    if (Math.abs(move.metres()) > 0.1) {
      double chord = Math.atan(from.leftOf(end.x, end.y) / from.ahead(end.x, end.y));
      h.zigzag += Math.abs(chord) + Math.abs(Angles.wrap(end.heading - from.heading) - chord);
    }
    if (!leg.hasTurn) {
      leaveBlind(h);
      h.state.turnPositionError(LaneModel.bend(h, end));
    }
    reckoning.apply(h, move);
    end.project(h.x(), h.y());
    boolean ended = end.isBeyondMap(OVERRUN);
    if (isDue(h, due) && (ended || !h.isInMappedLane())) {
      ended &= !takeNearestLane(h, end, ended);
    }
    h.lane = end.lane();
    h.station = end.station;
    if (!isDue(h, due)) {
      mixture.offer(h);
    } else if (ended) {
      leave(h, UNMAPPED_LANE);
    } else {
      model.branch(h, end, sag(end, Math.sqrt(h.state.positionVariance(end.cos, end.sin))));
      if (leg.hasTurn) {
        leave(h, h.run / LEAVE_EVERY);
      }
    }
  }

  private void leave(Hypothesis h, double probability) {
    h.weight *= probability;
    h.leaveMap();
    h.startStretch();
    mixture.offer(h);
  }

  /** Without a gyro, a vehicle that leaves the map has not followed the lane to begin with. */
  private void leaveBlind(Hypothesis h) {
    double probability = Math.abs(reckoning.distance(h)) / LEAVE_EVERY;
    if (mixture.wants(h.weight * probability)) {
      free.set(h).leaveMap();
      reckoning.apply(free, reckoning.plan(free));
      leave(free, probability);
    }
  }

  /** Measures the offset from another lane from now on, if that is nearer or its own has ended. */
  private boolean takeNearestLane(Hypothesis h, LaneCursor own, boolean ended) {
    if (!finder.findNearer(h, own, ended, probe)) {
      return false;
    }
    h.state.mean[OFFSET] += probe.offset - own.offset;
    h.course += Angles.wrap(probe.heading - own.heading);
    if (!h.driving.isShifting()) {
      int beside = (int) Math.rint(h.state.mean[OFFSET] / LANE_WIDTH);
      h.weight *= LaneModel.entering(h.beside, beside);
      h.beside = beside;
    }
    own.set(probe);
    return true;
  }

  /** The rms in metres by which a lane leaves its tangent over a normal doubt about the station. */
  private double sag(LaneCursor place, double doubt) {
    if (doubt < NARROW) {
      return 0;
    }
    double sum = 0;
    for (int side = -1; side <= 1; side += 2) {
      double reach = side * Math.sqrt(3) * doubt;
      probe.set(place).advance(reach, place.x + reach * place.cos, place.y + reach * place.sin);
      sum += square(place.leftOf(probe.x, probe.y));
    }
    return Math.sqrt(sum / 6);
  }
}
