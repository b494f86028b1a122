package org.emap.builder.network;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import org.emap.format.Link;
import org.emap.format.Segment;

/** Strings fitted lanes into a network of segments. */
public final class FrontLinks {
  private FrontLinks() {}

  /**
   * The segments of each lane with their ids, each leading to the next.
   *
   * @param front for a lane's place, the places of those that follow it
   * @param ids is asked once for each segment, in order, with the lane's place and its own
   */
  public static List<List<Segment>> join(
      List<List<Segment>> lanes, IntFunction<List<Integer>> front, IntBinaryOperator ids) {
    List<List<Segment>> joined = new ArrayList<>();
    for (int i = 0; i < lanes.size(); i++) {
      joined.add(new ArrayList<>());
      for (int k = 0; k < lanes.get(i).size(); k++) {
        joined.get(i).add(lanes.get(i).get(k).withId(ids.applyAsInt(i, k)));
      }
    }
    for (int i = 0; i < lanes.size(); i++) {
      List<Link> onward =
          front.apply(i).stream().map(next -> Link.front(joined.get(next).get(0).id())).toList();
      List<Segment> lane = joined.get(i);
      for (int k = lane.size() - 1; k >= 0; k--) {
        lane.set(k, lane.get(k).withLinks(onward));
        onward = List.of(Link.front(lane.get(k).id()));
      }
    }
    return joined;
  }
}
