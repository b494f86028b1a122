package org.emap.builder.fuse;

import static org.emap.builder.fuse.NodeGraph.BACKWARD;
import static org.emap.builder.fuse.NodeGraph.FORWARD;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.emap.builder.network.Centreline;
import org.emap.builder.network.LaneNetwork;

/**
 * Turns the finished graph into a lane network: a lane for each chain, tangent to its neighbours.
 */
final class LaneDrafts {
  /** Metres. A shorter lane says less about the direction at a junction, in proportion. */
  private static final double TELLING_LENGTH = 5;

  /** A turn with less than this cosine, 70°, next to an edge under these metres is no driving. */
  private static final double FOLD_COSINE = 0.34;

  private static final double MAX_FOLD = 4;

  private LaneDrafts() {}

  /** A lane whose shape still works on the arrays of its centreline. */
  private record Draft(Chain chain, Shape shape, Centreline line) {}

  static LaneNetwork of(NodeGraph graph) {
    List<Draft> drafts =
        Chain.all(graph).parallelStream().map(chain -> draft(graph, chain)).toList();
    alignAtJunctions(graph, drafts);
    Map<Integer, List<Integer>> leaving = new HashMap<>();
    for (int i = 0; i < drafts.size(); i++) {
      leaving.computeIfAbsent(drafts.get(i).chain.node(BACKWARD), node -> new ArrayList<>()).add(i);
    }
    return new LaneNetwork(
        drafts.stream()
            .map(
                draft ->
                    new LaneNetwork.Lane(
                        draft.line, leaving.getOrDefault(draft.chain.node(FORWARD), List.of())))
            .toList());
  }

  private static Draft draft(NodeGraph graph, Chain chain) {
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
    Shape shape = new Shape(x, y);
    shape.spreadSteps();
    return new Draft(chain, shape, new Centreline(x, y, z, passes));
  }

  /** Gives all lanes at a junction one direction, which is mostly that of its trunk. */
  private static void alignAtJunctions(NodeGraph graph, List<Draft> drafts) {
    Map<Integer, double[]> sums = new HashMap<>();
    for (Draft draft : drafts) {
      for (int way : NodeGraph.WAYS) {
        double passes = Math.max(1, graph.passes(draft.chain.edge(way)));
        double weight = passes * passes * Math.min(1, draft.chain.length() / TELLING_LENGTH);
        double direction = draft.shape.direction(way);
        double[] sum = sums.computeIfAbsent(draft.chain.node(way), node -> new double[2]);
        sum[0] += weight * Math.cos(direction);
        sum[1] += weight * Math.sin(direction);
      }
    }
    for (Draft draft : drafts) {
      for (int way : NodeGraph.WAYS) {
        double[] sum = Objects.requireNonNull(sums.get(draft.chain.node(way)));
        draft.shape.turnEnd(way, Math.atan2(sum[1], sum[0]));
      }
    }
  }

  /** The edges whose start is some way on from the last; moving nodes can bunch or swap them. */
  private static int[] advancing(NodeGraph graph, Chain chain) {
    Ints kept = new Ints();
    kept.add(chain.edge(BACKWARD));
    for (int i = 1; i <= chain.edges().length; i++) {
      int next = graph.to(chain.edges()[i - 1]);
      while (kept.size() > 1
          && isFold(graph, graph.from(kept.get(kept.size() - 2)), graph.from(kept.last()), next)) {
        kept.truncate(kept.size() - 1);
      }
      if (i < chain.edges().length) {
        kept.add(chain.edges()[i]);
      }
    }
    return kept.toArray();
  }

  private static boolean isFold(NodeGraph graph, int before, int node, int after) {
    double inEast = graph.x(node) - graph.x(before);
    double inNorth = graph.y(node) - graph.y(before);
    double outEast = graph.x(after) - graph.x(node);
    double outNorth = graph.y(after) - graph.y(node);
    double in = Scalars.norm(inEast, inNorth);
    double out = Scalars.norm(outEast, outNorth);
    return Math.min(in, out) < JointPlacer.MIN_EDGE
        || (Math.min(in, out) < MAX_FOLD
            && inEast * outEast + inNorth * outNorth < FOLD_COSINE * in * out);
  }
}
