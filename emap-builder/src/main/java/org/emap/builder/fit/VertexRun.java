package org.emap.builder.fit;

import java.util.Arrays;
import org.emap.format.internal.Cubic;

/**
 * The vertices that one clothoid is to cover, and the cost of any clothoid on them: its squared
 * distance from the filter's, measured by the filter's covariance.
 *
 * <p>A clothoid is given by four numbers, its shape: offset and heading at the first vertex, then
 * at the last, each counted from the lane's own. They are metres to the left and radians.
 */
final class VertexRun {
  /** Numbers in a shape. */
  static final int SHAPE = 4;

  /** Vertices that are looked at first for one outside its band. */
  private static final int SAMPLES = 12;

  /** A clothoid may bend this many times as sharply as the sharpest of its vertices... */
  private static final double BEND_FACTOR = 1.1;

  /** ...and this much more, in 1/m, so that it can make use of the tolerance on a straight. */
  private static final double BEND_MARGIN = 0.005;

  final int from;
  final int to;

  /** Metres. */
  final double length;

  /** The sharpest curvature that the vertices justify, 1/m. */
  final double maxCurvature;

  private final DevelopedLane lane;
  private final int stride;
  private final Cubic plain;

  /** The cost is v'Mv, where v is the shape followed by a 1. Upper triangle, row by row. */
  private final double[] moments = new double[(SHAPE + 1) * (SHAPE + 1)];

  VertexRun(DevelopedLane lane, int from, int to, ClothoidFilter filter) {
    this.lane = lane;
    this.from = from;
    this.to = to;
    stride = Math.max(1, (to - from) / SAMPLES);
    length = lane.span(from, to);
    plain = cubic(new double[SHAPE], 0);
    double bend = 0;
    for (int i = from; i <= to; i++) {
      bend = lane.bend(i) > bend ? lane.bend(i) : bend;
    }
    maxCurvature = BEND_FACTOR * bend + BEND_MARGIN;

    weigh(departure(filter), filter);
  }

  /** A clothoid's state less the filter's: each number as factors of the shape and a constant. */
  private double[][] departure(ClothoidFilter filter) {
    double[][] rows = new double[ClothoidFilter.SIZE][SHAPE + 1];
    rows[0][0] = 1;
    rows[1][1] = 1;
    rows[1][SHAPE] = lane.heading(from);
    curvatureRow(false, rows[2]);
    curvatureRow(true, rows[3]);
    Arrays.setAll(rows[3], i -> (rows[3][i] - rows[2][i]) / length);
    for (int k = 0; k < rows.length; k++) {
      rows[k][SHAPE] -= filter.state(k);
    }
    return rows;
  }

  /** The most radians by which the lane turns away from its first heading. */
  double turn() {
    double turn = 0;
    for (int i = to; i > from; i -= stride) {
      turn = Math.max(turn, Math.abs(lane.heading(i) - lane.heading(from)));
    }
    return turn;
  }

  /** An entry of the cost's symmetric matrix. */
  double moment(int row, int column) {
    return moments[Math.min(row, column) * (SHAPE + 1) + Math.max(row, column)];
  }

  /** The clothoid whose shape is at {@code shapes[at]} and on. */
  Cubic cubic(double[] shapes, int at) {
    return Cubic.through(
        lane.station(from),
        length,
        lane.ordinate(from) + shapes[at],
        lane.heading(from) + shapes[at + 1],
        lane.ordinate(to) + shapes[at + 2],
        lane.heading(to) + shapes[at + 3]);
  }

  /** Fills in the curve's offset from a vertex, as factors of the shape and a constant. */
  void offsetRow(int vertex, double[] row) {
    double u = lane.span(from, vertex) / length;
    double rest = 1 - u;
    row[2] = u * u * (3 - 2 * u);
    row[0] = 1 - row[2];
    row[1] = length * u * rest * rest;
    row[3] = -length * u * u * rest;
    row[SHAPE] = plain.at(lane.station(vertex)) - lane.ordinate(vertex);
  }

  /** Fills in the curvature at one end, as factors of the shape and a constant. */
  void curvatureRow(boolean atEnd, double[] row) {
    row[0] = (atEnd ? 6 : -6) / (length * length);
    row[1] = (atEnd ? 2 : -4) / length;
    row[2] = -row[0];
    row[3] = (atEnd ? 4 : -2) / length;
    row[SHAPE] = plain.curvature(lane.station(atEnd ? to : from));
  }

  /** The vertex furthest outside its band, among all or among the samples; -1 if there is none. */
  int worst(Cubic curve, boolean all, double slack) {
    int step = all ? 1 : stride;
    int worst = -1;
    double excess = slack;
    for (int i = to; i > from; i -= step) {
      double outside = Math.abs(curve.at(lane.station(i)) - lane.ordinate(i)) - lane.band(i);
      if (outside > excess) {
        excess = outside;
        worst = i;
      }
    }
    return worst;
  }

  private void weigh(double[][] rows, ClothoidFilter filter) {
    double[] weighted = new double[SHAPE + 1];
    for (int k = 0; k < rows.length; k++) {
      Arrays.fill(weighted, 0);
      for (int m = 0; m < rows.length; m++) {
        double information = filter.information(k, m);
        for (int j = 0; j <= SHAPE; j++) {
          weighted[j] += information * rows[m][j];
        }
      }
      for (int i = 0; i <= SHAPE; i++) {
        for (int j = i; j <= SHAPE; j++) {
          moments[i * (SHAPE + 1) + j] += rows[k][i] * weighted[j];
        }
      }
    }
  }
}
