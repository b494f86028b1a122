package org.emap.builder.fuse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.emap.builder.clean.Omission;
import org.emap.builder.clean.PointFate;
import org.emap.builder.network.Centreline;
import org.emap.format.Point;

/** Decides what an estimate does to the known lanes: which go, which move, which are in dispute. */
final class LaneRevision {
  /** Metres: a new lane up to this long, and this near to a barred joint, would only restore it. */
  private static final double LINK_LENGTH = 20;

  private static final double LINK_REACH = 2;

  private final Prior prior;
  private final Assignment assignment;

  /** The chains that go, with the fate of the points on them. */
  private final Map<Chain, PointFate> dropped = new HashMap<>();

  private final List<Contradiction> contradictions = new ArrayList<>();

  private LaneRevision(Prior prior, Assignment assignment) {
    this.prior = prior;
    this.assignment = assignment;
  }

  /** The outcome of an estimate, with the barred joints and the choice that an update has. */
  static Fused finish(
      Prior prior, LaneEstimator.LaneEstimate estimate, List<Point> barred, boolean replace) {
    Assignment assignment = estimate.assignment();
    LaneRevision revision = new LaneRevision(prior, assignment);
    Set<Integer> movable = Set.of();
    if (!prior.isEmpty()) {
      revision.dropBarredLinks(barred);
      revision.dropLaneChanges();
      revision.settleBypasses(replace);
      movable = revision.settleShifts(replace);
    }
    Scatter scatter = new Scatter();
    List<Omission> omissions = new ArrayList<>(assignment.omissions());
    for (Chain chain : assignment.chains()) {
      PointFate fate = revision.dropped.get(chain);
      if (fate == null) {
        scatter.add(chain);
      } else {
        chain.visits.forEach(visit -> omissions.add(visit.omitted(fate)));
      }
    }
    return new Fused(
        new FusedLanes(assignment, prior, revision::stays, movable).lanes(estimate.rise()),
        revision.contradictions,
        scatter,
        omissions,
        estimate.warnings());
  }

  private boolean stays(Chain chain) {
    return !dropped.containsKey(chain);
  }

  private void drop(List<Chain> chains, PointFate fate) {
    chains.forEach(chain -> dropped.put(chain, fate));
  }

  /** The unbranched runs of chains that are all known, or all new. */
  private List<List<Chain>> strands(boolean known) {
    return assignment
        .strands(this::stays, (chain, next) -> prior.holds(chain) == prior.holds(next))
        .stream()
        .filter(strand -> prior.holds(strand.get(0)) == known)
        .toList();
  }

  private static Centreline line(List<Chain> chains) {
    MovedLine moved = new MovedLine(chains, 0);
    return moved.centreline(0, moved.last());
  }

  private static List<Point> points(Centreline line) {
    return IntStream.range(0, line.size()).mapToObj(line::point).toList();
  }

  private void dropBarredLinks(List<Point> barred) {
    for (List<Chain> strand : strands(false)) {
      Centreline line = line(strand);
      Predicate<Point> near =
          joint -> points(line).stream().anyMatch(at -> at.distanceTo(joint) < LINK_REACH);
      if (line.length() < LINK_LENGTH && barred.stream().anyMatch(near)) {
        drop(strand, PointFate.OUTLIER);
      }
    }
  }

  /** Drops the known lanes that the new ones show to be lane changes. */
  private void dropLaneChanges() {
    LaneChanges laneChanges = new LaneChanges(assignment.graph());
    for (List<Chain> strand : strands(true)) {
      Trace trace = Trace.of(line(strand));
      Set<Chain> own = new HashSet<>(strand);
      IntPredicate others = edge -> !own.contains(assignment.chainOf(edge));
      if (strand.stream().noneMatch(prior::isFixed)
          && laneChanges.crosses(trace, others)
          && !laneChanges.crosses(
              trace, others.and(edge -> prior.holds(assignment.chainOf(edge))))) {
        drop(strand, PointFate.LANE_CHANGE);
      }
    }
  }

  private void settleBypasses(boolean replace) {
    for (Bypasses.Bypass bypass : Bypasses.of(assignment, prior)) {
      if (bypass.deserted().stream().anyMatch(this::stays) || replace) {
        boolean wins = replace && bypass.deserted().stream().noneMatch(prior::isFixed);
        drop(wins ? bypass.deserted() : bypass.driven(), PointFate.OUTLIER);
        Centreline line = line(bypass.driven());
        String fact =
            String.format(
                Locale.ROOT,
                "%d passes take another way for %.0f m, and none the mapped one",
                bypass.passes(),
                line.length());
        List<Integer> lanes = bypass.deserted().stream().map(prior::laneOf).distinct().toList();
        contradictions.add(new Contradiction(lanes, points(line), fact, wins));
      }
    }
  }

  /**
   * Returns the places of the known lanes that move: those driven, but not fixed or kept in
   * dispute.
   */
  private Set<Integer> settleShifts(boolean replace) {
    Set<Integer> movable = new HashSet<>();
    assignment.chains().stream()
        .filter(chain -> prior.holds(chain) && !chain.visits.isEmpty() && !prior.isFixed(chain))
        .forEach(chain -> movable.add(prior.laneOf(chain)));
    for (List<Chain> strand : strands(true)) {
      if (strand.stream().anyMatch(chain -> !chain.visits.isEmpty())) {
        contradictions.addAll(new Refinement(strand).contradictions(prior, replace));
      }
    }
    contradictions.stream()
        .filter(each -> !each.replaced())
        .forEach(each -> each.lanes().forEach(movable::remove));
    return movable;
  }
}
