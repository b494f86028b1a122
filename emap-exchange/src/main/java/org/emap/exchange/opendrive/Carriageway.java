package org.emap.exchange.opendrive;

import java.util.List;
import java.util.stream.IntStream;
import org.emap.exchange.lanes.LanePath;
import org.emap.exchange.lanes.Piece;
import org.emap.format.internal.Side;

/** Lane groups that follow one another with the same lanes, from one junction to the next. */
record Carriageway(List<LaneGroup> groups) {
  /** The first piece of each lane, from left to right. */
  List<Piece> first() {
    return groups.get(0).lanes();
  }

  /** The last piece of each lane, from left to right. */
  List<Piece> last() {
    return groups.get(groups.size() - 1).lanes();
  }

  /** About its length in metres. */
  double length() {
    return groups.stream().mapToDouble(LaneGroup::length).sum();
  }

  /** From the innermost. */
  List<RoadLane> lanes(Side outwards, Arms arms) {
    return LaneGroup.fromInnermost(
        IntStream.range(0, first().size())
            .mapToObj(k -> new RoadLane(path(k), first().get(k), last().get(k), arms.of(this)))
            .toList(),
        outwards);
  }

  /** A lane, counted from the left. */
  LanePath path(int lane) {
    return LanePath.join(groups.stream().map(group -> group.lanes().get(lane).path()).toList());
  }
}
