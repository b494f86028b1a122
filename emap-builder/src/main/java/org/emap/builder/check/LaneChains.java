package org.emap.builder.check;

import java.util.ArrayList;
import java.util.List;
import org.emap.format.Emap;
import org.emap.format.LinkKind;
import org.emap.format.Segment;

/**
 * Strings segments into lanes that run from one fork, merge or open end to the next, so that a
 * fault is reported once and not once a segment.
 */
final class LaneChains {
  private LaneChains() {}

  /** Every segment is in exactly one lane. A closed loop begins at its lowest id. */
  static List<List<Segment>> of(Emap map) {
    List<List<Segment>> lanes = new ArrayList<>();
    boolean[] taken = new boolean[map.segments().size()];
    for (boolean loops : new boolean[] {false, true}) {
      for (Segment first : map.segments()) {
        if (!taken[map.indexOf(first.id())] && (loops || beginsLane(map, first))) {
          List<Segment> lane = from(map, first);
          lane.forEach(segment -> taken[map.indexOf(segment.id())] = true);
          lanes.add(lane);
        }
      }
    }
    return lanes;
  }

  private static boolean beginsLane(Emap map, Segment segment) {
    int[] before = map.predecessors(segment.id());
    return before.length != 1 || map.segment(before[0]).neighbours(LinkKind.FRONT).length > 1;
  }

  /** The lane from a segment on. */
  static List<Segment> from(Emap map, Segment first) {
    List<Segment> lane = new ArrayList<>();
    Segment at = first;
    do {
      lane.add(at);
      int[] front = at.neighbours(LinkKind.FRONT);
      at = front.length == 1 ? map.segment(front[0]) : first;
    } while (at.id() != first.id() && !beginsLane(map, at));
    return lane;
  }
}
