package org.emap.builder.fit;

import java.util.ArrayList;
import java.util.List;

/**
 * The filter's run from one vertex of a lane, for the tight fit. It goes on as far as it is asked
 * to, in strides that lengthen with the curve. Each vertex that it takes stands for its whole
 * stride, so its information is that of the integral of (offset / tolerance)² along the lane.
 */
final class FilterRun {
  /** A stride as a share of the length so far. */
  private static final double STRIDE = 0.2;

  private final DevelopedLane lane;
  private final int from;

  /** The filter after a stride, which ended on a vertex. */
  private record Stride(int vertex, ClothoidFilter filter) {}

  private final List<Stride> states = new ArrayList<>();

  /** The end of the next stride; past the lane once all are taken. */
  private int next;

  FilterRun(DevelopedLane lane, int from) {
    this.lane = lane;
    this.from = from;
    add(from, new ClothoidFilter(lane.point(from), lane.heading(from), lane.tolerance()));
  }

  /** The last vertex that the filter follows within the tolerance. */
  int reach() {
    for (int k = 1; ; k++) {
      int vertex = k < states.size() ? states.get(k).vertex : next;
      if (vertex > lane.last()
          || !BreakPoints.isInReach(lane, from, vertex)
          || !(Math.abs(upTo(vertex).residual()) <= lane.tolerance())) {
        return states.get(k - 1).vertex;
      }
    }
  }

  /** The filter's clothoid for the vertices up to a later one. */
  ClothoidFilter upTo(int to) {
    while (next <= to) {
      add(next, grown(states.get(states.size() - 1), next));
    }
    int k = states.size() - 1;
    while (states.get(k).vertex > to) {
      k--;
    }
    return states.get(k).vertex == to ? states.get(k).filter : grown(states.get(k), to);
  }

  private void add(int vertex, ClothoidFilter filter) {
    states.add(new Stride(vertex, filter));
    double stride = Math.max(Anchors.MIN_EDGE, STRIDE * lane.span(from, vertex));
    next = Math.max(vertex + 1, lane.after(vertex, stride));
  }

  private ClothoidFilter grown(Stride before, int to) {
    double sigma = lane.tolerance() / Math.sqrt(lane.span(before.vertex, to));
    return before.filter.grown(lane.point(to), sigma);
  }
}
