package org.emap.builder.network;

import org.emap.format.Point;

/**
 * The middle of a lane as a polyline in the map's plane, in the driving direction. It keeps the
 * arrays that it is given, which nobody may change afterwards.
 */
public final class Centreline {
  private final double[] x;
  private final double[] y;
  private final double[] z;
  private final int[] passes;

  /** At least two vertices in metres; a height that is unknown is NaN. */
  public Centreline(double[] x, double[] y, double[] z, int[] passes) {
    if (x.length < 2 || y.length != x.length || z.length != x.length || passes.length != x.length) {
      throw new IllegalArgumentException("a centreline needs equal columns of two or more values");
    }
    this.x = x;
    this.y = y;
    this.z = z;
    this.passes = passes;
  }

  /** The number of vertices. */
  public int size() {
    return x.length;
  }

  /** Metres east. */
  public double x(int vertex) {
    return x[vertex];
  }

  /** Metres north. */
  public double y(int vertex) {
    return y[vertex];
  }

  /** Metres up, or NaN. */
  public double z(int vertex) {
    return z[vertex];
  }

  /** The number of drives fused at a vertex. */
  public int passes(int vertex) {
    return passes[vertex];
  }

  /** A vertex in the plane. */
  public Point point(int vertex) {
    return new Point(x[vertex], y[vertex]);
  }

  /** Metres along the polyline from its start to each vertex, computed anew at each call. */
  public double[] stations() {
    double[] stations = new double[x.length];
    for (int i = 1; i < x.length; i++) {
      double dx = x[i] - x[i - 1];
      double dy = y[i] - y[i - 1];
      stations[i] = stations[i - 1] + Math.sqrt(dx * dx + dy * dy);
    }
    return stations;
  }
}
