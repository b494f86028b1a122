package org.emap.builder.carriageway;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.emap.format.Point;
import org.emap.format.internal.Angles;
import org.emap.format.internal.Strand;

/** Chains pieces of lane into strands. At a fork or merge, a strand takes the straightest way. */
final class StrandChainer {
  /** Metres before and after a joint that show the way: at the joint itself all ways agree. */
  private static final double SIGHT = 15;

  /** Bounds the look through very short pieces. */
  private static final int MAX_PIECES_IN_SIGHT = 20;

  private static final int NONE = -1;

  private final List<LaneShape> courses;
  private final int[][] front;
  private final int[] predecessors;
  private final int[] onePredecessor;

  private record Continuation(int from, int to, double turn) {}

  private StrandChainer(List<LaneShape> courses, int[][] front) {
    this.courses = courses;
    this.front = front;
    predecessors = new int[front.length];
    onePredecessor = new int[front.length];
    for (int piece = 0; piece < front.length; piece++) {
      for (int next : front[piece]) {
        predecessors[next]++;
        onePredecessor[next] = piece;
      }
    }
  }

  /** Strands that hold each piece once; {@code front} has the successors of each piece. */
  static List<Strand> chain(List<LaneShape> courses, int[][] front) {
    return new StrandChainer(courses, front).strands();
  }

  private List<Strand> strands() {
    int[] next = new int[front.length];
    Arrays.fill(next, NONE);
    boolean[] followsAnother = new boolean[front.length];
    for (Continuation way : straightestFirst()) {
      if (next[way.from] == NONE && !followsAnother[way.to]) {
        next[way.from] = way.to;
        followsAnother[way.to] = true;
      }
    }
    return Strand.chain(next, courses.stream().mapToDouble(LaneShape::length).toArray());
  }

  private List<Continuation> straightestFirst() {
    List<Continuation> ways = new ArrayList<>();
    for (int from = 0; from < front.length; from++) {
      for (int to : front[from]) {
        boolean onlyWay = front[from].length == 1 && predecessors[to] == 1;
        ways.add(new Continuation(from, to, onlyWay ? 0 : turn(from, to)));
      }
    }
    ways.sort(Comparator.comparingDouble(Continuation::turn));
    return ways;
  }

  private double turn(int from, int to) {
    Point before = inSight(from, false);
    Point joint = courses.get(to).point().apply(0);
    Point after = inSight(to, true);
    return Angles.between(Angles.direction(before, joint), Angles.direction(joint, after));
  }

  /** The point {@link #SIGHT} into a piece and those beyond, or where the way stops being plain. */
  private Point inSight(int first, boolean forward) {
    int piece = first;
    double left = SIGHT;
    for (int seen = 1; ; seen++) {
      LaneShape course = courses.get(piece);
      int ways = forward ? front[piece].length : predecessors[piece];
      if (left <= course.length() || ways != 1 || seen == MAX_PIECES_IN_SIGHT) {
        double into = Math.min(left, course.length());
        return course.point().apply(forward ? into : course.length() - into);
      }
      left -= course.length();
      piece = forward ? front[piece][0] : onePredecessor[piece];
    }
  }
}
