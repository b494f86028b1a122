package org.emap.exchange.opendrive;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.emap.exchange.lanes.LanePath;
import org.emap.exchange.lanes.Pose;
import org.emap.exchange.lanes.Range;
import org.emap.format.Point;
import org.emap.format.internal.Side;

/**
 * The lanes that are to make one road, each direction from its innermost lane outwards.
 *
 * @param along those that run with the road's stations; at least one
 * @param against the oncoming ones
 * @param outwards the side to which the lanes of each direction stack
 */
record RoadLanes(List<LanePath> along, List<LanePath> against, Side outwards) {
  /** Metres by which a road may outlast one of its lanes. */
  private static final double ABREAST = 0.005;

  /** Metres by which a road is shortened at a time until it does not. */
  private static final double TRIM_STEP = 0.05;

  /** The number of lanes. Those along come first. */
  int size() {
    return along.size() + against.size();
  }

  LanePath path(int lane) {
    return lane < along.size() ? along.get(lane) : against.get(lane - along.size());
  }

  /** 1 for a lane that runs along, and -1 for an oncoming one. */
  int sense(int lane) {
    return lane < along.size() ? 1 : -1;
  }

  /** The station of a lane's own end at the road's start or end. */
  double endStation(int lane, boolean atEnd) {
    return atEnd == (sense(lane) > 0) ? path(lane).length() : 0;
  }

  /**
   * The part of the first lane that has all lanes beside it, and so many metres more of each. Cuts
   * may be skew.
   */
  Range shared(double before, double after) {
    LanePath first = path(0);
    double from = before;
    double to = first.length() - after;
    for (int lane = 1; lane < size(); lane++) {
      // In steps, because at a kink no normal of the first lane may pass through the other's end.
      while (from < to && first.pose(from).ahead(end(lane, false)) > ABREAST - before) {
        from += TRIM_STEP;
      }
      while (from < to && first.pose(to).ahead(end(lane, true)) < after - ABREAST) {
        to -= TRIM_STEP;
      }
    }
    return new Range(from, to);
  }

  /** The station of the first lane that is abreast of a lane's end at the road's start or end. */
  double abreastOfEnd(int lane, boolean atEnd) {
    double station = endStation(0, atEnd);
    for (int round = 0; round < 2; round++) {
      station += path(0).pose(station).ahead(end(lane, atEnd));
    }
    return station;
  }

  /**
   * The line along a part of the first lane, between two poses on the lines across the road's ends.
   */
  ReferenceLine reference(Range range, Pose first, Pose last) {
    DoubleSummaryStatistics left = new DoubleSummaryStatistics();
    for (int lane = 0; lane < size(); lane++) {
      left.accept(path(0).pose(0).left(end(lane, false)));
    }
    return new ReferenceLine(path(0), range, first, last, new Range(left.getMin(), left.getMax()));
  }

  private Point end(int lane, boolean atEnd) {
    return path(lane).pose(endStation(lane, atEnd)).point();
  }
}
