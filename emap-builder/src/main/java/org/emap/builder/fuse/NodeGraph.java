package org.emap.builder.fuse;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The lanes while they are being fused: nodes a few metres apart, joined by straight directed
 * edges. Both are numbered from 0, and a removed edge keeps its number. Threads may read it at
 * once, and may move different nodes or count different edges.
 *
 * <p>A method that takes a {@code way} works {@link #FORWARD} or, mirrored, {@link #BACKWARD}.
 */
final class NodeGraph {
  static final int NONE = -1;
  static final int FORWARD = 1;
  static final int BACKWARD = 0;
  static final List<Integer> WAYS = List.of(BACKWARD, FORWARD);

  /** Metres added for each edge of a search, so that it ends even on a loop of no length. */
  static final double MIN_PROGRESS = 0.01;

  private int nodes;
  private double[] x = {};
  private double[] y = {};
  private float[] z = {};

  /** At 2 * node + way: the first edge that leaves the node that way. */
  private int[] first = {};

  private int edges;

  /** At 2 * edge + way: the node that the edge leads to that way. */
  private int[] end = {};

  /** At 2 * edge + way: the next edge that leaves the same node that way. */
  private int[] sibling = {};

  private int[] passes = {};
  private final BitSet removed = new BitSet();

  int nodes() {
    return nodes;
  }

  int edges() {
    return edges;
  }

  int addNode(double east, double north, double height) {
    if (nodes == x.length) {
      int capacity = 64 + nodes + nodes / 2;
      x = Arrays.copyOf(x, capacity);
      y = Arrays.copyOf(y, capacity);
      z = Arrays.copyOf(z, capacity);
      first = Arrays.copyOf(first, 2 * capacity);
    }
    move(nodes, east, north, height);
    first[2 * nodes + FORWARD] = NONE;
    first[2 * nodes + BACKWARD] = NONE;
    return nodes++;
  }

  void move(int node, double east, double north, double height) {
    x[node] = east;
    y[node] = north;
    z[node] = (float) height;
  }

  int addEdge(int from, int to, int passCount) {
    if (edges == passes.length) {
      int capacity = 64 + edges + edges / 2;
      end = Arrays.copyOf(end, 2 * capacity);
      sibling = Arrays.copyOf(sibling, 2 * capacity);
      passes = Arrays.copyOf(passes, capacity);
    }
    end[2 * edges + BACKWARD] = from;
    end[2 * edges + FORWARD] = to;
    passes[edges] = passCount;
    attach(edges, FORWARD);
    attach(edges, BACKWARD);
    return edges++;
  }

  /** Puts a node at a share of an edge, which then ends there; returns the edge for the rest. */
  int split(int edge, double share) {
    int from = from(edge);
    int to = to(edge);
    int middle =
        addNode(
            x[from] + share * dx(edge),
            y[from] + share * dy(edge),
            z[from] + share * (z[to] - z[from]));
    detach(edge, BACKWARD);
    end[2 * edge + FORWARD] = middle;
    attach(edge, BACKWARD);
    return addEdge(middle, to, passes[edge]);
  }

  void remove(int edge) {
    detach(edge, FORWARD);
    detach(edge, BACKWARD);
    removed.set(edge);
  }

  boolean isRemoved(int edge) {
    return removed.get(edge);
  }

  private void attach(int edge, int way) {
    int slot = 2 * end(edge, 1 - way) + way;
    sibling[2 * edge + way] = first[slot];
    first[slot] = edge;
  }

  private void detach(int edge, int way) {
    int node = end(edge, 1 - way);
    if (first(node, way) == edge) {
      first[2 * node + way] = sibling(edge, way);
      return;
    }
    int before = first(node, way);
    while (sibling(before, way) != edge) {
      before = sibling(before, way);
    }
    sibling[2 * before + way] = sibling(edge, way);
  }

  double x(int node) {
    return x[node];
  }

  double y(int node) {
    return y[node];
  }

  /** Metres up, or NaN. */
  double z(int node) {
    return z[node];
  }

  /** The first of the edges that leave a node, or {@link #NONE}. */
  int first(int node, int way) {
    return first[2 * node + way];
  }

  /** The next edge that leaves the same node, or {@link #NONE}. */
  int sibling(int edge, int way) {
    return sibling[2 * edge + way];
  }

  /** The node that an edge leads to. */
  int end(int edge, int way) {
    return end[2 * edge + way];
  }

  int from(int edge) {
    return end[2 * edge + BACKWARD];
  }

  int to(int edge) {
    return end[2 * edge + FORWARD];
  }

  /** Whether no edge leaves a node. */
  boolean isDeadEnd(int node, int way) {
    return first(node, way) == NONE;
  }

  /** Whether several edges leave a node: forward a fork, backward a merge. */
  boolean branches(int node, int way) {
    return !isDeadEnd(node, way) && sibling(first(node, way), way) != NONE;
  }

  /** Whether exactly one edge enters a node and one leaves it. */
  boolean isPlain(int node) {
    return !isDeadEnd(node, FORWARD)
        && !isDeadEnd(node, BACKWARD)
        && !branches(node, FORWARD)
        && !branches(node, BACKWARD);
  }

  /** The dead end that an edge leads to within some metres and with no junction, or NONE. */
  int deadEndWithin(int edge, int way, double metres) {
    int node = end(edge, way);
    for (double gone = 0; gone < metres && isPlain(node); node = end(first(node, way), way)) {
      gone += length(first(node, way)) + MIN_PROGRESS;
    }
    return isDeadEnd(node, way) ? node : NONE;
  }

  int passes(int edge) {
    return passes[edge];
  }

  void setPasses(int edge, int count) {
    passes[edge] = count;
  }

  double dx(int edge) {
    return x[to(edge)] - x[from(edge)];
  }

  double dy(int edge) {
    return y[to(edge)] - y[from(edge)];
  }

  double length(int edge) {
    return Scalars.norm(dx(edge), dy(edge));
  }

  /** Metres from an edge's start to the foot of a point on its line. */
  double along(int edge, double east, double north) {
    return ((east - x[from(edge)]) * dx(edge) + (north - y[from(edge)]) * dy(edge)) / length(edge);
  }

  /** Metres by which a point lies left of an edge's line. */
  double leftOf(int edge, double east, double north) {
    return ((north - y[from(edge)]) * dx(edge) - (east - x[from(edge)]) * dy(edge)) / length(edge);
  }

  /** The cosine of the angle between an edge and a vector. */
  double cosine(int edge, double east, double north) {
    return (east * dx(edge) + north * dy(edge)) / (length(edge) * Scalars.norm(east, north));
  }

  /**
   * Looks for a way forward from one node to another of at most some metres. If there is one, its
   * edges are appended to {@code path}; if not, that is left as it was.
   */
  boolean findPath(int from, int to, double reach, Ints path) {
    if (from == to) {
      return true;
    }
    for (int edge = first(from, FORWARD); edge != NONE; edge = sibling(edge, FORWARD)) {
      double left = reach - length(edge) - MIN_PROGRESS;
      path.add(edge);
      if (left >= 0 && findPath(to(edge), to, left, path)) {
        return true;
      }
      path.truncate(path.size() - 1);
    }
    return false;
  }

  /** The nodes of consecutive edges as a polyline. */
  Trace trace(int[] path) {
    double[] east = new double[path.length + 1];
    double[] north = new double[path.length + 1];
    float[] height = new float[path.length + 1];
    for (int i = 0; i <= path.length; i++) {
      int node = i == 0 ? from(path[0]) : to(path[i - 1]);
      east[i] = x[node];
      north[i] = y[node];
      height[i] = z[node];
    }
    return new Trace(east, north, height);
  }
}
