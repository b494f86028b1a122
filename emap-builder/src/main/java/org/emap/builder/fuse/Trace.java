package org.emap.builder.fuse;

/** A directed polyline of two or more distinct vertices, with stations; a height may be NaN. */
final class Trace {
  private final double[] x;
  private final double[] y;
  private final float[] z;
  private final double[] station;

  /** Keeps the arrays. */
  Trace(double[] x, double[] y, float[] z) {
    this.x = x;
    this.y = y;
    this.z = z;
    station = new double[x.length];
    for (int i = 1; i < x.length; i++) {
      station[i] = station[i - 1] + Scalars.norm(x[i] - x[i - 1], y[i] - y[i - 1]);
    }
  }

  int size() {
    return x.length;
  }

  int last() {
    return x.length - 1;
  }

  double x(int vertex) {
    return x[vertex];
  }

  double y(int vertex) {
    return y[vertex];
  }

  double z(int vertex) {
    return z[vertex];
  }

  /** Metres from one vertex on to another. */
  double span(int from, int to) {
    return station[to] - station[from];
  }

  double length() {
    return station[last()];
  }

  /** The east part of the chord around a vertex, which gives its direction. */
  double dx(int vertex) {
    return x[Math.min(vertex + 1, last())] - x[Math.max(vertex - 1, 0)];
  }

  /** The north part of the chord around a vertex. */
  double dy(int vertex) {
    return y[Math.min(vertex + 1, last())] - y[Math.max(vertex - 1, 0)];
  }

  /** The integral of squared curvature between two vertices, in 1/m. */
  double bending(int from, int to) {
    double sum = 0;
    for (int i = from + 1; i < to; i++) {
      double cross = (x[i] - x[i - 1]) * (y[i + 1] - y[i]) - (y[i] - y[i - 1]) * (x[i + 1] - x[i]);
      double before = Scalars.norm(x[i] - x[i - 1], y[i] - y[i - 1]);
      double after = Scalars.norm(x[i + 1] - x[i], y[i + 1] - y[i]);
      double turn = cross / (before * after);
      sum += 2 * turn * turn / (before + after);
    }
    return sum;
  }

  /** The first vertex of a range that no longer heads the way of its start, or the one after. */
  int firstTurnedBack(int from, int to) {
    int vertex = from;
    while (vertex <= to && dx(vertex) * dx(from) + dy(vertex) * dy(from) > 0) {
      vertex++;
    }
    return vertex;
  }

  /** Walks from a vertex towards a limit, either way, for as long as it gets nearer to a point. */
  int nearest(double east, double north, int from, int limit) {
    int step = limit > from ? 1 : -1;
    int vertex = from;
    while (vertex != limit && squared(east, north, vertex + step) <= squared(east, north, vertex)) {
      vertex += step;
    }
    return vertex;
  }

  private double squared(double east, double north, int vertex) {
    return (x[vertex] - east) * (x[vertex] - east) + (y[vertex] - north) * (y[vertex] - north);
  }

  /** The first vertex at least this many metres beyond another, or the last. */
  int ahead(int vertex, double metres) {
    int found = vertex;
    while (found < last() && span(vertex, found) < metres) {
      found++;
    }
    return found;
  }
}
