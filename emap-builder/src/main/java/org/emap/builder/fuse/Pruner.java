package org.emap.builder.fuse;

import static org.emap.builder.fuse.NodeGraph.BACKWARD;
import static org.emap.builder.fuse.NodeGraph.FORWARD;
import static org.emap.builder.fuse.NodeGraph.NONE;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/**
 * Removes the chains that are not lanes: lane changes, swerves and stubs. The least driven go
 * first, and each only while the rest of the graph still carries its traffic.
 */
final class Pruner {
  /** Removing a chain joins its neighbours, which may then go too; this bounds the repeats. */
  private static final int MAX_SWEEPS = 8;

  /** Metres. A path that gets further from the lane and comes back is a road of its own. */
  private static final double MAX_SWERVE = 5.5;

  /** Metres a lane or more aside, from which a single pass has found a second lane. */
  private static final double MIN_SIDE_LANE = 100;

  /** The same where the lane too was driven only once, and so has no better claim. */
  private static final double MIN_UNOPPOSED_SIDE_LANE = 60;

  /** Metres that a single pass must hold its largest offset, to this many metres, to do so too. */
  private static final double MIN_PLATEAU = 40;

  private static final double PLATEAU_DEPTH = 0.3;

  /** A short side lane needs two passes, and this share of those on the lane beside it. */
  private static final double MIN_SHARE = 0.2;

  /** A path wholly among lanes that are driven this many times more is one of their strays. */
  private static final double STRAY_RATIO = 8;

  /** The cosine of the largest angle, 20°, between a stray and the lanes that it is among. */
  private static final double STRAY_COSINE = 0.94;

  /** Metres. A shorter dead end off a lane is a stub, whatever made it. */
  private static final double MIN_SPUR = 8;

  /** Metres. A shorter dead end in which one car stopped or reversed is its parking. */
  private static final double MIN_PARKING_SPUR = 35;

  /** Metres. A shorter dead end whose tip is still in some lane is half a swerve. */
  private static final double MIN_OVERLAPPING_SPUR = 100;

  /** Metres. A shorter lane that is linked to nothing is not worth a segment. */
  private static final double MIN_ISLAND = 3;

  /** Counts of passes are means over a chain, so they are compared to the nearest whole. */
  private static final double HALF_A_PASS = 0.5;

  private static final double SEVERAL = 2 - HALF_A_PASS;

  private final NodeGraph graph;
  private final LooseEnds looseEnds;
  private final Detours detours;
  private final Candidates candidates;

  Pruner(NodeGraph graph, EdgeGrid grid, LooseEnds looseEnds) {
    this.graph = graph;
    this.looseEnds = looseEnds;
    detours = new Detours(graph, grid);
    candidates = new Candidates(graph, grid);
  }

  /** Prunes until nothing more goes. */
  void prune() {
    for (int sweep = 0; sweep < MAX_SWEEPS; sweep++) {
      List<Chain> chains = Chain.all(graph);
      chains.sort(Comparator.comparingDouble(Chain::passes).thenComparingDouble(Chain::length));
      // Lane changes go first: while they are there, a true lane looks like a way round them.
      boolean changed = remove(chains, chain -> isShortcut(chain) && isLaneChange(chain));
      changed |= remove(chains, this::isStub);
      changed |= remove(chains, chain -> isShortcut(chain) && isNeedless(chain));
      if (!changed) {
        return;
      }
    }
  }

  private boolean remove(List<Chain> chains, Predicate<Chain> test) {
    boolean changed = false;
    for (Chain chain : chains) {
      if (!graph.isRemoved(chain.edge(FORWARD)) && test.test(chain)) {
        chain.remove(graph);
        changed = true;
      }
    }
    return changed;
  }

  /** Whether a chain runs from a fork to a merge, so that its removal leaves no dead end. */
  private boolean isShortcut(Chain chain) {
    return graph.branches(chain.node(BACKWARD), FORWARD)
        && graph.branches(chain.node(FORWARD), BACKWARD);
  }

  private boolean isLaneChange(Chain chain) {
    if (detours.isLaneChange(Detour.along(graph, chain.edges()))) {
      return true;
    }
    // Two lane changes may share their first or last part.
    for (int way : NodeGraph.WAYS) {
      int edge = graph.first(chain.node(way), way);
      if (edge != NONE && !graph.branches(chain.node(way), way)) {
        Chain shared = Chain.through(graph, edge, way);
        int[] both = way == FORWARD ? concat(chain, shared) : concat(shared, chain);
        if (graph.branches(shared.node(way), 1 - way)
            && detours.isLaneChange(Detour.along(graph, both))) {
          return true;
        }
      }
    }
    return false;
  }

