package org.emap.builder.network;

import java.util.stream.IntStream;

/** Sets of the numbers from 0, which begin as one set each (union-find with path halving). */
public final class DisjointSets {
  private final int[] parents;

  /** For so many numbers. */
  public DisjointSets(int size) {
    parents = IntStream.range(0, size).toArray();
  }

  /** Makes one set of the two that hold these members. */
  public void join(int first, int second) {
    parents[root(second)] = root(first);
  }

  /** The member that stands for the set of this one, until the next {@link #join}. */
  public int root(int member) {
    int at = member;
    for (; parents[at] != at; at = parents[at]) {
      parents[at] = parents[parents[at]];
    }
    return at;
  }
}
