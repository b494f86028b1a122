package org.emap.builder.fuse;

import static org.emap.builder.fuse.NodeGraph.BACKWARD;
import static org.emap.builder.fuse.NodeGraph.FORWARD;
import static org.emap.builder.fuse.NodeGraph.NONE;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.emap.builder.clean.Stretch;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * What is known of the nodes at which a pass began or ended a lane. It joins a lane's end to a
 * start just ahead: a log split into files, a position jump, or a loop closed without overlap.
 */
final class LooseEnds {
  /** Metres that are bridged whatever the rate of recording. */
  private static final double MIN_REACH = 5;

  /** Metres that a bridge is long at least, so that it points forward. */
  private static final double MIN_BRIDGE = 1;

  /** Steps of the recording that are bridged: one is missing between two files. */
  private static final double STEPS = 1.5;

  /** Metres sideways within which an end and a start are in the same lane. */
  private static final double SAME_LANE = 1.75;

  /** Metres from the middle of another lane within which a lane cannot simply end. */
  private static final double INSIDE = 0.75;

  /** The cosine of the largest turn across a gap, 37°. */
  private static final double ALIGNED = 0.8;

  private final BitSet abrupt = new BitSet();
  private final Map<Integer, Double> reach = new HashMap<>();

  /** Notes that a stretch, going some way, ends at a node. */
  void note(int node, Stretch stretch, int way) {
    abrupt.set(node, way == FORWARD ? stretch.endsAbruptly() : stretch.startsAbruptly());
    int last = way == FORWARD ? stretch.size() - 1 : 1;
    reach.put(node, STEPS * stretch.drive().distance(stretch.point(last - 1), stretch.point(last)));
  }

  /** Whether the pass that ended at a node stopped, reversed or jumped there. */
  boolean isAbrupt(int node) {
    return abrupt.get(node);
  }

  /** Links each lane that ends or starts in the middle of another to that other. */
  static void absorb(NodeGraph graph, EdgeGrid grid) {
    Candidates candidates = new Candidates(graph, grid);
    for (Chain chain : Chain.all(graph)) {
      for (int way : NodeGraph.WAYS) {
        int tip = chain.node(way);
        int node =
            graph.isDeadEnd(tip, way) ? hostNode(graph, candidates, chain.edge(way), way) : NONE;
        if (node != NONE) {
          graph.addEdge(
              way == FORWARD ? tip : node,
              way == FORWARD ? node : tip,
              graph.passes(chain.edge(way)));
        }
      }
    }
  }

  /** A node a little beyond the tip of an edge, on a lane that goes on from there; or NONE. */
  private static int hostNode(NodeGraph graph, Candidates candidates, int edge, int way) {
    int tip = graph.end(edge, way);
    int count =
        candidates.find(
            graph.x(tip), graph.y(tip), graph.z(tip), graph.dx(edge), graph.dy(edge), INSIDE);
    for (int c = 0; c < count; c++) {
      int host = candidates.edge(c);
      if (candidates.cosine(c) > SharedRuns.CONTINUES
          && graph.deadEndWithin(host, way, MIN_REACH) == NONE) {
        return Chain.through(graph, host, way, MIN_REACH).node(way);
      }
    }
    return NONE;
  }

  /** Joins each dead end to the nearest start that continues it. */
  void join(NodeGraph graph) {
    List<Chain> chains = Chain.all(graph);
    STRtree starts = new STRtree();
    for (Chain chain : chains) {
      int node = chain.node(BACKWARD);
      if (graph.isDeadEnd(node, BACKWARD)) {
        starts.insert(around(graph, node), chain.edge(BACKWARD));
      }
    }

    for (Chain chain : chains) {
      int end = chain.node(FORWARD);
      if (graph.isDeadEnd(end, FORWARD)) {
        int start = nearestStart(graph, chain.edge(FORWARD), starts.query(around(graph, end)));
        if (start != NONE) {
          bridge(graph, chain.edge(FORWARD), start);
        }
      }
    }
  }

  /** Adds the edge from a lane's last edge to a start, having cut the lane back to leave room. */
  private static void bridge(NodeGraph graph, int lastEdge, int start) {
    int edge = lastEdge;
    int next = graph.first(start, FORWARD);
    while (graph.along(next, graph.x(graph.to(edge)), graph.y(graph.to(edge))) > -MIN_BRIDGE) {
      int before = graph.first(graph.from(edge), BACKWARD);
      if (!graph.isPlain(graph.from(edge))) {
        return;
      }
      graph.remove(edge);
      edge = before;
    }
    graph.addEdge(graph.to(edge), start, graph.passes(edge));
  }

  private Envelope around(NodeGraph graph, int node) {
    Envelope box = new Envelope(graph.x(node), graph.x(node), graph.y(node), graph.y(node));
    box.expandBy(reach(node));
    return box;
  }

  private double reach(int node) {
    return Math.max(MIN_REACH, reach.getOrDefault(node, 0.0));
  }

  private int nearestStart(NodeGraph graph, int lastEdge, List<?> firstEdges) {
    int end = graph.to(lastEdge);
    int best = NONE;
    double least = Double.POSITIVE_INFINITY;
    for (Object item : firstEdges) {
      int edge = (Integer) item;
      int start = graph.from(edge);
      double gap = Scalars.norm(graph.x(start) - graph.x(end), graph.y(start) - graph.y(end));
      // In a bend each lies to the same side of the other's line, so the two cancel.
      double aside =
          graph.leftOf(lastEdge, graph.x(start), graph.y(start))
              - graph.leftOf(edge, graph.x(end), graph.y(end));
      boolean continues =
          graph.isDeadEnd(start, BACKWARD)
              && !graph.isRemoved(edge)
              && gap <= Math.max(reach(start), reach(end))
              && Math.abs(aside) / 2 < SAME_LANE
              && graph.along(edge, graph.x(end), graph.y(end)) < SharedRuns.END_ZONE
              && graph.cosine(edge, graph.dx(lastEdge), graph.dy(lastEdge)) > ALIGNED
              && !(Math.abs(graph.z(start) - graph.z(end)) > Candidates.LEVEL);
      if (continues && gap < least) {
        least = gap;
        best = start;
      }
    }
    return best;
  }
}
