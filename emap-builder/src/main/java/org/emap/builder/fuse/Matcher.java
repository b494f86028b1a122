package org.emap.builder.fuse;

import static org.emap.builder.fuse.TraceGraph.NONE;

import java.util.Arrays;

/**
 * Finds the likeliest way of a line through the lanes by the Viterbi algorithm. The states at a
 * vertex are the lanes abreast of it, and being on none. For one thread.
 */
final class Matcher {

  private final TraceGraph graph;
  private final Nearby nearby;
  private final Ints path = new Ints();

  /** The states of all vertices in turn; the first of each vertex is that of being on no lane. */
  private int states;

  private int[] edge = new int[256];
  private int[] previous = new int[256];
  private float[] share = new float[256];
  private float[] offset = new float[256];
  private double[] cost = new double[256];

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
    int before = 0;
    for (int i = 0; i < trace.size(); i++) {
      int off = states;
      double switching = LaneCosts.switchCost(trace, i, role);
      open(NONE, 0, 0);
      for (int from = before; from < off; from++) {
        boolean free =
            from == before || (cost[from] < cost[off] && graph.deadEnd(edge[from], 1) != NONE);
        relax(off, from, free ? 0 : switching);
      }
      cost[off] = (i == 0 ? 0 : cost[off]) + trace.share(i);
      for (int c = 0, found = nearby.find(trace, i); c < found; c++) {
        int on = nearby.edge(c);
        int state = open(on, nearby.share(c), nearby.offset(c));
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
      before = off;
    }
    return traceBack(trace, before);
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

  private int open(int onEdge, double along, double left) {
    if (states == edge.length) {
      edge = Arrays.copyOf(edge, 2 * states);
      previous = Arrays.copyOf(previous, 2 * states);
      share = Arrays.copyOf(share, 2 * states);
      offset = Arrays.copyOf(offset, 2 * states);
      cost = Arrays.copyOf(cost, 2 * states);
    }
    edge[states] = onEdge;
    share[states] = (float) along;
    offset[states] = (float) left;
    cost[states] = Double.POSITIVE_INFINITY;
    return states++;
  }

  private Route traceBack(Trace trace, int firstOfLast) {
    int state = firstOfLast;
    for (int other = firstOfLast; other < states; other++) {
      state = cost[other] < cost[state] ? other : state;
    }
    int[] edges = new int[trace.size()];
    float[] shares = new float[trace.size()];
    float[] offsets = new float[trace.size()];
    for (int i = trace.last(); i >= 0; i--, state = previous[state]) {
      edges[i] = edge[state];
      shares[i] = share[state];
      offsets[i] = offset[state];
    }
    return new Route(graph, trace, edges, shares, offsets);
  }
}
