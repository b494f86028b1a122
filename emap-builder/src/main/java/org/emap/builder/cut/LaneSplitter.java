package org.emap.builder.cut;

import java.util.ArrayList;
import java.util.List;
import org.emap.builder.network.Centreline;
import org.emap.builder.network.LaneNetwork;
import org.emap.builder.network.LaneNetwork.Lane;
import org.emap.format.Point;

/** Cuts centrelines at given stations. No vertex is lost or moved. */
public final class LaneSplitter {
  /** Metres within which a vertex serves as the cut; a shorter edge would have no direction. */
  private static final double NEAR_VERTEX = 0.1;

  private final Centreline line;

  private final boolean drawn;

  /** A cut on the edge that starts at {@code vertex}; with a share of 0, on that vertex. */
  private record Mark(int vertex, double share) {}

  private LaneSplitter(Centreline line, boolean drawn) {
    this.drawn = drawn;
    this.line = line;
  }

  /** The network with each lane cut at its list of stations. */
  public static LaneNetwork split(LaneNetwork network, List<List<Double>> cuts) {
    List<Lane> lanes = network.lanes();
    int[] firstPiece = new int[lanes.size() + 1];
    for (int i = 0; i < lanes.size(); i++) {
      firstPiece[i + 1] = firstPiece[i] + cuts.get(i).size() + 1;
    }
    List<Lane> result = new ArrayList<>();
    for (int i = 0; i < lanes.size(); i++) {
      List<Integer> beyond = lanes.get(i).front().stream().map(next -> firstPiece[next]).toList();
      for (Centreline piece : split(lanes.get(i).line(), cuts.get(i), false)) {
        int next = result.size() + 1;
        boolean last = next == firstPiece[i + 1];
        result.add(
            new Lane(
                piece,
                last ? beyond : List.of(next),
                result.size() == firstPiece[i] ? lanes.get(i).startHeading() : Double.NaN,
                last ? lanes.get(i).endHeading() : Double.NaN));
      }
    }
    return new LaneNetwork(result);
  }

  /**
   * The pieces of a line whose edges are meant to be straight, between rising stations that lie
   * half a metre or more apart and from the ends.
   */
  public static List<Centreline> splitDrawn(Centreline line, List<Double> cuts) {
    return split(line, cuts, true);
  }

  private static List<Centreline> split(Centreline line, List<Double> cuts, boolean drawn) {
    if (cuts.isEmpty()) {
      return List.of(line);
    }
    LaneSplitter splitter = new LaneSplitter(line, drawn);
    List<Centreline> pieces = new ArrayList<>();
    Mark from = new Mark(0, 0);
    for (double station : cuts) {
      Mark to = splitter.mark(station);
      pieces.add(splitter.piece(from, to));
      from = to;
    }
    pieces.add(splitter.piece(from, new Mark(line.size() - 1, 0)));
    return pieces;
  }

  private Mark mark(double station) {
    int vertex = line.edgeAt(station);
    if (station - line.station(vertex) < NEAR_VERTEX) {
      return new Mark(vertex, 0);
    }
    if (line.station(vertex + 1) - station < NEAR_VERTEX) {
      return new Mark(vertex + 1, 0);
    }
    return new Mark(vertex, (station - line.station(vertex)) / line.span(vertex, vertex + 1));
  }

  private Centreline piece(Mark from, Mark to) {
    int size = to.vertex - from.vertex + (to.share > 0 ? 2 : 1);
    double[] x = new double[size];
    double[] y = new double[size];
    double[] z = new double[size];
    int[] origins = new int[size];
    for (int i = 0; i < size; i++) {
      Mark mark = i == 0 ? from : i == size - 1 ? to : new Mark(from.vertex + i, 0);
      Point point = point(mark);
      x[i] = point.x();
      y[i] = point.y();
      z[i] = line.z(mark.vertex);
      if (mark.share > 0) {
        z[i] += mark.share * (line.z(mark.vertex + 1) - z[i]);
      }
      origins[i] = mark.vertex;
    }
    return line.redrawn(x, y, z, origins);
  }

  /**
   * A point of the cubic that has the line's curvature at both ends of the edge. In a survey at 1
   * Hz the edge itself cuts a bend by decimetres, and the fit would have to follow it there.
   */
  private Point point(Mark mark) {
    int i = mark.vertex;
    double t = mark.share;
    if (t == 0) {
      return line.point(i);
    }
    double dx = line.x(i + 1) - line.x(i);
    double dy = line.y(i + 1) - line.y(i);
    double bend = curvature(i) * (2 - t) + curvature(i + 1) * (1 + t);
    double leftPerLength = -bend * line.span(i, i + 1) * t * (1 - t) / 6;
    return new Point(
        line.x(i) + t * dx - leftPerLength * dy, line.y(i) + t * dy + leftPerLength * dx);
  }

  /** In 1/m, positive to the left; at an end, that of the next vertex. */
  private double curvature(int vertex) {
    if (drawn || line.size() < 3) {
      return 0;
    }
    int i = Math.max(1, Math.min(line.size() - 2, vertex));
    double cross =
        (line.x(i) - line.x(i - 1)) * (line.y(i + 1) - line.y(i))
            - (line.y(i) - line.y(i - 1)) * (line.x(i + 1) - line.x(i));
    double lengths =
        line.span(i - 1, i) * line.span(i, i + 1) * (line.span(i - 1, i) + line.span(i, i + 1));
    return lengths > 0 ? 2 * cross / lengths : 0;
  }
}
