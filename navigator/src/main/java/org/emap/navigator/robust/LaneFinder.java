package org.emap.navigator.robust;

import static org.emap.navigator.robust.Gaussian.HABIT;
import static org.emap.navigator.robust.Gaussian.HEADING;
import static org.emap.navigator.robust.Gaussian.OFFSET;
import static org.emap.navigator.robust.Gaussian.X;
import static org.emap.navigator.robust.Gaussian.Y;
import static org.emap.navigator.robust.Gaussian.density;
import static org.emap.navigator.robust.Gaussian.square;
import static org.emap.navigator.robust.Parameters.ENTRY_ANGLE;
import static org.emap.navigator.robust.Parameters.HABIT_SPREAD;
import static org.emap.navigator.robust.Parameters.LANE_WIDTH;
import static org.emap.navigator.robust.Parameters.OVERRUN;
import static org.emap.navigator.robust.Parameters.REACH;

import org.emap.format.Segment;
import org.emap.format.internal.Angles;

/** Finds the lanes around a hypothesis by place and not by links: to start, rejoin and cross. */
final class LaneFinder {
  /** Metres between the children that cover a lane for a hypothesis of doubtful position. */
  private static final double SPACING = 6;

  /** Variance in m² of each of them; at 0.55 spacings neighbours add up to a level density. */
  private static final double TILE = square(0.55 * SPACING);

  /** How many σ around a hypothesis are searched, and how many metres at most. */
  private static final double SEARCH_SIGMAS = 3.5;

  private static final double MAX_RADIUS = 150;

  /** Weight from which a hypothesis off the map is worth a search. */
  private static final double SEARCH_WEIGHT = 1e-3;

  /** Metres by which another lane must be nearer to take a hypothesis over. */
  private static final double NEARER = 0.5;

  /** Cosine of the largest angle between lanes that run side by side. */
  private static final double PARALLEL = 0.95;

  private final LaneCache lanes;
  private final LaneModel model;
  private final Mixture mixture;
  private final double antennaLeft;
  private final LaneCursor place;
  private final LaneCursor probe;
  private final LaneCursor nearer;
  private final Observation form = new Observation();
  private final Hypothesis placed = new Hypothesis();

  LaneFinder(LaneCache lanes, LaneModel model, Mixture mixture, double antennaLeft) {
    this.lanes = lanes;
    this.model = model;
    this.mixture = mixture;
    this.antennaLeft = antennaLeft;
    place = new LaneCursor(lanes);
    probe = new LaneCursor(lanes);
    nearer = new LaneCursor(lanes);
  }

  /**
   * Puts {@code found} on the nearest lane beside a hypothesis's own, if that is nearer or its own
   * has ended, and says whether there is one.
   */
  boolean findNearer(Hypothesis h, LaneCursor own, boolean ended, LaneCursor found) {
    return findNearer(h.x(), h.y(), own, ended ? REACH : Math.abs(own.offset) - NEARER, found);
  }

  private boolean findNearer(double x, double y, LaneCursor own, double within, LaneCursor found) {
    if (within < NEARER) {
      return false;
    }
    double least = within;
    for (LaneCache.Passing passing : lanes.passing(x, y)) {
      probe.moveTo(passing.lane(), passing.station());
      if (passing.lane().segment.id() != own.lane().segment.id()
          && probe.cos * own.cos + probe.sin * own.sin > 0
          && isAbreast(probe, x, y)
          && Math.abs(probe.offset) < least
          && probe.cos * own.cos + probe.sin * own.sin > PARALLEL
          && probe.isLevelWith(own.lane(), own.station)) {
        least = Math.abs(probe.offset);
        found.set(probe);
      }
    }
    return least < within;
  }

  /** Moves a cursor to the foot of a point, and says whether that is on the same segment. */
  private static boolean isAbreast(LaneCursor cursor, double x, double y) {
    LaneTable lane = cursor.lane();
    cursor.project(x, y);
    return cursor.lane().segment.id() == lane.segment.id()
        && cursor.station >= (lane.predecessors.length == 0 ? -2 * OVERRUN : 0)
        && cursor.station <= lane.length;
  }

  /** Offers the children of a hypothesis off the map that enter a lane with this probability. */
  void join(Hypothesis h, double probability) {
    if (h.weight > SEARCH_WEIGHT * mixture.offered()) {
      search(h, probability, false);
    }
  }

  /** Offers a child on each lane near a hypothesis whose heading means nothing. */
  void sow(Hypothesis h) {
    search(h, 1, true);
  }

  private void search(Hypothesis h, double probability, boolean anyHeading) {
    double spread = Math.max(h.state.variance(X), h.state.variance(Y));
    double radius = Math.min(MAX_RADIUS, REACH + SEARCH_SIGMAS * Math.sqrt(spread));
    for (Segment segment : lanes.around(h.x(), h.y(), radius)) {
      LaneTable lane = lanes.lane(segment.id());
      if (spread > TILE) {
        cover(h, lane, radius, probability, anyHeading);
      } else if (isAbreast(place.moveTo(lane, lane.stationNear(h.x(), h.y())), h.x(), h.y())
          && Math.abs(place.offset) < radius
          && admit(h, probability, anyHeading)) {
        settle();
      }
    }
  }

  private void cover(
      Hypothesis h, LaneTable lane, double radius, double probability, boolean anyHeading) {
    int tiles = (int) Math.ceil(lane.length / SPACING);
    double length = lane.length / tiles;
    for (int tile = 0; tile < tiles; tile++) {
      place.moveTo(lane, (tile + 0.5) * length);
      double squared = square(place.x - h.x()) + square(place.y - h.y());
      if (squared < square(radius) && admit(h, probability, anyHeading)) {
        double behind = -place.ahead(placed.x(), placed.y());
        placed.weight *=
            length * form.ofPosition(place.cos, place.sin).update(placed.state, behind, TILE);
        settle();
      }
    }
  }

  /** Copies a hypothesis to the cursor's lane and turns it that way, if it can be there. */
  private boolean admit(Hypothesis h, double probability, boolean anyHeading) {
    double angle = Angles.wrap(place.heading - h.heading());
    double variance = square(ENTRY_ANGLE) + h.state.variance(HEADING);
    if (!anyHeading && square(angle) > square(SEARCH_SIGMAS) * variance) {
      return false;
    }
    placed.set(h).weight *= probability;
    placed.lane = place.lane();
    placed.station = place.station;
    placed.course = place.heading;
    if (anyHeading) {
      placed.state.reset(HEADING, place.heading, square(ENTRY_ANGLE));
    } else {
      double fit = form.of(HEADING, 1).update(placed.state, angle, square(ENTRY_ANGLE));
      placed.weight *= fit / density(0, square(ENTRY_ANGLE));
    }
    return mixture.wants(placed.weight);
  }

  /** Offers children in the cursor's lane, and beside each edge where no lane is mapped. */
  private void settle() {
    Gaussian state = placed.state;
    state.reset(HABIT, 0, square(HABIT_SPREAD));
    form.ofPosition(-place.sin, place.cos).propagate(state, OFFSET, 0);
    state.mean[OFFSET] = place.leftOf(placed.x(), placed.y()) - antennaLeft;
    for (int beside = -1; beside <= 1; beside++) {
      double x = place.x - beside * LANE_WIDTH * place.sin;
      double y = place.y + beside * LANE_WIDTH * place.cos;
      if (beside == 0
          || (model.maySettle(placed, beside)
              && !findNearer(x, y, place, LANE_WIDTH / 2, nearer))) {
        model.settle(placed, beside);
      }
    }
  }
}
