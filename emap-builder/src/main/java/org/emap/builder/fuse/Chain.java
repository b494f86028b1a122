package org.emap.builder.fuse;

import static org.emap.builder.fuse.NodeGraph.FORWARD;
import static org.emap.builder.fuse.NodeGraph.NONE;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** The edges from one fork, merge or dead end to the next, or once round a closed loop. */
final class Chain {
  private final int[] edges;
  private final int start;
  private final int end;
  private final double length;
  private final double passes;

  private Chain(NodeGraph graph, int[] edges) {
    this.edges = edges;
    start = graph.from(edges[0]);
    end = graph.to(edges[edges.length - 1]);
    double metres = 0;
    double count = 0;
    for (int edge : edges) {
      metres += graph.length(edge);
      count += graph.passes(edge);
    }
    length = metres;
    passes = count / edges.length;
  }

  /** All chains of a graph; each edge is in exactly one. */
  static List<Chain> all(NodeGraph graph) {
    List<Chain> chains = new ArrayList<>();
    BitSet taken = new BitSet(graph.edges());
    for (boolean loops : new boolean[] {false, true}) {
      for (int edge = taken.nextClearBit(0);
          edge < graph.edges();
          edge = taken.nextClearBit(edge + 1)) {
        if (!graph.isRemoved(edge) && (loops || !graph.isPlain(graph.from(edge)))) {
          Chain chain = through(graph, edge, FORWARD);
          chains.add(chain);
          for (int member : chain.edges) {
            taken.set(member);
          }
        }
      }
    }
    return chains;
  }

  /** The chain that begins, going some way, with an edge. */
  static Chain through(NodeGraph graph, int firstEdge, int way) {
    return through(graph, firstEdge, way, Double.POSITIVE_INFINITY);
  }

  /** The same, cut short after the edge that takes it beyond some metres. */
  static Chain through(NodeGraph graph, int firstEdge, int way, double metres) {
    Ints found = new Ints();
    double gone = 0;
    for (int edge = firstEdge; edge != NONE && gone <= metres; ) {
      found.add(edge);
      gone += graph.length(edge);
      int node = graph.end(edge, way);
      edge =
          graph.isPlain(node) && graph.first(node, way) != firstEdge
              ? graph.first(node, way)
              : NONE;
    }
    int[] edges = new int[found.size()];
    for (int i = 0; i < edges.length; i++) {
      edges[i] = found.get(way == FORWARD ? i : edges.length - 1 - i);
    }
    return new Chain(graph, edges);
  }

  /** In driving order. */
  int[] edges() {
    return edges;
  }

  /** Its last edge, going some way. */
  int edge(int way) {
    return edges[way == FORWARD ? edges.length - 1 : 0];
  }

  /** The node that it leads to. */
  int node(int way) {
    return way == FORWARD ? end : start;
  }

  double length() {
    return length;
  }

  /** The mean number of passes on its edges. */
  double passes() {
    return passes;
  }

  void remove(NodeGraph graph) {
    for (int edge : edges) {
      graph.remove(edge);
    }
  }
}
