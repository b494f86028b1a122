package org.emap.exchange.lanelet;

import java.util.List;
import org.emap.exchange.lanes.Branch;
import org.emap.exchange.lanes.LanePath;
import org.emap.exchange.lanes.Pose;
import org.emap.exchange.lanes.Recut;

/** Cuts pieces that would make unwieldy lanelets into equal shares. */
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

  private LaneletLimits() {}

  static void apply(Recut recut) {
    for (Branch branch : recut.branches()) {
      List<Double> cuts = branch.cuts();
      for (int i = 1; i < cuts.size(); i++) {
        divide(recut, branch, cuts.get(i - 1), cuts.get(i));
      }
    }
  }

  private static void divide(Recut recut, Branch branch, double from, double to) {
    int shares = (int) Math.ceil((to - from) / MAX_LENGTH);
    double length = (to - from) / shares;
    for (int i = 0; i < shares; i++) {
      recut.cut(branch, from + i * length, STEP);
      divideBend(recut, branch, from + i * length, length);
    }
  }

  /** Cuts where the heading has swept an equal share of its whole range. */
  private static void divideBend(Recut recut, Branch branch, double from, double length) {
    LanePath path = branch.path();
    int steps = (int) Math.ceil(length / STEP);
    double[] swept = new double[steps];
    double heading = 0;
    double least = 0;
    double most = 0;
    double turned = 0;
    Pose before = path.pose(from);
    for (int i = 1; i < steps; i++) {
      Pose here = path.pose(from + length * i / steps);
      heading += before.turnTo(here);
      least = Math.min(least, heading);
      most = Math.max(most, heading);
      turned += Math.abs(before.turnTo(here));
      swept[i] = turned;
      before = here;
    }
    double share = turned / Math.ceil(turned / MAX_TURN);
    for (int i = 1; most - least > MAX_TURN && i < steps; i++) {
      if ((int) (swept[i] / share) > (int) (swept[i - 1] / share)
          && swept[i] < turned - share / 2) {
        recut.cut(branch, from + length * i / steps, STEP);
      }
    }
  }
}
