package org.emap.builder.fuse;

import static org.emap.builder.fuse.NodeGraph.FORWARD;
import static org.emap.builder.fuse.NodeGraph.NONE;

/** Chooses the node at which a new lane forks from the graph or merges into it. */
final class JointPlacer {
  /** Metres. A shorter edge has no direction to speak of. */
  static final double MIN_EDGE = 0.2;

  /** Metres by which a joint moves into the shared lane to use a fork or merge that is there. */
  private static final double SHARE_JOINT = 2.5;

  private JointPlacer() {}

  /**
   * The node for a trace that is last on the graph at a sample and an edge, going some way: a fork
   * forward, a merge backward. The edge is split if no node is near.
   */
  static int place(NodeGraph graph, int onEdge, Trace trace, int sample, int way) {
    int sign = way == FORWARD ? 1 : -1;
    int outside = Math.max(0, Math.min(trace.last(), sample + sign));
    int laneEnd = graph.deadEndWithin(onEdge, way, SharedRuns.END_ZONE);
    if (laneEnd != NONE && sign * ahead(graph, laneEnd, trace, outside) < MIN_EDGE) {
      return laneEnd;
    }
    int edge = onEdge;
    double along = graph.along(edge, trace.x(sample), trace.y(sample));
    // The edge may have been split since the sample was matched to it.
    for (int i = 0; i < 3 && along > graph.length(edge) && hasOneWayOn(graph, edge); i++) {
      edge = graph.first(graph.to(edge), FORWARD);
      along = graph.along(edge, trace.x(sample), trace.y(sample));
    }
    double length = graph.length(edge);
    int inner = graph.end(edge, 1 - way);
    double toInner = way == FORWARD ? along : length - along;
    int joint = jointWithin(graph, inner, SHARE_JOINT - toInner, way);
    if (joint != NONE) {
      return joint;
    }
    if (toInner < 2 * MIN_EDGE) {
      return inner;
    }
    return length - toInner < MIN_EDGE
        ? graph.end(edge, way)
        : graph.from(graph.split(edge, along / length));
  }

  private static boolean hasOneWayOn(NodeGraph graph, int edge) {
    return !graph.isDeadEnd(graph.to(edge), FORWARD) && !graph.branches(graph.to(edge), FORWARD);
  }

  /** A node that already branches the same way, within some metres back from a node; or NONE. */
  private static int jointWithin(NodeGraph graph, int start, double reach, int way) {
    int node = start;
    double left = reach;
    while (left > 0 && graph.isPlain(node)) {
      left -= graph.length(graph.first(node, 1 - way)) + NodeGraph.MIN_PROGRESS;
      node = graph.end(graph.first(node, 1 - way), 1 - way);
    }
    return left > 0 && graph.branches(node, way) ? node : NONE;
  }

  /** Metres by which a node lies ahead of a sample. */
  private static double ahead(NodeGraph graph, int node, Trace trace, int sample) {
    double dx = trace.dx(sample);
    double dy = trace.dy(sample);
    return ((graph.x(node) - trace.x(sample)) * dx + (graph.y(node) - trace.y(sample)) * dy)
        / Scalars.norm(dx, dy);
  }
}
