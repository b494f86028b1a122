package org.emap.navigator.robust;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.emap.format.Emap;
import org.emap.format.Segment;
import org.jspecify.annotations.Nullable;

/** The lanes of a map, each prepared when first met: the cost is that of the drive, not the map. */
final class LaneCache {
  /** Knots held before all are forgotten: some 400 km of lane in a few megabytes. */
  private static final int MAX_KNOTS = 100_000;

  /** Metres on a side of the squares for which the passing lanes are remembered, and how many. */
  private static final double CELL = 8;

  private static final int MAX_CELLS = 2000;

  /** A lane near a place, and about where it is nearest. */
  record Passing(LaneTable lane, double station) {}

  private record Cell(long column, long row) {}

  private final Map<Cell, List<Passing>> cells = new HashMap<>();
  private final Emap map;
  private final @Nullable LaneTable[] lanes;
  private long knots;

  LaneCache(Emap map) {
    this.map = map;
    lanes = new LaneTable[map.segments().size()];
  }

  LaneTable lane(int id) {
    int index = map.indexOf(id);
    LaneTable lane = lanes[index];
    if (lane == null) {
      if (knots > MAX_KNOTS) {
        Arrays.fill(lanes, null);
        knots = 0;
      }
      lane = new LaneTable(map.segments().get(index), map.predecessors(id));
      // One very long lane must not evict its neighbours at every step.
      knots += Math.min(lane.x.length, MAX_KNOTS / 100);
      lanes[index] = lane;
    }
    return lane;
  }

  /** The lanes within reach of a point, and some more. */
  List<Passing> passing(double x, double y) {
    if (cells.size() > MAX_CELLS) {
      cells.clear();
    }
    return cells.computeIfAbsent(
        new Cell(Math.round(x / CELL), Math.round(y / CELL)), this::search);
  }

  private List<Passing> search(Cell cell) {
    double x = cell.column * CELL;
    double y = cell.row * CELL;
    List<Passing> found = new ArrayList<>();
    for (Segment segment : around(x, y, Parameters.REACH + CELL)) {
      LaneTable lane = lane(segment.id());
      double station = lane.stationNear(x, y);
      int knot = (int) Math.rint(station / lane.step);
      if (Math.hypot(lane.x[knot] - x, lane.y[knot] - y) < Parameters.REACH + CELL) {
        found.add(new Passing(lane, station));
      }
    }
    return found;
  }

  /** The segments that may come within some metres of a point. */
  List<Segment> around(double x, double y, double radius) {
    return map.candidates(x - radius, y - radius, x + radius, y + radius);
  }
}
