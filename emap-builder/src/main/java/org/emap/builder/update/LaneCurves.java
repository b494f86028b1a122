package org.emap.builder.update;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.emap.builder.cut.CrossSections;
import org.emap.builder.fuse.RevisedLane;
import org.emap.builder.network.Centreline;
import org.emap.builder.network.LaneNetwork;
import org.emap.builder.network.LaneNetwork.Lane;
import org.emap.format.Point;
import org.emap.format.Segment;

/** Gives revised lanes their segments: parts of the old curve, or a new fit where they moved. */
final class LaneCurves {
  /** Metres within which a piece ends where its lane does. */
  private static final double SAME_END = 1e-3;

  private LaneCurves() {}

  /** The segments of each lane in driving order, with ids and links that mean nothing yet. */
  static List<List<Segment>> of(
      List<RevisedLane> lanes,
      List<Segment> known,
      List<List<Point>> cuts,
      Function<LaneNetwork, List<Segment>> fit) {
    List<List<Segment>> curves = new ArrayList<>();
    lanes.forEach(
        lane ->
            curves.add(lane.moved() ? List.of() : List.of(kept(lane, known.get(lane.known())))));
    // Cross sections depend on all the lanes, though only those that moved are cut at them.
    LaneNetwork all =
        new LaneNetwork(lanes.stream().map(lane -> new Lane(lane.line(), lane.front())).toList());
    List<Centreline> cut = CrossSections.cut(all, cuts).lanes().stream().map(Lane::line).toList();
    List<List<Centreline>> pieces =
        byLane(
            lanes.stream().map(RevisedLane::line).toList(),
            cut,
            line -> line.point(line.size() - 1),
            Centreline::length);

    List<Integer> moved =
        IntStream.range(0, lanes.size()).filter(i -> lanes.get(i).moved()).boxed().toList();
    List<Segment> fitted =
        moved.isEmpty() ? List.of() : fit.apply(network(lanes, moved, pieces, curves));
    List<List<Segment>> fresh =
        byLane(
            moved.stream().map(i -> lanes.get(i).line()).toList(),
            fitted,
            segment -> segment.curve().end(),
            Segment::length);
    for (int k = 0; k < moved.size(); k++) {
      curves.set(moved.get(k), fresh.get(k));
    }
    return curves;
  }

  /** The old curve between the lane's ends, with the median of its passes. */
  private static Segment kept(RevisedLane lane, Segment old) {
    double[] stations = Neighbourhood.stations(old);
    int size = lane.line().size();
    Segment part =
        size == stations.length
            ? old
            : old.part(stations[lane.from()], stations[lane.from() + size - 1]);
    // An end vertex is shared with the next segment, and may have its passes.
    int[] passes = IntStream.range(0, size).map(lane.line()::passes).sorted().toArray();
    return size > 2 ? part.withPasses(Math.max(old.passes(), passes[size / 2])) : part;
  }

  /** The pieces of the moved lanes, tied to the headings of the curves that they meet. */
  private static LaneNetwork network(
      List<RevisedLane> lanes,
      List<Integer> moved,
      List<List<Centreline>> pieces,
      List<List<Segment>> kept) {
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
    Map<Integer, Integer> firstPiece = new HashMap<>();
    int count = 0;
    for (int i : moved) {
      firstPiece.put(i, count);
      count += pieces.get(i).size();
    }
    List<Lane> network = new ArrayList<>();
    for (int i : moved) {
      List<Integer> beyond =
          lanes.get(i).front().stream()
              .filter(firstPiece::containsKey)
              .map(firstPiece::get)
              .toList();
      for (int k = 0; k < pieces.get(i).size(); k++) {
        boolean last = k + 1 == pieces.get(i).size();
        network.add(
            new Lane(
                pieces.get(i).get(k),
                last ? beyond : List.of(network.size() + 1),
                k == 0 ? startHeading[i] : Double.NaN,
                last ? endHeading[i] : Double.NaN));
      }
    }
    return new LaneNetwork(network);
  }

  /** Sorts pieces, which come line by line and in driving order, into their lines. */
  private static <T> List<List<T>> byLane(
      List<Centreline> lines, List<T> pieces, Function<T, Point> end, Function<T, Double> length) {
    List<List<T>> sorted = new ArrayList<>();
    int next = 0;
    for (Centreline line : lines) {
      int first = next;
      double gone = 0;
      do {
        gone += length.apply(pieces.get(next++));
      } while (gone < line.length() / 2
          || end.apply(pieces.get(next - 1)).distanceTo(line.point(line.size() - 1)) > SAME_END);
      sorted.add(pieces.subList(first, next));
    }
    return sorted;
  }
}
