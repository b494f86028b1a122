package org.emap.builder.fuse;

import java.util.Arrays;
import org.emap.builder.network.Centreline;
import org.emap.builder.network.Support;
import org.emap.format.Point;

/**
 * A pass, or a lane estimated from passes: a line with a direction and a support at each vertex.
 */
final class Trace extends Centreline {
  /** Metres either side of a vertex that give its direction, so that jitter does not turn it. */
  private static final double TANGENT_BASE = 0.9;

  /** Metres either side of a vertex over which a bend is felt. */
  private static final double BEND_BASE = 10;

  private final float[] east;
  private final float[] north;
  private final float[] bend;

  /** Keeps the arrays. The vertices are distinct; a single support holds for all of them. */
  Trace(double[] x, double[] y, double[] z, Support... support) {
    super(x, y, z, support);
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

  /** The part of another from one vertex to a later one, raised by some metres. */
  private Trace(Trace shape, int from, int to, double rise, Support... support) {
    super(
        column(to - from + 1, i -> shape.x(from + i)),
        column(to - from + 1, i -> shape.y(from + i)),
        column(to - from + 1, i -> shape.z(from + i) + rise),
        support);
    east = Arrays.copyOfRange(shape.east, from, to + 1);
    north = Arrays.copyOfRange(shape.north, from, to + 1);
    bend = Arrays.copyOfRange(shape.bend, from, to + 1);
  }

  static Trace of(Centreline line) {
    int size = line.size();
    return new Trace(
        column(size, line::x),
        column(size, line::y),
        column(size, line::z),
        line.supports(0, size - 1));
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

  /** The east part of the unit direction at a vertex. */
  double east(int vertex) {
    return east[vertex];
  }

  double north(int vertex) {
    return north[vertex];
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

  @Override
  public Trace part(int from, int to) {
    return from == 0 && to == last() ? this : new Trace(this, from, to, 0, supports(from, to));
  }

  /** The same line some metres higher, with another support all along. */
  Trace with(double rise, Support all) {
    return rise == 0 && all.equals(support(0)) ? this : new Trace(this, 0, last(), rise, all);
  }
}
