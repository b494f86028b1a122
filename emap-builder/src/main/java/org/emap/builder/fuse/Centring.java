package org.emap.builder.fuse;

import static org.emap.builder.fuse.NodeGraph.BACKWARD;
import static org.emap.builder.fuse.NodeGraph.FORWARD;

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

  /** What is estimated at a node: its move east, its move north, and its height. */
  private static final int EAST = 0;

  private static final int NORTH = 1;
  private static final int HEIGHT = 2;
  private static final int AXES = 3;

  private final NodeGraph graph;
  private final Consensus consensus;
  private final Map<Integer, Votes> junctions = new HashMap<>();

  /** Weighted means by axis; NaN for one with no vote. */
  private static final class Votes {
    private final double[] sum = new double[AXES];
    private final double[] weight = new double[AXES];

    double mean(int axis) {
      return sum[axis] / weight[axis];
    }
  }

  private Centring(NodeGraph graph, Consensus consensus) {
    this.graph = graph;
    this.consensus = consensus;
  }

  /** Moves the nodes and sets the pass counts. */
  static void apply(NodeGraph graph, Consensus consensus) {
    Centring centring = new Centring(graph, consensus);
    List<Chain> chains = Chain.all(graph);
    for (Chain chain : chains) {
      centring.vote(chain, FORWARD);
      centring.vote(chain, BACKWARD);
    }
    chains.parallelStream().forEach(centring::centre);
    centring.junctions.forEach(
        (node, votes) ->
            centring.move(node, votes.mean(EAST), votes.mean(NORTH), votes.mean(HEIGHT)));
  }

  private void move(int node, double east, double north, double z) {
    if (!Double.isNaN(east)) {
      graph.move(node, graph.x(node) + east, graph.y(node) + north, z);
    }
  }

  /** Votes with the estimate nearest to an end of a chain. */
  private void vote(Chain chain, int way) {
    Votes votes = junctions.computeIfAbsent(chain.node(way), node -> new Votes());
    int last = chain.edges().length;
    int gate = gate(chain, way == FORWARD ? last : 0);
    if (consensus.passes(gate) == 0) {
      gate = gate(chain, way == FORWARD ? last - 1 : 1);
    }
    double weight = Math.pow(consensus.passes(gate), 2);
    for (int axis = 0; axis < AXES; axis++) {
      double value = estimate(gate, axis);
      if (!Double.isNaN(value)) {
        votes.sum[axis] += weight * value;
        votes.weight[axis] += weight;
      }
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

  /** NaN where no pass says. */
  private double estimate(int gate, int axis) {
    if (axis == HEIGHT) {
      return consensus.height(gate);
    }
    int edge = gate / 2;
    return consensus.offset(gate)
        * (axis == EAST ? -graph.dy(edge) : graph.dx(edge))
        / graph.length(edge);
  }

  /** Moves the inner nodes of a chain, which no other chain reads. */
  private void centre(Chain chain) {
    int[] edges = chain.edges();
    Votes start = Objects.requireNonNull(junctions.get(chain.node(BACKWARD)));
    Votes end = Objects.requireNonNull(junctions.get(chain.node(FORWARD)));
    double[] station = new double[edges.length + 1];
    for (int i = 0; i < edges.length; i++) {
      station[i + 1] = station[i] + graph.length(edges[i]);
    }
    double[][] columns = new double[AXES][station.length];
    for (int axis = 0; axis < AXES; axis++) {
      for (int i = 0; i < station.length; i++) {
        columns[axis][i] = estimate(gate(chain, i), axis);
      }
      fill(columns[axis], station, start.mean(axis), end.mean(axis));
    }
    double startEase = Math.min(chain.length(), easeLength(columns, 0, start));
    double endEase = Math.min(chain.length(), easeLength(columns, edges.length, end));
    for (int axis = 0; axis < AXES; axis++) {
      double[] values = columns[axis];
      double startMisfit = misfit(start, axis, values[0]);
      double endMisfit = misfit(end, axis, values[edges.length]);
      for (int i = 0; i < values.length; i++) {
        values[i] +=
            startMisfit * (1 - Scalars.ease(station[i] / startEase))
                + endMisfit * (1 - Scalars.ease((chain.length() - station[i]) / endEase));
      }
    }
    for (int i = 0; i < edges.length; i++) {
      graph.setPasses(edges[i], consensus.passes(2 * edges[i]));
      if (i > 0) {
        move(graph.from(edges[i]), columns[EAST][i], columns[NORTH][i], columns[HEIGHT][i]);
      }
    }
  }

  private static double misfit(Votes junction, int axis, double own) {
    double misfit = junction.mean(axis) - own;
    return Double.isNaN(misfit) ? 0 : misfit;
  }

  private static double easeLength(double[][] columns, int vertex, Votes junction) {
    double aside =
        Scalars.norm(
            misfit(junction, EAST, columns[EAST][vertex]),
            misfit(junction, NORTH, columns[NORTH][vertex]));
    double rise = Math.abs(misfit(junction, HEIGHT, columns[HEIGHT][vertex]));
    return Scalars.clamp(EASE_PER_METRE * Math.max(aside, rise), MIN_EASE, MAX_EASE);
  }

  /** Fills unknown values between known ones linearly, and beyond them with the nearest. */
  private static void fill(double[] values, double[] station, double start, double end) {
    int last = values.length - 1;
    values[0] = Double.isNaN(values[0]) ? start : values[0];
    values[last] = Double.isNaN(values[last]) ? end : values[last];
    int known = -1;
    for (int i = 0; i <= last; i++) {
      if (!Double.isNaN(values[i])) {
        for (int j = known + 1; j < i; j++) {
          int from = known < 0 ? i : known;
          double share =
              known < 0 ? 0 : (station[j] - station[from]) / (station[i] - station[from]);
          values[j] = values[from] + share * (values[i] - values[from]);
        }
        known = i;
      }
    }
    for (int j = known + 1; known >= 0 && j <= last; j++) {
      values[j] = values[known];
    }
  }
}
