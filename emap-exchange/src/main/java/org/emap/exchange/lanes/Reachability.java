package org.emap.exchange.lanes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.IntToLongFunction;

/**
 * Which nodes of a directed graph can be reached from which, for 64 starts at a time in linear
 * time.
 */
final class Reachability {
  private final List<List<Integer>> next;

  /** The nodes, so that no edge leads from a strongly connected component to an earlier one. */
  private final int[] order;

  private final int[] component;

  /** Kosaraju's algorithm, for a graph given by each node's successors. */
  Reachability(List<List<Integer>> next) {
    this.next = next;
    List<List<Integer>> previous =
        next.stream().<List<Integer>>map(unused -> new ArrayList<>(2)).toList();
    for (int node = 0; node < next.size(); node++) {
      for (int successor : next.get(node)) {
        previous.get(successor).add(node);
      }
    }
    List<Integer> finished = new ArrayList<>();
    int[] seen = new int[next.size()];
    for (int node = 0; node < next.size(); node++) {
      walk(node, next, seen, finished);
    }
    component = new int[next.size()];
    List<Integer> sorted = new ArrayList<>();
    Arrays.fill(seen, 0);
    for (int i = finished.size() - 1; i >= 0; i--) {
      int before = sorted.size();
      walk(finished.get(i), previous, seen, sorted);
      sorted.subList(before, sorted.size()).forEach(node -> component[node] = before);
    }
    order = sorted.stream().mapToInt(Integer::intValue).toArray();
  }

  /** Depth first; {@code seen} is 1 more than the edges of a node that were followed, or 0. */
  private static void walk(
      int start, List<List<Integer>> edges, int[] seen, List<Integer> finished) {
    Deque<Integer> path = new ArrayDeque<>();
    if (seen[start] == 0) {
      seen[start] = 1;
      path.push(start);
    }
    while (!path.isEmpty()) {
      int node = path.element();
      if (seen[node] > edges.get(node).size()) {
        finished.add(path.pop());
      } else {
        int successor = edges.get(node).get(seen[node]++ - 1);
        if (seen[successor] == 0) {
          seen[successor] = 1;
          path.push(successor);
        }
      }
    }
  }

  /** For each node, a bit for each of up to 64 sets of starts that lead to it. */
  IntToLongFunction from(List<List<Integer>> starts) {
    long[] reached = new long[order.length];
    for (int bit = 0; bit < starts.size(); bit++) {
      for (int node : starts.get(bit)) {
        reached[component[node]] |= 1L << bit;
      }
    }
    for (int node : order) {
      for (int successor : next.get(node)) {
        reached[component[successor]] |= reached[component[node]];
      }
    }
    return node -> reached[component[node]];
  }
}
