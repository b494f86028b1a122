package org.emap.builder.fuse;

import static org.emap.builder.fuse.NodeGraph.BACKWARD;
import static org.emap.builder.fuse.NodeGraph.FORWARD;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Judges a detour by the lanes beside it: it may be a swerve or a lane change. For one thread. */
final class Detours {
  /** Metres between the centres of the narrowest lanes; a nearer path is in the same lane. */
  static final double MIN_SPACING = 2.3;

  /** Metres between the centres of the widest lanes that are still linked as neighbours. */
  static final double MAX_SPACING = 5;

  /** Metres by which the spacing of two parallel lanes varies when each was driven only once. */
  private static final double SPACING_SCATTER = 0.8;

  /** The share of a lane change for which its two lanes must be parallel. */
  private static final double PARALLEL_SHARE = 0.75;

  /** Metres of parallel lanes that give a side link, and so keep the map drivable. */
  private static final double MIN_PARALLEL = 10;

  /** Metres by which a driver overshoots the lane that is aimed for. */
  private static final double OVERSHOOT = 1;

  /** Metres within which no ramp gets to another level and back: there the heights are wrong. */
  private static final double MIN_FLYOVER = 150;

  /** Metres of radius below which lanes bend more than a lane change does. */
  private static final double TIGHT_RADIUS = 50;

  /** Metres of radius below which a bend is a junction's turn, where any exit lane may be taken. */
  private static final double TURN_RADIUS = 25;

  /** A lane change bends as much as its lanes or more; a path with this share is something else. */
  private static final double STRAIGHTER = 0.9;

  /** Places along a detour at which its two lanes are compared. */
  private static final int PROBES = 21;

  private final NodeGraph graph;
  private final Candidates candidates;

  Detours(NodeGraph graph, EdgeGrid grid) {
    this.graph = graph;
    candidates = new Candidates(graph, grid);
  }

  /** The nearest other path beside a detour that joins the same two nodes on the same level. */
  Optional<Escort> bypass(Detour detour) {
    return Escort.of(graph, detour, FORWARD).stream()
        .filter(escort -> escort.lastNode() == detour.end() && isLevel(detour, escort))
        .min(Comparator.comparingDouble(Escort::maxOffset));
  }

  /**
   * Whether the lane that a detour leaves and the lane that it joins run side by side, with only
   * surveyed lanes between them. If not, the detour is the only evidence of a connection.
   */
  boolean isLaneChange(Detour detour) {
    List<Escort> targets = Escort.of(graph, detour, BACKWARD);
    for (Escort left : Escort.of(graph, detour, FORWARD)) {
      for (Escort joined : targets) {
        if (isLevel(detour, left)
            && isLevel(detour, joined)
            && crosses(detour, left, joined)
            && !isJunctionLane(detour, left, joined)) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Whether a detour is one of a junction's own ways: a turn into the far lane, or a path that is
   * straighter than two tight lanes, as an exit from the inside of a roundabout is.
   */
  private boolean isJunctionLane(Detour detour, Escort left, Escort joined) {
    double lanes =
        Math.min(left.squaredCurvature(graph, FORWARD), joined.squaredCurvature(graph, BACKWARD));
    double own = detour.trace().bending(detour.first(), detour.last()) / detour.length();
    double radius = 1 / Math.sqrt(lanes);
    return radius < TURN_RADIUS || (radius < TIGHT_RADIUS && own < STRAIGHTER * lanes);
  }

  private static boolean isLevel(Detour detour, Escort escort) {
    return detour.length() < MIN_FLYOVER || escort.heightGap() < Candidates.LEVEL;
  }

  private boolean crosses(Detour detour, Escort left, Escort joined) {
    double length = detour.length();
    // A lane that ends or begins on the way is compared for as long as it is there.
    double from = graph.isDeadEnd(joined.lastNode(), BACKWARD) ? length - joined.length() : 0;
    double to = graph.isDeadEnd(left.lastNode(), FORWARD) ? left.length() : length;
    from = Math.max(0, from);
    to = Math.min(length, to);
    double[] spacing = new double[PROBES];
    int count = 0;
    for (int i = 0; i < PROBES; i++) {
      double station = from + (to - from) * i / (PROBES - 1);
      double a = left.offsetAt(station);
      double b = joined.offsetAt(length - station);
      boolean between = Math.min(a, b) < OVERSHOOT && Math.max(a, b) > -OVERSHOOT;
      if (between && station <= left.length() && length - station <= joined.length()) {
        spacing[count++] = b - a;
      }
    }
    Arrays.sort(spacing, 0, count);
    double usual = spacing[count / 2];
    double parallel =
        Arrays.stream(spacing, 0, count).filter(s -> Math.abs(s - usual) < SPACING_SCATTER).count();
    double middle = (from + to) / 2;
    return parallel >= PARALLEL_SHARE * PROBES
        && parallel / PROBES * (to - from) >= MIN_PARALLEL
        && Math.abs(usual) >= MIN_SPACING
        && isPaved(detour, middle, left.offsetAt(middle), usual);
  }

  /** Whether other lanes divide the spacing of two lanes into steps that a side link spans. */
  private boolean isPaved(Detour detour, double station, double offset, double spacing) {
    Trace trace = detour.trace();
    int vertex = trace.ahead(detour.first(), station);
    double dx = trace.dx(vertex);
    double dy = trace.dy(vertex);
    double chord = Scalars.norm(dx, dy);
    int steps = (int) Math.ceil(Math.abs(spacing) / MAX_SPACING);
    for (int step = 1; step < steps; step++) {
      double left = (offset + spacing * step / steps) / chord;
      double x = trace.x(vertex) - left * dy;
      double y = trace.y(vertex) + left * dx;
      boolean found = false;
      for (int c = candidates.find(x, y, trace.z(vertex), dx, dy, OVERSHOOT) - 1; c >= 0; c--) {
        found |= !isOwn(detour, candidates.edge(c));
      }
      if (!found) {
        return false;
      }
    }
    return true;
  }

  /** Whether an edge is one of the detour's own. */
  private boolean isOwn(Detour detour, int edge) {
    int node = graph.from(edge);
    for (int vertex = detour.first(); vertex < detour.last(); vertex++) {
      if (detour.trace().x(vertex) == graph.x(node) && detour.trace().y(vertex) == graph.y(node)) {
        return true;
      }
    }
    return false;
  }
}
