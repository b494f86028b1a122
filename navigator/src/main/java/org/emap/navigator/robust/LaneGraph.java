package org.emap.navigator.robust;

import java.util.Arrays;
import java.util.List;
import org.emap.format.Emap;
import org.emap.format.Segment;
import org.jspecify.annotations.Nullable;

/** The lanes of a map, each prepared when first met: the cost is that of the drive, not the map. */
final class LaneGraph {
  /** Knots held before all are forgotten: some 400 km of lane in a few megabytes. */
  private static final int MAX_KNOTS = 100_000;

  private final Emap map;
  private final @Nullable Lane[] lanes;
  private long knots;

  LaneGraph(Emap map) {
    this.map = map;
    lanes = new Lane[map.segments().size()];
  }

  Lane lane(int id) {
    int index = map.indexOf(id);
    Lane lane = lanes[index];
    if (lane == null) {
      if (knots > MAX_KNOTS) {
        Arrays.fill(lanes, null);
        knots = 0;
      }
      lane = new Lane(map.segments().get(index), map.predecessors(id));
      // One very long lane must not evict its neighbours at every step.
      knots += Math.min(lane.x.length, MAX_KNOTS / 100);
      lanes[index] = lane;
    }
    return lane;
  }

  /** The segments that may come within some metres of a point. */
  List<Segment> around(double x, double y, double radius) {
    return map.candidates(x - radius, y - radius, x + radius, y + radius);
  }
}
