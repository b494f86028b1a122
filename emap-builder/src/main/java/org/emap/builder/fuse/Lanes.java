package org.emap.builder.fuse;

import static org.emap.builder.fuse.LaneGraph.BACKWARD;
import static org.emap.builder.fuse.LaneGraph.FORWARD;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.emap.builder.network.Centreline;
import org.emap.builder.network.LaneNetwork;

/** Turns the finished graph into a lane network, one lane for each chain. */
final class Lanes {
  /** Metres sideways from which a step is spread out: less is within any usual tolerance. */
  private static final double MIN_STEP = 0.04;

  /** Metres of lane, either side, over which each metre of a step is spread. */
  private static final double SPREAD_PER_METRE = 25;

  private static final double MIN_SPREAD = 4;

  private Lanes() {}

  static LaneNetwork of(LaneGraph graph) {
    List<Chain> chains = Chain.all(graph);
    Map<Integer, List<Integer>> leaving = new HashMap<>();
    for (int i = 0; i < chains.size(); i++) {
      leaving.computeIfAbsent(chains.get(i).node(BACKWARD), node -> new ArrayList<>()).add(i);
    }
    return new LaneNetwork(
        chains.parallelStream()
            .map(
                chain ->
                    new LaneNetwork.Lane(
                        centreline(graph, chain),
                        leaving.getOrDefault(chain.node(FORWARD), List.of())))
            .toList());
  }

  private static Centreline centreline(LaneGraph graph, Chain chain) {
    int[] edges = advancing(graph, chain);
    double[] x = new double[edges.length + 1];
    double[] y = new double[x.length];
    double[] z = new double[x.length];
    int[] passes = new int[x.length];
    for (int i = 0; i < x.length; i++) {
      int node = i < edges.length ? graph.from(edges[i]) : chain.node(FORWARD);
      x[i] = graph.x(node);
      y[i] = graph.y(node);
      z[i] = graph.z(node);
      passes[i] = Math.max(1, graph.passes(edges[Math.min(i, edges.length - 1)]));
    }
    spreadSteps(x, y);
    return new Centreline(x, y, z, passes);
  }

  /** The edges whose start is some way on from the last; moving nodes can bunch or swap them. */
  private static int[] advancing(LaneGraph graph, Chain chain) {
    int[] edges = chain.edges();
    int[] kept = new int[edges.length];
    int count = 0;
    kept[count++] = edges[0];
    for (int i = 1; i < edges.length; i++) {
      int behind = graph.from(kept[count - 1]);
      int node = graph.from(edges[i]);
      int far = graph.to(edges[Math.min(i + 2, edges.length - 1)]);
      double dx = graph.x(far) - graph.x(behind);
      double dy = graph.y(far) - graph.y(behind);
      double chord = Geometry.norm(dx, dy);
      double along =
          ((graph.x(node) - graph.x(behind)) * dx + (graph.y(node) - graph.y(behind)) * dy) / chord;
      if (along > Joints.MIN_EDGE && along < chord - Joints.MIN_EDGE) {
        kept[count++] = edges[i];
      }
    }
    return Arrays.copyOf(kept, count);
  }

  /** Where one pass takes over from another with little overlap, turns the step into a slant. */
  private static void spreadSteps(double[] x, double[] y) {
    for (int i = 1; i + 2 < x.length; i++) {
      double a = sideways(x, y, i, i - 1);
      double b = sideways(x, y, i, i + 1);
      double length = Geometry.norm(x[i + 1] - x[i], y[i + 1] - y[i]);
      // A true S-bend also points to one side of both neighbours, but by little for its length.
      if (a * b > 0 && Math.min(Math.abs(a), Math.abs(b)) > MIN_STEP * Math.max(1, length / 2.5)) {
        double step = (a + b) / 2;
        double dx = x[i] - x[i - 1] + x[i + 2] - x[i + 1];
        double dy = y[i] - y[i - 1] + y[i + 2] - y[i + 1];
        double half = step / 2 / Geometry.norm(dx, dy);
        double spread = Math.max(MIN_SPREAD, SPREAD_PER_METRE * Math.abs(step));
        shift(x, y, i, -1, -half * dy, half * dx, spread);
        shift(x, y, i + 1, 1, half * dy, -half * dx, spread);
      }
    }
  }

  /** Metres that edge i moves to the left of the direction of another. */
  private static double sideways(double[] x, double[] y, int i, int other) {
    double dx = x[other + 1] - x[other];
    double dy = y[other + 1] - y[other];
    return (dx * (y[i + 1] - y[i]) - dy * (x[i + 1] - x[i])) / Geometry.norm(dx, dy);
  }

  /** Moves a vertex by a vector, and those on one side of it by less and less; never an end. */
  private static void shift(
      double[] x, double[] y, int from, int step, double east, double north, double spread) {
    int end = from;
    while (end > 0
        && end < x.length - 1
        && Geometry.norm(x[end] - x[from], y[end] - y[from]) < spread) {
      end += step;
    }
    double reach = Geometry.norm(x[end] - x[from], y[end] - y[from]);
    for (int i = end - step; i != from - step; i -= step) {
      double left = Math.max(0, 1 - Geometry.norm(x[i] - x[from], y[i] - y[from]) / reach);
      x[i] += east * left * left;
      y[i] += north * left * left;
    }
  }
}
