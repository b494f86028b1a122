package org.emap.exchange.lanes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.emap.format.Emap;
import org.emap.format.Link;
import org.emap.format.LinkKind;
import org.emap.format.Point;
import org.emap.format.Segment;
import org.emap.format.internal.Side;

/** The side links between two branches, joined over a stretch where they hold without a break. */
final class SideRun {
  /** Metres. A shorter break between two links comes from rounding or a kink. */
  private static final double MAX_BREAK = 1;

  /**
   * Metres. A linked lane whose centre is nearer than this, or on the wrong side, has no border.
   */
  private static final double MIN_SPACING = 1;

  /** Metres. Two links farther apart than this along the left branch are of different laps. */
  private static final double SAME_PLACE = 10;

  private final Branch right;
  private final Branch left;

  /** Stations known to be abreast, as first guesses: right to left, and left to right. */
  private final NavigableMap<Double, Double> rightToLeft = new TreeMap<>();

  private final NavigableMap<Double, Double> leftToRight = new TreeMap<>();
  private boolean linkedLeft;
  private boolean linkedRight;

  /** One link of either direction, in stations of the branches. */
  private record Part(
      int right,
      int left,
      double rightFrom,
      double rightTo,
      double leftFrom,
      double leftTo,
      Side towards) {}

  private SideRun(Branch right, Branch left) {
    this.right = right;
    this.left = left;
  }

  /** All runs of a map, longest first. */
  static List<SideRun> find(Emap map, Branches branches) {
    List<Part> parts = new ArrayList<>();
    for (Segment segment : map.segments()) {
      for (Link link : segment.links()) {
        if (link.kind() == LinkKind.LEFT || link.kind() == LinkKind.RIGHT) {
          addPart(segment, link, map.segment(link.target()), branches, parts);
        }
      }
    }
    parts.sort(
        Comparator.comparingInt(Part::right)
            .thenComparingInt(Part::left)
            .thenComparingDouble(Part::rightFrom));
    List<SideRun> runs = new ArrayList<>();
    for (Part part : parts) {
      Branch right = branches.all().get(part.right());
      Branch left = branches.all().get(part.left());
      if (runs.isEmpty() || !runs.get(runs.size() - 1).goesOnWith(right, left, part)) {
        runs.add(new SideRun(right, left));
      }
      runs.get(runs.size() - 1).add(part);
    }
    runs.sort(Comparator.comparingDouble(run -> run.from() - run.to()));
    return runs;
  }

  private static void addPart(
      Segment holder, Link link, Segment target, Branches branches, List<Part> parts) {
    Side side = link.kind() == LinkKind.LEFT ? Side.LEFT : Side.RIGHT;
    double to = Math.min(link.to(), holder.length());
    double middle = (link.from() + to) / 2;
    Pose own = new Pose(holder.curve().point(middle), holder.curve().heading(middle));
    double near = target.curve().project(own.point().x(), own.point().y()).station();
    Point other = target.curve().point(near);
    if (to <= link.from() || side.sign() * own.left(other) < MIN_SPACING) {
      return;
    }
    int ownNumber = branches.numberOf(holder);
    int otherNumber = branches.numberOf(target);
    LanePath ownPath = branches.all().get(ownNumber).path();
    LanePath otherPath = branches.all().get(otherNumber).path();
    double ownFrom = branches.startOf(holder) + link.from();
    double ownTo = branches.startOf(holder) + to;
    double otherFrom = branches.startOf(target) + near;
    double otherTo = otherFrom;
    // In short steps, so that the search stays on the right lap of a long bend.
    int steps = 1 + (int) (holder.curve().maxCurvature() * (to - link.from()));
    double step = (to - link.from()) / 2 / steps;
    for (int i = steps - 1; i >= 0; i--) {
      otherFrom = otherPath.across(ownPath.pose(ownFrom + i * step), otherFrom - step);
      otherTo = otherPath.across(ownPath.pose(ownTo - i * step), otherTo + step);
    }
    parts.add(
        side == Side.LEFT
            ? new Part(ownNumber, otherNumber, ownFrom, ownTo, otherFrom, otherTo, side)
            : new Part(otherNumber, ownNumber, otherFrom, otherTo, ownFrom, ownTo, side));
  }

  private boolean goesOnWith(Branch onRight, Branch onLeft, Part part) {
    return right == onRight
        && left == onLeft
        && part.rightFrom() <= to() + MAX_BREAK
        && Math.abs(guess(rightToLeft, part.rightFrom()) - part.leftFrom()) < SAME_PLACE;
  }

  private void add(Part part) {
    rightToLeft.put(part.rightFrom(), part.leftFrom());
    rightToLeft.put(part.rightTo(), part.leftTo());
    leftToRight.put(part.leftFrom(), part.rightFrom());
    leftToRight.put(part.leftTo(), part.rightTo());
    linkedLeft |= part.towards() == Side.LEFT;
    linkedRight |= part.towards() == Side.RIGHT;
  }

  Branch branch(Side side) {
    return side == Side.LEFT ? left : right;
  }

  /** The first station on the right branch. */
  double from() {
    return rightToLeft.firstKey();
  }

  /** The last station on the right branch. */
  double to() {
    return rightToLeft.lastKey();
  }

  /** Whether some link of the run points to this side. */
  boolean isLinkedTo(Side side) {
    return side == Side.LEFT ? linkedLeft : linkedRight;
  }

  /** The station on the branch at {@code side} that is abreast of a station of the other. */
  double across(Side side, double station) {
    double guess = guess(side == Side.LEFT ? rightToLeft : leftToRight, station);
    return branch(side).path().across(branch(side.opposite()).path().pose(station), guess);
  }

  private static double guess(NavigableMap<Double, Double> known, double station) {
    Map.Entry<Double, Double> before = known.floorEntry(station);
    Map.Entry<Double, Double> after = known.higherEntry(station);
    if (before == null || after == null) {
      Map.Entry<Double, Double> end = Objects.requireNonNull(before == null ? after : before);
      return end.getValue() + station - end.getKey();
    }
    double share = (station - before.getKey()) / (after.getKey() - before.getKey());
    return before.getValue() + share * (after.getValue() - before.getValue());
  }
}
