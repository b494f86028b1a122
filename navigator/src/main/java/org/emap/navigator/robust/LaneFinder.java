package org.emap.navigator.robust;

import static org.emap.navigator.robust.Gaussian.HEADING;
import static org.emap.navigator.robust.Gaussian.WANDER;
import static org.emap.navigator.robust.Gaussian.X;
import static org.emap.navigator.robust.Gaussian.Y;
import static org.emap.navigator.robust.Gaussian.square;

import org.emap.format.Segment;

/** Puts a particle on the lanes around it, by place and not by links: to start and to rejoin. */
final class LaneFinder {
  /** Metres between the children that cover a lane for a particle of doubtful position. */
  private static final double SPACING = 5;

  /** Variance in m² of each of them; at 0.55 spacings neighbours add up to a level density. */
  private static final double TILE = square(0.55 * SPACING);

  /** How many σ around a particle are searched, and how many metres at most. */
  private static final double SEARCH_SIGMAS = 3.5;

  private static final double MAX_RADIUS = 150;

  /** Radians between the heading and the lane of a vehicle that enters it, 1σ. */
  private static final double ENTRY_ANGLE = 0.1;

  /** Shares of the ways of driving on a lane that has just been found. */
  private static final double CENTRED_SHARE = 0.75;

  private static final double LOOSE_SHARE = 0.25;
  private static final double BESIDE_SHARE = 0.01;

  private final LaneGraph graph;
  private final LaneModel model;
  private final Population population;
  private final LaneCursor place;
  private final Observation observation = new Observation();
  private final Particle placed = new Particle();
  private final Particle child = new Particle();

  LaneFinder(LaneGraph graph, LaneModel model, Population population) {
    this.graph = graph;
    this.model = model;
    this.population = population;
    place = new LaneCursor(graph);
  }

  /**
   * Offers a child on each lane near a particle, other than its own and those above or below that.
   *
   * @param probability that the vehicle is on a lane if there is one
   * @param anyHeading whether the particle's heading means nothing
   */
  void join(Particle particle, double probability, boolean anyHeading) {
    double spread = Math.max(particle.state.variance(X), particle.state.variance(Y));
    double radius = Math.min(MAX_RADIUS, LaneModel.REACH + SEARCH_SIGMAS * Math.sqrt(spread));
    for (Segment segment : graph.around(particle.x(), particle.y(), radius)) {
      Lane lane = graph.lane(segment.id());
      if (spread > TILE) {
        cover(particle, lane, radius, probability, anyHeading);
      } else {
        place.moveTo(lane, lane.stationNear(particle.x(), particle.y()));
        place.project(particle.x(), particle.y());
        boolean abreast =
            place.lane().segment.id() == segment.id()
                && place.station >= 0
                && place.station <= lane.length;
        if (abreast
            && Math.abs(place.offset) < radius
            && admit(particle, probability, anyHeading)) {
          settle();
        }
      }
    }
  }

  private void cover(
      Particle particle, Lane lane, double radius, double probability, boolean anyHeading) {
    int tiles = (int) Math.ceil(lane.length / SPACING);
    double length = lane.length / tiles;
    for (int tile = 0; tile < tiles; tile++) {
      place.moveTo(lane, (tile + 0.5) * length);
      double squared = square(place.x - particle.x()) + square(place.y - particle.y());
      if (squared < square(radius) && admit(particle, probability, anyHeading)) {
        double behind = -place.ahead(placed.x(), placed.y());
        observation.ofPosition(place.cos, place.sin);
        placed.weight *= length * observation.update(placed.state, behind, TILE);
        settle();
      }
    }
  }

  /** Copies a particle to the cursor's lane and turns it that way, if it can be there. */
  private boolean admit(Particle particle, double probability, boolean anyHeading) {
    Lane own = particle.lane;
    if (own != null
        && (own.segment.id() == place.lane().segment.id()
            || !place.isLevelWith(own, particle.station))) {
      return false;
    }
    double angle = Gaussian.wrap(place.heading - particle.heading());
    double variance = square(ENTRY_ANGLE) + particle.state.variance(HEADING);
    if (!anyHeading && square(angle) > square(SEARCH_SIGMAS) * variance) {
      return false;
    }
    placed.set(particle).weight *= probability;
    placed.lane = place.lane();
    placed.station = place.station;
    if (anyHeading) {
      placed.state.reset(HEADING, place.heading, square(ENTRY_ANGLE));
    } else {
      double fit = observation.of(HEADING, 1).update(placed.state, angle, square(ENTRY_ANGLE));
      placed.weight *= fit / Gaussian.density(0, square(ENTRY_ANGLE));
    }
    return population.wants(placed.weight);
  }

  private void settle() {
    settle(Driving.CENTRED, CENTRED_SHARE * Segment.DEFAULT_WIDTH, Driving.CENTRED.spread);
    settle(Driving.LOOSE, LOOSE_SHARE * Segment.DEFAULT_WIDTH, Driving.LOOSE.spread);
    double offset = Math.abs(place.leftOf(placed.x(), placed.y()));
    boolean sharp =
        placed.state.positionVariance(-place.sin, place.cos) < square(LaneModel.LANE_EDGE);
    if (sharp && offset > LaneModel.LANE_EDGE) {
      settle(Driving.BESIDE, BESIDE_SHARE * 2 * LaneModel.REACH, LaneModel.REACH / 2);
    }
  }

  private void settle(Driving way, double metres, double spread) {
    child.set(placed).driving = way;
    child.state.reset(WANDER, 0, square(spread));
    child.weight *=
        metres
            * model.observeOffset(child.state, place, place.cos, place.sin, square(spread) / 100);
    population.offer(child);
  }
}
