package org.emap.builder.fuse;

import static org.emap.builder.fuse.NodeGraph.BACKWARD;
import static org.emap.builder.fuse.NodeGraph.FORWARD;

import java.util.Arrays;
import org.emap.builder.fuse.Route.RouteLeg;

/**
 * Where one pass crosses the gates on its route. A gate is the line square to an edge through one
 * of its nodes, numbered 2 * edge + way. Each edge has one at its start; the last edge of a chain
 * has one at its end too, so that the branches of a junction are averaged apart.
 */
final class Sightings {
  /** Metres over which a pass gains its full weight, so that it puts no step into a lane. */
  private static final double TAPER = 25;

  /**
   * The weight at the very end of a leg, or on a stopgap: it counts only where there is nothing
   * else.
   */
  private static final double MIN_WEIGHT = 1e-3;

  /** Metres past a pass's end at which it is still taken to cross a gate. */
  private static final double OVERHANG = 0.3;

  /**
   * Metres short of a lane's end from which a pass is carried on to that end. Otherwise the lane
   * would hook towards whichever pass happens to go furthest.
   */
  private static final double CARRY = 10;

  /** Samples beyond the end of a leg between which its last gate may lie. */
  private static final int SLACK = 6;

  /** A gate that is crossed further out than these metres, or at under 45°, is not really met. */
  private static final double MAX_OFFSET = 4;

  private static final double SQUARE = 0.7;

  private int size;
  private int[] gate;
  private float[] offset;
  private float[] height;
  private float[] weight;

  Sightings(NodeGraph graph, Pass pass, Route route) {
    int edges = route.legs().stream().mapToInt(leg -> leg.edges().length).sum();
    int capacity = edges + edges / 32 + 4;
    gate = new int[capacity];
    offset = new float[capacity];
    height = new float[capacity];
    weight = new float[capacity];
    for (RouteLeg leg : route.legs()) {
      new Walk(graph, pass, leg).run();
    }
  }

  static boolean endsChain(NodeGraph graph, int edge) {
    return !graph.isPlain(graph.to(edge));
  }

  /** Goes along one leg. */
  private final class Walk {
    private final NodeGraph graph;
    private final Pass pass;
    private final Trace trace;
    private final RouteLeg leg;

    /** By way: whether the pass ends with its lane, and so keeps its weight to the last. */
    private final boolean[] endsWithLane = new boolean[2];

    private int sample;

    Walk(NodeGraph graph, Pass pass, RouteLeg leg) {
      this.graph = graph;
      this.pass = pass;
      this.leg = leg;
      trace = pass.trace();
      sample = Math.max(0, leg.first() - 1);
    }

    void run() {
      endsWithLane[BACKWARD] = leg.first() == 0 && carry(leg.firstEdge(), 0, BACKWARD);
      endsWithLane[FORWARD] =
          leg.last() == trace.last() && carry(leg.lastEdge(), leg.last(), FORWARD);
      for (int edge : leg.edges()) {
        cross(edge, BACKWARD);
        if (endsChain(graph, edge)) {
          cross(edge, FORWARD);
        }
      }
    }

    /** If the lane ends soon after an edge, holds the pass's last offset over the edges left. */
    private boolean carry(int lastEdge, int lastSample, int way) {
      if (graph.deadEndWithin(lastEdge, way, CARRY) == NodeGraph.NONE) {
        return false;
      }
      double left = graph.leftOf(lastEdge, trace.x(lastSample), trace.y(lastSample));
      for (int edge = lastEdge; !graph.isDeadEnd(graph.end(edge, way), way); ) {
        edge = graph.first(graph.end(edge, way), way);
        add(2 * edge, left, Double.NaN, 1);
        if (endsChain(graph, edge)) {
          add(2 * edge + FORWARD, left, Double.NaN, 1);
        }
      }
      return true;
    }

    private void cross(int edge, int way) {
      int node = graph.end(edge, way);
      double length = graph.length(edge);
      double east = graph.dx(edge) / length;
      double north = graph.dy(edge) / length;
      double x = graph.x(node);
      double y = graph.y(node);
      int limit = Math.min(trace.last(), leg.last() + SLACK);
      sample = trace.nearest(x, y, sample, limit);
      boolean past = (trace.x(sample) - x) * east + (trace.y(sample) - y) * north > 0;
      int i = Math.max(0, Math.min(past ? sample - 1 : sample, limit - 1));
      double before = (trace.x(i) - x) * east + (trace.y(i) - y) * north;
      double after = (trace.x(i + 1) - x) * east + (trace.y(i + 1) - y) * north;
      boolean early = before > OVERHANG && i == 0 && !endsWithLane[BACKWARD];
      if (after - before < SQUARE * trace.span(i, i + 1)
          || early
          || (after < -OVERHANG && !endsWithLane[FORWARD])) {
        return;
      }
      double t = Scalars.clamp(before / (before - after), -1, 2);
      double px = trace.x(i) + t * (trace.x(i + 1) - trace.x(i)) - x;
      double py = trace.y(i) + t * (trace.y(i + 1) - trace.y(i)) - y;
      if (px * px + py * py > MAX_OFFSET * MAX_OFFSET) {
        return;
      }
      double along = t * trace.span(i, i + 1);
      double inside =
          Math.min(
              endsWithLane[BACKWARD] ? TAPER : trace.span(leg.first(), i) + along,
              endsWithLane[FORWARD] ? TAPER : trace.span(i, leg.last()) - along);
      add(
          2 * edge + way,
          py * east - px * north,
          (1 - t) * pass.height(i) + t * pass.height(i + 1),
          MIN_WEIGHT + Scalars.ease(Math.min(inside, pass.metresToStopgap(i)) / TAPER));
    }
  }

  private void add(int atGate, double left, double z, double share) {
    if (size == gate.length) {
      int capacity = size + size / 4 + 4;
      gate = Arrays.copyOf(gate, capacity);
      offset = Arrays.copyOf(offset, capacity);
      height = Arrays.copyOf(height, capacity);
      weight = Arrays.copyOf(weight, capacity);
    }
    gate[size] = atGate;
    offset[size] = (float) left;
    height[size] = (float) z;
    weight[size++] = (float) share;
  }

  int size() {
    return size;
  }

  int gate(int sighting) {
    return gate[sighting];
  }

  /** Metres to the left of the gate's node. */
  float offset(int sighting) {
    return offset[sighting];
  }

  /** Metres up, or NaN. */
  float height(int sighting) {
    return height[sighting];
  }

  float weight(int sighting) {
    return weight[sighting];
  }

  void lower(double metres) {
    for (int i = 0; i < size; i++) {
      height[i] -= (float) metres;
    }
  }
}
