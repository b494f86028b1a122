package org.emap.builder.fuse;

import static org.emap.builder.fuse.TraceGraph.NONE;

import java.util.Arrays;
import java.util.Optional;
import org.emap.builder.network.Support;
import org.locationtech.jts.math.MathUtil;

/** Shapes part of a line into a lane that meets the graph with no step and no kink. */
final class EasedLane {
  /** Metres of lane over which a metre of misfit at a joint is eased out: about 3°. */
  private static final double EASE_PER_METRE = 30;

  /** Metres over which an end is turned. A kink of 6° then moves the lane by 9 cm at most. */
  private static final double TURN_LENGTH = 6;

  private final double[] station;
  private final double[] x;
  private final double[] y;
  private final double[] z;

  /** The edge of the line that each vertex is taken from. */
  private final int[] edges;

  /**
   * The lane along a line from about one vertex to about another, starting and ending on these
   * nodes unless they are NONE. Empty if the nodes leave no room for it.
   */
  static Optional<Trace> of(
      TraceGraph graph, Trace line, int first, int fork, int last, int merge) {
    double from = abreast(graph, fork, line, first);
    double to = abreast(graph, merge, line, last);
    if (to - from < Resampled.MIN_SPACING / 2) {
      return Optional.empty();
    }
    EasedLane branch = new EasedLane(line, stations(line, from, to));
    if (fork != NONE) {
      branch.meet(line, graph.lane(fork), graph.vertex(fork), 0);
    }
    if (merge != NONE) {
      branch.meet(line, graph.lane(merge), graph.vertex(merge), branch.x.length - 1);
    }
    return branch.unfolded(line);
  }

  /** Leaves out the vertices that easing has put behind others; empty if the ends are so. */
  private Optional<Trace> unfolded(Trace line) {
    Ints kept = new Ints();
    kept.add(0);
    int last = x.length - 1;
    for (int i = 1; i < last; i++) {
      if (advances(line, kept.last(), i)
          && (station[last] - station[i] > TURN_LENGTH / 2 || advances(line, i, last))) {
        kept.add(i);
      }
    }
    if (!advances(line, kept.last(), last)) {
      return Optional.empty();
    }
    kept.add(last);
    double[][] xyz = new double[3][kept.size()];
    Support[] support = new Support[kept.size()];
    for (int k = 0; k < support.length; k++) {
      xyz[0][k] = x[kept.get(k)];
      xyz[1][k] = y[kept.get(k)];
      xyz[2][k] = z[kept.get(k)];
      support[k] = line.support(edges[kept.get(k)]);
    }
    return Optional.of(new Trace(xyz[0], xyz[1], xyz[2], support));
  }

  /** Whether the step between two vertices runs within about 60° of the line. */
  private boolean advances(Trace line, int from, int to) {
    int edge = edges[(from + to) / 2];
    double dx = x[to] - x[from];
    double dy = y[to] - y[from];
    return dx * line.east(edge) + dy * line.north(edge)
        > Math.abs(dy * line.east(edge) - dx * line.north(edge)) / 2;
  }

  /** The station of a line that is abreast of a node near one of its vertices. */
  static double abreast(TraceGraph graph, int node, Trace line, int near) {
    if (node == NONE) {
      return line.station(near);
    }
    double x = graph.lane(node).x(graph.vertex(node));
    double y = graph.lane(node).y(graph.vertex(node));
    return line.station(near) + line.ahead(near, x, y);
  }

  /** The ends, the vertices between them, and more near the ends and beyond the line. */
  private static double[] stations(Trace line, double from, double to) {
    double[] stations = new double[16];
    int count = 0;
    double margin = Resampled.MIN_SPACING / 2;
    int vertex = line.edgeAt(from);
    for (double at = from; at < to - margin || at == from; ) {
      stations = count + 2 > stations.length ? Arrays.copyOf(stations, 4 * count) : stations;
      stations[count++] = at;
      while (vertex < line.size() && line.station(vertex) < at + margin) {
        vertex++;
      }
      double next = vertex < line.size() ? line.station(vertex) : to;
      boolean turned = at - from < TURN_LENGTH / 2 || to - next < TURN_LENGTH / 2;
      double most = turned ? TURN_LENGTH / 6 : Resampled.MAX_SPACING;
      at = next > at + most + margin ? at + most : next;
    }
    stations[count] = to;
    return Arrays.copyOf(stations, count + 1);
  }

  private EasedLane(Trace line, double[] station) {
    this.station = station;
    x = new double[station.length];
    y = new double[station.length];
    z = new double[station.length];
    edges = new int[station.length];
    for (int i = 0, edge = line.edgeAt(station[0]); i < station.length; i++) {
      while (edge + 1 < line.last() && line.station(edge + 1) <= station[i]) {
        edge++;
      }
      double t = (station[i] - line.station(edge)) / line.span(edge, edge + 1);
      x[i] = line.x(edge) + t * (line.x(edge + 1) - line.x(edge));
      y[i] = line.y(edge) + t * (line.y(edge + 1) - line.y(edge));
      z[i] = line.z(edge) + Math.max(0, Math.min(1, t)) * (line.z(edge + 1) - line.z(edge));
      edges[i] = edge;
    }
  }

  /** Moves an end onto a vertex of another lane and turns it that way; the other end stays. */
  private void meet(Trace line, Trace host, int vertex, int end) {
    double length = station[station.length - 1] - station[0];
    double east = host.x(vertex) - x[end];
    double north = host.y(vertex) - y[end];
    double up = Double.isNaN(host.z(vertex) - z[end]) ? 0 : host.z(vertex) - z[end];
    int edge = edges[end];
    double t =
        MathUtil.clamp((station[end] - line.station(edge)) / line.span(edge, edge + 1), 0, 1);
    double turnEast = host.east(vertex) - (1 - t) * line.east(edge) - t * line.east(edge + 1);
    double turnNorth = host.north(vertex) - (1 - t) * line.north(edge) - t * line.north(edge + 1);
    double aside = Math.hypot(east, north);
    for (int i = 0; i < x.length; i++) {
      double gone = station[i] - station[end];
      double moved = remaining(Math.abs(gone), aside, length);
      double turned = Math.max(0, 1 - Math.abs(gone) / Math.min(length, TURN_LENGTH));
      x[i] += east * moved + turnEast * gone * turned * turned;
      y[i] += north * moved + turnNorth * gone * turned * turned;
      z[i] += up * remaining(Math.abs(gone), Math.abs(up), length);
    }
    x[end] = host.x(vertex);
    y[end] = host.y(vertex);
  }

  /** The share of a misfit at an end that is still corrected some metres from it. */
  static double remaining(double gone, double misfit, double length) {
    double t = Math.min(1, gone / Math.min(length, TURN_LENGTH + EASE_PER_METRE * misfit));
    return 1 - t * t * (3 - 2 * t);
  }
}
