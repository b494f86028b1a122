package org.emap.builder.fuse;

import static org.emap.builder.fuse.NodeGraph.BACKWARD;
import static org.emap.builder.fuse.NodeGraph.FORWARD;
import static org.emap.builder.fuse.NodeGraph.NONE;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Closes up two branches that leave a junction together, so that the junction is where they really
 * part. The first two passes placed it, and their wander may have put it tens of metres off.
 */
final class Zipper {
  /** Metres of a branch that one step looks at; a longer overlap takes several. */
  private static final double STRIDE = 100;

  /** Metres. A junction that is less far off is as well placed as the passes allow. */
  private static final double MIN_GAIN = 4;

  /** Metres of separation per metre that are wander, and the share of a parting's slope that is. */
  private static final double WANDER_SLOPE = 0.01;

  private static final double ONSET_SHARE = 0.25;

  /** Metres over which a branch is eased to its new junction, for each metre that it moves. */
  private static final double FADE_PER_METRE = 15;

  /** Metres within which two nodes on one lane need no second edge between them. */
  private static final double NEARBY = 4;

  private static final int MAX_SWEEPS = 5;

  private final NodeGraph graph;
  private final double together;

  /** A zipper for branches that are within some metres of each other. */
  Zipper(NodeGraph graph, double together) {
    this.graph = graph;
    this.together = together;
  }

  /** Closes the least driven branches first; returns whether any, and so whether nodes moved. */
  boolean zip() {
    for (int sweep = 0; sweep < MAX_SWEEPS; sweep++) {
      boolean changed = false;
      List<Chain> chains = Chain.all(graph);
      chains.sort(Comparator.comparingDouble(Chain::passes));
      for (Chain chain : chains) {
        for (int way : NodeGraph.WAYS) {
          int edge = chain.edge(1 - way);
          if (!graph.isRemoved(edge) && graph.branches(graph.end(edge, 1 - way), way)) {
            changed |= zip(Chain.through(graph, edge, way, STRIDE).edges(), way);
          }
        }
      }
      if (!changed) {
        return sweep > 0;
      }
    }
    return true;
  }

  private boolean zip(int[] branch, int way) {
    Detour detour = Detour.along(graph, branch);
    Escort best = null;
    double gain = MIN_GAIN;
    for (Escort escort : Escort.of(graph, detour, way)) {
      double shared = sharedLength(escort, detour.length());
      if (shared >= gain || (best == null && shared == detour.length())) {
        best = escort;
        gain = shared;
      }
    }
    if (best == null) {
      return false;
    }
    int node = NONE;
    int passes = 0;
    double gone = 0;
    for (int i = 0; i < branch.length; i++) {
      int edge = branch[way == FORWARD ? i : branch.length - 1 - i];
      if (gain < detour.length() && gone + graph.length(edge) > gain) {
        break;
      }
      gone += graph.length(edge);
      node = graph.end(edge, way);
      passes = graph.passes(edge);
      graph.remove(edge);
    }
    if (node != NONE) {
      weld(node, nodeAbreast(best, node, way, passes));
    }
    return node != NONE;
  }

  /** Metres for which an escort is one lane with a branch: up to where their parting begins. */
  private double sharedLength(Escort escort, double length) {
    double limit = Math.min(length, escort.length());
    double apart = 0;
    while (apart < limit && Math.abs(escort.offsetAt(apart)) < together) {
      apart++;
    }
    apart = Math.min(apart, limit);
    double parting = slope(escort, apart);
    // A short branch may end before it has parted, and yet be parting all along.
    if (apart >= length - JointPlacer.MIN_EDGE
        && Math.abs(escort.offsetAt(apart)) < together
        && Math.abs(parting) < SharedRuns.PARTING_SLOPE) {
      return length;
    }
    double least = Math.max(WANDER_SLOPE, ONSET_SHARE * Math.abs(parting));
    while (apart > 0 && Math.signum(parting) * slope(escort, apart) > least) {
      apart--;
    }
    return apart - 1;
  }

  /** The change of offset over the metre before a distance. */
  private static double slope(Escort escort, double metres) {
    return escort.offsetAt(metres) - escort.offsetAt(Math.max(0, metres - 1));
  }

  /** The escort's node beside another, made if need be; more passes are counted up to there. */
  private int nodeAbreast(Escort escort, int node, int way, int passes) {
    int edge = NONE;
    double along = 0;
    for (int each : escort.edges()) {
      edge = each;
      graph.setPasses(edge, graph.passes(edge) + passes);
      along = graph.along(edge, graph.x(node), graph.y(node));
      if (way == FORWARD ? along < graph.length(edge) : along > 0) {
        break;
      }
    }
    if (along < 2 * JointPlacer.MIN_EDGE) {
      return graph.from(edge);
    }
    return along > graph.length(edge) - 2 * JointPlacer.MIN_EDGE
        ? graph.to(edge)
        : graph.from(graph.split(edge, along / graph.length(edge)));
  }

  /** Moves all edges of a node to another node. */
  private void weld(int node, int onto) {
    for (int way : NodeGraph.WAYS) {
      while (node != onto && !graph.isDeadEnd(node, way)) {
        int edge = graph.first(node, way);
        int other = graph.end(edge, way);
        ease(edge, way, graph.x(onto) - graph.x(node), graph.y(onto) - graph.y(node));
        graph.remove(edge);
        Ints path = new Ints();
        if (!graph.findPath(onto, other, NEARBY, path)
            && !graph.findPath(other, onto, NEARBY, path)) {
          graph.addEdge(
              way == FORWARD ? onto : other, way == FORWARD ? other : onto, graph.passes(edge));
        }
      }
    }
  }

  /** Shifts the inner nodes of the chain that begins with an edge, less and less. */
  private void ease(int firstEdge, int way, double east, double north) {
    Chain chain = Chain.through(graph, firstEdge, way, FADE_PER_METRE * Scalars.norm(east, north));
    int[] edges = chain.edges();
    double[] lengths = Arrays.stream(edges).mapToDouble(graph::length).toArray();
    double gone = 0;
    for (int i = 0; i + 1 < edges.length; i++) {
      int at = way == BACKWARD ? edges.length - 1 - i : i;
      gone += lengths[at];
      double share = 1 - Scalars.ease(gone / chain.length());
      int node = graph.end(edges[at], way);
      graph.move(node, graph.x(node) + share * east, graph.y(node) + share * north, graph.z(node));
    }
  }
}
