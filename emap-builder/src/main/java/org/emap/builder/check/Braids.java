package org.emap.builder.check;

import java.util.List;
import java.util.Optional;
import org.emap.format.Emap;
import org.emap.format.LinkKind;
import org.emap.format.Point;
import org.emap.format.Segment;

/**
 * Finds another way from the fork at a lane's start to the merge at its end that stays beside it.
 */
final class Braids {
  /** Metres apart from which two ways are two lanes. */
  private static final double APART = 2.5;

  /** The same, and the length of lane up to which it holds: no added lane is so short. */
  private static final double APART_IF_SHORT = 4;

  private static final double SHORT = 40;

  /** Segments that are tried for one lane, which bounds the time in a tangle. */
  private static final int MAX_TRIES = 200;

  /** Shares of each segment at which the other way is compared with the lane. */
  private static final double[] SHARES = {0.25, 0.5, 0.75, 1};

  private final Emap map;
  private final List<Segment> lane;
  private final double length;
  private final int goal;
  private int tries;

  private Braids(Emap map, List<Segment> lane, int goal) {
    this.map = map;
    this.lane = lane;
    this.goal = goal;
    length = lane.stream().mapToDouble(Segment::length).sum();
  }

  /** The first segment of such a way, for a lane with no fork or merge inside it. */
  static Optional<Segment> twin(Emap map, List<Segment> lane) {
    int[] before = map.predecessors(lane.get(0).id());
    int[] after = lane.get(lane.size() - 1).neighbours(LinkKind.FRONT);
    if (before.length == 0 || after.length == 0 || map.predecessors(after[0]).length < 2) {
      return Optional.empty();
    }
    Braids search = new Braids(map, lane, after[0]);
    for (int id : map.segment(before[0]).neighbours(LinkKind.FRONT)) {
      if (id != lane.get(0).id() && search.rejoins(map.segment(id), 0)) {
        return Optional.of(map.segment(id));
      }
    }
    return Optional.empty();
  }

  private boolean rejoins(Segment segment, double gone) {
    if (gone > length + SHORT / 4 || ++tries > MAX_TRIES || !isBeside(segment)) {
      return false;
    }
    for (int next : segment.neighbours(LinkKind.FRONT)) {
      if (next == goal || rejoins(map.segment(next), gone + segment.length())) {
        return true;
      }
    }
    return false;
  }

  private boolean isBeside(Segment segment) {
    for (double share : SHARES) {
      Point point = segment.curve().point(share * segment.length());
      if (map.near(point.x(), point.y(), length < SHORT ? APART_IF_SHORT : APART).stream()
          .noneMatch(match -> lane.contains(match.segment()))) {
        return false;
      }
    }
    return true;
  }
}
