package org.emap.builder.fuse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.emap.builder.BuildListener;
import org.emap.builder.Fate;
import org.emap.builder.Spread;
import org.emap.builder.clean.Stretch;
import org.emap.builder.fuse.Route.Leg;
import org.emap.builder.network.LaneNetwork;

/**
 * Fuses stretches into a lane network, in time linear in their length. A {@link Skeleton} is grown
 * pass by pass. Then, twice, what is no lane is pruned, all passes are matched to the rest, and the
 * lanes are moved to where their passes agree.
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
  public record Fused(LaneNetwork network, Spread spread, List<String> warnings) {}

  /**
   * Fuses stretches, and marks the points that are lane changes or outliers. The result depends on
   * their order, and not on the number of threads.
   */
  public static Fused fuse(List<Stretch> stretches, BuildListener listener) {
    List<Pass> passes = sample(stretches);
    long steps = (long) passes.size() * (1 + ROUNDS);
    LaneGraph graph = new LaneGraph();
    LooseEnds looseEnds = new LooseEnds();
    EdgeGrid grid = new EdgeGrid(graph);
    Skeleton skeleton = new Skeleton(graph, grid, looseEnds);
    HeightDatums datums = new HeightDatums(graph, grid);
    for (int i = 0; i < passes.size(); i++) {
      datums.align(passes.get(i));
      skeleton.add(passes.get(i));
      listener.progress("fuse", i + 1, steps);
    }
    Spread spread = new Spread(0, 0, 0);
    for (int round = 1; round <= ROUNDS; round++) {
      if (round > 1) {
        grid.rebuild();
      }
      tidy(
          graph,
          grid,
          looseEnds,
          Geometry.clamp(TOGETHER_SPREADS * spread.median(), MIN_TOGETHER, MAX_TOGETHER));
      spread = centre(graph, grid, passes, round == ROUNDS);
      listener.progress("fuse", (long) passes.size() * (1 + round), steps);
    }
    looseEnds.join(graph);
    return new Fused(Lanes.of(graph), spread, datums.warnings());
  }

  /** Removes what is no lane, and puts right the junctions that the first passes misplaced. */
  private static void tidy(LaneGraph graph, EdgeGrid grid, LooseEnds looseEnds, double together) {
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

  private static Spread centre(
      LaneGraph graph, EdgeGrid grid, List<Pass> passes, boolean markFates) {
    List<Sightings> sightings =
        passes.parallelStream()
            .map(
                pass -> {
                  Route route =
                      new Route.Finder(graph, grid, MAX_AVERAGED_SWERVE)
                          .find(pass, 0, pass.trace().last());
                  if (markFates) {
                    markFates(pass, route);
                  }
                  return new Sightings(graph, pass, route);
                })
            .toList();
    Consensus consensus = new Consensus(graph, passes, sightings);
    Spread spread = consensus.spread(graph);
    Centring.apply(graph, consensus);
    return spread;
  }

  private static void markFates(Pass pass, Route route) {
    int before = -1;
    for (Leg leg : route.legs()) {
      pass.markBetween(
          before, leg.first(), leg.afterLaneChange() ? Fate.LANE_CHANGE : Fate.OUTLIER);
      before = leg.last();
    }
    if (before < pass.trace().last()) {
      pass.markBetween(before, pass.trace().size(), Fate.OUTLIER);
    }
  }
}
