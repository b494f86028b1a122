package org.emap.builder.fuse;

import static org.emap.builder.fuse.TraceGraph.NONE;

import org.emap.format.Point;

/** Adds to a graph the parts of lines that it does not explain, and for which there is evidence. */
final class LaneSelector {
  /** Metres ahead of a lane's end within which the start of another continues it. */
  private static final double MIN_STRIDE = 5;

  /** Metres by which a joint moves in order to be one with a fork or merge that is there. */
  private static final double SAME_JOINT = 4;

  /** Metres by which a line may have parted from its lane at a joint that it takes over. */
  private static final double TOGETHER = 0.15;

  private final TraceGraph graph;
  private final Matcher matcher;
  private final Nearby nearby;
  private final LaneChanges laneChanges;
  private final Evidence evidence;

  /** For a campaign that drove a typical lane so many times. */
  LaneSelector(TraceGraph graph, double usualPasses) {
    this.graph = graph;
    matcher = new Matcher(graph);
    nearby = new Nearby(graph);
    laneChanges = new LaneChanges(graph);
    evidence = new Evidence(graph, usualPasses);
  }

  void offer(Proposal whole) {
    for (Proposal lap : Laps.of(whole)) {
      Route route =
          matcher.match(lap.trace(), lap.onTrial() ? MatchRole.TRIAL : MatchRole.MOVEMENT);
      for (Route.Gap gap : route.gaps()) {
        boolean looseEnds = joinsLooseEnds(route, gap);
        if (looseEnds || !laneChanges.explain(route, gap)) {
          offer(lap, route, gap, looseEnds);
        }
      }
    }
  }

  private boolean joinsLooseEnds(Route route, Route.Gap gap) {
    return gap.before() >= 0
        && gap.after() <= route.trace().last()
        && graph.deadEnd(route.edge(gap.before()), 1) != NONE
        && graph.deadEnd(route.edge(gap.after()), -1) != NONE;
  }

  private void offer(Proposal proposal, Route route, Route.Gap gap, boolean looseEnds) {
    Trace trace = route.trace();
    boolean leaves = gap.before() >= 0;
    boolean joins = gap.after() <= trace.last();
    // Two loose ends are joined as they are.
    boolean needsRoom = leaves && joins && !looseEnds;
    int first =
        needsRoom ? clearOf(route, gap.before(), gap.after(), -1) : Math.max(0, gap.before());
    int last =
        needsRoom
            ? clearOf(route, gap.after(), gap.before(), 1)
            : Math.min(trace.last(), gap.after());
    int fork = leaves ? joint(route, first, 1) : sequel(proposal, first, -1);
    int merge = joins ? joint(route, last, -1) : sequel(proposal, last, 1);
    // A few metres between two loose ends, as where a ring closes, need no evidence of their own.
    boolean closes = looseEnds && trace.span(first, last) < 4 * MIN_STRIDE;
    if (closes || evidence.suffices(proposal, route, gap, fork, merge)) {
      EasedLane.of(graph, trace, first, fork, last, merge)
          .ifPresent(lane -> graph.add(lane, fork, merge));
    }
  }

  /** Moves one end of a gap on until there is room between it and a loose end at the other. */
  private int clearOf(Route route, int end, int otherEnd, int way) {
    Trace trace = route.trace();
    int loose = graph.deadEnd(route.edge(otherEnd), way);
    if (loose == NONE) {
      return end;
    }
    double clear = way * EasedLane.abreast(graph, loose, trace, otherEnd) + MIN_STRIDE;
    return route.matchedUpTo(end, way * Math.max(0, clear - way * trace.station(end)));
  }

  /** The node at which a line parts from its lane after a vertex, or for a way of -1 before it. */
  private int joint(Route route, int vertex, int way) {
    int edge = route.edge(vertex);
    int end = graph.deadEnd(edge, way);
    if (end != NONE) {
      return end;
    }
    Trace trace = route.trace();
    for (int side : new int[] {way, -way}) {
      // Moving into the shared lane only makes the branch longer, so it may go further.
      double metres = side == way ? SAME_JOINT : (2 + trace.support(vertex).error()) * SAME_JOINT;
      for (int i = vertex, last = route.matchedUpTo(vertex, side * metres);
          i != last + side;
          i += side) {
        for (int node = route.edge(i); node <= route.edge(i) + 1; node++) {
          Point at = graph.lane(node).point(graph.vertex(node));
          double ahead = way * trace.ahead(vertex, at.x(), at.y());
          // A fork just before a merge would shut out the traffic that merges.
          boolean opposite = ahead > 0 && graph.ways(node, -way) > 1;
          int abreast = trace.beyond(vertex, way * Math.max(0, ahead));
          double parted = Math.abs(trace.left(abreast, at.x(), at.y()) + route.offset(vertex));
          if ((opposite || graph.ways(node, way) > 1)
              && at.distanceTo(trace.point(vertex)) < metres
              && (ahead <= 0 || parted < (opposite ? 3 : 1) * TOGETHER)) {
            return node;
          }
        }
      }
    }
    return way > 0 ? edge : edge + 1;
  }

  /** The loose end of a lane that is in line just beyond an end of a line, or NONE. */
  private int sequel(Proposal proposal, int end, int way) {
    Trace trace = proposal.trace();
    double stride = Math.max(MIN_STRIDE, proposal.stride());
    for (double gone = 0; gone <= stride + 1; gone++) {
      int found = nearby.find(trace, end, way * gone, trace.support(end).levelled());
      for (int c = 0; c < found; c++) {
        int node = graph.deadEnd(nearby.edge(c), -way);
        if (node != NONE
            && LaneCosts.cost(nearby.offset(c), nearby.angle(c), LaneCosts.MIN_SPACING) < 0.5) {
          return node;
        }
      }
    }
    return NONE;
  }
}
