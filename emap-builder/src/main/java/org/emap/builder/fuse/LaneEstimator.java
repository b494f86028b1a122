package org.emap.builder.fuse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.emap.builder.clean.Drive;

/**
 * Estimates the lanes of one district. The passes themselves are the first guess. Each round then
 * assigns the passes to the lanes, estimates the mean line of each movement, and makes the lanes
 * anew from those lines, the busiest first. Passes that are left over go on trial for the next. The
 * lanes of a prior stay as they are throughout.
 */
final class LaneEstimator {
  /** Rounds after which passes no longer go on trial, and after which the estimate must do. */
  private static final int TRIALS = 5;

  private static final int ROUNDS = 7;

  /** The share by which the length of the lanes still changes in a round once they have settled. */
  private static final double SETTLED = 0.002;

  /** Metres between points from which a stretch is too sparse to lay out a lane before others. */
  private static final double SPARSE_STEP = 5;

  /** The lanes with all passes assigned to them, and what the user should know. */
  record LaneEstimate(Assignment assignment, double rise, List<String> warnings) {}

  private LaneEstimator() {}

  /**
   * Estimates the lanes that have at least so many passes, telling of each share that it has done.
   */
  static LaneEstimate estimate(
      Prior prior, List<Pass> given, int minPasses, DoubleConsumer progress) {
    TraceGraph graph = prior.graph();
    HeightDatums datums = new HeightDatums(graph);
    LaneSelector selector = new LaneSelector(graph, 1);
    List<Pass> passes = new ArrayList<>();
    for (List<Pass> drive : byDrive(given)) {
      for (Pass pass : datums.align(drive)) {
        selector.offer(pass.proposal());
        passes.add(pass);
      }
    }
    Outline before = Outline.of(graph);
    for (int round = 1; ; round++) {
      progress.accept(1.0 / (ROUNDS + 1));
      Assignment assignment = new Assignment(graph, passes);
      List<List<Movements.Leg>> movements = Movements.of(assignment, prior);
      graph = select(prior, assignment, movements, 1);
      // Against the first guess, each pass is off by the error of another as well as its own.
      passes = round == 1 ? passes : PositionErrors.revise(assignment, datums.receivers());
      Outline now = Outline.of(graph);
      // One round averages two passes as well as any number of rounds would.
      boolean settled = now.isLike(before) && (round > 1 || assignment.usualPasses() <= 2);
      if (round == ROUNDS || settled) {
        graph = minPasses > 1 ? select(prior, assignment, movements, minPasses) : graph;
        progress.accept(1 - round / (ROUNDS + 1.0));
        double rise = prior.isEmpty() ? datums.commonBias() : 0;
        return new LaneEstimate(new Assignment(graph, passes), rise, datums.warnings(rise));
      }
      before = now;
      selector = new LaneSelector(graph, 1);
      for (int i = 0; round < TRIALS && i < passes.size(); i++) {
        if (assignment.outcomes().get(i).strays()) {
          selector.offer(passes.get(i).proposal());
        }
      }
    }
  }

  /** The passes of each drive, those that say most about a lane first. */
  private static Iterable<List<Pass>> byDrive(List<Pass> passes) {
    Map<Drive, List<Pass>> drives = new LinkedHashMap<>();
    passes.stream()
        .sorted(
            Comparator.comparing((Pass pass) -> pass.trace().support(0).error() > 0)
                .thenComparing(pass -> !pass.drive().hasMeasuredHeight())
                .thenComparing(
                    pass -> pass.stretch().length() > SPARSE_STEP * pass.stretch().size()))
        .forEach(
            pass -> drives.computeIfAbsent(pass.drive(), drive -> new ArrayList<>()).add(pass));
    return drives.values();
  }

  private static TraceGraph select(
      Prior prior, Assignment assignment, List<List<Movements.Leg>> movements, int minPasses) {
    TraceGraph graph = prior.graph();
    LaneSelector selector = new LaneSelector(graph, assignment.usualPasses());
    movements.parallelStream()
        .map(movement -> MeanLine.of(movement, minPasses))
        .toList()
        .forEach(parts -> parts.forEach(selector::offer));
    return graph;
  }

  /** Enough of a graph to see whether a round has changed it. */
  private record Outline(int junctions, double length) {
    static Outline of(TraceGraph graph) {
      int junctions = 0;
      for (int node = 0; node < graph.nodes(); node++) {
        boolean plain = graph.twin(node) == node && graph.goesOn(node, 1) && graph.goesOn(node, -1);
        if (!plain && graph.joint(node) == node) {
          junctions += Math.abs(graph.ways(node, 1) - 1) + Math.abs(graph.ways(node, -1) - 1);
        }
      }
      return new Outline(junctions, graph.lanes().stream().mapToDouble(Trace::length).sum());
    }

    boolean isLike(Outline other) {
      return Math.abs(junctions - other.junctions) <= SETTLED * junctions
          && Math.abs(length - other.length) <= SETTLED * length;
    }
  }
}
