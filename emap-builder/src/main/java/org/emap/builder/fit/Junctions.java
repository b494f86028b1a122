package org.emap.builder.fit;

import java.util.Arrays;
import java.util.List;
import org.emap.builder.network.Centreline;
import org.emap.builder.network.LaneNetwork;

/**
 * Settles one heading for all the lane ends that meet in a point, so that each lane can then be
 * fitted on its own. End {@code 2i} is the start of lane {@code i}, and {@code 2i + 1} its end.
 */
final class Junctions {
  /** Radians. A lane that arrives further off the common heading keeps a kink, unless smooth. */
  private static final double MAX_PULL = 0.02;

  private final Joint[] own;
  private final int[] parent;
  private final int[] members;
  private final double[] east;
  private final double[] north;
  private final boolean smooth;

  Junctions(LaneNetwork network, List<Centreline> lines, boolean smooth) {
    this.smooth = smooth;
    own = new Joint[2 * lines.size()];
    parent = new int[own.length];
    members = new int[own.length];
    east = new double[own.length];
    north = new double[own.length];
    Arrays.setAll(
        own, e -> e % 2 == 0 ? Joint.startOf(lines.get(e / 2)) : Joint.endOf(lines.get(e / 2)));
    Arrays.setAll(parent, end -> end);
    for (int lane = 0; lane < lines.size(); lane++) {
      for (int next : network.lanes().get(lane).front()) {
        parent[root(2 * next)] = root(2 * lane + 1);
      }
    }
    for (int end = 0; end < own.length; end++) {
      int junction = root(end);
      parent[end] = junction;
      members[junction]++;
      east[junction] += Math.cos(own[end].heading());
      north[junction] += Math.sin(own[end].heading());
    }
  }

  Joint start(int lane) {
    return joint(2 * lane);
  }

  Joint end(int lane) {
    return joint(2 * lane + 1);
  }

  private Joint joint(int end) {
    int junction = parent[end];
    Joint alone = own[end];
    if (members[junction] == 1) {
      return alone;
    }
    double common = Math.atan2(north[junction], east[junction]);
    if (smooth) {
      return new Joint(alone.point(), common, 0);
    }
    double pull = Math.max(-MAX_PULL, Math.min(MAX_PULL, Angles.wrap(common - alone.heading())));
    return new Joint(alone.point(), alone.heading() + pull, Joint.MAX_KINK / 2);
  }

  private int root(int end) {
    int at = end;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }
}
