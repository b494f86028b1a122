package org.emap.builder.update;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.emap.builder.cut.CrossSectionCutter;
import org.emap.builder.cut.LaneSplitter;
import org.emap.builder.fit.FitMethod;
import org.emap.builder.fit.NetworkFitter;
import org.emap.builder.fuse.Fused;
import org.emap.builder.fuse.FusedLane;
import org.emap.builder.network.LaneNetwork;
import org.emap.builder.network.LaneNetwork.Lane;
import org.emap.format.Segment;
import org.emap.format.internal.Parallel;

/** Gives fused lanes their segments: parts of the old curve, or a new fit where they moved. */
public final class LaneCurves {

  private LaneCurves() {}

  /**
   * The segments of each lane in driving order, with ids and links that mean nothing yet. The lanes
   * that are new or have moved are cut at the user's lines too.
   */
  public static List<List<Segment>> of(
      Fused fused,
      Neighbourhood near,
      CrossSectionCutter cuts,
      double tolerance,
      FitMethod method) {
    List<FusedLane> lanes = fused.lanes();
    List<List<Segment>> curves =
        Parallel.map(
            lanes,
            lane ->
                lane.moved()
                    ? new ArrayList<>()
                    : List.of(kept(lane, near.segments().get(lane.known()))));
    List<Integer> moved =
        IntStream.range(0, lanes.size()).filter(i -> lanes.get(i).moved()).boxed().toList();
    // Cross sections depend on all the lanes, though only those that moved are cut at them.
    List<List<Double>> stations = cuts.stations(fused.network());
    LaneNetwork pieces =
        LaneSplitter.split(
            network(lanes, moved, curves), moved.stream().map(stations::get).toList());
    Iterator<List<Segment>> fitted = NetworkFitter.fitEach(pieces, tolerance, method).iterator();
    for (int i : moved) {
      for (int piece = 0; piece <= stations.get(i).size(); piece++) {
        curves.get(i).addAll(fitted.next());
      }
    }
    return curves;
  }

  /** The old curve between the lane's ends, with the median of its passes. */
  private static Segment kept(FusedLane lane, Segment old) {
    double[] stations = Neighbourhood.stations(old);
    int size = lane.line().size();
    Segment part =
        size == stations.length
            ? old
            : old.part(stations[lane.from()], stations[lane.from() + size - 1]);
    // An end vertex is shared with the next segment, and may have its passes.
    int[] passes =
        IntStream.range(0, size).map(i -> lane.line().support(i).passes()).sorted().toArray();
    return size > 2 ? part.withPasses(Math.max(old.passes(), passes[size / 2])) : part;
  }

  /** The moved lanes, tied to the headings of the curves that they meet. */
  private static LaneNetwork network(
      List<FusedLane> lanes, List<Integer> moved, List<List<Segment>> kept) {
    double[] startHeading = new double[lanes.size()];
    double[] endHeading = new double[lanes.size()];
    Arrays.fill(startHeading, Double.NaN);
    Arrays.fill(endHeading, Double.NaN);
    for (int i = 0; i < lanes.size(); i++) {
      for (int next : lanes.get(i).front()) {
        for (Segment before : kept.get(i)) {
          startHeading[next] = before.curve().heading(before.length());
        }
        for (Segment after : kept.get(next)) {
          endHeading[i] = after.curve().tau0();
        }
      }
    }
    List<Lane> network = new ArrayList<>();
    for (int i : moved) {
      List<Integer> front =
          lanes.get(i).front().stream()
              .map(next -> Collections.binarySearch(moved, next))
              .filter(place -> place >= 0)
              .toList();
      network.add(new Lane(lanes.get(i).line(), front, startHeading[i], endHeading[i]));
    }
    return new LaneNetwork(network);
  }
}
