package org.emap.builder.fit;

import java.util.Arrays;
import org.emap.builder.network.Centreline;
import org.emap.format.Point;
import org.emap.format.internal.Angles;
import org.emap.format.internal.Cubic;
import org.emap.format.internal.StationedLine;

/**
 * A centreline unrolled into a function, which makes fitting linear.
 *
 * <p>The ordinate is the integral of the heading over the station. A clothoid's heading is
 * quadratic, so its ordinate is a cubic, and the difference between two ordinates is the sideways
 * distance between the two curves. That holds to first order in the distance however far the lane
 * turns; {@link #relinearise} removes the rest.
 */
final class DevelopedLane {
  /** Share of the tolerance that is planned with. The rest covers what is of second order. */
  private static final double BAND = 0.99;

  /** Share of its band that a vertex keeps each time a finished curve has missed it. */
  private static final double NARROWING = 0.97;

  /**
   * Shares of a run at which a cubic that fails is likely to miss most: those of a Chebyshev
   * polynomial, and the same drawn towards either end, where a bend may just have begun.
   */
  private static final double[][] REFERENCES = {
    {0, 0.146, 0.5, 0.854, 1}, {0, 0.25, 0.68, 0.92, 1}, {0, 0.08, 0.32, 0.75, 1}
  };

  private final Centreline line;
  private final double tolerance;
  private final double[] stations;
  private final double[] ordinates;
  private final double[] headings;
  private final double[] bends;
  private final double[] bands;

  DevelopedLane(Centreline line, Anchors anchors, double tolerance) {
    this.line = line;
    this.tolerance = tolerance;
    stations = new double[line.size()];
    ordinates = new double[line.size()];
    headings = new double[line.size()];
    bends = new double[line.size()];
    bands = new double[line.size()];
    Arrays.fill(bands, BAND * tolerance);
    headings[0] = anchors.heading(0);
    bends[0] = Math.abs(anchors.curvature(0));
    for (int edge = 0; edge < anchors.edges(); edge++) {
      develop(anchors, edge);
    }
  }

  private void develop(Anchors anchors, int edge) {
    int from = anchors.vertex(edge);
    int to = anchors.vertex(edge + 1);
    double length = anchors.length(edge);
    double direction = anchors.direction(edge);
    stations[to] = stations[from] + length;
    ordinates[to] = ordinates[from] + length * direction;
    headings[to] = anchors.heading(edge + 1);
    bends[to] = Math.abs(anchors.curvature(edge + 1));
    if (to == from + 1) {
      return;
    }
    CurveWalker chord = new CurveWalker(line.point(from), direction, 0, 0);
    for (int i = from + 1; i < to; i++) {
      double ahead = stations[from] + chord.ahead(line.point(i));
      stations[i] = Math.max(stations[i - 1], Math.min(stations[to], ahead));
      double along = stations[i] - stations[from];
      ordinates[i] = ordinates[from] + along * direction + chord.left(line.point(i));
      headings[i] =
          headings[from] + (along > 0 ? (headings[to] - headings[from]) * along / length : 0);
      bends[i] = Math.max(bends[from], bends[to]);
    }
  }

  /** Lets a curve bend enough to come round to a joint's heading while it is within the band. */
  void allowFor(int vertex, EndCondition joint) {
    double miss = Math.abs(Angles.wrap(joint.heading() - headings[vertex])) - joint.slack();
    // A spiral that sheds an angle a within an offset t begins with a curvature of 16a² / 27t.
    bends[vertex] += miss > 0 ? 0.7 * miss * miss / tolerance : 0;
  }

  /** The place of the last vertex. */
  int last() {
    return stations.length - 1;
  }

  /** Metres. */
  double tolerance() {
    return tolerance;
  }

  Centreline line() {
    return line;
  }

  Point point(int vertex) {
    return line.point(vertex);
  }

  /** The point {@code offset} metres to the left of a vertex. */
  Point point(int vertex, double offset) {
    return new Point(
        line.x(vertex) - offset * Math.sin(headings[vertex]),
        line.y(vertex) + offset * Math.cos(headings[vertex]));
  }

  /** Metres by which a point is to the left of a vertex. */
  double offset(int vertex, Point point) {
    return new CurveWalker(line.point(vertex), headings[vertex], 0, 0).left(point);
  }

  /** Metres from the start; never falling. */
  double station(int vertex) {
    return stations[vertex];
  }

  /** Metres from one vertex on to another. */
  double span(int from, int to) {
    return stations[to] - stations[from];
  }

  /** Metres. */
  double ordinate(int vertex) {
    return ordinates[vertex];
  }

  /** Radians, not wrapped. */
  double heading(int vertex) {
    return headings[vertex];
  }

  /** The line's own absolute curvature, noise included, in 1/m. */
  double bend(int vertex) {
    return bends[vertex];
  }

  /** Metres that a planned curve may be from a vertex. */
  double band(int vertex) {
    return bands[vertex];
  }

  /** The first vertex after {@code from} that is at least {@code metres} on, or else the last. */
  int after(int from, double metres) {
    int near = Math.max(from + 1, StationedLine.intervalAt(stations, stations[from] + metres));
    return near >= last() ? last() : span(from, near) < metres ? near + 1 : near;
  }

  /**
   * Whether it is certain that no cubic keeps to the bands of the vertices after one and up to
   * another. The fourth divided difference of a cubic is zero, so that of five ordinates must be
   * one that their bands can make up for. This costs a small part of a fit, and spares most of
   * those that would fail.
   */
  boolean rulesOut(int from, int to) {
    int[] vertices = new int[5];
    for (double[] shares : REFERENCES) {
      for (int i = 0; i < 5; i++) {
        vertices[i] = from + 1 + (int) (shares[i] * (to - from - 1) + 0.5);
      }
      double difference = 0;
      double allowed = 0;
      for (int i = 0; i < 5; i++) {
        int at = vertices[i];
        double factor =
            1
                / (span(vertices[(i + 1) % 5], at)
                    * span(vertices[(i + 2) % 5], at)
                    * span(vertices[(i + 3) % 5], at)
                    * span(vertices[(i + 4) % 5], at));
        difference += factor * (ordinates[at] - ordinates[from]);
        allowed += Math.abs(factor) * bands[at] / BAND;
      }
      // Vertices that coincide give infinities or NaN, which rule nothing out.
      if (Math.abs(difference) > allowed) {
        return true;
      }
    }
    return false;
  }

  /** Moves the ordinates so that the cubic misses each vertex by what its clothoid really does. */
  void relinearise(int from, Cubic planned, Deviations measured) {
    for (int vertex = from + 1; vertex < measured.to(); vertex++) {
      ordinates[vertex] = planned.at(stations[vertex]) + measured.offset(vertex);
      if (measured.distance(vertex) > BAND * tolerance) {
        bands[vertex] *= NARROWING;
      }
    }
  }
}
