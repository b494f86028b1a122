package org.emap.builder.fuse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.emap.builder.clean.Stretch;
import org.emap.builder.network.Centreline;

/** The lanes that an estimate starts from. They are the first lanes of each of its graphs. */
final class Prior {
  static final Prior NONE = new Prior(List.of());

  private final List<KnownLane> lanes;
  private final List<Trace> traces = new ArrayList<>();
  private final int[] firstNode;

  /** The one height that fills the whole column, or NaN. */
  private final double filler;

  Prior(List<KnownLane> lanes) {
    this.lanes = lanes;
    double[] heights =
        lanes.stream()
            .flatMapToDouble(
                lane -> IntStream.range(0, lane.line().size()).mapToDouble(lane.line()::z))
            .filter(Double::isFinite)
            .distinct()
            .limit(2)
            .toArray();
    filler = heights.length == 1 ? heights[0] : Double.NaN;
    firstNode = new int[lanes.size() + 1];
    for (KnownLane lane : lanes) {
      firstNode[traces.size() + 1] = firstNode[traces.size()] + lane.line().size();
      traces.add(trace(lane.line()));
    }
  }

  /** The same line, with the support that it records. */
  static Trace trace(Centreline line) {
    double[][] xyz = new double[3][line.size()];
    Support[] support = new Support[line.size()];
    for (int i = 0; i < line.size(); i++) {
      xyz[0][i] = line.x(i);
      xyz[1][i] = line.y(i);
      xyz[2][i] = line.z(i);
      float error = (float) line.positionError(i);
      support[i] =
          new Support(
              line.passes(i), (float) line.spread(i), error, error < Positioning.ROUGH, false);
    }
    return new Trace(xyz[0], xyz[1], xyz[2], support);
  }

  /** A new graph with these lanes alone. */
  TraceGraph graph() {
    TraceGraph graph = new TraceGraph();
    traces.forEach(trace -> graph.add(trace, TraceGraph.NONE, TraceGraph.NONE));
    for (int i = 0; i < lanes.size(); i++) {
      for (int next : lanes.get(i).front()) {
        graph.join(firstNode[i + 1] - 1, firstNode[next]);
      }
    }
    return graph;
  }

  boolean isEmpty() {
    return lanes.isEmpty();
  }

  /** Whether the heights of a stretch can be compared with these: both are real, or one filler. */
  boolean sharesHeights(Stretch stretch) {
    return stretch.drive().hasMeasuredHeight() ? Double.isNaN(filler) : stretch.z(0) == filler;
  }

  /** Whether a node is one of theirs. */
  boolean holds(int node) {
    return node < firstNode[lanes.size()];
  }

  /** The place among the known lanes of the one that a chain is part of, or -1. */
  int laneOf(Chain chain) {
    return holds(chain.first) ? Arrays.binarySearch(firstNode, chain.first - chain.vertex) : -1;
  }

  /** Whether a chain is part of a lane that must not move. */
  boolean isFixed(Chain chain) {
    return holds(chain.first) && lanes.get(laneOf(chain)).fixed();
  }

  /**
   * Whether one chain may lead into another at their joint: between known lanes, only as before.
   */
  boolean allows(Chain from, Chain to) {
    return !holds(from.first)
        || !holds(to.first)
        || from.last == to.first
        || lanes.get(laneOf(from)).front().contains(laneOf(to));
  }
}
