package org.emap.builder.fit;

import java.util.Arrays;
import java.util.List;
import org.emap.builder.network.Centreline;
import org.emap.builder.network.DisjointSets;
import org.emap.builder.network.LaneNetwork;
import org.emap.format.Clothoid;
import org.emap.format.Segment;
import org.emap.format.internal.Angles;
import org.locationtech.jts.math.MathUtil;

/**
 * Settles one heading for all the lane ends that meet in a point, so that each lane can then be
 * fitted on its own. It lies midway between the two that differ most, because the curvature needed
 * to come round to it grows with the square of the angle.
 *
 * <p>End {@code 2i} is the start of lane {@code i}, and {@code 2i + 1} its end.
 */
final class Junctions {
  /** Radians by which a lane's end may be turned and still keep to a radius of some 40 m. */
  private static final double MAX_PULL = 0.04;

  private final EndCondition[] own;

  /** The end that stands for each end's junction. The arrays below are indexed by that one. */
  private final int[] junctions;

  private final int[] members;
  private final double[] headings;

  /** Radians between the junction's heading and the end that is furthest from it. */
  private final double[] spreads;

  /** Whether a curve outside the network has settled the heading. */
  private final boolean[] given;

  Junctions(LaneNetwork network, List<Centreline> lines) {
    own = new EndCondition[2 * lines.size()];
    junctions = new int[own.length];
    members = new int[own.length];
    headings = new double[own.length];
    spreads = new double[own.length];
    Arrays.setAll(
        own,
        e ->
            e % 2 == 0
                ? EndCondition.startOf(lines.get(e / 2))
                : EndCondition.endOf(lines.get(e / 2)));
    DisjointSets meeting = new DisjointSets(own.length);
    for (int lane = 0; lane < lines.size(); lane++) {
      for (int next : network.lanes().get(lane).front()) {
        meeting.join(2 * lane + 1, 2 * next);
      }
    }
    double[] rightmost = new double[own.length];
    double[] leftmost = new double[own.length];
    for (int end = 0; end < own.length; end++) {
      int at = meeting.root(end);
      junctions[end] = at;
      members[at]++;
      double turn = Angles.wrap(own[end].heading() - own[at].heading());
      rightmost[at] = Math.min(rightmost[at], turn);
      leftmost[at] = Math.max(leftmost[at], turn);
    }
    Arrays.setAll(headings, at -> own[at].heading() + (leftmost[at] + rightmost[at]) / 2);
    Arrays.setAll(spreads, at -> (leftmost[at] - rightmost[at]) / 2);
    given = new boolean[own.length];
    for (int end = 0; end < own.length; end++) {
      LaneNetwork.Lane lane = network.lanes().get(end / 2);
      double heading = end % 2 == 0 ? lane.startHeading() : lane.endHeading();
      if (!Double.isNaN(heading)) {
        given[junctions[end]] = true;
        headings[junctions[end]] = heading;
      }
    }
  }

  /** The joint at an end, where a small kink is allowed. A lane that is far askew keeps more. */
  EndCondition kinked(int end) {
    int at = junctions[end];
    if (members[at] == 1 && !given[at]) {
      return own[end];
    }
    double pull =
        MathUtil.clamp(Angles.wrap(headings[at] - own[end].heading()), -MAX_PULL, MAX_PULL);
    return new EndCondition(own[end].point(), own[end].heading() + pull, EndCondition.MAX_KINK / 2);
  }

  /**
   * The joints at all ends, where no kink is allowed. Each heading is moved towards those that the
   * lanes took in a trial fit with kinks, and most towards the longest segment's: that one can turn
   * least without leaving its band, and would have to be split.
   */
  EndCondition[] smooth(List<List<Segment>> trial) {
    double[] moments = new double[own.length];
    double[] weights = new double[own.length];
    for (int end = 0; end < own.length; end++) {
      List<Segment> lane = trial.get(end / 2);
      Clothoid curve = lane.get(end % 2 == 0 ? 0 : lane.size() - 1).curve();
      double taken = curve.heading(end % 2 == 0 ? 0 : curve.length());
      int at = junctions[end];
      double weight = curve.length() * curve.length();
      moments[at] += weight * Angles.wrap(taken - headings[at]);
      weights[at] += weight;
    }
    EndCondition[] joints = own.clone();
    for (int end = 0; end < own.length; end++) {
      int at = junctions[end];
      if (given[at]) {
        joints[end] = new EndCondition(own[end].point(), headings[at], 0);
      } else if (members[at] > 1) {
        double room = Math.max(0, MAX_PULL - spreads[at]);
        double shift = MathUtil.clamp(moments[at] / weights[at], -room, room);
        joints[end] = new EndCondition(own[end].point(), headings[at] + shift, 0);
      }
    }
    return joints;
  }
}
