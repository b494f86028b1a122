package org.emap.exchange.opendrive;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.emap.exchange.lanes.Piece;
import org.emap.exchange.lanes.Range;
import org.emap.format.internal.Side;
import org.jspecify.annotations.Nullable;

/** Pieces that lie side by side: one stretch of a carriageway, inside a junction or outside. */
final class LaneGroup {

  /** Cross sections at which a group is tried, and the most metres between them on a long one. */
  private static final int TRIAL_SECTIONS = 20;

  private static final double TRIAL_STEP = 5;

  private final List<Piece> lanes = new ArrayList<>();

  /** The oncoming group that shares its road. */
  private @Nullable LaneGroup opposite;

  private boolean inJunction;

  /** Whether another lane crosses one of these. */
  boolean crossed;

  /** The group of a piece. Neighbours that go round in a circle end where they began. */
  private LaneGroup(Piece member) {
    Piece leftmost = member;
    for (Piece at = member.beside(Side.LEFT);
        at != null && at != member;
        at = at.beside(Side.LEFT)) {
      leftmost = at;
    }
    lanes.add(leftmost);
    for (Piece at = leftmost.beside(Side.RIGHT);
        at != null && at != leftmost;
        at = at.beside(Side.RIGHT)) {
      lanes.add(at);
    }
  }

  /**
   * The groups of these pieces, in the order of the first piece of each; lanes that do not stack
   * are parted.
   */
  static List<LaneGroup> gather(List<Piece> pieces, Side outwards) {
    Map<Piece, LaneGroup> groupOf = new HashMap<>();
    List<LaneGroup> groups = new ArrayList<>();
    for (Piece piece : pieces) {
      if (!groupOf.containsKey(piece)) {
        while (new LaneGroup(piece).partIfUnfit(outwards)) {
          // Each round takes a shared border away.
        }
        LaneGroup group = new LaneGroup(piece);
        group.lanes.forEach(lane -> groupOf.put(lane, group));
        groups.add(group);
      }
    }
    for (LaneGroup group : groups) {
      LaneGroup other = groupOf.get(group.oncoming(outwards));
      group.opposite = other == group ? null : other;
    }
    return groups;
  }

  private @Nullable Piece oncoming(Side outwards) {
    return fromInnermost(lanes, outwards).get(0).oncoming(outwards.opposite());
  }

  /**
   * Done here, a fault parts one group and not the whole length of a street. Two lanes always
   * stack.
   */
  private boolean partIfUnfit(Side outwards) {
    Piece oncoming = oncoming(outwards);
    List<Piece> along = fromInnermost(lanes, outwards);
    List<Piece> against =
        oncoming == null ? List.of() : fromInnermost(new LaneGroup(oncoming).lanes, outwards);
    RoadLanes road =
        new RoadLanes(
            along.stream().map(Piece::path).toList(),
            against.stream().map(Piece::path).toList(),
            outwards);
    Range range = road.shared(0, 0);
    if (road.size() <= 2 || range.length() <= 0) {
      return false;
    }
    ReferenceLine reference =
        road.reference(range, road.path(0).pose(range.from()), road.path(0).pose(range.to()));
    CrossSectionSamples samples =
        new CrossSectionSamples(
            road,
            reference,
            Math.max(
                CrossSectionSamples.STEP, Math.min(TRIAL_STEP, range.length() / TRIAL_SECTIONS)));
    LaneStack stack = new LaneStack(samples);
    // Heights part only the two directions, for that costs no lane change.
    boolean unfit =
        stack.isCramped() || (oncoming != null && !new CrossSlope(samples).holdsEveryLane());
    if (unfit) {
      along.get(stack.parting() % along.size()).separate(outwards.opposite());
    }
    return unfit;
  }

  /** Lanes that are listed from the left, from the innermost instead. */
  static <T> List<T> fromInnermost(List<T> fromLeft, Side outwards) {
    List<T> lanes = new ArrayList<>(fromLeft);
    if (outwards == Side.LEFT) {
      Collections.reverse(lanes);
    }
    return lanes;
  }

  /** From left to right. */
  List<Piece> lanes() {
    return lanes;
  }

  /** Metres along its shortest lane. */
  double length() {
    return lanes.stream().mapToDouble(Piece::length).min().orElseThrow();
  }

  /**
   * Whether a lane of either direction begins or ends here for good, which a connecting road may
   * not.
   */
  boolean hasOpenEnd() {
    return bothWays()
        .flatMap(group -> group.lanes.stream())
        .anyMatch(lane -> !lane.hasPredecessor() || !lane.hasSuccessor());
  }

  @Nullable LaneGroup opposite() {
    return opposite;
  }

  /** Whether its lanes become parts of connecting roads. */
  boolean isInJunction() {
    return inJunction;
  }

  /** Puts it and its opposite into a junction, or takes both out. */
  void setInJunction(boolean inside) {
    bothWays().forEach(group -> group.inJunction = inside);
  }

  private Stream<LaneGroup> bothWays() {
    return opposite == null ? Stream.of(this) : Stream.of(this, opposite);
  }
}
