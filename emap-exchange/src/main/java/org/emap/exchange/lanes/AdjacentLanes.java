package org.emap.exchange.lanes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.emap.format.Emap;
import org.emap.format.Link;
import org.emap.format.LinkKind;
import org.emap.format.Segment;
import org.emap.format.internal.Side;

/**
 * The side or oncoming links between two branches, joined over a stretch where they hold without a
 * break.
 */
final class AdjacentLanes {
  /** Metres. A shorter break between two links comes from rounding or a kink. */
  private static final double MAX_BREAK = 1;

  /**
   * Metres. A linked lane whose centre is nearer than this, or on the wrong side, has no border.
   */
  private static final double MIN_SPACING = 1;

  /** Metres. Two links farther apart than this along the second branch are of different laps. */
  private static final double SAME_PLACE = 10;

  /** Metres. A run this short would be squeezed out when the ends of longer ones move to a cut. */
  private static final Range BRIEF = new Range(1.5, 5);

  private final LaneSide first;
  private final LaneSide second;

  /** One of the two branches, and the side on which it has the other. */
  final class LaneSide {
    private final Branch branch;
    private final Side side;

    /** Stations known to be abreast of stations of the other branch, as first guesses. */
    private final NavigableMap<Double, Double> known = new TreeMap<>();

    private LaneSide(Branch branch, Side side) {
      this.branch = branch;
      this.side = side;
    }

    Branch branch() {
      return branch;
    }

    Side side() {
      return side;
    }

    LaneSide other() {
      return this == first ? second : first;
    }

    /** 1 if the other branch runs the same way, and -1 if it is oncoming. */
    int sense() {
      return first.side == second.side ? -1 : 1;
    }

    /** The stations over which the links hold. */
    Range range() {
      return new Range(known.firstKey(), known.lastKey());
    }

    /** The station of the other branch that is abreast of one of this branch. */
    double across(double station) {
      return other()
          .branch
          .path()
          .across(facing(branch.path().pose(station), sense()), guess(station));
    }

    private double guess(double station) {
      Map.Entry<Double, Double> before = known.floorEntry(station);
      Map.Entry<Double, Double> after = known.higherEntry(station);
      if (before == null || after == null) {
        Map.Entry<Double, Double> end = Objects.requireNonNull(before == null ? after : before);
        return end.getValue() + sense() * (station - end.getKey());
      }
      double share = (station - before.getKey()) / (after.getKey() - before.getKey());
      return before.getValue() + share * (after.getValue() - before.getValue());
    }
  }

  /** Rising stations of a branch, given by its number, that have a neighbour on one side. */
  private record Extent(int branch, Side side, double from, double to) {}

  /**
   * One link. The first lane is the right one, or of oncoming lanes the one that is numbered first.
   */
  private record Part(Extent first, Extent second) {}

  private AdjacentLanes(Part part, List<Branch> branches) {
    first = new LaneSide(branches.get(part.first.branch), part.first.side);
    second = new LaneSide(branches.get(part.second.branch), part.second.side);
  }

  /**
   * The first side of each run of a map, in the order in which they claim their borders: those of
   * one direction before oncoming ones, brief ones first, and then from the longest.
   */
  static List<LaneSide> find(Emap map, Branches branches) {
    List<Part> parts =
        map.segments().parallelStream()
            .flatMap(
                segment ->
                    segment.links().stream()
                        .filter(link -> link.kind() != LinkKind.FRONT)
                        .flatMap(
                            link ->
                                part(segment, link, map.segment(link.target()), branches).stream()))
            .collect(Collectors.toCollection(ArrayList::new));
    parts.sort(
        Comparator.comparingInt((Part part) -> part.first.branch)
            .thenComparingInt(part -> part.second.branch)
            .thenComparing(part -> part.first.side)
            .thenComparing(part -> part.second.side)
            .thenComparingDouble(part -> part.first.from));
    List<AdjacentLanes> runs = new ArrayList<>();
    for (Part part : parts) {
      if (runs.isEmpty() || !runs.get(runs.size() - 1).goesOnWith(part, branches.all())) {
        runs.add(new AdjacentLanes(part, branches.all()));
      }
      runs.get(runs.size() - 1).add(part);
    }
    return runs.stream()
        .map(run -> run.first)
        .sorted(
            Comparator.comparingInt((LaneSide laneSide) -> -laneSide.sense())
                .thenComparing(laneSide -> !isBrief(laneSide))
                .thenComparingDouble(laneSide -> -laneSide.range().length()))
        .toList();
  }

