package org.emap.format;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A segment as straight edges, for formats and screens that know no clothoid. Vertices are numbered
 * from 0, and any other number is an {@link IndexOutOfBoundsException}.
 */
public final class Polyline {
  /**
   * Metres. An edge that is straight in degrees bows by under 0.3 mm over this, up to 80° north.
   */
  private static final double MAX_EDGE = 50;

  /** Metres. A height knot this near another vertex adds only an edge with no usable direction. */
  private static final double MIN_EDGE = 0.01;

  private final Segment segment;
  private final double[] stations;
  private final Point[] points;

  /**
   * Vertices within {@code chord} metres of the curve, with one at each knot of the heights. It
   * refuses the chords that {@link Clothoid#stations} refuses.
   */
  public Polyline(Segment segment, double chord) {
    this.segment = segment;
    Clothoid curve = segment.curve();
    double[] onCurve = curve.stations(chord, MAX_EDGE);
    DoubleStream knots =
        IntStream.range(0, segment.heights().size())
            .mapToDouble(segment.heights()::station)
            .filter(station -> liesBetween(onCurve, station));
    stations = DoubleStream.concat(Arrays.stream(onCurve), knots).sorted().toArray();
    points = new Point[stations.length];
    points[0] = curve.start();
    for (int i = 1; i < points.length; i++) {
      points[i] = curve.advance(points[i - 1], stations[i - 1], stations[i]);
    }
  }

  private static boolean liesBetween(double[] stations, double station) {
    int next = -Arrays.binarySearch(stations, station) - 1;
    return next > 0
        && next < stations.length
        && Math.min(station - stations[next - 1], stations[next] - station) > MIN_EDGE;
  }

  /** The number of vertices, at least two. */
  public int size() {
    return stations.length;
  }

  /** Station of a vertex, metres. */
  public double station(int vertex) {
    return stations[vertex];
  }

  /** Position of a vertex in the map's plane. */
  public Point point(int vertex) {
    return points[vertex];
  }

  /** Height of a vertex in metres, or NaN where unknown. */
  public double height(int vertex) {
    return segment.heights().at(stations[vertex]);
  }
}
