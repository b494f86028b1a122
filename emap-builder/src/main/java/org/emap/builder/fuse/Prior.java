package org.emap.builder.fuse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The lanes that an estimate starts from. They are the first lanes of each of its graphs. */
final class Prior {
  private final List<KnownLane> lanes;
  private final int[] places;
  private final List<Trace> traces = new ArrayList<>();
  private final int[] firstNode;

  /** Of the known lanes, those at these rising places, which must include all that follow them. */
  Prior(List<KnownLane> lanes, int[] places) {
    this.lanes = lanes;
    this.places = places;
    firstNode = new int[places.length + 1];
    for (int i = 0; i < places.length; i++) {
      traces.add(Trace.of(lanes.get(places[i]).line()));
      firstNode[i + 1] = firstNode[i] + traces.get(i).size();
    }
  }

  /** A new graph with these lanes alone. */
  TraceGraph graph() {
    TraceGraph graph = new TraceGraph();
    traces.forEach(trace -> graph.add(trace, TraceGraph.NONE, TraceGraph.NONE));
    for (int i = 0; i < places.length; i++) {
      for (int next : lanes.get(places[i]).front()) {
        graph.join(firstNode[i + 1] - 1, firstNode[Arrays.binarySearch(places, next)]);
      }
    }
    return graph;
  }

  boolean isEmpty() {
    return places.length == 0;
  }

  /** Whether a chain is part of one of them. */
  boolean holds(Chain chain) {
    return chain.first < firstNode[places.length];
  }

  /** The place among the known lanes of the one that a chain is part of, or NEW. */
  int laneOf(Chain chain) {
    return holds(chain)
        ? places[Arrays.binarySearch(firstNode, chain.first - chain.vertex)]
        : FusedLane.NEW;
  }

  /** Whether a chain is part of a lane that must not move. */
  boolean isFixed(Chain chain) {
    return holds(chain) && lanes.get(laneOf(chain)).fixed();
  }

  /**
   * Whether one chain may lead into another at their joint: between known lanes, only as before.
   */
  boolean allows(Chain from, Chain to) {
    return !holds(from)
        || !holds(to)
        || from.last == to.first
        || lanes.get(laneOf(from)).front().contains(laneOf(to));
  }
}
