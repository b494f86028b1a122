package org.emap.exchange.lanelet;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.emap.exchange.TrafficRules;
import org.emap.exchange.lanes.Branch;
import org.emap.exchange.lanes.LaneCutter;
import org.emap.exchange.lanes.LanePath;
import org.emap.exchange.lanes.Pose;
import org.emap.exchange.lanes.Range;

/**
 * Cuts lanes where one lanelet could not hold them: at a change of attributes, and where they are
 * too long, bent or uneven.
 */
final class LaneletLimits {
  /** Metres. Lanelet2 searches by bounding box, and a router changes lane once in a lanelet. */
  private static final double MAX_LENGTH = 200;

  /**
   * Radians. A lanelet that turns less cannot overlap itself, and the rule by which Lanelet2
   * guesses the direction of its borders holds.
   */
  private static final double MAX_TURN = Math.toRadians(100);

  /** Metres between the headings that are compared. */
  private static final double STEP = 1;

  /** Metres off an even slope. Autoware wants a centreline close to the plane of its lanelet. */
  private static final double MAX_CREST = 0.1;

  private LaneletLimits() {}

  static void apply(LaneCutter cutter, TrafficRules rules) {
    for (Branch branch : cutter.branches()) {
      LanePath path = branch.path();
      for (int i = 1; i < path.spans().size(); i++) {
        if (!rules.areAlike(path.spans().get(i - 1).segment(), path.spans().get(i).segment())) {
          cutter.cut(branch, path.start(i), STEP);
        }
      }
    }
    for (Branch branch : cutter.branches()) {
      pieces(branch).forEach(piece -> divideAtCrests(cutter, branch, piece));
      pieces(branch).forEach(piece -> divide(cutter, branch, piece.from(), piece.to()));
    }
  }

  private static List<Range> pieces(Branch branch) {
    List<Double> cuts = branch.cuts();
    return IntStream.range(1, cuts.size())
        .mapToObj(i -> new Range(cuts.get(i - 1), cuts.get(i)))
        .toList();
  }

  /** Cuts at the knot that is farthest from an even slope, until none is too far. */
  private static void divideAtCrests(LaneCutter cutter, Branch branch, Range whole) {
    for (Deque<Range> open = new ArrayDeque<>(List.of(whole)); !open.isEmpty(); ) {
      Range range = open.pop();
      LanePath path = branch.path().part(range.from(), range.to());
      double slope = (path.height(path.length()) - path.height(0)) / path.length();
      double worst = MAX_CREST;
      double station = Double.NaN;
      for (double knot : path.heightKnots()) {
        double crest = Math.abs(path.height(knot) - path.height(0) - slope * knot);
        if (crest > worst && Math.min(knot, path.length() - knot) > STEP) {
          worst = crest;
          station = range.from() + knot;
        }
      }
      if (!Double.isNaN(station)) {
        cutter.cut(branch, station, STEP);
        open.push(new Range(station, range.to()));
        open.push(new Range(range.from(), station));
      }
    }
  }

  private static void divide(LaneCutter cutter, Branch branch, double from, double to) {
    int shares = (int) Math.ceil((to - from) / MAX_LENGTH);
    double length = (to - from) / shares;
    for (int i = 0; i < shares; i++) {
      cutter.cut(branch, from + i * length, STEP);
      divideBend(cutter, branch, from + i * length, length);
    }
  }

  /** Cuts where the heading has swept an equal share of its whole range. */
  private static void divideBend(LaneCutter cutter, Branch branch, double from, double length) {
    LanePath path = branch.path();
    if (path.part(from, from + length).sweep() <= MAX_TURN) {
      return;
    }
    int steps = (int) Math.ceil(length / STEP);
    double[] swept = new double[steps];
    Pose before = path.pose(from);
    for (int i = 1; i < steps; i++) {
      Pose here = path.pose(from + length * i / steps);
      swept[i] = swept[i - 1] + Math.abs(before.turnTo(here));
      before = here;
    }
    double turned = swept[steps - 1];
    double share = turned / Math.ceil(turned / MAX_TURN);
    for (int i = 1; i < steps; i++) {
      if ((int) (swept[i] / share) > (int) (swept[i - 1] / share)
          && swept[i] < turned - share / 2) {
        cutter.cut(branch, from + length * i / steps, STEP);
      }
    }
  }
}
