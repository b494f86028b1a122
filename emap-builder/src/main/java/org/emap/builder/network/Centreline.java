package org.emap.builder.network;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.emap.format.internal.StationedLine;
import org.locationtech.jts.geom.Envelope;

/** The middle of a lane in the map's plane, in the driving direction, with the evidence for it. */
public class Centreline extends StationedLine {
  private final Support[] support;

  /** Keeps the arrays. There is a support for each vertex, or one for all. */
  public Centreline(double[] x, double[] y, double[] z, Support... support) {
    super(x, y, z);
    this.support = support;
  }

  /** The same with coordinates given by vertex. */
  public static Centreline of(
      int size,
      IntToDoubleFunction x,
      IntToDoubleFunction y,
      IntToDoubleFunction z,
      Support... support) {
    return new Centreline(column(size, x), column(size, y), column(size, z), support);
  }

  /** One value for each vertex. */
  protected static double[] column(int size, IntToDoubleFunction value) {
    double[] column = new double[size];
    Arrays.setAll(column, value);
    return column;
  }

  /** What a vertex rests on. */
  public final Support support(int vertex) {
    return support[Math.min(vertex, support.length - 1)];
  }

  /** Those from one vertex to a later one, as the constructor takes them. */
  public final Support[] supports(int from, int to) {
    return support.length == 1 ? support : Arrays.copyOfRange(support, from, to + 1);
  }

  /** The place of the last vertex. */
  public final int last() {
    return size() - 1;
  }

  /** Metres from one vertex on to another. */
  public final double span(int from, int to) {
    return station(to) - station(from);
  }

  /** The first vertex that is some metres on from another, or back if negative; or else the end. */
  public final int beyond(int vertex, double metres) {
    int step = metres < 0 ? -1 : 1;
    int end = metres < 0 ? 0 : last();
    int found = vertex;
    while (found != end && step * span(vertex, found) < step * metres) {
      found += step;
    }
    return found;
  }

  /** Metres between two vertices, in a straight line. */
  public final double distance(int from, int to) {
    return point(from).distanceTo(point(to));
  }

  /** A line through other vertices, each with the support of one vertex of this line. */
  public final Centreline redrawn(double[] x, double[] y, double[] z, int[] origins) {
    return new Centreline(
        x, y, z, Arrays.stream(origins).mapToObj(this::support).toArray(Support[]::new));
  }

  /** The line from one vertex to a later one, both included. */
  public Centreline part(int from, int to) {
    return of(
        to - from + 1, i -> x(from + i), i -> y(from + i), i -> z(from + i), supports(from, to));
  }

  /** The box around the vertices from one to a later one. */
  public final Envelope box(int first, int last) {
    Envelope box = new Envelope();
    for (int i = first; i <= last; i++) {
      box.expandToInclude(x(i), y(i));
    }
    return box;
  }
}
