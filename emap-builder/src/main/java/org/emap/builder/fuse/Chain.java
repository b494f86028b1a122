package org.emap.builder.fuse;

import java.util.ArrayList;
import java.util.List;
import org.emap.builder.network.Support;

/** The nodes of one lane of a graph from a joint or an end to the next, and the passes on them. */
final class Chain {
  final int first;
  final int last;
  final Trace lane;

  /** The vertex of the lane that the first node is. */
  final int vertex;

  final List<Visit> visits = new ArrayList<>();

  private Chain(TraceGraph graph, int first, int last) {
    this.first = first;
    this.last = last;
    lane = graph.lane(first);
    vertex = graph.vertex(first);
  }

  /** All chains of a graph, in the order of their nodes and with no visits yet. */
  static List<Chain> all(TraceGraph graph) {
    List<Chain> chains = new ArrayList<>();
    for (int first = 0, last = 1; first < graph.nodes(); last = first + 1) {
      while (graph.goesOn(last, 1) && graph.twin(last) == last) {
        last++;
      }
      chains.add(new Chain(graph, first, last));
      first = graph.goesOn(last, 1) ? last : last + 1;
    }
    return chains;
  }

  int edges() {
    return last - first;
  }

  double length() {
    return lane.span(vertex, vertex + edges());
  }

  /** The node at the end that a way of 1 or -1 leads to. */
  int end(int way) {
    return way > 0 ? last : first;
  }

  /** Whether a pass on it ends, for a way of 1, or begins, for -1, by standing or turning round. */
  boolean isParked(int way) {
    return visits.stream()
        .map(visit -> visit.pass.stretch())
        .anyMatch(stretch -> way > 0 ? stretch.endsAbruptly() : stretch.startsAbruptly());
  }

  /** The number of passes on each edge. */
  int[] counts() {
    int[] counts = new int[edges()];
    for (Visit visit : visits) {
      for (int k = 0; k + 1 < visit.size(); k++) {
        counts[visit.start + k]++;
      }
    }
    return counts;
  }

  /** The support that the passes give each edge. An edge that none drove still rests on one. */
  Support[] support() {
    int[] counts = counts();
    double[] deviations = new double[edges()];
    for (Visit visit : visits) {
      for (int k = 0; k + 1 < visit.size(); k++) {
        deviations[visit.start + k] += Math.abs(visit.offset(k));
      }
    }
    Support[] seen = new Support[edges()];
    for (int k = 0; k < seen.length; k++) {
      Support own = lane.support(vertex + k);
      double spread = counts[k] < 2 ? 0 : Consensus.SIGMA_PER_DEVIATION * deviations[k] / counts[k];
      seen[k] =
          new Support(Math.max(1, counts[k]), (float) spread, own.error(), own.levelled(), false);
    }
    return seen;
  }

  /** The mean number of passes on its edges. */
  double passes() {
    return visits.stream().mapToDouble(visit -> visit.size() - 1).sum() / edges();
  }
}
