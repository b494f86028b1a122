package org.emap.builder.fuse;

import static org.emap.builder.fuse.NodeGraph.NONE;

/**
 * Matches a pass to the graph by the Viterbi algorithm, with "off the graph" as one more state.
 * Neighbouring samples that are both on the graph are joined by its edges. It is generous: {@link
 * SharedRuns} decides how much of a match is really one lane. For one thread.
 */
final class Matcher {
  /** Metres from a lane at which being on it costs as much as being off: over half a lane. */
  private static final double BREAK_EVEN = 2;

  /** Metres within which edges are tried, so that a brief swerve need not leave its lane. */
  private static final double RADIUS = 2.3;

  /** Leaving or joining the graph costs as much as this many metres off it. */
  private static final double SWITCH = 1.5;

  /** Cost per metre of one minus the cosine to the lane: 30° costs as much as 1 m of offset. */
  private static final double ANGLE_COST = 4;

  private final NodeGraph graph;
  private final Candidates candidates;
  private final Ints scratch = new Ints();

  /** Per state: its edge, its offset as float bits, and the best state before it or NONE. */
  private final Ints stateEdge = new Ints();

  private final Ints stateOffset = new Ints();
  private final Ints stateBefore = new Ints();

  /** Per sample: the best state before being off the graph there, or NONE for off. */
  private final Ints offBefore = new Ints();

  private double[] cost = new double[Candidates.CAPACITY];
  private double[] nextCost = new double[Candidates.CAPACITY];
  private double offCost;

  /** The number of states of the latest sample, which are the last in the lists. */
  private int live;

  Matcher(NodeGraph graph, EdgeGrid grid) {
    this.graph = graph;
    candidates = new Candidates(graph, grid);
  }

  /** The cheapest match of the samples from first to last. */
  Match match(Pass pass, int first, int last) {
    stateEdge.truncate(0);
    stateOffset.truncate(0);
    stateBefore.truncate(0);
    offBefore.truncate(0);
    live = 0;
    offCost = 0;
    for (int sample = first; sample <= last; sample++) {
      advance(pass, sample, sample == first ? 0 : SWITCH);
    }
    Match match = new Match(first, last);
    int state = cheapestBelow(offCost);
    for (int sample = last; sample >= first; sample--) {
      if (state == NONE) {
        state = offBefore.get(sample - first);
      } else {
        match.set(sample, stateEdge.get(state), Float.intBitsToFloat(stateOffset.get(state)));
        state = stateBefore.get(state);
      }
    }
    return match;
  }

  /** Metres of graph that may lie between the edges of a sample and of the one before it. */
  static double reach(Trace trace, int sample, double offset) {
    // Inside a bend the foot of a point runs ahead of the point.
    return 1.5 * (trace.span(Math.max(0, sample - 1), sample) + Math.abs(offset)) + 0.5;
  }

  private void advance(Pass pass, int sample, double entryCost) {
    Trace trace = pass.trace();
    double step = trace.span(Math.max(0, sample - 1), Math.max(1, sample));
    int base = stateEdge.size() - live;
    int leaving = cheapestBelow(offCost - SWITCH);
    int count = candidates.find(trace, sample, pass.height(sample), RADIUS);
    for (int c = 0; c < count; c++) {
      int edge = candidates.edge(c);
      double offset = candidates.offset(c);
      double best = offCost + entryCost;
      int before = NONE;
      for (int p = 0; p < live; p++) {
        if (cost[p] < best
            && leadsTo(stateEdge.get(base + p), edge, reach(trace, sample, offset))) {
          best = cost[p];
          before = base + p;
        }
      }
      nextCost[c] =
          best + step * (Math.abs(offset) / BREAK_EVEN + ANGLE_COST * (1 - candidates.cosine(c)));
      stateEdge.add(edge);
      stateOffset.add(Float.floatToRawIntBits((float) offset));
      stateBefore.add(before);
    }
    offBefore.add(leaving);
    offCost = step + (leaving == NONE ? offCost : cost[leaving - base] + SWITCH);
    double[] spare = cost;
    cost = nextCost;
    nextCost = spare;
    live = count;
  }

  /** The cheapest state of the latest sample if it costs less than a bound, or NONE. */
  private int cheapestBelow(double bound) {
    int best = NONE;
    double least = bound;
    for (int p = 0; p < live; p++) {
      if (cost[p] < least) {
        least = cost[p];
        best = stateEdge.size() - live + p;
      }
    }
    return best;
  }

  private boolean leadsTo(int edge, int next, double reach) {
    scratch.truncate(0);
    return edge == next || graph.findPath(graph.to(edge), graph.from(next), reach, scratch);
  }
}
