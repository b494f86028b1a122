package org.emap.builder.fuse;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Recognises a line that runs between two neighbouring lanes: a lane change, a swerve or a driver
 * astride the marking. Side links carry such traffic, so it is no lane. For one thread.
 */
final class LaneChanges {
  /** Metres between the centres of the widest neighbours. */
  private static final double MAX_SPACING = 4.9;

  /** Metres by which a driver overshoots the lane that is aimed for. */
  private static final double OVERSHOOT = 0.7;

  /** Radians within which two lanes are parallel. */
  private static final double PARALLEL = 0.08;

  /** The share of a line that must lie between neighbours. */
  private static final double SHARE = 0.7;

  /** Vertices of a line that are looked at. */
  private static final int PROBES = 16;

  private final TraceGraph graph;
  private final Nearby nearby;

  LaneChanges(TraceGraph graph) {

    this.graph = graph;
    nearby = new Nearby(graph);
  }

  /** Whether the gap of a route is one. */
  boolean explain(Route route, Route.Gap gap) {
    return explain(route.trace(), gap.before() + 1, gap.after() - 1, edge -> true);
  }

  /** Whether a whole line is one beyond doubt: somewhere it is well clear of every lane. */
  boolean crosses(Trace trace, IntPredicate edges) {
    return explain(trace, 0, trace.last(), edges)
        && IntStream.range(0, trace.size())
            .anyMatch(
                i ->
                    IntStream.range(0, nearby.find(trace, i))
                        .noneMatch(
                            c ->
                                edges.test(nearby.edge(c))
                                    && Math.abs(nearby.offset(c)) < OVERSHOOT));
  }

  /** Whether a line is one from a vertex to another, judged by the edges that a test accepts. */
  boolean explain(Trace trace, int first, int last, IntPredicate edges) {
    double step = trace.span(first, last) / PROBES;
    int misses = 0;
    for (int probe = 0, i = first; probe < PROBES && misses <= (1 - SHARE) * PROBES; probe++) {
      while (i < last && trace.span(first, i) + trace.share(i) / 2 < (probe + 0.5) * step) {
        i++;
      }
      // In a junction's turn any exit lane may be taken, and the way to it is a lane of its own.
      if (trace.bend(i) > 1.5 / LaneCosts.TURN_RADIUS) {
        return false;
      }
      misses += isBetween(trace, i, edges) ? 0 : 1;
    }
    return misses <= (1 - SHARE) * PROBES;
  }

  private boolean isOpenRoad(int edge, IntPredicate edges) {
    return edges.test(edge)
        && graph.lane(edge).bend(graph.vertex(edge)) < 1 / LaneCosts.TURN_RADIUS;
  }

  private boolean isBetween(Trace trace, int vertex, IntPredicate edges) {
    int found = nearby.find(trace, vertex);
    for (int right = 0; right < found; right++) {
      for (int left = 0; left < found; left++) {
        double spacing = nearby.offset(right) - nearby.offset(left);
        if (spacing >= LaneCosts.MIN_SPACING
            && spacing <= MAX_SPACING
            && nearby.offset(right) > -OVERSHOOT
            && nearby.offset(left) < OVERSHOOT
            && Math.abs(nearby.angle(right) - nearby.angle(left)) < PARALLEL
            && isOpenRoad(nearby.edge(right), edges)
            && isOpenRoad(nearby.edge(left), edges)) {
          return true;
        }
      }
    }
    return false;
  }
}
