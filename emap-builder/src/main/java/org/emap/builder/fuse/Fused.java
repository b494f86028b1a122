package org.emap.builder.fuse;

import java.util.ArrayList;
import java.util.List;
import org.emap.builder.clean.Omission;
import org.emap.builder.network.LaneNetwork;

/**
 * The outcome of a fusion. A known lane that is missing from it, in whole or in part, has been
 * removed.
 *
 * @param omissions the points that are on no lane
 * @param warnings what the user should know
 */
public record Fused(
    List<FusedLane> lanes,
    List<Contradiction> contradictions,
    Scatter scatter,
    List<Omission> omissions,
    List<String> warnings) {
  /** With nothing in it yet. */
  public Fused() {
    this(new ArrayList<>(), new ArrayList<>(), new Scatter(), new ArrayList<>(), new ArrayList<>());
  }

  /** Adds the outcome of another district. */
  void add(Fused other) {
    int first = lanes.size();
    for (FusedLane lane : other.lanes) {
      List<Integer> front = lane.front().stream().map(i -> first + i).toList();
      lanes.add(new FusedLane(lane.line(), front, lane.known(), lane.from(), lane.moved()));
    }
    contradictions.addAll(other.contradictions);
    scatter.add(other.scatter);
    omissions.addAll(other.omissions);
    warnings.addAll(other.warnings);
  }

  /** The lanes, in the same order. */
  public LaneNetwork network() {
    return new LaneNetwork(
        lanes.stream().map(lane -> new LaneNetwork.Lane(lane.line(), lane.front())).toList());
  }
}
