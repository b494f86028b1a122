package org.emap.builder.fuse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.emap.builder.network.Support;

/**
 * Lanes, and the joints at which one begins or ends on a vertex of another. Lanes are only ever
 * added. Their vertices are numbered through as nodes, and an edge has the number of its first
 * node.
 */
final class TraceGraph {
  static final int NONE = -1;

  /** Metres: a few edges, and about the width that is searched around a point. */
  private static final double CELL = 24;

  /** Radians by which a run turns at most, so that its two ends tell what is abreast of it. */
  static final double RUN_TURN = 0.35;

  private final List<Trace> lanes = new ArrayList<>();
  private final Ints firstNode = new Ints();
  private final Ints laneOf = new Ints();

  /** For each node, the next in the ring of those that are joined at the same place. */
  private final Ints ring = new Ints();

  /** Each entry is a run of edges that start in its cell: from one, and up to but not another. */
  private final CellIndex cells = new CellIndex(CELL);

  private final List<Run> runs = new ArrayList<>();

  /**
   * The edges of a lane from one vertex to another, and the direction in which they begin.
   *
   * @param firstNode the node that the lane's first vertex is
   */
  record Run(Trace lane, int from, int to, int firstNode, double east, double north) {}

  /** Adds a lane that starts on one node and ends on another, either of which may be NONE. */
  void add(Trace lane, int fork, int merge) {
    int first = nodes();
    firstNode.add(first);
    for (int i = 0; i < lane.size(); i++) {
      laneOf.add(lanes.size());
      ring.add(first + i);
    }
    lanes.add(lane);
    for (int from = 0, to = 0; from < lane.last(); from = to) {
      int column = cells.cell(lane.x(from));
      int row = cells.cell(lane.y(from));
      while (to < lane.last()
          && cells.cell(lane.x(to)) == column
          && cells.cell(lane.y(to)) == row
          && (to == from || lane.turn(from, to + 1) < RUN_TURN)) {
        to++;
      }
      cells.add(column, row);
      runs.add(new Run(lane, from, to, first, lane.east(from), lane.north(from)));
    }
    join(first, fork);
    join(first + lane.last(), merge);
  }

  /** Makes one joint of two nodes, unless the second is NONE. */
  void join(int node, int other) {
    if (other != NONE && joint(node) != joint(other)) {
      int next = ring.get(node);
      ring.set(node, ring.get(other));
      ring.set(other, next);
    }
  }

  int nodes() {
    return laneOf.size();
  }

  List<Trace> lanes() {
    return lanes;
  }

  /** The lane that a node is a vertex of. */
  Trace lane(int node) {
    return lanes.get(laneOf.get(node));
  }

  /** Which vertex of its lane a node is. */
  int vertex(int node) {
    return node - firstNode.get(laneOf.get(node));
  }

  Support support(int node) {
    return lane(node).support(vertex(node));
  }

  private double length(int edge) {
    return lane(edge).span(vertex(edge), vertex(edge) + 1);
  }

  /** The next node at the same joint; the node itself if it is no joint. */
  int twin(int node) {
    return ring.get(node);
  }

  /** The lowest node of those at the same place, which names the joint. */
  int joint(int node) {
    int lowest = node;
    for (int other = twin(node); other != node; other = twin(other)) {
      lowest = Math.min(lowest, other);
    }
    return lowest;
  }

  /** Whether a node's own lane goes on from it, forwards for a way of 1 and backwards for -1. */
  boolean goesOn(int node, int way) {
    int next = node + way;
    return next >= 0 && next < nodes() && laneOf.get(next) == laneOf.get(node);
  }

  /** The number of lanes that go on some way from the joint of a node. */
  int ways(int node, int way) {
    int count = 0;
    int other = node;
    do {
      count += goesOn(other, way) ? 1 : 0;
      other = twin(other);
    } while (other != node);
    return count;
  }

  /** The dead end that is at most about one sample beyond an edge, going some way; or NONE. */
  int deadEnd(int edge, int way) {
    Trace lane = lane(edge);
    int near = vertex(edge) + (way > 0 ? 1 : 0);
    int end = way > 0 ? lane.last() : 0;
    int node = edge - vertex(edge) + end;
    return way * lane.span(near, end) < Resampled.MAX_SPACING * 1.1 && ways(node, way) == 0
        ? node
        : NONE;
  }

  /**
   * Whether one edge leads to another within some metres between them. If so, the edges after the
   * first are appended to {@code path}, the last of them first.
   */
  boolean leads(int from, int to, double metres, Ints path) {
    int joint = from + 1;
    double left = metres;
    while (twin(joint) == joint && joint != to && left > 0 && goesOn(joint, 1)) {
      left -= length(joint++);
    }
    int other = joint;
    do {
      if (left > 0
          && goesOn(other, 1)
          && (other == to || leads(other, to, left - length(other), path))) {
        path.add(other);
        for (int edge = joint - 1; edge > from; edge--) {
          path.add(edge);
        }
        return true;
      }
      other = twin(other);
    } while (other != joint);
    return false;
  }

  /** The same with a path that is only scratch, quick within one lane. An edge follows itself. */
  boolean follows(int from, int to, double metres, Ints scratch) {
    if (laneOf.get(from) == laneOf.get(to)
        && to >= from
        && lane(from).span(vertex(from) + 1, vertex(to)) < metres) {
      return true;
    }
    scratch.truncate(0);
    return leads(from, to, metres, scratch);
  }

  /** Whether lanes lead from one node to another within some metres, which may be many. */
  boolean connects(int from, int to, double metres) {
    return connects(from, joint(to), metres, new HashMap<>());
  }

  private boolean connects(int from, int goal, double metres, Map<Integer, Double> tried) {
    if (joint(from) == goal || tried.getOrDefault(joint(from), 0.0) >= metres) {
      return joint(from) == goal;
    }
    tried.put(joint(from), metres);
    int other = from;
    do {
      int node = other;
      double left = metres;
      while (left > 0
          && goesOn(node, 1)
          && (node == other || (twin(node) == node && node != goal))) {
        left -= length(node++);
      }
      if (node != other && left > 0 && connects(node, goal, left, tried)) {
        return true;
      }
      other = twin(other);
    } while (other != from);
    return false;
  }

  /** Visits all edges within some metres of a point, and others. */
  void visitNear(double x, double y, double metres, Consumer<Run> visitor) {
    double reach = metres + Resampled.MAX_SPACING / 2;
    int east = cells.cell(x + reach);
    int south = cells.cell(y - reach);
    int north = cells.cell(y + reach);
    for (int column = cells.cell(x - reach); column <= east; column++) {
      for (int row = south; row <= north; row++) {
        for (int run = cells.first(column, row); run != CellIndex.END; run = cells.next(run)) {
          visitor.accept(runs.get(run));
        }
      }
    }
  }
}
