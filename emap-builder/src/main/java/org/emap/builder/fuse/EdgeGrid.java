package org.emap.builder.fuse;

import java.util.Arrays;

/**
 * Finds the edges of a growing graph near a point, in constant time. An edge is listed in every
 * cell that it comes within reach of, so a search reads one cell.
 */
final class EdgeGrid {
  /** Metres within which a search finds every edge. */
  static final double REACH = 2.6;

  private static final double CELL = 12;

  /** Cells are hashed in square tiles of this many bits a side, to keep neighbours in cache. */
  private static final int TILE_BITS = 2;

  private final NodeGraph graph;

  /** By hash of a cell: its newest entry. Cells that collide share a list, which is harmless. */
  private int[] head = {};

  /** Pairs of an edge and the place of the next older pair. */
  private final Ints entries = new Ints();

  private int listed;
  private int version;

  EdgeGrid(NodeGraph graph) {
    this.graph = graph;
    update();
  }

  /** Lists the edges added to the graph since the last call. */
  void update() {
    if (graph.edges() >= head.length) {
      head = new int[Integer.highestOneBit(Math.max(1024, graph.edges())) * 2];
      rebuild();
    }
    for (; listed < graph.edges(); listed++) {
      version++;
      if (!graph.isRemoved(listed)) {
        list(listed);
      }
    }
  }

  /** Lists all edges anew, after nodes have moved. */
  void rebuild() {
    Arrays.fill(head, NodeGraph.NONE);
    entries.truncate(0);
    listed = 0;
    update();
  }

  private void list(int edge) {
    double x = graph.x(graph.from(edge)) + graph.dx(edge) / 2;
    double y = graph.y(graph.from(edge)) + graph.dy(edge) / 2;
    double wide = Math.abs(graph.dx(edge)) / 2 + REACH;
    double high = Math.abs(graph.dy(edge)) / 2 + REACH;
    for (int column = cell(x - wide); column <= cell(x + wide); column++) {
      for (int row = cell(y - high); row <= cell(y + high); row++) {
        int bucket = bucket(column, row);
        entries.add(edge);
        entries.add(head[bucket]);
        head[bucket] = entries.size() - 2;
      }
    }
  }

  /** The first entry for a point, or {@link LaneGraph#NONE}. Far and removed edges occur too. */
  int first(double x, double y) {
    return head[bucket(cell(x), cell(y))];
  }

  /** A number that changes whenever edges are listed. */
  int version() {
    return version;
  }

  int next(int entry) {
    return entries.get(entry + 1);
  }

  int edge(int entry) {
    return entries.get(entry);
  }

  private static int cell(double metres) {
    return (int) Math.floor(metres * (1 / CELL));
  }

  private int bucket(int column, int row) {
    int tile = (column >> TILE_BITS) * 0x9E3779B1 + (row >> TILE_BITS) * 0x85EBCA6B;
    int mask = (1 << TILE_BITS) - 1;
    int within = ((column & mask) << TILE_BITS) | (row & mask);
    int mixed = (tile ^ (tile >>> 15)) * 0x2C1B3C6D;
    return ((mixed >>> 4) + within) & (head.length - 1);
  }
}
