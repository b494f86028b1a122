package org.emap.builder.fuse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.emap.builder.network.LaneNetwork;

/** The lanes of a finished estimate, each from one fork or merge to the next. */
final class FusedLanes {
  private FusedLanes() {}

  /** All heights are raised by some metres. */
  static List<LaneNetwork.Lane> of(Assignment assignment, double rise) {
    List<List<Chain>> strands = assignment.strands(chain -> true, (chain, next) -> true);
    Map<Chain, Integer> starts = new HashMap<>();
    strands.forEach(strand -> starts.put(strand.get(0), starts.size()));
    List<LaneNetwork.Lane> lanes = new ArrayList<>();
    for (List<Chain> strand : strands) {
      Draft draft = new Draft(strand);
      for (int i = 0; i <= draft.last(); i++) {
        draft.move(i, 0, 0, rise);
      }
      List<Integer> front =
          assignment.onward(draft.end(1), 1).stream()
              .map(chain -> Objects.requireNonNull(starts.get(chain)))
              .toList();
      lanes.add(new LaneNetwork.Lane(draft.centreline(0, draft.last()), front));
    }
    return lanes;
  }
}
