package org.emap.builder.fuse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Finds where all new traffic leaves the known lanes and returns to them, and nobody takes the
 * known way between: a lane that was moved by its width or more, or a rebuilt junction.
 */
final class Bypasses {
  /** A known way is the same movement up to this many times the length of the new one. */
  private static final double LONGER = 1.5;

  /**
   * Passes that take new lanes in place of known ones.
   *
   * @param driven the new chains, in order
   * @param deserted the known chains that nobody drove
   */
  record Bypass(int passes, List<Chain> driven, List<Chain> deserted) {}

  private record SearchNode(Chain chain, double gone, @Nullable SearchNode before) {}

  private Bypasses() {}

  static List<Bypass> of(Assignment assignment, Prior prior) {
    Map<List<Chain>, Integer> ways = new LinkedHashMap<>();
    for (Assignment.MatchedPass outcome : assignment.outcomes()) {
      List<Chain> way = new ArrayList<>();
      for (Visit visit : outcome.visits()) {
        boolean known = prior.holds(visit.chain);
        if (visit.next(-1) == null) {
          way.clear();
        }
        if (known && way.size() > 1) {
          way.add(visit.chain);
          ways.merge(List.copyOf(way), 1, Integer::sum);
        }
        if (known) {
          way.clear();
        }
        if (known || !way.isEmpty()) {
          way.add(visit.chain);
        }
      }
    }
    List<Bypass> bypasses = new ArrayList<>();
    ways.forEach(
        (way, passes) -> {
          List<Chain> deserted = deserted(assignment, prior, way);
          // Two passes against one that may itself have been overtaking show only another lane.
          if (!deserted.isEmpty() && passes >= (isSeenOnce(deserted.get(0)) ? 3 : 2)) {
            bypasses.add(new Bypass(passes, way.subList(1, way.size() - 1), deserted));
          }
        });
    return bypasses;
  }

  private static boolean isSeenOnce(Chain chain) {
    return chain.lane.support(chain.vertex).passes() == 1;
  }

  /**
   * The undriven chains of the shortest known way from the first chain of a new way to its last.
   */
  private static List<Chain> deserted(Assignment assignment, Prior prior, List<Chain> way) {
    Chain goal = way.get(way.size() - 1);
    double longest =
        LONGER * way.subList(1, way.size() - 1).stream().mapToDouble(Chain::length).sum();
    PriorityQueue<SearchNode> open =
        new PriorityQueue<>(Comparator.comparingDouble(SearchNode::gone));
    Map<Chain, SearchNode> reached = new HashMap<>();
    open.add(new SearchNode(way.get(0), 0, null));
    while (!open.isEmpty() && open.peek().gone <= longest) {
      SearchNode step = open.remove();
      for (Chain next : assignment.onward(step.chain, 1)) {
        if (next.equals(goal)) {
          List<Chain> deserted = new ArrayList<>();
          for (SearchNode at = step; at != null && at.before != null; at = at.before) {
            if (at.chain.passes() < 0.5) {
              deserted.add(0, at.chain);
            }
          }
          return deserted;
        }
        SearchNode onward = new SearchNode(next, step.gone + next.length(), step);
        if (prior.holds(next) && reached.putIfAbsent(next, onward) == null) {
          open.add(onward);
        }
      }
    }
    return List.of();
  }
}
