package org.emap.exchange.lanes;

import java.util.HashMap;
import java.util.Map;

/** Disjoint sets (union-find with path halving). Whatever was never joined is a set of its own. */
public final class UnionFind<T> {
  private final Map<T, T> parents = new HashMap<>();

  /** Makes one set of the two that hold these members. */
  public void join(T first, T second) {
    parents.put(root(second), root(first));
  }

  /** The member that stands for the set of this one, until the next {@link #join}. */
  public T root(T member) {
    T at = member;
    for (T parent = parent(at); !parent.equals(at); parent = parent(at)) {
      T above = parent(parent);
      parents.put(at, above);
      at = above;
    }
    return at;
  }

  private T parent(T member) {
    return parents.getOrDefault(member, member);
  }
}
