package org.emap.builder.fuse;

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

  private final LaneGraph graph;
  private final EdgeGrid grid;
  private final int[] edge = new int[CAPACITY];
  private final double[] offset = new double[CAPACITY];
  private final double[] cosine = new double[CAPACITY];

  Candidates(LaneGraph graph, EdgeGrid grid) {
    this.graph = graph;
    this.grid = grid;
  }

  /** Searches around a vertex of a trace, taken to be at some height; returns how many it finds. */
  int find(Trace trace, int vertex, double z, double radius) {
    return find(trace.x(vertex), trace.y(vertex), z, trace.dx(vertex), trace.dy(vertex), radius);
  }

  /** Searches within a radius of up to {@link EdgeGrid#REACH}; a NaN height is on every level. */
  int find(double x, double y, double z, double dx, double dy, double radius) {
    int count = 0;
    for (int at = grid.first(x, y); at != LaneGraph.NONE && count < CAPACITY; at = grid.next(at)) {
      int e = grid.edge(at);
      int from = graph.from(e);
      double ex = graph.dx(e);
      double ey = graph.dy(e);
      double px = x - graph.x(from);
      double py = y - graph.y(from);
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
      if (aligned > ALIGNED && !(Math.abs(graph.z(from) - z) > LEVEL) && !graph.isRemoved(e)) {
        edge[count] = e;
        offset[count] = cross / Math.sqrt(squared);
        cosine[count++] = aligned;
      }
    }
    return count;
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