  private static int[] concat(Chain first, Chain second) {
    Ints both = new Ints();
    both.addAll(first.edges());
    both.addAll(second.edges());
    return both.toArray();
  }

  private boolean isNeedless(Chain chain) {
    if (isUnused(chain) || isStray(chain)) {
      return true;
    }
    Escort bypass = detours.bypass(Detour.along(graph, chain.edges())).orElse(null);
    if (bypass == null || !isSwerve(chain, bypass)) {
      return false;
    }
    for (int edge : bypass.edges()) {
      graph.setPasses(edge, graph.passes(edge) + (int) Math.round(chain.passes()));
    }
    return true;
  }

  /** Whether passes have come to prefer other edges for most of a chain. */
  private boolean isUnused(Chain chain) {
    return chain.passes() < HALF_A_PASS;
  }

  private boolean isSwerve(Chain chain, Escort bypass) {
    double offset = bypass.maxOffset();
    double others = Arrays.stream(bypass.edges()).map(graph::passes).average().orElse(0);
    if (offset > MAX_SWERVE || chain.passes() > others + HALF_A_PASS) {
      return false;
    }
    if (offset < Detours.MIN_SPACING) {
      return true;
    }
    boolean popular = chain.passes() >= Math.max(SEVERAL, MIN_SHARE * others);
    boolean held =
        bypass.lengthBeyond(Detours.MIN_SPACING)
                >= (others < SEVERAL ? MIN_UNOPPOSED_SIDE_LANE : MIN_SIDE_LANE)
            || bypass.lengthBeyond(Math.max(Detours.MIN_SPACING, offset - PLATEAU_DEPTH))
                >= MIN_PLATEAU;
    return !popular
        && !held
        && (chain.passes() < others - HALF_A_PASS
            || bending(chain.edges()) >= bending(bypass.edges())
            || !isOneChain(bypass));
  }

  private boolean isOneChain(Escort escort) {
    return Chain.through(graph, escort.edges()[0], FORWARD).node(FORWARD) == escort.lastNode();
  }

  /** Of two passes, the one that swerved has more. */
  private double bending(int[] edges) {
    return graph.trace(edges).bending(0, edges.length);
  }

  private boolean isStray(Chain chain) {
    double needed = STRAY_RATIO * chain.passes();
    return Arrays.stream(chain.edges())
        .allMatch(
            edge ->
                isInLane(
                    edge,
                    graph.to(edge),
                    Detours.MAX_SPACING / 2,
                    other -> graph.passes(other) >= needed));
  }

  /** Whether a node of an edge is near an edge of some kind that runs the same way. */
  private boolean isInLane(int edge, int node, double radius, IntPredicate kind) {
    int count =
        candidates.find(
            graph.x(node), graph.y(node), graph.z(node), graph.dx(edge), graph.dy(edge), radius);
    for (int c = 0; c < count; c++) {
      if (candidates.cosine(c) > STRAY_COSINE && kind.test(candidates.edge(c))) {
        return true;
      }
    }
    return false;
  }

  private boolean isStub(Chain chain) {
    if (graph.isDeadEnd(chain.node(FORWARD), FORWARD)
        && graph.isDeadEnd(chain.node(BACKWARD), BACKWARD)) {
      return chain.length() < MIN_ISLAND || isUnused(chain);
    }
    return isSpur(chain, FORWARD) || isSpur(chain, BACKWARD);
  }

  private boolean isSpur(Chain chain, int way) {
    int tip = chain.node(way);
    if (!graph.isDeadEnd(tip, way) || !graph.branches(chain.node(1 - way), way)) {
      return false;
    }
    boolean once = chain.passes() < SEVERAL;
    boolean parked = once && looseEnds.isAbrupt(tip);
    double busier = once ? 0 : chain.passes() / MIN_SHARE;
    return isUnused(chain)
        || chain.length() < (parked ? MIN_PARKING_SPUR : MIN_SPUR)
        || (chain.length() < MIN_OVERLAPPING_SPUR
            && isInLane(
                chain.edge(way),
                tip,
                Detours.MIN_SPACING,
                other ->
                    graph.passes(other) >= busier
                        && Arrays.stream(chain.edges()).noneMatch(own -> own == other)));
  }
}
