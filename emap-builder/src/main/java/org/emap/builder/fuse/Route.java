package org.emap.builder.fuse;

import static org.emap.builder.fuse.TraceGraph.NONE;

import java.util.ArrayList;
import java.util.List;

/**
 * Where a line shares the lanes of a graph. It shares a lane from where it has come parallel to it
 * until it begins to part from it, so a line that only touches or crosses a lane shares nothing.
 */
final class Route {
  /** Metres sideways in each metre from which a line is parting; a driver's wander is less. */
  private static final double PARTING = 0.02;

  /** Metres looked through for an earlier start of the parting. */
  private static final double LOOK_BACK = 12;

  /** Metres beyond the far side of a lane from which a line is crossing it, not leaving it. */
  private static final double FAR_SIDE = 0.3;

  /** Metres. Lines that are parallel for less only touch. */
  private static final double MIN_SHARED = 2;

  /** Metres. Cars cannot be side by side in one lane for longer, so such a touch is a joint. */
  private static final double MAX_TOUCH = 35;

  /** Metres within which a line that never comes parallel to a lane may still be in it. */
  private static final double CLOSE = 1.4;

  /** The first and last vertex of a part of the line that shares lanes. */
  record Shared(int first, int last) {}

  /**
   * The vertices between two shared parts, exclusive; -1 and the line's size stand for its ends.
   */
  record Gap(int before, int after) {}

  private final TraceGraph graph;
  private final Trace trace;
  private final int[] edge;

  private final float[] offset;
  private final List<Shared> shared = new ArrayList<>();

  /** Keeps the arrays, which say for each vertex where it is matched, if anywhere. */
  Route(TraceGraph graph, Trace trace, int[] edge, float[] offset) {
    this.graph = graph;
    this.trace = trace;
    this.edge = edge;

    this.offset = offset;
    for (int first = 0, last = 0; first < edge.length; first = ++last) {
      if (edge[first] != NONE) {
        while (last < trace.last() && edge[last + 1] != NONE) {
          last++;
        }
        addShared(first, last);
      }
    }
  }

  private void addShared(int first, int last) {
    boolean joins = first > 0 && graph.deadEnd(edge[first], -1) == NONE;
    boolean leaves = last < trace.last() && graph.deadEnd(edge[last], 1) == NONE;
    int from = joins ? parallelFrom(first, last) : first;
    int to = leaves ? parallelFrom(last, first) : last;
    // Where the line or the lane ends, nobody can see whether the two would have parted again.
    boolean cutShort = !(joins && leaves) && Math.abs(offset[joins ? to : from]) < CLOSE;
    if (cutShort || !(joins || leaves) || trace.span(from, to) >= MIN_SHARED) {
      shared.add(
          new Shared(joins ? clearFrom(from, first) : from, leaves ? clearFrom(to, last) : to));
    } else {
      int closest = first;
      boolean exchange = false;
      for (int i = first; i <= last; i++) {
        closest = Math.abs(offset[i]) < Math.abs(offset[closest]) ? i : closest;
        exchange |= trace.support(i).exchange();
      }
      boolean touches = offset[first] * offset[last] > 0;
      if ((exchange || (touches && trace.span(first, last) > MAX_TOUCH))
          && Math.abs(offset[closest]) < CLOSE) {
        shared.add(new Shared(closest, closest));
      }
    }
  }

  /** Walks from an end of a match towards its other end, for as long as the offset shrinks. */
  private int parallelFrom(int end, int limit) {
    int step = limit > end ? 1 : -1;
    double side = Math.signum(offset[end]);
    int best = end;
    double least = Double.POSITIVE_INFINITY;
    for (int i = end; i != limit + step; i += step) {
      // Once the two coincide, the first metres in which they are parallel settle it.
      boolean coincide = Math.abs(offset[best]) < FAR_SIDE && trace.support(best).error() == 0;
      if (i != best
          && step * trace.span(best, i - step) >= (coincide ? MIN_SHARED / 2 : LOOK_BACK)) {
        break;
      }
      double apart =
          Math.max(-FAR_SIDE - 2 * trace.support(i).error(), side * offset[i])
              + PARTING * step * trace.span(end, i);
      if (apart < least) {
        least = apart;
        best = i;
      }
    }
    return best;
  }

  /** Walks out again for as long as the parting is lost in the spread of the line's own passes. */
  private int clearFrom(int parallel, int end) {
    int step = end > parallel ? 1 : -1;
    double side = Math.signum(offset[end]);
    int i = parallel;
    while (i != end
        && side * offset[i + step] < Math.min(FAR_SIDE, trace.support(i).spread() / 2)) {
      i += step;
    }
    return i;
  }

  Trace trace() {
    return trace;
  }

  List<Shared> shared() {
    return shared;
  }

  /** The parts that share no lane, in order. */
  List<Gap> gaps() {
    List<Gap> gaps = new ArrayList<>();
    int before = -1;
    for (Shared part : shared) {
      if (part.first > 0) {
        gaps.add(new Gap(before, part.first));
      }
      before = part.last;
    }
    if (before < trace.last()) {
      gaps.add(new Gap(before, trace.size()));
    }
    return gaps;
  }

  /** The shared parts in which a survey is so far aside that it has next to no say in the lane. */
  List<Gap> swerves() {
    List<Gap> swerves = new ArrayList<>();
    for (Shared part : shared) {
      for (int from = part.first, to = from; from <= part.last; from = ++to) {
        while (to <= part.last
            && trace.support(to).error() == 0
            && Math.abs(offset[to])
                > LaneCosts.reach(
                    graph.lane(edge[to]), graph.vertex(edge[to]), trace.support(to))) {
          to++;
        }
        if (to > from) {
          swerves.add(new Gap(from - 1, to));
        }
      }
    }
    return swerves;
  }

  /**
   * The furthest vertex within some metres, back if negative, up to which the match is unbroken.
   */
  int matchedUpTo(int vertex, double metres) {
    int step = metres < 0 ? -1 : 1;
    int found = vertex;
    for (int end = trace.beyond(vertex, metres); found != end && edge[found + step] != NONE; ) {
      found += step;
    }
    return found;
  }

  /** The edge that a vertex is matched to, even in a part that is not shared; or NONE. */
  int edge(int vertex) {
    return edge[vertex];
  }

  /** Metres by which a vertex is left of its edge. */
  double offset(int vertex) {
    return offset[vertex];
  }
}
