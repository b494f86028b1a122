package org.emap.builder.fuse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import org.emap.builder.clean.Omission;
import org.emap.builder.clean.PointFate;
import org.jspecify.annotations.Nullable;

/** One pass along consecutive nodes of one chain: how far left of each it was, and how high. */
final class Visit {
  final Pass pass;
  final Chain chain;

  /** The place in the chain of the first node. */
  final int start;

  private float[] offset = new float[8];
  private float[] height = new float[8];
  private @Nullable BitSet stopgaps;
  private int size;

  /** The samples of the pass at its first node and at its last. */
  private int firstSample;

  private int lastSample;
  private @Nullable Visit before;
  private @Nullable Visit after;

  private Visit(Pass pass, Chain chain, int edge) {
    this.pass = pass;
    this.chain = chain;
    start = edge - chain.first;
  }

  /** The visits of a pass with this route, in order. */
  static List<Visit> of(TraceGraph graph, IntFunction<Chain> chainOfEdge, Pass pass, Route route) {
    List<Visit> visits = new ArrayList<>();
    Ints path = new Ints();
    for (Route.Shared part : route.shared()) {
      int edge = route.edge(part.first());
      Visit visit = new Visit(pass, chainOfEdge.apply(edge), edge);
      visits.add(visit);
      visit.sight(part.first());
      for (int i = part.first(); i < part.last(); i++) {
        path.truncate(0);
        if (route.edge(i + 1) != edge) {
          graph.leads(edge, route.edge(i + 1), Matcher.progress(pass.trace().span(i, i + 1)), path);
        }
        for (int k = path.size() - 1; k >= 0; k--) {
          visit.sight(i);
          edge = path.get(k);
          if (edge != visit.chain.first + visit.start + visit.size - 1
              || edge == visit.chain.last) {
            visit.after = new Visit(pass, chainOfEdge.apply(edge), edge);
            visit.after.before = visit;
            visit = visit.after;
            visits.add(visit);
            visit.sight(i);
          }
        }
      }
      visit.sight(part.last());
    }
    return visits;
  }

  /**
   * Records where the pass, carried on straight from near a sample, is abreast of the next node.
   */
  private void sight(int sample) {
    Trace trace = pass.trace();
    Trace lane = chain.lane;
    int vertex = chain.vertex + start + size;
    double ahead = lane.ahead(vertex, trace.x(sample), trace.y(sample));
    int i = Math.max(0, Math.min(trace.last() - 1, ahead > 0 ? sample - 1 : sample));
    double next = lane.ahead(vertex, trace.x(i + 1), trace.y(i + 1));
    double here = lane.ahead(vertex, trace.x(i), trace.y(i));
    double t = next - here > trace.span(i, i + 1) / 4 ? here / (here - next) : sample - i;
    firstSample = size == 0 ? sample : firstSample;
    lastSample = sample;
    if (size == offset.length) {
      offset = Arrays.copyOf(offset, 2 * size);
      height = Arrays.copyOf(height, 2 * size);
    }
    if (pass.isStopgap(sample)) {
      stopgaps = stopgaps == null ? new BitSet() : stopgaps;
      stopgaps.set(size);
    }
    double x = trace.x(i) + t * (trace.x(i + 1) - trace.x(i));
    double y = trace.y(i) + t * (trace.y(i + 1) - trace.y(i));
    offset[size] = (float) lane.left(vertex, x, y);
    height[size++] = (float) (trace.z(i) + t * (trace.z(i + 1) - trace.z(i)));
  }

  /** Its survey points, with another fate. */
  Omission omitted(PointFate fate) {
    return pass.between(firstSample, lastSample, fate);
  }

  /** The number of nodes, two or more. */
  int size() {
    return size;
  }

  /** Metres left of the visit's k-th node. */
  double offset(int k) {
    return offset[k];
  }

  /** Metres up, or NaN. */
  double height(int k) {
    return height[k];
  }

  boolean isStopgap(int k) {
    return stopgaps != null && stopgaps.get(k);
  }

  /** The visit that the pass goes straight on to for a way of 1, or comes from for -1. */
  @Nullable Visit next(int way) {
    return way > 0 ? after : before;
  }
}
