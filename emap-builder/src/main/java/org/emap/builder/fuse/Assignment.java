package org.emap.builder.fuse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.emap.builder.clean.Omission;
import org.emap.builder.clean.PointFate;
import org.emap.format.internal.Strand;

/** All passes matched to one graph: which lanes each drove, and what is left over. */
final class Assignment {
  /**
   * What became of one pass.
   *
   * @param omissions its points that are on no lane
   */
  record MatchedPass(Pass pass, List<Visit> visits, List<Omission> omissions) {
    /**
     * Whether it may show a new lane: it is rough, or in part neither on a lane nor between two.
     */
    boolean strays() {
      return pass.trace().support(0).error() > 0
          || omissions.stream().anyMatch(omission -> omission.fate() == PointFate.OUTLIER);
    }
  }

  private final TraceGraph graph;
  private final List<Chain> chains;
  private final int[] firstNodes;
  private final List<MatchedPass> outcomes;

  /** Matches on all cores. */
  Assignment(TraceGraph graph, List<Pass> passes) {
    this.graph = graph;
    chains = Chain.all(graph);
    firstNodes = chains.stream().mapToInt(chain -> chain.first).toArray();
    outcomes = passes.parallelStream().map(pass -> assign(pass)).toList();
    for (MatchedPass outcome : outcomes) {
      outcome.visits.forEach(visit -> visit.chain.visits.add(visit));
    }
  }

  private MatchedPass assign(Pass pass) {
    Route route = new Matcher(graph).match(pass.trace(), MatchRole.PASS);
    LaneChanges laneChanges = new LaneChanges(graph);
    List<Omission> omissions = new ArrayList<>();
    for (Route.Gap gap : route.gaps()) {
      PointFate fate = laneChanges.explain(route, gap) ? PointFate.LANE_CHANGE : PointFate.OUTLIER;
      omissions.add(pass.between(gap.before(), gap.after(), fate));
    }
    for (Route.Gap swerve : route.swerves()) {
      omissions.add(pass.between(swerve.before(), swerve.after(), PointFate.OUTLIER));
    }
    return new MatchedPass(pass, Visit.of(graph, this::chainOf, pass, route), omissions);
  }

  TraceGraph graph() {
    return graph;
  }

  List<Chain> chains() {
    return chains;
  }

  /** In the order of the passes. */
  List<MatchedPass> outcomes() {
    return outcomes;
  }

  /** The points that are on no lane. */
  List<Omission> omissions() {
    return outcomes.stream().flatMap(outcome -> outcome.omissions.stream()).toList();
  }

  /** The chains that count, strung together where nothing branches and a test allows it. */
  List<List<Chain>> strands(Predicate<Chain> counts, BiPredicate<Chain, Chain> joinable) {
    List<Chain> kept = chains.stream().filter(counts).toList();
    Map<Chain, Integer> places = new HashMap<>();
    kept.forEach(chain -> places.put(chain, places.size()));
    int[] next = new int[kept.size()];
    for (int i = 0; i < next.length; i++) {
      List<Chain> onward = onward(kept.get(i), 1).stream().filter(counts).toList();
      boolean plain =
          onward.size() == 1
              && onward(onward.get(0), -1).stream().filter(counts).count() == 1
              && joinable.test(kept.get(i), onward.get(0));
      next[i] = plain ? places.getOrDefault(onward.get(0), -1) : -1;
    }
    return Strand.chain(next, kept.stream().mapToDouble(Chain::length).toArray()).stream()
        .map(strand -> strand.of(kept))
        .toList();
  }

  Chain chainOf(int edge) {
    int found = Arrays.binarySearch(firstNodes, edge);
    return chains.get(found < 0 ? -found - 2 : found);
  }

  /** The chains that go on from an end of another: forwards for a way of 1, backwards for -1. */
  List<Chain> onward(Chain chain, int way) {
    List<Chain> onward = new ArrayList<>();
    int node = chain.end(way);
    do {
      if (graph.goesOn(node, way)) {
        onward.add(chainOf(way > 0 ? node : node - 1));
      }
      node = graph.twin(node);
    } while (node != chain.end(way));
    onward.sort(Comparator.comparingInt(next -> next.first));
    return onward;
  }

  /** Whether a chain lies between two other lanes, as a lane change that was seen first does. */
  boolean isLaneChange(Chain chain) {
    return new LaneChanges(graph)
        .explain(
            chain.lane,
            chain.vertex,
            chain.vertex + chain.edges(),
            edge -> edge < chain.first || edge >= chain.last);
  }

  /** How many passes a typical metre of the lanes that were driven has: the median. */
  double usualPasses() {
    Histogram passes = new Histogram(1);
    chains.forEach(
        chain -> passes.add(chain.passes(), chain.visits.isEmpty() ? 0 : chain.length()));
    return Math.max(1, passes.quantile(0.5));
  }
}
