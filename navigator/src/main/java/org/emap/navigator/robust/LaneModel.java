package org.emap.navigator.robust;

import static org.emap.navigator.robust.Gaussian.HEADING;
import static org.emap.navigator.robust.Gaussian.WANDER;
import static org.emap.navigator.robust.Gaussian.X;
import static org.emap.navigator.robust.Gaussian.Y;
import static org.emap.navigator.robust.Gaussian.square;

import org.emap.format.Segment;

/**
 * Drives a particle through the map. It has a child for each branch of a fork and each way of
 * driving, weighed by how well the dead-reckoned path keeps the offset that this way expects. That
 * comparison is also what finds the position along the road, at each bend.
 */
final class LaneModel {
  /** Metres of roughness of a fitted centreline, 1σ. */
  private static final double ROUGHNESS = 0.06;

  /** Metres over which that roughness persists, and the shortest step that is told from none. */
  private static final double ROUGHNESS_METRES = 4;

  private static final double CREEP = 0.05;

  /** Metres of σ along the lane beyond which a corner is no longer linear to one Gaussian. */
  private static final double WIDEST = 4;

  /**
   * Three Gaussians of weights ¼, ½, ¼ this many σ apart, with this share of the variance, make
   * one.
   */
  private static final double SPLIT_SIGMAS = 1.1;

  private static final double SPLIT_SHARE = 1 - square(SPLIT_SIGMAS) / 2;

  /** Metres from the centre from which a vehicle may be outside its lane. */
  static final double LANE_EDGE = 1.4;

  /** Metres from the centre, and radians against the lane, beyond which it guides nobody. */
  static final double REACH = 8;

  private static final double ASKEW = 1;

  /** Metres past the end of a lane at which it is given up. */
  private static final double OVERRUN = 4;

  /** Probability that the road goes on where the map ends. */
  private static final double ROAD_GOES_ON = 0.1;

  /** Metres off the map that cost a factor e: a path that a lane explains is the likelier one. */
  private static final double OFF_MAP_METRES = 20;

  /** Routes followed in one step at most; it bounds the work in a tangle of short segments. */
  private static final int MAX_ROUTES = 16;

  /** Radians between heading and lane that no step is too short for, 1σ. */
  private static final double LEAST_ANGLE = 0.01;

  private static final Driving[] WAYS = Driving.values();

  private final LaneGraph graph;
  private final Leg leg;
  private final MotionModel motion;
  private final Population population;
  private final double antennaLeft;
  private final LaneCursor from;
  private final LaneCursor to;
  private final LaneCursor neighbour;
  private final Observation observation = new Observation();
  private final Particle part = new Particle();
  private final Particle moved = new Particle();
  private final Particle child = new Particle();
  private int routes;

  /** Of the step in hand: metres driven, radians that the lane turned, m² of the map's noise. */
  private double metres;

  private double bend;
  private double noise;

  /** The lane's direction over the particle's spread. */
  private double chordCos;

  private double chordSin;

  /** Factor that gives back what the widened noise costs, which is no fault of the lane's. */
  private double refund;

  LaneModel(
      LaneGraph graph, Leg leg, MotionModel motion, Population population, double antennaLeft) {
    this.graph = graph;
    this.leg = leg;
    this.motion = motion;
    this.population = population;
    this.antennaLeft = antennaLeft;
    from = new LaneCursor(graph);
    to = new LaneCursor(graph);
    neighbour = new LaneCursor(graph);
  }

  /** Offers the children of a particle that is on a lane. */
  void drive(Particle particle, Lane lane) {
    from.moveTo(lane, particle.station);
    if (particle.state.positionVariance(from.cos, from.sin) < square(WIDEST)) {
      setOff(particle, lane);
      return;
    }
    double cos = from.cos;
    double sin = from.sin;
    for (int side = -1; side <= 1; side++) {
      part.set(particle).weight *= side == 0 ? 0.5 : 0.25;
      observation.ofPosition(cos, sin).narrow(part.state, side * SPLIT_SIGMAS, SPLIT_SHARE);
      setOff(part, lane);
    }
  }

