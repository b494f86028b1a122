package org.emap.builder.fuse;

import static org.emap.builder.fuse.NodeGraph.FORWARD;
import static org.emap.builder.fuse.NodeGraph.NONE;

/**
 * Part of a trace that leaves the graph at one node and rejoins it at another: a new lane, a swerve
 * or a lane change. If it is itself in the graph, its own first and last edges are named.
 */
record Detour(Trace trace, int first, int last, int start, int end, int firstEdge, int lastEdge) {
  /** The part of a pass between two of its shared runs. */
  static Detour between(NodeGraph graph, Trace trace, Match match, Run before, Run after) {
    int start = graph.to(match.edge(before.last()));
    int end = graph.from(match.edge(after.first()));
    return new Detour(trace, before.last(), after.first(), start, end, NONE, NONE);
  }

  /** Consecutive edges of the graph. */
  static Detour along(NodeGraph graph, int[] edges) {
    int lastEdge = edges[edges.length - 1];
    return new Detour(
        graph.trace(edges),
        0,
        edges.length,
        graph.from(edges[0]),
        graph.to(lastEdge),
        edges[0],
        lastEdge);
  }

  double length() {
    return trace.span(first, last);
  }

  /** The node that it leads to. */
  int node(int way) {
    return way == FORWARD ? end : start;
  }

  /** Its own edge at the node that it leads to, or NONE. */
  int ownEdge(int way) {
    return way == FORWARD ? lastEdge : firstEdge;
  }
}
