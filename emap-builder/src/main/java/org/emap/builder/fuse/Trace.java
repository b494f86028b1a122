package org.emap.builder.fuse;

import java.util.Arrays;
import org.emap.format.Point;
import org.emap.format.internal.StationedLine;

/**
 * A pass, or a lane estimated from passes: a line with a direction and a support at each vertex.
 */
final class Trace extends StationedLine {
  /** Metres either side of a vertex that give its direction, so that jitter does not turn it. */
  private static final double TANGENT_BASE = 0.9;

  /** Metres either side of a vertex over which a bend is felt. */
  private static final double BEND_BASE = 10;

  private final float[] east;
  private final float[] north;
  private final float[] bend;
  private final Support[] support;

  /** Keeps the arrays. The vertices are distinct; a single support holds for all of them. */
  Trace(double[] x, double[] y, double[] z, Support... support) {
    super(x, y, z);
    this.support = support;
    east = new float[x.length];
    north = new float[x.length];
    for (int i = 1; i < last(); i++) {
      // The slope of the parabola through three vertices.
      int before = beyond(i, -TANGENT_BASE);
      int after = beyond(i, TANGENT_BASE);
      double ratio = span(i, after) / span(before, i);
      point(
          i,
          (x[i] - x[before]) * ratio + (x[after] - x[i]) / ratio,
          (y[i] - y[before]) * ratio + (y[after] - y[i]) / ratio);
    }
    pointEnd(0, beyond(0, TANGENT_BASE));
    pointEnd(last(), beyond(last(), -TANGENT_BASE));
    bend = new float[x.length];
    for (int i = 0, from = 0, to = 0; i < x.length; i++) {
      while (span(from + 1, i) >= BEND_BASE) {
        from++;
      }
      to = beyond(to, Math.max(0, BEND_BASE - span(i, to)));
      bend[i] = (float) (turn(from, to) / span(from, to));
    }
  }

  /** Takes the directions and bends of another line's vertices, from one on. */
  private Trace(Trace shape, int from, double[] x, double[] y, double[] z, Support... support) {
    super(x, y, z);
    this.support = support;
    east = Arrays.copyOfRange(shape.east, from, from + x.length);
    north = Arrays.copyOfRange(shape.north, from, from + x.length);
    bend = Arrays.copyOfRange(shape.bend, from, from + x.length);
  }

  /** On a circle, a chord halves the angle between the directions at its ends. */
  private void pointEnd(int end, int inner) {
    point(end, (x(inner) - x(end)) * (inner - end), (y(inner) - y(end)) * (inner - end));
    if (inner > 0 && inner < last()) {
      point(end, 2 * east[end] - east[inner], 2 * north[end] - north[inner]);
    }
  }

  private void point(int vertex, double dx, double dy) {
    double length = Math.sqrt(dx * dx + dy * dy);
    east[vertex] = length > 0 ? (float) (dx / length) : 1;
    north[vertex] = length > 0 ? (float) (dy / length) : 0;
  }

  int last() {
    return size() - 1;
  }

  /** The east part of the unit direction at a vertex. */
  double east(int vertex) {
    return east[vertex];
  }

  double north(int vertex) {
    return north[vertex];
  }

  Support support(int vertex) {
    return support[Math.min(vertex, support.length - 1)];
  }

  /** Metres from one vertex on to another. */
  double span(int from, int to) {
    return station(to) - station(from);
  }

  /** Metres of the line that a vertex stands for. */
  double share(int vertex) {
    return span(Math.max(0, vertex - 1), Math.min(last(), vertex + 1)) / 2;
  }

  /** Metres by which a point lies ahead of a vertex. */
  double ahead(int vertex, double x, double y) {
    return (x - x(vertex)) * east[vertex] + (y - y(vertex)) * north[vertex];
  }

  /** Metres by which a point lies to the left of a vertex. */
  double left(int vertex, double x, double y) {
    return (y - y(vertex)) * east[vertex] - (x - x(vertex)) * north[vertex];
  }

  /** The first vertex that is some metres on from another, or back if negative; or else the end. */
  int beyond(int vertex, double metres) {
    int step = metres < 0 ? -1 : 1;
    int end = metres < 0 ? 0 : last();
    int found = vertex;
    while (found != end && step * span(vertex, found) < step * metres) {
      found += step;
    }
    return found;
  }

  /** The distance between the unit directions at two vertices: about the radians between them. */
  double turn(int from, int to) {
    double dx = east[to] - east[from];
    double dy = north[to] - north[from];
    return Math.sqrt(dx * dx + dy * dy);
  }

  /** The size of the mean curvature around a vertex, in 1/m. */
  double bend(int vertex) {
    return bend[vertex];
  }

  /** The point some metres to the left of a vertex. */
  Point beside(int vertex, double left) {
    return new Point(x(vertex) - left * north[vertex], y(vertex) + left * east[vertex]);
  }

  /** The part from one vertex to a later one. */
  Trace part(int from, int to) {
    Support[] own = support.length == 1 ? support : Arrays.copyOfRange(support, from, to + 1);
    return from == 0 && to == last() ? this : copy(from, to, 0, own);
  }

  /** The same line some metres higher, with another support all along. */
  Trace with(double rise, Support all) {
    return rise == 0 && all.equals(support[0]) ? this : copy(0, last(), rise, all);
  }

  private Trace copy(int from, int to, double rise, Support... supports) {
    double[][] xyz = new double[3][to - from + 1];
    for (int i = from; i <= to; i++) {
      xyz[0][i - from] = x(i);
      xyz[1][i - from] = y(i);
      xyz[2][i - from] = z(i) + rise;
    }
    return new Trace(this, from, xyz[0], xyz[1], xyz[2], supports);
  }
}