  private static boolean isBrief(LaneSide run) {
    return run.sense() > 0
        && run.range().length() > BRIEF.from()
        && run.range().length() < BRIEF.to();
  }

  private static Pose facing(Pose pose, int sense) {
    return sense > 0 ? pose : pose.reversed();
  }

  private static Optional<Part> part(Segment holder, Link link, Segment target, Branches branches) {
    int sense = link.kind() == LinkKind.ONCOMING ? -1 : 1;
    double to = Math.min(link.to(), holder.length());
    double middle = (link.from() + to) / 2;
    Pose pose = new Pose(holder.curve().point(middle), holder.curve().heading(middle));
    double near = target.curve().project(pose.point().x(), pose.point().y()).station();
    double left = pose.left(target.curve().point(near));
    Side side = link.kind() == LinkKind.LEFT || (sense < 0 && left > 0) ? Side.LEFT : Side.RIGHT;
    if (to <= link.from()
        || side.sign() * left < (sense < 0 ? 0 : MIN_SPACING)
        || sense * Math.cos(target.curve().heading(near) - pose.heading()) <= 0) {
      return Optional.empty();
    }
    Extent own =
        new Extent(
            branches.numberOf(holder),
            side,
            branches.startOf(holder) + link.from(),
            branches.startOf(holder) + to);
    LanePath ownPath = branches.all().get(own.branch).path();
    LanePath otherPath = branches.all().get(branches.numberOf(target)).path();
    double otherFrom = branches.startOf(target) + near;
    double otherTo = otherFrom;
    // In short steps, so that the search stays on the right lap of a long bend.
    int steps = 1 + (int) (holder.curve().maxCurvature() * (to - link.from()));
    double step = (to - link.from()) / 2 / steps;
    for (int i = steps - 1; i >= 0; i--) {
      otherFrom =
          otherPath.across(
              facing(ownPath.pose(own.from + i * step), sense), otherFrom - sense * step);
      otherTo =
          otherPath.across(facing(ownPath.pose(own.to - i * step), sense), otherTo + sense * step);
    }
    Range range = Range.between(otherFrom, otherTo);
    Extent other =
        new Extent(
            branches.numberOf(target),
            sense > 0 ? side.opposite() : side,
            range.from(),
            range.to());
    boolean leads =
        sense > 0
            ? side == Side.LEFT
            : own.branch == other.branch ? own.from < other.from : own.branch < other.branch;
    return Optional.of(leads ? new Part(own, other) : new Part(other, own));
  }

  private boolean goesOnWith(Part part, List<Branch> branches) {
    return first.branch == branches.get(part.first.branch)
        && second.branch == branches.get(part.second.branch)
        && first.side == part.first.side
        && second.side == part.second.side
        && part.first.from <= first.range().to() + MAX_BREAK
        && Math.abs(
                first.guess(part.first.from)
                    - (first.sense() > 0 ? part.second.from : part.second.to))
            < SAME_PLACE;
  }

  private void add(Part part) {
    boolean along = first.sense() > 0;
    note(part.first.from, along ? part.second.from : part.second.to);
    note(part.first.to, along ? part.second.to : part.second.from);
  }

  private void note(double onFirst, double onSecond) {
    first.known.put(onFirst, onSecond);
    second.known.put(onSecond, onFirst);
  }
}
