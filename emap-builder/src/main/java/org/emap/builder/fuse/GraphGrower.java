package org.emap.builder.fuse;

import static org.emap.builder.fuse.NodeGraph.BACKWARD;
import static org.emap.builder.fuse.NodeGraph.FORWARD;
import static org.emap.builder.fuse.NodeGraph.NONE;

import java.util.List;
import org.emap.builder.fuse.Route.RouteLeg;

/**
 * Grows the graph pass by pass: what a pass shares with it is counted, and the rest is added as new
 * edges. So the first pass of a lane gives its rough course, and later ones only its connections. A
 * pass that comes upon edges of its own is matched anew from there, which closes loops and laps.
 */
final class GraphGrower {
  /** Samples matched at once. It bounds the work that is redone when a pass meets itself. */
  private static final int WINDOW = 1200;

  /** Samples at a window's end that are matched again with the next: a detour may begin there. */
  private static final int MARGIN = 150;

  /** Metres ahead at which a pass notices its own earlier edges, in time to merge with them. */
  private static final double LAP_WARNING = 8;

  /** Metres of lane over which each metre of offset at a joint is faded out. */
  private static final double FADE_PER_METRE = 15;

  private final NodeGraph graph;
  private final EdgeGrid grid;
  private final LooseEnds looseEnds;
  private final Route.Finder finder;
  private final Candidates candidates;

  /** The pass in hand is on this edge, or else at the tip of a new lane; at first on neither. */
  private int edge;

  private int tip;

  /** The first edge that the route in hand does not know. */
  private int firstNewEdge;

  /** The first sample of the window at which the pass could come upon such an edge. */
  private int firstTurnedBack;

  GraphGrower(NodeGraph graph, EdgeGrid grid, LooseEnds looseEnds) {
    this.graph = graph;
    this.grid = grid;
    this.looseEnds = looseEnds;
    finder = new Route.Finder(graph, grid, Detours.MIN_SPACING);
    candidates = new Candidates(graph, grid);
  }

  void add(Pass pass) {
    edge = NONE;
    tip = NONE;
    for (int next = 0; next < pass.trace().size(); ) {
      next = addWindow(pass, next);
      grid.update();
    }
    if (tip != NONE) {
      looseEnds.note(tip, pass.stretch(), FORWARD);
    }
  }

  /** Adds samples from one on, and returns the first that is left for another window. */
  private int addWindow(Pass pass, int first) {
    int last = Math.min(pass.trace().last(), first + WINDOW);
    int limit = last == pass.trace().last() ? last : last - MARGIN;
    firstNewEdge = graph.edges();
    firstTurnedBack = pass.trace().firstTurnedBack(first, last);
    List<RouteLeg> legs = finder.find(pass, first, last).legs();
    int next = first;
    for (int i = 0; i < legs.size() && legs.get(i).first() <= limit; i++) {
      RouteLeg leg = legs.get(i);
      if (!leg.afterLaneChange() && (leg.first() > next || tip != NONE)) {
        int reached = addLane(pass, next, leg.first() - 1, leg.firstEdge());
        if (reached < leg.first()) {
          return reached;
        }
      }
      edge = leg.firstEdge();
      int gapEnd = i + 1 < legs.size() ? legs.get(i + 1).first() - 1 : limit;
      if (meetsNewEdge(pass, leg.last() + 1, gapEnd)) {
        return leg.first();
      }
      if (leg.last() > limit) {
        count(leg, pass.trace().span(leg.first(), limit));
        return limit + 1;
      }
      count(leg, Double.POSITIVE_INFINITY);
      next = leg.last() + 1;
    }
    return next > limit ? next : addLane(pass, next, limit, NONE);
  }

  /** Counts the pass on the first metres of a leg, and moves it to the last edge counted. */
  private void count(RouteLeg leg, double metres) {
    double left = metres;
    for (int i = 0; i < leg.edges().length && left >= 0; i++) {
      edge = leg.edges()[i];
      graph.setPasses(edge, graph.passes(edge) + 1);
      left -= graph.length(edge);
    }
  }

  private boolean meetsNewEdge(Pass pass, int first, int last) {
    for (int sample = Math.max(first, firstTurnedBack);
        sample <= last && graph.edges() > firstNewEdge;
        sample++) {
      grid.update();
      int count = candidates.find(pass.trace(), sample, pass.height(sample), Detours.MIN_SPACING);
      for (int c = 0; c < count; c++) {
        if (candidates.edge(c) >= firstNewEdge) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Adds samples as a lane from where the pass is, and merges it into the target edge if there is
   * one. Returns the first sample not added: it stops early where the pass meets itself.
   */
  private int addLane(Pass pass, int first, int last, int target) {
    Trace trace = pass.trace();
    double startOffset = 0;
    if (edge != NONE) {
      int onLane = Math.max(0, first - 1);
      startOffset = graph.leftOf(edge, trace.x(onLane), trace.y(onLane));
      tip = JointPlacer.place(graph, edge, trace, onLane, FORWARD);
      edge = NONE;
    }
    double endOffset =
        target == NONE ? 0 : graph.leftOf(target, trace.x(last + 1), trace.y(last + 1));
    int before = Math.max(0, first - 1);
    int after = Math.min(trace.last(), last + 1);
    // A lane with a free end need not be back on its pass by that end.
    double length =
        tip == NONE || target == NONE ? Double.POSITIVE_INFINITY : trace.span(before, after);
    for (int sample = first; sample <= last; sample++) {
      double shift =
          fade(startOffset, trace.span(before, sample), length)
              + fade(endOffset, trace.span(sample, after), length);
      extend(pass, sample, shift);
      int ahead = trace.ahead(sample, LAP_WARNING);
      if (ahead <= last && meetsNewEdge(pass, ahead, ahead)) {
        return sample + 1;
      }
    }
    if (target != NONE) {
      int joint = JointPlacer.place(graph, target, trace, last + 1, BACKWARD);
      if (joint != tip) {
        graph.addEdge(tip, joint, 1);
      }
      tip = NONE;
    }
    return last + 1;
  }

  private static double fade(double offset, double distance, double room) {
    double length = Math.min(room, 1 + FADE_PER_METRE * Math.abs(offset));
    return offset * (1 - Scalars.ease(distance / length));
  }

  /** Extends the new lane to a sample, moved some metres to the right. */
  private void extend(Pass pass, int sample, double shift) {
    Trace trace = pass.trace();
    double dx = trace.dx(sample);
    double dy = trace.dy(sample);
    double chord = Scalars.norm(dx, dy);
    double x = trace.x(sample) + shift * dy / chord;
    double y = trace.y(sample) - shift * dx / chord;
    if (tip == NONE) {
      tip = graph.addNode(x, y, pass.height(sample));
      looseEnds.note(tip, pass.stretch(), BACKWARD);
    } else if ((x - graph.x(tip)) * dx + (y - graph.y(tip)) * dy > JointPlacer.MIN_EDGE * chord) {
      int node = graph.addNode(x, y, pass.height(sample));
      graph.addEdge(tip, node, 1);
      tip = node;
    }
  }
}
