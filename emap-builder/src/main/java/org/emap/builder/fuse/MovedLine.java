package org.emap.builder.fuse;

import java.util.Arrays;
import java.util.List;
import org.emap.builder.network.Centreline;
import org.emap.builder.network.Support;

/**
 * Consecutive chains as one line that is being finished: how each vertex moves, and its support.
 */
final class MovedLine {
  final List<Chain> chains;

  /** East, north and up: where each vertex is, and the metres by which it moves. */
  private final double[][] place;

  private final double[][] move;
  private final Support[] support;

  /** With all heights raised by some metres. */
  MovedLine(List<Chain> chains, double rise) {
    this.chains = chains;
    int size = 1 + chains.stream().mapToInt(Chain::edges).sum();
    place = new double[3][size];
    move = new double[3][size];
    support = new Support[size];
    int start = 0;
    for (Chain chain : chains) {
      Support[] seen = chain.support();
      for (int k = 0; k <= chain.edges(); k++) {
        place[0][start + k] = chain.lane.x(chain.vertex + k);
        place[1][start + k] = chain.lane.y(chain.vertex + k);
        place[2][start + k] = chain.lane.z(chain.vertex + k) + rise;
        support[start + k] = seen[Math.min(k, chain.edges() - 1)];
      }
      start += chain.edges();
    }
  }

  int last() {
    return support.length - 1;
  }

  /** The chain at the end that a way of 1 or -1 leads to. */
  Chain end(int way) {
    return chains.get(way > 0 ? chains.size() - 1 : 0);
  }

  void move(int vertex, double... metres) {
    for (int axis = 0; axis < 3; axis++) {
      move[axis][vertex] = metres[axis];
    }
  }

  /** The metres east, north and up by which a vertex moves. */
  double[] moveOf(int vertex) {
    return new double[] {move[0][vertex], move[1][vertex], move[2][vertex]};
  }

  Support support(int vertex) {
    return support[vertex];
  }

  void support(int vertex, Support now) {
    support[vertex] = now;
  }

  /**
   * Makes an end move by these metres, and eases the vertices near it to match. The other stays.
   */
  void moveEnd(int way, double[] metres) {
    int end = way > 0 ? last() : 0;
    if (Arrays.equals(metres, moveOf(end))) {
      return;
    }
    Centreline line = centreline(0, last());
    for (int axis = 0; axis < 3; axis++) {
      double misfit = metres[axis] - move[axis][end];
      for (int i = 0; i <= last(); i++) {
        move[axis][i] +=
            misfit
                * EasedLane.remaining(
                    Math.abs(line.station(i) - line.station(end)), Math.abs(misfit), line.length());
      }
      move[axis][end] = metres[axis];
    }
  }

  /** The moved line from one vertex to a later one. */
  Centreline centreline(int from, int to) {
    double[][] xyz = new double[3][to - from + 1];
    for (int axis = 0; axis < 3; axis++) {
      for (int i = from; i <= to; i++) {
        xyz[axis][i - from] = place[axis][i] + move[axis][i];
      }
    }
    return new Centreline(xyz[0], xyz[1], xyz[2], Arrays.copyOfRange(support, from, to + 1));
  }
}
