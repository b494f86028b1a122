package org.emap.builder.fuse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The way of a pass through the graph: legs on it, and between them parts that are off it.
 *
 * @param legs in order
 */
record Route(List<RouteLeg> legs) {
  /**
   * Samples that follow connected edges, swerves within the lane included.
   *
   * @param edges in order; the first sample lies on the first and the last on the last
   * @param afterLaneChange whether the pass came here from the leg before by changing lanes
   */
  @SuppressWarnings("ArrayRecordComponent") // millions of ints, never compared
  record RouteLeg(int first, int last, int[] edges, boolean afterLaneChange) {
    int firstEdge() {
      return edges[0];
    }

    int lastEdge() {
      return edges[edges.length - 1];
    }
  }

  /** Finds routes. For one thread. */
  static final class Finder {
    private final NodeGraph graph;
    private final Matcher matcher;
    private final Detours detours;
    private final double maxSwerve;

    /** A finder that keeps a pass on its lane through swerves of up to some metres. */
    Finder(NodeGraph graph, EdgeGrid grid, double maxSwerve) {
      this.graph = graph;
      this.maxSwerve = maxSwerve;
      matcher = new Matcher(graph, grid);
      detours = new Detours(graph, grid);
    }

    /** The route of the samples from first to last. */
    Route find(Pass pass, int first, int last) {
      Trace trace = pass.trace();
      Match match = matcher.match(pass, first, last);
      List<Run> runs = SharedRuns.of(graph, trace, match);
      List<RouteLeg> legs = new ArrayList<>();
      Ints edges = new Ints();
      boolean afterLaneChange = false;
      for (int i = 0, start = 0; i < runs.size(); i++) {
        Run run = runs.get(i);
        follow(trace, match, run, edges);
        boolean laneChange = false;
        if (i + 1 < runs.size()) {
          Run next = runs.get(i + 1);
          Detour detour = Detour.between(graph, trace, match, run, next);
          if (edges.last() == match.edge(next.first()) && detour.length() < Detours.MAX_SPACING) {
            continue;
          }
          if (bridge(detour, edges)) {
            continue;
          }
          laneChange = detours.isLaneChange(detour);
        }
        legs.add(
            new RouteLeg(runs.get(start).first(), run.last(), edges.toArray(), afterLaneChange));
        edges.truncate(0);
        start = i + 1;
        afterLaneChange = laneChange;
      }
      return new Route(legs);
    }

    private void follow(Trace trace, Match match, Run run, Ints edges) {
      for (int sample = run.first(); sample <= run.last(); sample++) {
        int edge = match.edge(sample);
        if (edges.size() > 0 && edge != edges.last()) {
          // A little further than the matcher, whose offsets were not yet rounded.
          double reach = Matcher.reach(trace, sample, match.offset(sample)) + 0.001;
          graph.findPath(graph.to(edges.last()), graph.from(edge), reach, edges);
        }
        if (edges.size() == 0 || edge != edges.last()) {
          edges.add(edge);
        }
      }
    }

    /** Appends the edges beside a detour, if it is only a swerve. */
    private boolean bridge(Detour detour, Ints edges) {
      if (detour.length() < 2 * Detours.MAX_SPACING
          && graph.findPath(detour.start(), detour.end(), detour.length() + 1, edges)) {
        return true;
      }
      Optional<Escort> bypass = detours.bypass(detour).filter(e -> e.maxOffset() < maxSwerve);
      bypass.ifPresent(escort -> edges.addAll(escort.edges()));
      return bypass.isPresent();
    }
  }
}
