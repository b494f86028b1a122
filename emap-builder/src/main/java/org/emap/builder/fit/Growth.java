package org.emap.builder.fit;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/**
 * The filter's run from one vertex of a lane, for the tight fit. It goes on as far as it is asked
 * to, in strides that lengthen with the curve. Each vertex that it takes stands for its whole
 * stride, so its information is that of the integral of (offset / tolerance)² along the lane.
 */
final class Growth {
  /** A stride as a share of the length so far. */
  private static final double STRIDE = 0.2;

  private final DevelopedLane lane;
  private final int from;

  /** By the last vertex taken. */
  private final NavigableMap<Integer, ClothoidFilter> states = new TreeMap<>();

  Growth(DevelopedLane lane, int from) {
    this.lane = lane;
    this.from = from;
    states.put(from, new ClothoidFilter(lane.point(from), lane.heading(from), lane.tolerance()));
  }

  /** The last vertex that the filter follows within the tolerance. */
  int reach() {
    int reached = from;
    while (reached < lane.last()) {
      int next = strideFrom(reached);
      if (!BreakPoints.isInReach(lane, from, next)
          || !(Math.abs(upTo(next).residual()) <= lane.tolerance())) {
        break;
      }
      reached = next;
    }
    return reached;
  }

  /** The filter's clothoid for the vertices up to a later one. */
  ClothoidFilter upTo(int to) {
    for (int next = strideFrom(states.lastKey());
        next <= to && next > states.lastKey();
        next = strideFrom(next)) {
      states.put(next, grown(states.lastEntry(), next));
    }
    Map.Entry<Integer, ClothoidFilter> before = Objects.requireNonNull(states.floorEntry(to));
    return before.getKey() == to ? before.getValue() : grown(before, to);
  }

  private int strideFrom(int vertex) {
    return lane.after(vertex, Math.max(Anchors.MIN_EDGE, STRIDE * lane.span(from, vertex)));
  }

  private ClothoidFilter grown(Map.Entry<Integer, ClothoidFilter> before, int to) {
    return before
        .getValue()
        .grown(lane.point(to), lane.tolerance() / Math.sqrt(lane.span(before.getKey(), to)));
  }
}
