package org.emap.builder.fuse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.emap.builder.clean.Omission;
import org.emap.builder.clean.Stretch;
import org.emap.builder.clean.Verdict;
import org.emap.builder.fuse.Route.RouteLeg;
import org.emap.builder.network.LaneNetwork;

/**
 * Fuses stretches into a lane network, in time linear in their length. A {@link GraphGrower} is
 * grown pass by pass. Then, twice, what is no lane is pruned, all passes are matched to the rest,
 * and the lanes are moved to where their passes agree.
 */
public final class LaneFusion {
  /** The first round frees the lanes from their first pass; the second matches to the result. */
  private static final int ROUNDS = 2;

  /** Metres. A swerve up to this still has a say in the lane: with two passes either may be it. */
  private static final double MAX_AVERAGED_SWERVE = 3.2;

  /** Metres between points from which a stretch is too sparse to lay out a lane before others. */
  private static final double SPARSE_STEP = 5;

  /**
   * Two passes of one lane are within this many median offsets of each other, nine times in ten.
   */
  private static final double TOGETHER_SPREADS = 6;

  /** The least and most metres within which two branches are one lane, whatever that spread is. */
  private static final double MIN_TOGETHER = 0.6;

  private static final double MAX_TOGETHER = 1.4;

  private LaneFusion() {}

  /** The lanes, how far the passes lie from them, and what the user should know. */
  public record Fused(
      LaneNetwork network, Scatter spread, List<Omission> omissions, List<String> warnings) {}

  /**
   * Fuses stretches, and lists the points that are lane changes or outliers. The result depends on
   * their order, and not on the number of threads.
   */
  public static Fused fuse(List<Stretch> stretches, DoubleConsumer progress) {
    List<Pass> passes = sample(stretches);
    long steps = (long) passes.size() * (1 + ROUNDS);
    NodeGraph graph = new NodeGraph();
    LooseEnds looseEnds = new LooseEnds();
    EdgeGrid grid = new EdgeGrid(graph);
    GraphGrower skeleton = new GraphGrower(graph, grid, looseEnds);
    HeightDatums datums = new HeightDatums(graph, grid);
    for (int i = 0; i < passes.size(); i++) {
      datums.align(passes.get(i));
      skeleton.add(passes.get(i));
      progress.accept((i + 1.0) / steps);
    }
    List<Omission> omissions = new ArrayList<>();
    Scatter spread = new Scatter(0, 0, 0);
    for (int round = 1; round <= ROUNDS; round++) {
      if (round > 1) {
        grid.rebuild();
      }
      tidy(
          graph,
          grid,
          looseEnds,
          Scalars.clamp(TOGETHER_SPREADS * spread.median(), MIN_TOGETHER, MAX_TOGETHER));
      omissions.clear();
      spread = centre(graph, grid, passes, omissions);
      progress.accept((1.0 + round) / (1 + ROUNDS));
    }
    looseEnds.join(graph);
    return new Fused(LaneDrafts.of(graph), spread, omissions, datums.warnings());
  }

  /** Removes what is no lane, and puts right the junctions that the first passes misplaced. */
  private static void tidy(NodeGraph graph, EdgeGrid grid, LooseEnds looseEnds, double together) {
    Pruner pruner = new Pruner(graph, grid, looseEnds);
    pruner.prune();
    int edges = graph.edges();
    LooseEnds.absorb(graph, grid);
    if (new Zipper(graph, together).zip() || graph.edges() > edges) {
      grid.rebuild();
      pruner.prune();
    }
  }

  /** The passes, those that say most about a lane first. */
  private static List<Pass> sample(List<Stretch> stretches) {
    boolean sameFiller = sameFillerHeight(stretches);
    List<Stretch> sorted = new ArrayList<>(stretches);
    sorted.sort(
        Comparator.comparing((Stretch stretch) -> !stretch.drive().hasMeasuredHeight())
            .thenComparing(stretch -> stretch.length() > SPARSE_STEP * stretch.size()));
    return sorted.parallelStream()
        .map(
            stretch ->
                PassSampler.sample(stretch, sameFiller || stretch.drive().hasMeasuredHeight()))
        .toList();
  }

  /** A constant height says nothing of levels, but where all drives have the same it is kept. */
  private static boolean sameFillerHeight(List<Stretch> stretches) {
    return stretches.stream().noneMatch(stretch -> stretch.drive().hasMeasuredHeight())
        && stretches.stream()
                .mapToDouble(stretch -> stretch.z(0))
                .filter(Double::isFinite)
                .distinct()
                .count()
            == 1;
  }

  private static Scatter centre(
      NodeGraph graph, EdgeGrid grid, List<Pass> passes, List<Omission> omissions) {
    List<Sightings> sightings =
        passes.parallelStream()
            .map(
                pass -> {
                  Route route =
                      new Route.Finder(graph, grid, MAX_AVERAGED_SWERVE)
                          .find(pass, 0, pass.trace().last());
                  synchronized (omissions) {
                    omit(pass, route, omissions);
                  }
                  return new Sightings(graph, pass, route);
                })
            .toList();
    Consensus consensus = new Consensus(graph, passes, sightings);
    Scatter spread = consensus.spread(graph);
    Centring.apply(graph, consensus);
    return spread;
  }

  private static void omit(Pass pass, Route route, List<Omission> omissions) {
    int before = -1;
    for (RouteLeg leg : route.legs()) {
      omissions.add(
          pass.between(
              before, leg.first(), leg.afterLaneChange() ? Verdict.LANE_CHANGE : Verdict.OUTLIER));
      before = leg.last();
    }
    if (before < pass.trace().last()) {
      omissions.add(pass.between(before, pass.trace().size(), Verdict.OUTLIER));
    }
  }
}
