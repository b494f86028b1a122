package org.emap.builder.fuse;

import static org.emap.builder.fuse.TraceGraph.NONE;

/**
 * Decides whether the part of a line that no lane explains is a lane. What it adds to the map, in
 * metres, is weighed with its passes against the traffic around it. For one thread.
 */
final class Evidence {
  /** Metres that a way between two lanes is worth if there was none. */
  private static final double NEW_MOVEMENT = 60;

  /**
   * Metres beside a lane that are still a swerve, or a wide line through the same turn; twice that
   * for one car.
   */
  private static final double SWERVE = 40;

  /** A metre that is beyond the next lane shows as much as this many beside it. */
  private static final double APART = 3;

  /** Metres of a dead end that show nothing, and the same where one car parked or turned round. */
  private static final double STUB = 5;

  private static final double DRIVEWAY = 35;

  /** Metres of stray driving to be expected at one place from each pass that comes by. */
  private static final double STRAY = 3;

  /** Metres away from all lanes that are a street, however few drove it. */
  private static final double STREET = 100;

  /** Another way that is at most this many times as long is the same movement. */
  private static final double SAME_MOVEMENT = 1.15;

  /** Metres before a gap and after it that tell its entry lane and its exit lane. */
  private static final double APPROACH = 30;

  private final TraceGraph graph;
  private final Nearby nearby;
  private final double usualPasses;

  /** For a campaign that drove a typical lane so many times. */
  Evidence(TraceGraph graph, double usualPasses) {
    this.graph = graph;
    this.usualPasses = usualPasses;
    nearby = new Nearby(graph);
  }

  /** Whether a gap is a lane, if it would start and end on these nodes or on NONE. */
  boolean suffices(Proposal proposal, Route route, Route.Gap gap, int fork, int merge) {
    Trace trace = proposal.trace();
    double length = 0;
    double novel = 0;
    double apart = 0;
    double driven = 0;
    for (int i = gap.before() + 1; i < gap.after(); i++) {
      length += trace.share(i);
      if (route.edge(i) == NONE && (proposal.onTrial() || !nearby.isExcursion(trace, i))) {
        novel += trace.share(i);
        driven += trace.share(i) * trace.support(i).passes();
        apart += apart < STREET && nearby.find(trace, i) == 0 ? trace.share(i) : 0;
      }
    }
    if (apart >= STREET || novel == 0) {
      return novel > 0;
    }
    double passes = driven / novel;
    double doubt;
    if (isEntered(route, gap.before(), fork, -1) && isEntered(route, gap.after(), merge, 1)) {
      doubt =
          length > 2 * STREET
              ? 0
              : isKnown(route, gap, fork, merge)
                  ? SWERVE * (proposal.onTrial() ? 1 : 1 + 1 / Math.max(1, passes * passes))
                      - (APART - 1) * apart
                  : -NEW_MOVEMENT;
    } else if (branches(fork, 1) || branches(merge, -1)) {
      boolean parked = fork == NONE ? proposal.parkedBefore() : proposal.parkedAfter();
      doubt =
          parked && passes < 2
              ? DRIVEWAY
              : Math.max(STUB, SWERVE / Math.max(1, passes) - APART * apart);
    } else {
      // A few passes that run on a little beyond the rest would only put a hook on the lane.
      int end = Math.max(fork, merge);
      doubt =
          !proposal.onTrial() && end != NONE && graph.support(end).passes() > 2 * passes
              ? STUB / 2
              : 0;
    }
    if (proposal.onTrial()) {
      return novel > doubt / 2;
    }
    // Strays are independent, so each further pass that agrees counts for far more than the first.
    double traffic = Math.max(traffic(trace, gap.before() + 1), traffic(trace, gap.after() - 1));
    double others = Math.sqrt(usualPasses * traffic) - passes;

    return passes * passes * passes * (novel - doubt) > STRAY * Math.max(0, others);
  }

  /** Whether a line goes on along the lane at one end of a gap, and does not merely stop on it. */
  private boolean isEntered(Route route, int end, int node, int way) {
    if (node == NONE || !branches(node, -way)) {
      return node != NONE;
    }
    return way * route.trace().span(end, route.matchedUpTo(end, way * 2 * STUB)) > STUB;
  }

  /** Whether lanes already lead from the approach of a gap to the way on from it. */
  private boolean isKnown(Route route, Route.Gap gap, int fork, int merge) {
    Trace trace = route.trace();
    int first = route.matchedUpTo(Math.max(0, gap.before()), -APPROACH);
    int last = route.matchedUpTo(Math.min(trace.last(), gap.after()), APPROACH);
    return graph.connects(
        gap.before() < 0 ? fork : route.edge(first),
        gap.after() > trace.last() ? merge : route.edge(last) + 1,
        SAME_MOVEMENT * trace.span(first, last) + 2 * Resampled.MAX_SPACING);
  }

  private boolean branches(int node, int way) {
    return node != NONE && graph.ways(node, way) > 0;
  }

  /** The passes of the busiest lane around a vertex, whichever way it runs. */
  private double traffic(Trace trace, int vertex) {
    double[] most = {0};
    graph.visitNear(
        trace.x(vertex),
        trace.y(vertex),
        STUB,
        run -> most[0] = Math.max(most[0], run.lane().support(run.from()).passes()));
    return most[0];
  }
}
