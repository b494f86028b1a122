package org.emap.builder.fuse;

import java.util.Arrays;

/** For each of a range of a pass's samples, the edge that it lies on and its offset from that. */
final class Match {
  private final int first;
  private final int[] edge;
  private final float[] offset;

  /** The samples from first to last, all off the graph. */
  Match(int first, int last) {
    this.first = first;
    edge = new int[last - first + 1];
    offset = new float[edge.length];
    Arrays.fill(edge, NodeGraph.NONE);
  }

  int first() {
    return first;
  }

  int last() {
    return first + edge.length - 1;
  }

  boolean isOn(int sample) {
    return edge(sample) != NodeGraph.NONE;
  }

  int edge(int sample) {
    return edge[sample - first];
  }

  /** Metres to the left of the edge. */
  double offset(int sample) {
    return offset[sample - first];
  }

  void set(int sample, int onEdge, float toTheLeft) {
    edge[sample - first] = onEdge;
    offset[sample - first] = toTheLeft;
  }
}
