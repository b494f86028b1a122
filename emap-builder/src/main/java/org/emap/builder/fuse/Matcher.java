package org.emap.builder.fuse;

import static org.emap.builder.fuse.TraceGraph.NONE;

import java.util.Arrays;

/**
 * Finds the likeliest way of a line through the lanes by the Viterbi algorithm. The states at a
 * vertex are the lanes abreast of it, and being on none. Once one lane is far ahead of the others,
 * they are not searched again until the line leaves its middle or comes to a joint. For one thread.
 */
final class Matcher {
  /** The cost by which a lane must lead near the ends of a line, where a switch is nearly free. */
  private static final double MIN_LEAD = 2;

  private final TraceGraph graph;
  private final Nearby nearby;
  private final Ints path = new Ints();

  /** The states of all vertices in turn; the first of each vertex is that of being on no lane. */
  private int states;

  private int[] edge = new int[0];
  private int[] previous = new int[0];

  private float[] offset = new float[0];
  private double[] cost = new double[0];

  Matcher(TraceGraph graph) {
    this.graph = graph;
    nearby = new Nearby(graph);
  }

  /** Metres of lane that a step can cover: on the inside of a bend, more than its own length. */
  static double progress(double step) {
    return 2 * step + LaneCosts.MIN_SPACING;
  }

  /** The route of a line; one on trial is never taken for the tail of a lane's passes. */
  Route match(Trace trace, MatchRole role) {
    states = 0;
    reserve(3 * trace.size());
    int before = 0;
    int leader = NONE;
    for (int i = 0; i < trace.size(); i++) {
      double switching = LaneCosts.switchCost(trace, i, role);
      int off = open(NONE, 0);
      if (leader != NONE && nearby.keepsTo(trace, i, edge[leader])) {
        relax(off, leader, switching + trace.share(i));
        relax(open(nearby.edge(0), nearby.offset(0)), leader, 0);
        leader = off + 1;
      } else {
        step(trace, i, role, before, switching);
        // A rough line may be in the middle of one lane while its car is in another.
        leader = trace.support(i).error() > 0 ? NONE : leader(off, switching);
      }
      before = off;
    }
    return traceBack(trace, before);
  }

  /**
   * Adds the lanes abreast of a vertex to its first state, given the first of the vertex before.
   */
  private void step(Trace trace, int i, MatchRole role, int before, double switching) {
    int off = states - 1;
    for (int from = before; from < off; from++) {
      boolean free =
          from == before || (cost[from] < cost[off] && graph.deadEnd(edge[from], 1) != NONE);
      relax(off, from, free ? 0 : switching);
    }
    cost[off] = (i == 0 ? 0 : cost[off]) + trace.share(i);
    for (int c = 0, found = nearby.find(trace, i); c < found; c++) {
      int on = nearby.edge(c);
      int state = open(on, nearby.offset(c));
      if (i == 0) {
        cost[state] = 0;
      } else {
        follow(state, before + 1, off, progress(trace.span(i - 1, i)), cost[before] + switching);
        if (cost[before] < cost[state]) {
          relax(state, before, graph.deadEnd(on, -1) != NONE ? 0 : switching);
        }
      }
      double reach = LaneCosts.reach(graph.lane(on), graph.vertex(on), trace.support(i));
      double perMetre = LaneCosts.cost(nearby.offset(c), nearby.angle(c), reach);
      if (perMetre > 1 && role != MatchRole.TRIAL && nearby.isTail(c, trace.support(i))) {
        perMetre = 0.9 + (perMetre - 1) / 10;
      }
      cost[state] += trace.share(i) * perMetre;
    }
  }

  /** The lane among the newest states that is cheaper than all others by over a switch; or NONE. */
  private int leader(int off, double switching) {
    int best = cheapest(off);
    for (int other = off; other < states; other++) {
      if (best == off
          || (other != best && cost[other] <= cost[best] + Math.max(switching, MIN_LEAD))) {
        return NONE;
      }
    }
    return best;
  }

  private int cheapest(int first) {
    int best = first;
    for (int other = first; other < states; other++) {
      best = cost[other] < cost[best] ? other : best;
    }
    return best;
  }

  private void follow(int state, int first, int end, double metres, double otherwise) {
    // The same lane first: it is nearly always the cheapest, and spares the search from the others.
    for (int k = first; k < 2 * end - first; k++) {
      int from = k < end ? k : k - end + first;
      if (cost[from] < Math.min(cost[state], otherwise)
          && (k < end) == graph.lane(edge[from]).equals(graph.lane(edge[state]))) {

        if (graph.follows(edge[from], edge[state], metres, path)) {
          relax(state, from, 0);
        }
      }
    }
  }

  private void relax(int state, int from, double extra) {
    if (cost[from] + extra < cost[state]) {
      cost[state] = cost[from] + extra;
      previous[state] = from;
    }
  }

  private void reserve(int needed) {
    if (needed > edge.length) {
      int size = Math.max(needed, 2 * states);
      edge = Arrays.copyOf(edge, size);
      previous = Arrays.copyOf(previous, size);

      offset = Arrays.copyOf(offset, size);
      cost = Arrays.copyOf(cost, size);
    }
  }

  private int open(int onEdge, double left) {
    reserve(states + 1);
    edge[states] = onEdge;

    offset[states] = (float) left;
    cost[states] = Double.POSITIVE_INFINITY;
    return states++;
  }

  private Route traceBack(Trace trace, int firstOfLast) {
    int state = cheapest(firstOfLast);
    int[] edges = new int[trace.size()];

    float[] offsets = new float[trace.size()];
    for (int i = trace.last(); i >= 0; i--, state = previous[state]) {
      edges[i] = edge[state];

      offsets[i] = offset[state];
    }
    return new Route(graph, trace, edges, offsets);
  }
}
