package org.emap.builder.fuse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.emap.builder.clean.Omission;
import org.emap.builder.clean.Stretch;
import org.emap.builder.network.Centreline;
import org.emap.format.Point;

/**
 * Fuses stretches into known lanes. It is the estimate of a build, started from those lanes: what
 * they do not explain becomes new lane, and then they move as far as old and new evidence say.
 */
public final class LaneRevision {
  /** Metres: a new lane up to this long, and this near to a barred joint, would only restore it. */
  private static final double LINK_LENGTH = 20;

  private static final double LINK_REACH = 2;

  /**
   * The outcome. A known lane that is missing from it, in whole or in part, has been removed.
   *
   * @param omissions the points that are on no lane
   */
  public record Revised(
      List<RevisedLane> lanes,
      List<Contradiction> contradictions,
      Scatter spread,
      List<Omission> omissions,
      List<String> warnings) {}

  private final Prior prior;
  private final Assignment assignment;
  private final Set<Chain> dropped = new HashSet<>();
  private final List<Contradiction> contradictions = new ArrayList<>();

  private LaneRevision(Prior prior, Assignment assignment) {
    this.prior = prior;
    this.assignment = assignment;
  }

  /**
   * Revises the known lanes near some stretches.
   *
   * @param known every lane that the stretches come near, and those that these are linked to
   * @param barred joints at which a link has been taken away, and must not come back
   * @param replace whether passes that contradict a lane win
   */
  public static Revised revise(
      List<KnownLane> known,
      List<Point> barred,
      List<Stretch> stretches,
      int minPasses,
      boolean replace,
      DoubleConsumer progress) {
    Prior prior = new Prior(known);
    List<Pass> recorded =
        stretches.parallelStream()
            .map(each -> PassSampler.sample(each, prior.sharesHeights(each)))
            .toList();
    Optional<Point> shift = DatumShift.of(prior.graph(), recorded);
    List<Pass> passes =
        shift.map(by -> recorded.stream().map(pass -> pass.less(by)).toList()).orElse(recorded);
    LaneEstimator.Estimate estimate = LaneEstimator.estimate(prior, passes, minPasses, progress);
    List<String> warnings = new ArrayList<>(estimate.warnings());
    shift.ifPresent(
        by ->
            warnings.add(
                String.format(
                    Locale.ROOT,
                    "the new drives are all offset from the map by %.2f m east and %.2f m north;"
                        + " taken to be another datum, and shifted onto the map",
                    by.x(),
                    by.y())));
    LaneRevision revision = new LaneRevision(prior, estimate.assignment());
    revision.dropBarredLinks(barred);
    revision.dropLaneChanges();
    revision.settleBypasses(replace);
    Set<Integer> movable = revision.settleShifts(replace);
    Offsets offsets = new Offsets();
    offsets.add(estimate.assignment());
    return new Revised(
        RevisedLanes.of(estimate.assignment(), prior, revision::stays, movable),
        revision.contradictions,
        offsets.scatter(),
        estimate.assignment().omissions(),
        warnings);
  }

  private boolean stays(Chain chain) {
    return !dropped.contains(chain);
  }

  private boolean isKnown(Chain chain) {
    return prior.holds(chain.first);
  }

  /** The unbranched runs of chains that are all known, or all new. */
  private List<List<Chain>> strands(boolean known) {
    return assignment
        .strands(this::stays, (chain, next) -> isKnown(chain) == isKnown(next))
        .stream()
        .filter(strand -> isKnown(strand.get(0)) == known)
        .toList();
  }

  private static Centreline line(List<Chain> chains) {
    Draft draft = new Draft(chains);
    return draft.centreline(0, draft.last());
  }

  private static List<Point> points(Centreline line) {
    return IntStream.range(0, line.size()).mapToObj(line::point).toList();
  }

  private void dropBarredLinks(List<Point> barred) {
    for (List<Chain> strand : strands(false)) {
      Centreline line = line(strand);
      if (line.length() < LINK_LENGTH
          && points(line).stream()
              .anyMatch(
                  point ->
                      barred.stream().anyMatch(joint -> joint.distanceTo(point) < LINK_REACH))) {
        dropped.addAll(strand);
      }
    }
  }

  /** Drops the known lanes that the new ones show to be lane changes. */
  private void dropLaneChanges() {
    LaneChanges laneChanges = new LaneChanges(assignment.graph());
    for (List<Chain> strand : strands(true)) {
      Trace trace = Prior.trace(line(strand));
      Set<Chain> own = new HashSet<>(strand);
      IntPredicate others = edge -> !own.contains(assignment.chainOf(edge));
      if (strand.stream().noneMatch(prior::isFixed)
          && laneChanges.crosses(trace, others)
          && !laneChanges.crosses(trace, others.and(prior::holds))) {
        dropped.addAll(strand);
      }
    }
  }

  private void settleBypasses(boolean replace) {
    for (Bypasses.Bypass bypass : Bypasses.of(assignment, prior)) {
      if (bypass.deserted().stream().anyMatch(this::stays) || replace) {
        boolean wins = replace && bypass.deserted().stream().noneMatch(prior::isFixed);
        dropped.addAll(wins ? bypass.deserted() : bypass.driven());
        Centreline line = line(bypass.driven());
        String fact =
            String.format(
                Locale.ROOT,
                "%d passes take another way for %.0f m, and none the mapped one",
                bypass.passes(),
                line.length());
        contradictions.add(
            new Contradiction(
                bypass.deserted().stream().map(prior::laneOf).distinct().toList(),
                points(line),
                fact,
                wins));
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
        .filter(chain -> isKnown(chain) && !chain.visits.isEmpty() && !prior.isFixed(chain))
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
