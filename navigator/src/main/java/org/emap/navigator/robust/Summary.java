package org.emap.navigator.robust;

import static org.emap.navigator.robust.Gaussian.square;

import java.util.ArrayList;
import java.util.List;
import org.emap.format.Point;
import org.emap.navigator.filter.Belief;
import org.emap.navigator.filter.FilterSettings;
import org.emap.navigator.filter.LaneShare;

/**
 * Turns the particles into a belief. The position is the mean of the likeliest lane, never a point
 * between two rivals; the protection levels are taken around it over all of them.
 */
final class Summary {
  /** Share of the probability of missed detection that is spent on particles left out. */
  private static final double LEFT_OUT = 0.08;

  /** Metres of σ that the filter cannot see: the map's own error, and a step of the odometer. */
  private static final double UNSEEN = 0.08;

  /** Metres, 1σ, by which a driver keeps to one side of the surveyed line all the way. */
  private static final double HABIT = 0.3;

  /** Off the map, components within these metres and σ of the heaviest are one hypothesis. */
  private static final double CLUSTER_METRES = 2;

  private static final double CLUSTER_SIGMAS = 3;

  /** Probability of being in no lane above which none is named. */
  private static final double MOSTLY_OFF = 0.6;

  private final Leg leg;
  private final MotionModel motion;
  private final DriftModel drift;
  private final double missedDetection;
  private final LaneVote vote;
  private final LaneCursor from;
  private final LaneCursor to;
  private final List<Component> components = new ArrayList<>();
  private final ErrorMixture radial = new ErrorMixture(true);
  private final ErrorMixture lateral = new ErrorMixture(false);
  private final ErrorMixture along = new ErrorMixture(false);
  private int size;

  Summary(LaneGraph graph, Leg leg, MotionModel motion, DriftModel drift, FilterSettings settings) {
    this.leg = leg;
    this.motion = motion;
    this.drift = drift;
    missedDetection = settings.missedDetection();
    vote = new LaneVote(graph, settings.antennaLeft());
    from = new LaneCursor(graph);
    to = new LaneCursor(graph);
  }

  /** Off the map the position moves towards the fixes by the share {@code lean} of the way. */
  Belief of(Population population, double lean) {
    double rest = 1;
    double allowed = LEFT_OUT * Math.min(missedDetection, 0.01);
    for (size = 0; size < population.size() && rest > allowed; size++) {
      if (size == components.size()) {
        components.add(new Component());
      }
      carry(population.get(size), components.get(size));
      rest -= population.get(size).weight;
    }
    List<LaneVote.Result> results = vote.count(components, size);
    List<LaneShare> lanes = new ArrayList<>(results.size());

    for (LaneVote.Result result : results) {
      lanes.add(result.lane());
    }
    // What is left over may also be spread over more lanes than the vote names.
    double offMap = 0;
    for (int i = 0; i < size; i++) {
      offMap += population.get(i).driving.keepsLane() ? 0 : components.get(i).unassigned;
    }
    boolean onMap = !lanes.isEmpty() && offMap <= MOSTLY_OFF;
    Centroid centre = onMap ? results.get(0).members() : clusterOffMap();
    Point position = towardsFixes(population, centre, onMap ? 0 : lean);
    measureErrors(position.x(), position.y());
    double probability = missedDetection - allowed;
    return new Belief(
        position.x(),
        position.y(),
        centre.heading(),
        radial.level(probability),
        lateral.level(probability),
        along.level(probability),
        lanes,
        onMap);
  }

  private void carry(Particle particle, Component c) {
    Lane lane = particle.lane;
    double metres = motion.distance(particle);
    motion.plan(particle);
    double acrossNoise = motion.acrossNoise(particle);
    if (lane != null && !leg.hasTurn) {
      from.moveTo(lane, particle.station).follow(particle.x(), particle.y());
      to.set(from).advance(metres, particle.x() + motion.dx, particle.y() + motion.dy);
      motion.plan(particle, from, to);
      acrossNoise = particle.driving.wander(Math.abs(metres), motion.turn, leg.duration);
    }
    c.weight = particle.weight;
    c.unassigned = particle.weight;
    c.tried = 0;
    c.lane = lane;
    c.station = particle.station + metres;
    c.x = particle.x() + motion.dx;
    c.y = particle.y() + motion.dy;
    c.cos = motion.cos;
    c.sin = motion.sin;
    // Each bend hands part of an error across the lane over to the direction along it.
    double habit = lane == null ? 0 : habit(particle);
    double aa =
        motion.carriedVariance(particle, c.cos, c.sin)
            + motion.alongNoise(particle)
            + square(UNSEEN)
            + habit / 2;
    double bb =
        motion.carriedVariance(particle, -c.sin, c.cos) + acrossNoise + square(UNSEEN) + habit;
    double ab = particle.state.positionCovariance(c.cos, c.sin);
    c.along = Math.sqrt(aa);
    c.across = Math.sqrt(bb);
    c.longest = Math.sqrt((aa + bb) / 2 + Math.sqrt(square(aa - bb) / 4 + square(ab)));
  }

  /** The variance that a driver's habit leaves, which only the receiver can show. */
  private double habit(Particle particle) {
    return 1 / (1 / square(HABIT) + 1 / particle.reception.variance(drift.claim()));
  }

  private Centroid clusterOffMap() {
    Component heaviest = components.get(0);
    for (int i = 1; i < size; i++) {
      if (components.get(i).unassigned > heaviest.unassigned) {
        heaviest = components.get(i);
      }
    }
    double reach = square(CLUSTER_METRES + CLUSTER_SIGMAS * heaviest.longest);
    Centroid cluster = new Centroid();
    for (int i = 0; i < size; i++) {
      Component c = components.get(i);
      if (square(c.x - heaviest.x) + square(c.y - heaviest.y) < reach) {
        // A sharp component says more about where to point than a vague one of the same weight.
        cluster.add(c, c.unassigned / c.longest);
      }
    }
    return cluster;
  }

  /**
   * The fixes are taken as the particles in bad reception see them: without scatter or outliers.
   */
  private Point towardsFixes(Population population, Centroid centre, double lean) {
    double x = centre.x();
    double y = centre.y();
    for (int i = 0; lean > 0 && i < size; i++) {
      Particle particle = population.get(i);
      if (particle.reception != Reception.AS_CLAIMED) {
        Component c = components.get(i);
        x += lean * c.weight * (c.x + particle.state.mean[Gaussian.DRIFT_X] - centre.x());
        y += lean * c.weight * (c.y + particle.state.mean[Gaussian.DRIFT_Y] - centre.y());
      }
    }
    return new Point(x, y);
  }

  private void measureErrors(double x, double y) {
    radial.clear();
    lateral.clear();
    along.clear();
    for (int i = 0; i < size; i++) {
      Component c = components.get(i);
      double dx = c.x - x;
      double dy = c.y - y;
      radial.add(c.weight, Math.sqrt(dx * dx + dy * dy), c.longest);
      lateral.add(c.weight, dy * c.cos - dx * c.sin, c.across);
      along.add(c.weight, dx * c.cos + dy * c.sin, c.along);
    }
  }
}
