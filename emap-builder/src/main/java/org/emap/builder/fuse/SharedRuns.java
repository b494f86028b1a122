package org.emap.builder.fuse;

import static org.emap.builder.fuse.NodeGraph.BACKWARD;
import static org.emap.builder.fuse.NodeGraph.FORWARD;

import java.util.ArrayList;
import java.util.List;

/**
 * Finds where a matched pass really shares a lane. Each matched run is trimmed from both ends for
 * as long as the offset keeps shrinking, which puts a fork where the paths begin to part. Of a
 * crossing or a touch nothing is then left, so these are not joined.
 */
final class SharedRuns {
  /** Metres looked ahead for a smaller offset, so that a pause in the parting is not its start. */
  private static final double LOOK_AHEAD = 30;

  /** Metres of offset per metre that are a driver's wander and not a parting. */
  private static final double WANDER_SLOPE = 0.01;

  /** The slope, 3.4°, that is always a parting. */
  static final double PARTING_SLOPE = 0.06;

  /** The slope, 6°, of a parting that is too sharp for the spacing of the samples. */
  private static final double SHARP_SLOPE = 0.1;

  /**
   * Between wander and parting, a parting has begun once its slope is this share of its steepest.
   */
  private static final double ONSET_SHARE = 0.15;

  /** Metres that must be left of a run. Arcs that only touch leave a metre or two. */
  private static final double MIN_SHARED = 3;

  /** Metres of mean offset allowed in a short run: the scatter of careful drivers. */
  private static final double CLOSE = 0.5;

  /** Metres more for each metre of the run: 1.5 m apart is one lane only if it lasts 35 m. */
  private static final double OFFSET_PER_METRE = 0.03;

  /** Paths that stay this many metres apart or less, for this long, share a lane in any case. */
  private static final double NEAR = 1.2;

  private static final double NEAR_LENGTH = 60;

  /** Metres from a lane's end within which a pass that leaves the lane has run off that end. */
  static final double END_ZONE = 3;

  /** The cosine of the largest angle, 14°, at which a pass continues a lane that ends. */
  static final double CONTINUES = 0.97;

  private final NodeGraph graph;
  private final Trace trace;
  private final Match match;

  private SharedRuns(NodeGraph graph, Trace trace, Match match) {
    this.graph = graph;
    this.trace = trace;
    this.match = match;
  }

  /** The shared runs of a match, in order, with at least one sample between any two. */
  static List<Run> of(NodeGraph graph, Trace trace, Match match) {
    SharedRuns finder = new SharedRuns(graph, trace, match);
    List<Run> runs = new ArrayList<>();
    for (int first = match.first(), last = first; first <= match.last(); first = ++last) {
      if (match.isOn(first)) {
        while (last < match.last() && match.isOn(last + 1)) {
          last++;
        }
        finder.addIfShared(first, last, runs);
      }
    }
    return runs;
  }

  private void addIfShared(int first, int last, List<Run> runs) {
    boolean openStart = first == match.first() || runsOffLane(first, BACKWARD);
    boolean openEnd = last == match.last() || runsOffLane(last, FORWARD);
    int from = openStart ? first : onset(first, last);
    int to = openEnd ? last : onset(last, first);
    if (from <= to && isShared(from, to, openStart, openEnd)) {
      runs.add(new Run(from, to));
    } else if (isLongTouch(first, last)) {
      int closest = closest(first, last);
      runs.add(
          new Run(
              openStart ? first : Math.max(first, closest - 2),
              openEnd ? last : Math.min(last, closest + 2)));
    }
  }

  private boolean runsOffLane(int sample, int way) {
    int edge = match.edge(sample);
    return graph.deadEndWithin(edge, way, END_ZONE) != NodeGraph.NONE
        && graph.cosine(edge, trace.dx(sample), trace.dy(sample)) > CONTINUES;
  }

  private boolean isShared(int from, int to, boolean openStart, boolean openEnd) {
    if (from == match.first() && to == match.last()) {
      return true;
    }
    double sum = 0;
    for (int sample = from; sample <= to; sample++) {
      sum += Math.abs(match.offset(sample));
    }
    double length = trace.span(from, to);
    // Where a pass takes over at a lane's end, no other lane is there to be mistaken for it.
    double allowed = (openStart && openEnd ? NEAR : CLOSE) + OFFSET_PER_METRE * length;
    boolean aligned = graph.cosine(match.edge(from), trace.dx(from), trace.dy(from)) > CONTINUES;
    return (length >= MIN_SHARED || ((openStart || openEnd) && aligned))
        && sum / (to - from + 1) <= allowed;
  }

  /** Whether the pass stays near for long, and leaves to the side that it came from. */
  private boolean isLongTouch(int first, int last) {
    double near = 0;
    for (int sample = first + 1; sample <= last; sample++) {
      near += Math.abs(match.offset(sample)) < NEAR ? trace.span(sample - 1, sample) : 0;
    }
    return near >= NEAR_LENGTH && match.offset(first) * match.offset(last) > 0;
  }

  private int closest(int first, int last) {
    int best = first;
    for (int sample = first; sample <= last; sample++) {
      best = Math.abs(match.offset(sample)) < Math.abs(match.offset(best)) ? sample : best;
    }
    return best;
  }

  /** Walks from one end of a run towards the other, to where the parting at that end begins. */
  private int onset(int end, int limit) {
    int step = limit > end ? 1 : -1;
    double side = Math.signum(match.offset(end));
    double steepest = 0;
    int here = end;
    for (int next = here; next != limit && side * match.offset(here) > 0; ) {
      next += step;
      double distance = Math.abs(trace.span(here, next));
      if (distance > LOOK_AHEAD) {
        break;
      }
      double gain = side * match.offset(here) - Math.max(0, side * match.offset(next));
      if (gain > distance * Scalars.clamp(ONSET_SHARE * steepest, WANDER_SLOPE, PARTING_SLOPE)) {
        steepest = Math.max(steepest, gain / distance);
        here = next;
      }
    }
    // A car that kept to the far side of its lane began to turn before it crossed the middle.
    while (here != limit && slope(here, step, side) > PARTING_SLOPE) {
      here += step;
    }
    // A sharp turn may have begun between this sample and the next.
    boolean sharp = here != end && -slope(here, -step, side) > SHARP_SLOPE;
    return sharp && here != limit && slope(here, step, side) > WANDER_SLOPE ? here + step : here;
  }

  /** Metres of offset to one side that are lost in each metre from a sample to its neighbour. */
  private double slope(int sample, int step, double side) {
    return side
        * (match.offset(sample) - match.offset(sample + step))
        / Math.abs(trace.span(sample, sample + step));
  }
}