  private void setOff(Particle particle, Lane lane) {
    from.moveTo(lane, particle.station).project(particle.x(), particle.y());
    routes = 0;
    route(particle, from.lane(), from.station + motion.distance(particle), 1, 0);
  }

  private void route(Particle particle, Lane lane, double station, double share, int hops) {
    boolean backwards = motion.distance(particle) < 0;
    boolean beyond = backwards ? station < 0 : station > lane.length;
    int[] ways = backwards ? lane.predecessors : lane.successors;
    if (!beyond || ways.length == 0 || hops == LaneCursor.MAX_HOPS) {
      routes++;
      arrive(particle, to.moveTo(lane, station), share);
      return;
    }
    for (int i = 0; i < ways.length && routes < MAX_ROUTES; i++) {
      Lane way = graph.lane(ways[i]);
      double there = backwards ? station + way.length : station - lane.length;
      route(particle, way, there, share / ways.length, hops + 1);
    }
  }

  private void arrive(Particle particle, LaneCursor end, double share) {
    moved.set(particle).weight *= share;
    metres = Math.abs(motion.distance(particle));
    bend = Gaussian.wrap(end.heading - from.heading);
    motion.plan(moved, from, end);
    double offMap = offMapLikelihood(moved);
    motion.apply(moved);
    end.project(moved.x(), moved.y());
    if (!moved.driving.keepsLane()) {
      takeNearerLane();
    }
    moved.lane = end.lane();
    moved.station = end.station;
    boolean ended =
        (end.station > end.lane().length + OVERRUN && end.lane().successors.length == 0)
            || (end.station < -OVERRUN && end.lane().predecessors.length == 0);
    if (ended) {
      leave(ROAD_GOES_ON * offMap);
    } else if (leg.isStill()) {
      population.offer(moved);
    } else {
      branch(offMap);
    }
  }

  /** The density that stands in for the lane's, for the step just planned. */
  double offMapLikelihood(Particle particle) {
    double run = Math.abs(motion.distance(particle));
    // Most driving is straight, on the map or off it; a turn is what a lane must explain.
    double variance =
        square(ROUGHNESS)
            + Driving.OFF_MAP.wander(run, motion.turn, leg.duration)
            + square(run * motion.turn)
            + blindness(particle);
    return leg.isStill()
        ? 1
        : Gaussian.density(0, variance) * yardstick(particle) * Math.exp(-run / OFF_MAP_METRES);
  }

  /** Metres that every density is measured in; otherwise a slower particle would fit better. */
  private double yardstick(Particle particle) {
    double wander = Driving.CENTRED.wander(Math.abs(motion.distance(particle)), 0, leg.duration);
    return Math.sqrt(square(ROUGHNESS) + wander + blindness(particle));
  }

  /** Variance in m² across the lane that comes of having no gyro. */
  private double blindness(Particle particle) {
    return leg.hasTurn ? 0 : motion.acrossNoise(particle);
  }

  private void takeNearerLane() {
    if (Math.abs(to.offset - antennaLeft) > LANE_EDGE
        && neighbour.set(to).crossTowards(moved.x(), moved.y())
        && Math.abs(neighbour.offset - antennaLeft) < Math.abs(to.offset - antennaLeft)) {
      moved.state.mean[WANDER] += neighbour.offset - to.offset;
      to.set(neighbour);
    }
  }

  private void branch(double offMap) {
    linearise();
    Driving now = moved.driving;
    double leaving = 0;
    for (Driving next : WAYS) {
      leaving += now.rateTo(next);
    }
    double stays = Math.exp(-leaving * metres);
    double perRate = (1 - stays) / leaving;
    double offset = Math.abs(to.offset - antennaLeft);
    if (offset < REACH && Math.abs(Gaussian.wrap(moved.heading() - to.heading)) < ASKEW) {
      keep(now, stays);
      for (Driving next : WAYS) {
        boolean possible =
            next != Driving.OFF_MAP && (next != Driving.BESIDE || offset > LANE_EDGE);
        if (possible && now.rateTo(next) > 0) {
          keep(next, now.rateTo(next) * perRate);
        }
      }
      leave(now.rateTo(Driving.OFF_MAP) * perRate * offMap);
    } else {
      leave(
          now.keepsLane() ? now.rateTo(Driving.OFF_MAP) * perRate * offMap : ROAD_GOES_ON * offMap);
    }
  }

