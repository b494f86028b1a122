package org.emap.builder.fuse;

import java.util.Arrays;

/** The edges that a moving point may be on: abreast of it, running its way, on its level. */
final class Candidates {
  /** Metres of height. Passes of one road differ by up to 2.5; a bridge is 4 or more above. */
  static final double LEVEL = 3.5;

  /** The cosine of the largest angle, 37°, between a car and its lane: a badly cut corner. */
  private static final double ALIGNED = 0.8;

  /** More edges than ever meet in one place, so that work is bounded on any input. */
  static final int CAPACITY = 24;

  /** Outside a bend lies a wedge abreast of neither edge; this covers a turn of 30°. */
  private static final double WEDGE = 0.27;

  /** Metres beyond its ends at which a point on an edge's line still counts. */
  private static final double OVERHANG = 0.05;

  private final NodeGraph graph;
  private final EdgeGrid grid;
  private final int[] edge = new int[CAPACITY];
  private final double[] offset = new double[CAPACITY];
  private final double[] cosine = new double[CAPACITY];

  /** The edges of the cell last searched, and the x, y, dx and dy of each. */
  private final Ints cellEdges = new Ints();

  private double[] cellGeometry = new double[128];
  private int cellEntry = NodeGraph.NONE;
  private int cellVersion;

  Candidates(NodeGraph graph, EdgeGrid grid) {
    this.graph = graph;
    this.grid = grid;
  }

  /** Searches around a vertex of a trace, taken to be at some height; returns how many it finds. */
  int find(Trace trace, int vertex, double z, double radius) {
    return find(trace.x(vertex), trace.y(vertex), z, trace.dx(vertex), trace.dy(vertex), radius);
  }

  /** Searches within a radius of up to {@link EdgeGrid#REACH}; a NaN height is on every level. */
  int find(double x, double y, double z, double dx, double dy, double radius) {
    load(grid.first(x, y));
    int count = 0;
    for (int i = 0; i < cellEdges.size() && count < CAPACITY; i++) {
      double px = x - cellGeometry[4 * i];
      double py = y - cellGeometry[4 * i + 1];
      double ex = cellGeometry[4 * i + 2];
      double ey = cellGeometry[4 * i + 3];
      double squared = ex * ex + ey * ey;
      double cross = ex * py - ey * px;
      if (cross * cross >= radius * radius * squared) {
        continue;
      }
      double dot = ex * px + ey * py;
      double beyond = Math.max(-dot, dot - squared) - WEDGE * Math.abs(cross);
      if (beyond > 0 && beyond * beyond > OVERHANG * OVERHANG * squared) {
        continue;
      }
      double aligned = (ex * dx + ey * dy) / Math.sqrt(squared * (dx * dx + dy * dy));
      int e = cellEdges.get(i);
      if (aligned > ALIGNED
          && !(Math.abs(graph.z(graph.from(e)) - z) > LEVEL)
          && !graph.isRemoved(e)) {
        edge[count] = e;
        offset[count] = cross / Math.sqrt(squared);
        cosine[count++] = aligned;
      }
    }
    return count;
  }

  /** Copies a cell's edges, unless they are at hand: several samples in a row fall in one cell. */
  private void load(int firstEntry) {
    if (firstEntry == cellEntry && grid.version() == cellVersion) {
      return;
    }
    cellEntry = firstEntry;
    cellVersion = grid.version();
    cellEdges.truncate(0);
    for (int entry = firstEntry; entry != NodeGraph.NONE; entry = grid.next(entry)) {
      int e = grid.edge(entry);
      int at = 4 * cellEdges.size();
      if (at == cellGeometry.length) {
        cellGeometry = Arrays.copyOf(cellGeometry, 2 * at);
      }
      cellEdges.add(e);
      cellGeometry[at] = graph.x(graph.from(e));
      cellGeometry[at + 1] = graph.y(graph.from(e));
      cellGeometry[at + 2] = graph.dx(e);
      cellGeometry[at + 3] = graph.dy(e);
    }
  }

  int edge(int candidate) {
    return edge[candidate];
  }

  /** Metres by which the point lies left of the edge. */
  double offset(int candidate) {
    return offset[candidate];
  }

  /** The cosine of the angle between the point's direction and the edge. */
  double cosine(int candidate) {
    return cosine[candidate];
  }
}
