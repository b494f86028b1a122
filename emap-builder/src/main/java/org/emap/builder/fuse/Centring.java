package org.emap.builder.fuse;

import static org.emap.builder.fuse.LaneGraph.BACKWARD;
import static org.emap.builder.fuse.LaneGraph.FORWARD;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Moves every node to where the passes agree that its lane is. A junction goes where its busiest
 * lanes put it, and each lane that meets there is eased towards it, so that none has a step.
 */
final class Centring {
  /** Metres of lane over which a metre of misfit at a junction is eased out: about 3°. */
  private static final double EASE_PER_METRE = 30;

  /** The least and most metres for that. */
  private static final double MIN_EASE = 5;

  private static final double MAX_EASE = 60;

  private final LaneGraph graph;
  private final Consensus consensus;

  /** By junction: weighted sums of x, y, 1, then of z and 1 over the known heights. */
  private final Map<Integer, double[]> junctions = new HashMap<>();

  private Centring(LaneGraph graph, Consensus consensus) {
    this.graph = graph;
    this.consensus = consensus;
  }

  /** Moves the nodes and sets the pass counts. */
  static void apply(LaneGraph graph, Consensus consensus) {
    Centring centring = new Centring(graph, consensus);
    List<Chain> chains = Chain.all(graph);
    for (Chain chain : chains) {
      centring.vote(chain, FORWARD);
      centring.vote(chain, BACKWARD);
    }
    chains.parallelStream().forEach(centring::centre);
    centring.junctions.forEach(
        (node, sums) -> graph.move(node, sums[0] / sums[2], sums[1] / sums[2], sums[3] / sums[4]));
  }

  private void vote(Chain chain, int way) {
    int gate = gate(chain, way == FORWARD ? chain.edges().length : 0);
    double weight = 1e-6 + Math.pow(consensus.passes(gate), 2);
    double[] at = estimate(gate);
    double[] sums = junctions.computeIfAbsent(chain.node(way), node -> new double[5]);
    sums[0] += weight * at[0];
    sums[1] += weight * at[1];
    sums[2] += weight;
    if (!Double.isNaN(at[2])) {
      sums[3] += weight * at[2];
      sums[4] += weight;
    }
  }

  /** The gate at a vertex of a chain; a closed loop ends at the gate where it began. */
  private int gate(Chain chain, int vertex) {
    if (vertex < chain.edges().length) {
      return 2 * chain.edges()[vertex];
    }
    int last = chain.edge(FORWARD);
    return Sightings.endsChain(graph, last) ? 2 * last + FORWARD : 2 * chain.edge(BACKWARD);
  }

  /** The x, y and z of the lane at a gate. */
  private double[] estimate(int gate) {
    int edge = gate / 2;
    int node = graph.end(edge, gate % 2);
    if (consensus.passes(gate) == 0) {
      return new double[] {graph.x(node), graph.y(node), Double.NaN};
    }
    double left = consensus.offset(gate) / graph.length(edge);
    return new double[] {
      graph.x(node) - left * graph.dy(edge),
      graph.y(node) + left * graph.dx(edge),
      consensus.height(gate)
    };
  }

  /** Moves the inner nodes of a chain, which no other chain reads. */
  private void centre(Chain chain) {
    int[] edges = chain.edges();
    double[][] columns = new double[3][edges.length + 1];
    double[] station = new double[edges.length + 1];
    for (int i = 0; i <= edges.length; i++) {
      double[] at = estimate(gate(chain, i));
      for (int axis = 0; axis < 3; axis++) {
        columns[axis][i] = at[axis];
      }
      station[i] = i == 0 ? 0 : station[i - 1] + graph.length(edges[i - 1]);
    }
    double[] start = junction(chain.node(BACKWARD));
    double[] end = junction(chain.node(FORWARD));
    fillHeights(columns[2], station, start[2], end[2]);
    double startEase = easeLength(columns, 0, start);
    double endEase = easeLength(columns, edges.length, end);
    for (int axis = 0; axis < 3; axis++) {
      easeEnds(columns[axis], station, start[axis], startEase, end[axis], endEase);
    }
    for (int i = 0; i < edges.length; i++) {
      graph.setPasses(edges[i], consensus.passes(2 * edges[i]));
      if (i > 0) {
        graph.move(graph.from(edges[i]), columns[0][i], columns[1][i], columns[2][i]);
      }
    }
  }

  private double[] junction(int node) {
    double[] sums = Objects.requireNonNull(junctions.get(node));
    return new double[] {sums[0] / sums[2], sums[1] / sums[2], sums[3] / sums[4]};
  }

  private static double easeLength(double[][] columns, int vertex, double[] target) {
    double misfit = Geometry.norm(columns[0][vertex] - target[0], columns[1][vertex] - target[1]);
    double rise = Math.abs(columns[2][vertex] - target[2]);
    return Geometry.clamp(EASE_PER_METRE * (rise > misfit ? rise : misfit), MIN_EASE, MAX_EASE);
  }

  private static void easeEnds(
      double[] values,
      double[] station,
      double start,
      double startEase,
      double end,
      double endEase) {
    int last = values.length - 1;
    double length = station[last];
    double startMisfit = Double.isNaN(start) ? 0 : start - values[0];
    double endMisfit = Double.isNaN(end) ? 0 : end - values[last];
    for (int i = 0; i <= last; i++) {
      values[i] +=
          startMisfit * (1 - Geometry.ease(station[i] / Math.min(length, startEase)))
              + endMisfit * (1 - Geometry.ease((length - station[i]) / Math.min(length, endEase)));
    }
  }

  /** Fills unknown heights between known ones linearly, and beyond them with the nearest. */
  private static void fillHeights(double[] z, double[] station, double start, double end) {
    int last = z.length - 1;
    z[0] = Double.isNaN(z[0]) ? start : z[0];
    z[last] = Double.isNaN(z[last]) ? end : z[last];
    int known = -1;
    for (int i = 0; i <= last; i++) {
      if (!Double.isNaN(z[i])) {
        for (int j = known + 1; j < i; j++) {
          double share =
              known < 0 ? 1 : (station[j] - station[known]) / (station[i] - station[known]);
          z[j] = known < 0 ? z[i] : z[known] + share * (z[i] - z[known]);
        }
        known = i;
      }
    }
    for (int j = known + 1; known >= 0 && j <= last; j++) {
      z[j] = z[known];
    }
  }
}