  /**
   * Sets the lane's direction and the noise as the particle's spread along it sees them, by three
   * sigma points: a kink of the fit that is shorter than the spread says nothing about the station.
   */
  private void linearise() {
    double reach =
        Math.max(ROUGHNESS_METRES / 2, Math.sqrt(3 * moved.state.positionVariance(to.cos, to.sin)));
    neighbour.set(to).advance(-reach, to.x - reach * to.cos, to.y - reach * to.sin);
    double x = neighbour.x;
    double y = neighbour.y;
    neighbour.set(to).advance(reach, to.x + reach * to.cos, to.y + reach * to.sin);
    double chord = Math.sqrt(square(neighbour.x - x) + square(neighbour.y - y));
    chordCos = chord > reach ? (neighbour.x - x) / chord : to.cos;
    chordSin = chord > reach ? (neighbour.y - y) / chord : to.sin;
    double sag = (to.leftOf(x, y) + to.leftOf(neighbour.x, neighbour.y)) / 6;
    // Both errors persist over some metres, so a shorter step must not count them anew.
    noise = (square(ROUGHNESS) + 3 * square(sag)) * Math.max(1, reach / Math.max(metres, CREEP));
    double least = Driving.CENTRED.wander(metres, bend, leg.duration) + blindness(moved);
    refund = Math.sqrt((least + noise) / (least + square(ROUGHNESS))) * yardstick(moved);
  }

  private void leave(double likelihood) {
    moved.weight *= likelihood;
    moved.leaveMap();
    population.offer(moved);
  }

  private void keep(Driving way, double probability) {
    double wander = way.wander(metres, bend, leg.duration);
    if (!population.wants(
        moved.weight * probability * refund / Math.sqrt(2 * Math.PI * (wander + noise)))) {
      return;
    }
    child.set(moved).weight *= probability * refund;
    child.driving = way;
    Gaussian state = child.state;
    if (way == Driving.SHIFTING) {
      state.addNoise(WANDER, wander);
    } else {
      double centre = way.centre(state.mean[WANDER]);
      state.mean[WANDER] -= centre;
      if (way != moved.driving && !moved.driving.keepsLane()) {
        // Of all the offsets at which a lane change could end, those near a centre are likely.
        double fit =
            observation.of(WANDER, 1).update(state, -state.mean[WANDER], square(way.spread));
        child.weight *= Segment.DEFAULT_WIDTH * fit;
      }
      double kept = 1 / (1 + wander / (2 * square(way.spread)));
      state.decay(WANDER, kept, square(way.spread) * (1 - kept * kept));
      state.mean[WANDER] += centre;
    }
    child.weight *= observeOffset(state, to, chordCos, chordSin, noise);
    if (!leg.hasTurn) {
      steer(state, wander);
    }
    population.offer(child);
  }

  /** Makes position and wander agree at a place on a lane; returns how well they did. */
  double observeOffset(Gaussian state, LaneCursor place, double cos, double sin, double variance) {
    double offset = place.leftOf(state.mean[X], state.mean[Y]) - antennaLeft;
    return observation
        .ofPosition(-sin, cos)
        .plus(WANDER, -1)
        .update(state, state.mean[WANDER] - offset, variance);
  }

  /** With no gyro the lane is all that gives the heading; that is no evidence for the lane. */
  private void steer(Gaussian state, double wander) {
    double lane = to.heading + to.curvature * to.ahead(state.mean[X], state.mean[Y]);
    observation
        .ofPosition(-to.curvature * to.cos, -to.curvature * to.sin)
        .plus(HEADING, 1)
        .update(
            state,
            Gaussian.wrap(lane - state.mean[HEADING]),
            square(LEAST_ANGLE) + wander / Math.max(1, square(metres)));
  }
}
