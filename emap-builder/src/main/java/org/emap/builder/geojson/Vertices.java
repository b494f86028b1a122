package org.emap.builder.geojson;

import org.emap.format.Point;

/** The positions of one line, as a file has them or in a map's plane. */
public final class Vertices {
  private final double[] xyz;

  /** Keeps the array: x, y and height of each vertex in turn. */
  Vertices(double[] xyz) {
    this.xyz = xyz;
  }

  /** The number of vertices. */
  public int size() {
    return xyz.length / 3;
  }

  /** Easting or longitude. */
  public double x(int vertex) {
    return xyz[3 * vertex];
  }

  /** Northing or latitude. */
  public double y(int vertex) {
    return xyz[3 * vertex + 1];
  }

  /** Metres up, or NaN. */
  public double z(int vertex) {
    return xyz[3 * vertex + 2];
  }

  /** One vertex without its height. */
  public Point point(int vertex) {
    return new Point(x(vertex), y(vertex));
  }
}
