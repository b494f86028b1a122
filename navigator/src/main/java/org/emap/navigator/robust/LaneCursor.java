package org.emap.navigator.robust;

import java.util.Objects;
import org.emap.format.Clothoid;
import org.emap.format.Link;
import org.emap.format.LinkKind;
import org.emap.format.internal.Levels;
import org.jspecify.annotations.Nullable;

/** A movable place on a lane's centreline, continued straight beyond its ends. Never allocates. */
final class LaneCursor {
  /** Metres along the lane within which a projection has converged. */
  private static final double CONVERGED = 0.05;

  private static final int MAX_ITERATIONS = 5;

  /** Segments crossed in one move at most, which ends a walk round a tiny loop. */
  static final int MAX_HOPS = 32;

  /** Metres by which a side link is stretched, since the station is uncertain. */
  private static final double LINK_SLACK = 3;

  private final LaneCache graph;
  private @Nullable LaneTable lane;

  double station;
  double x;
  double y;
  double cos;
  double sin;
  double heading;
  double curvature;

  /** Metres that the point last projected lies to the left. */
  double offset;

  LaneCursor(LaneCache graph) {
    this.graph = graph;
  }

  LaneTable lane() {
    return Objects.requireNonNull(lane);
  }

  LaneCursor set(LaneCursor other) {
    lane = other.lane;
    station = other.station;
    x = other.x;
    y = other.y;
    cos = other.cos;
    sin = other.sin;
    heading = other.heading;
    curvature = other.curvature;
    offset = other.offset;
    return this;
  }

  LaneCursor moveTo(LaneTable on, double at) {
    lane = on;
    station = at;
    Clothoid curve = on.segment.curve();
    double inside = Math.max(0, Math.min(on.length, at));
    int knot = (int) (inside * on.knotsPerMetre + 0.5);
    double run = inside - knot * on.step;
    heading = curve.heading(inside);
    curvature = at == inside ? curve.curvature(inside) : 0;
    double turn = heading - curve.heading(knot * on.step);
    double turnCos = 1 - turn * turn / 2;
    cos = on.cos[knot] * turnCos - on.sin[knot] * turn;
    sin = on.sin[knot] * turnCos + on.cos[knot] * turn;
    x = on.x[knot] + run * (on.cos[knot] + cos) / 2 + (at - inside) * cos;
    y = on.y[knot] + run * (on.sin[knot] + sin) / 2 + (at - inside) * sin;
    return this;
  }

  double ahead(double px, double py) {
    return (px - x) * cos + (py - y) * sin;
  }

  double leftOf(double px, double py) {
    return (py - y) * cos - (px - x) * sin;
  }

  /** Slides along the lane to the foot of a point; at a fork or merge it runs on straight. */
  LaneCursor project(double px, double py) {
    return slide(px, py, false);
  }

  /** Slides along the lane to the foot of a point, by the branches that lead nearest to it. */
  LaneCursor follow(double px, double py) {
    return slide(px, py, true);
  }

  private LaneCursor slide(double px, double py, boolean choose) {
    for (int i = 0; i < MAX_ITERATIONS; i++) {
      double ahead = ahead(px, py);
      boolean inside = station >= 0 && station <= lane().length;
      if (Math.abs(ahead) < CONVERGED && (inside || i > 0)) {
        break;
      }
      // Near the centre of a bend the exact factor 1 / (1 - κd) would overshoot.
      walk(ahead / Math.max(0.5, 1 - curvature * leftOf(px, py)), px, py, choose);
    }
    offset = leftOf(px, py);
    return this;
  }

  /** Moves some metres along the lane, by the branches that lead nearest to a point. */
  LaneCursor advance(double metres, double px, double py) {
    walk(metres, px, py, true);
    return this;
  }

  private void walk(double metres, double px, double py, boolean choose) {
    LaneTable on = lane();
    double at = station + metres;
    for (int hop = 0; hop < MAX_HOPS && (at < 0 || at > on.length); hop++) {
      int[] ways = at < 0 ? on.predecessors : on.successors;
      if (ways.length == 0 || (ways.length > 1 && !choose)) {
        break;
      }
      double beyond = at < 0 ? at : at - on.length;
      on = ways.length == 1 ? graph.lane(ways[0]) : nearest(ways, beyond, px, py);
      at = beyond < 0 ? on.length + beyond : beyond;
    }
    moveTo(on, at);
  }

  private LaneTable nearest(int[] ways, double beyond, double px, double py) {
    LaneTable best = graph.lane(ways[0]);
    double least = Double.POSITIVE_INFINITY;
    for (int id : ways) {
      LaneTable way = graph.lane(id);
      moveTo(way, beyond < 0 ? way.length + beyond : beyond);
      double squared = Gaussian.square(px - x) + Gaussian.square(py - y);
      if (squared < least) {
        least = squared;
        best = way;
      }
    }
    return best;
  }

  /** Moves to the linked lane on the side of a point, and says whether there is one. */
  boolean crossTowards(double px, double py) {
    int side = linkHere(leftOf(px, py) > 0 ? LinkKind.LEFT : LinkKind.RIGHT);
    if (side < 0) {
      return false;
    }
    LaneTable from = lane();
    Link link = from.sides[side];
    LaneTable neighbour = graph.lane(link.target());
    double past = station - link.from();
    if (Double.isNaN(from.sideStations[side])) {
      moveTo(from, link.from());
      from.sideStations[side] = neighbour.stationNear(x, y);
    }
    moveTo(neighbour, from.sideStations[side] + past).project(px, py);
    return true;
  }

  /** The index in the lane's sides of a link that holds here, or -1. */
  int linkHere(LinkKind kind) {
    Link[] sides = lane().sides;
    int best = -1;
    double least = LINK_SLACK;
    for (int i = 0; i < sides.length; i++) {
      double outside = Math.max(sides[i].from() - station, station - sides[i].to());
      if (sides[i].kind() == kind && outside < least) {
        least = outside;
        best = i;
      }
    }
    return best;
  }

  /** Whether a station of another lane is not above or below here; true without heights. */
  boolean isLevelWith(LaneTable other, double at) {
    return other.segment.id() == lane().segment.id()
        || Levels.same(other.segment.heights().at(at), lane().segment.heights().at(station));
  }

  /** Whether it is more than some metres beyond an end of the map. */
  boolean isBeyondMap(double metres) {
    LaneTable on = lane();
    return (station > on.length + metres && on.successors.length == 0)
        || (station < -3 * metres && on.predecessors.length == 0);
  }
}
