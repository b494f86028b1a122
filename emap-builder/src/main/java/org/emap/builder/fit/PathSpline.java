package org.emap.builder.fit;

import java.util.Arrays;
import org.emap.builder.network.Centreline;
import org.emap.format.Clothoid;
import org.emap.format.internal.Clothoids;
import org.emap.format.internal.Spline;

/**
 * The path that a car most likely took between sparse points: a clothoid for each edge, with
 * headings chosen so that curvature is continuous to first order. They are the slopes of a cubic
 * spline through the integral of the direction, which is exact on a circle.
 */
final class PathSpline {

  private final Centreline line;
  private final Anchors anchors;

  /** The heading at the start of each vertex's edge, and at its end. */
  private final double[] leaving;

  private final double[] arriving;

  PathSpline(Centreline line) {
    this.line = line;
    anchors = new Anchors(line);
    leaving = new double[line.size()];
    arriving = new double[line.size()];
    int first = 0;
    for (int anchor = 1; anchor <= anchors.edges(); anchor++) {
      if (anchor == anchors.edges() || anchors.isAbrupt(anchor)) {
        solve(first, anchor);
        first = anchor;
      }
    }
  }

  /** The path from a vertex to the next. */
  Clothoid after(int vertex) {
    return Clothoids.between(
        line.point(vertex), leaving[vertex], line.point(vertex + 1), arriving[vertex]);
  }

  /**
   * Between two anchors. The spline's ends are parabolas, so the first and the last edge are arcs.
   */
  private void solve(int first, int last) {
    double[] stations = new double[last - first + 1];
    double[] ordinates = new double[stations.length];
    for (int k = 1; k < stations.length; k++) {
      double length = anchors.length(first + k - 1);
      stations[k] = stations[k - 1] + length;
      ordinates[k] = ordinates[k - 1] + length * anchors.direction(first + k - 1);
    }
    Spline spline = new Spline(stations, ordinates);
    for (int k = 1; k < stations.length; k++) {
      int from = anchors.vertex(first + k - 1);
      int to = anchors.vertex(first + k);
      Arrays.fill(leaving, from, to, spline.slope(k - 1));
      Arrays.fill(arriving, from, to, spline.slope(k));
    }
  }
}
