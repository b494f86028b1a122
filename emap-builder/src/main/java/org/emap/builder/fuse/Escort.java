package org.emap.builder.fuse;

import static org.emap.builder.fuse.NodeGraph.FORWARD;
import static org.emap.builder.fuse.NodeGraph.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A path of the graph that runs beside part of a trace, from a node that both have in common. */
final class Escort {
  /** Metres beyond which a lane is no longer beside the trace: three lanes and some. */
  private static final double MAX_OFFSET = 12;

  /** The cosine of the angle, 50°, beyond which a lane has turned away. */
  private static final double ALIGNED = 0.64;

  /** Paths tried from one node, which bounds the work in a maze of forks. */
  private static final int MAX_PATHS = 24;

  /** Metres past the far end of the trace within which its node may still come. */
  private static final double OVERRUN = 4;

  private final int[] edges;

  /** At each node after the first: metres from the common node along the trace, and left of it. */
  private final double[] distance;

  private final double[] offset;
  private final double heightGap;
  private final int lastNode;

  private Escort(int[] edges, double[] distance, double[] offset, double heightGap, int lastNode) {
    this.edges = edges;
    this.distance = distance;
    this.offset = offset;
    this.heightGap = heightGap;
    this.lastNode = lastNode;
  }

  /** All escorts of a detour: forward from its start, or backward from its end. */
  static List<Escort> of(NodeGraph graph, Detour detour, int way) {
    return new Search(graph, detour, way).run();
  }

  /** In the order of the search. */
  int[] edges() {
    return edges;
  }

  int lastNode() {
    return lastNode;
  }

  /** Metres of the trace that it accompanies. */
  double length() {
    return distance[distance.length - 1];
  }

  /** The largest difference in height to the trace, in metres. */
  double heightGap() {
    return heightGap;
  }

  /** Metres left of the trace, at some metres from the common node. */
  double offsetAt(double metres) {
    int found = Arrays.binarySearch(distance, metres);
    int after = Math.min(found < 0 ? -found - 1 : found, distance.length - 1);
    double from = after == 0 ? 0 : distance[after - 1];
    double before = after == 0 ? 0 : offset[after - 1];
    double share = Scalars.clamp((metres - from) / (distance[after] - from), 0, 1);
    return before + share * (offset[after] - before);
  }

  /** Its mean squared curvature in 1/m², given the way in which it was found. */
  double squaredCurvature(NodeGraph graph, int way) {
    int[] driven = new int[edges.length];
    Arrays.setAll(driven, i -> edges[way == FORWARD ? i : edges.length - 1 - i]);
    Trace line = graph.trace(driven);
    return line.bending(0, line.last()) / line.length();
  }

  double maxOffset() {
    return Arrays.stream(offset).map(Math::abs).max().orElse(0);
  }

  /** Metres for which it is further than some offset from the trace. */
  double lengthBeyond(double metres) {
    double sum = 0;
    for (int i = 1; i < offset.length; i++) {
      sum += Math.abs(offset[i]) > metres ? distance[i] - distance[i - 1] : 0;
    }
    return sum;
  }

  /** A depth-first search that places each node against the trace as it goes. */
  private static final class Search {
    private final NodeGraph graph;
    private final Detour detour;
    private final Trace trace;
    private final int way;
    private final int step;
    private final int origin;
    private final int limit;
    private final List<Escort> found = new ArrayList<>();
    private final List<Place> path = new ArrayList<>();

    /** The far node of an edge against the trace, whose nearest vertex is also kept. */
    private record Place(int edge, int vertex, double distance, double offset, double heightGap) {}

    Search(NodeGraph graph, Detour detour, int way) {
      this.graph = graph;
      this.detour = detour;
      this.way = way;
      trace = detour.trace();
      step = way == FORWARD ? 1 : -1;
      origin = way == FORWARD ? detour.first() : detour.last();
      limit = way == FORWARD ? detour.last() : detour.first();
    }

    List<Escort> run() {
      branch(detour.node(1 - way), new Place(NONE, origin, 0, 0, 0));
      return found;
    }

    private void branch(int node, Place before) {
      int depth = path.size();
      for (int edge = graph.first(node, way); edge != NONE; edge = graph.sibling(edge, way)) {
        if (edge != detour.ownEdge(1 - way) && found.size() < MAX_PATHS) {
          follow(edge, before);
          path.subList(depth, path.size()).clear();
        }
      }
    }

    private void follow(int firstEdge, Place before) {
      Place place = before;
      for (int edge = firstEdge; ; ) {
        place = place(edge, place);
        int vertex = place.vertex;
        if (Math.abs(place.offset) > MAX_OFFSET
            || !(graph.cosine(edge, trace.dx(vertex), trace.dy(vertex)) > ALIGNED)) {
          break;
        }
        path.add(place);
        int node = graph.end(edge, way);
        if (node == detour.node(way)
            || graph.isDeadEnd(node, way)
            || place.distance > detour.length() + OVERRUN) {
          break;
        }
        if (graph.branches(node, way)) {
          branch(node, place);
          return;
        }
        edge = graph.first(node, way);
      }
      if (!path.isEmpty()) {
        found.add(
            new Escort(
                path.stream().mapToInt(Place::edge).toArray(),
                path.stream().mapToDouble(Place::distance).toArray(),
                path.stream().mapToDouble(Place::offset).toArray(),
                path.get(path.size() - 1).heightGap,
                graph.end(path.get(path.size() - 1).edge, way)));
      }
    }

    private Place place(int edge, Place before) {
      int node = graph.end(edge, way);
      int vertex = trace.nearest(graph.x(node), graph.y(node), before.vertex, limit);
      double east = graph.x(node) - trace.x(vertex);
      double north = graph.y(node) - trace.y(vertex);
      double chord = Scalars.norm(trace.dx(vertex), trace.dy(vertex));
      double ahead = (east * trace.dx(vertex) + north * trace.dy(vertex)) / chord;
      double gap = Math.abs(graph.z(node) - trace.z(vertex));
      return new Place(
          edge,
          vertex,
          Math.max(
              before.distance + NodeGraph.MIN_PROGRESS,
              step * (trace.span(origin, vertex) + ahead)),
          (north * trace.dx(vertex) - east * trace.dy(vertex)) / chord,
          gap > before.heightGap ? gap : before.heightGap);
    }
  }
}
