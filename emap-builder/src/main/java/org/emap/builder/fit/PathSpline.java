package org.emap.builder.fit;

import java.util.Arrays;
import org.emap.builder.network.Centreline;
import org.emap.format.Clothoid;

/**
 * The path that a car most likely took between sparse points: a clothoid for each edge, with
 * headings chosen so that curvature is continuous to first order. It is the cubic spline's
 * tridiagonal system, written in angles so that it is exact on a circle.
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

  /** Thomas's algorithm between two anchors. The first and the last edge are arcs. */
  private void solve(int first, int last) {
    int edges = last - first;
    double[] upper = new double[edges];
    double[] heading = new double[edges + 1];
    upper[0] = edges == 1 ? 0 : 1;
    heading[0] = (1 + upper[0]) * anchors.direction(first);
    for (int k = 1; k < edges; k++) {
      double before = 1 / anchors.length(first + k - 1);
      double after = 1 / anchors.length(first + k);
      double mean =
          before * anchors.direction(first + k - 1) + after * anchors.direction(first + k);
      double pivot = 2 * (before + after) - before * upper[k - 1];
      upper[k] = after / pivot;
      heading[k] = (3 * mean - before * heading[k - 1]) / pivot;
    }
    heading[edges] =
        (2 * anchors.direction(last - 1) - heading[edges - 1]) / (1 - upper[edges - 1]);
    for (int k = edges - 1; k >= 0; k--) {
      heading[k] -= upper[k] * heading[k + 1];
      int from = anchors.vertex(first + k);
      int to = anchors.vertex(first + k + 1);
      Arrays.fill(leaving, from, to, heading[k]);
      Arrays.fill(arriving, from, to, heading[k + 1]);
    }
  }
}
