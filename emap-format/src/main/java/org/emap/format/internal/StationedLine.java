package org.emap.format.internal;

import org.emap.format.Point;

/**
 * A polyline with heights, measured along its length in the plane. It keeps the arrays that it is
 * given, which nobody may change afterwards. Beyond its ends it goes on along its first or last
 * edge. Safe to share between threads.
 */
public class StationedLine {
  private final double[] x;
  private final double[] y;
  private final double[] z;
  private final double[] stations;

  /** At least two vertices; a height that is unknown is NaN. */
  public StationedLine(double[] x, double[] y, double[] z) {
    if (x.length < 2 || y.length != x.length || z.length != x.length) {
      throw new IllegalArgumentException("a line needs equal columns of two or more values");
    }
    this.x = x;
    this.y = y;
    this.z = z;
    stations = new double[x.length];
    for (int i = 1; i < x.length; i++) {
      double dx = x[i] - x[i - 1];
      double dy = y[i] - y[i - 1];
      stations[i] = stations[i - 1] + Math.sqrt(dx * dx + dy * dy);
    }
  }

  /** The line through vertices given as x, y and height in turn. */
  public static StationedLine ofTriples(double... xyz) {
    double[][] columns = new double[3][xyz.length / 3];
    for (int i = 0; i < xyz.length; i++) {
      columns[i % 3][i / 3] = xyz[i];
    }
    return new StationedLine(columns[0], columns[1], columns[2]);
  }

  /** The number of vertices. */
  public final int size() {
    return x.length;
  }

  /** Metres east. */
  public final double x(int vertex) {
    return x[vertex];
  }

  /** Metres north. */
  public final double y(int vertex) {
    return y[vertex];
  }

  /** Metres up, or NaN. */
  public final double z(int vertex) {
    return z[vertex];
  }

  /** A vertex in the plane. */
  public final Point point(int vertex) {
    return new Point(x[vertex], y[vertex]);
  }

  /** Metres from the start to each vertex, in a new array. */
  public final double[] stations() {
    return stations.clone();
  }

  /** Metres from the start to a vertex. */
  public final double station(int vertex) {
    return stations[vertex];
  }

  /** Metres. */
  public final double length() {
    return station(x.length - 1);
  }

  /** The vertex that starts the edge at a station. */
  public final int edgeAt(double station) {
    return intervalAt(stations, station);
  }

  /** The point at a station. */
  public final Point pointAt(double station) {
    int i = edgeAt(station);
    return new Point(along(x, i, station), along(y, i, station));
  }

  /** The height at a station; NaN if it is unknown at either end of the edge. */
  public final double heightAt(double station) {
    return along(z, edgeAt(station), station);
  }

  /** The last interval between rising bounds that starts at or before a value; else the first. */
  public static int intervalAt(double[] bounds, double value) {
    int low = 0;
    for (int high = bounds.length - 1; high - low > 1; ) {
      int middle = (low + high) >>> 1;
      if (bounds[middle] <= value) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private double along(double[] column, int edge, double station) {
    double size = station(edge + 1) - station(edge);
    double share = size > 0 ? (station - station(edge)) / size : 0;
    return column[edge] + share * (column[edge + 1] - column[edge]);
  }
}
