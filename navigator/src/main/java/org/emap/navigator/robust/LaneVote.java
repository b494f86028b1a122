package org.emap.navigator.robust;

import static org.emap.navigator.robust.Gaussian.square;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.emap.format.LinkKind;
import org.emap.navigator.filter.LaneShare;

/**
 * Shares the components out among lanes. A component counts for a lane by the probability that it
 * lies within its edges, on its level and heading its way, whichever segment its hypothesis
 * follows. So μLO does not dip at a joint, nor at a fork before the branches part.
 */
final class LaneVote {
  private static final int MAX_LANES = 5;

  /** Weight below which a component proposes no lane. */
  private static final double LEAST_PROPOSAL = 2e-4;

  /**
   * Metres from the centre to the edge of a lane: with no neighbour (the paper's), and at least.
   */
  private static final double HALF_LANE = 2.25;

  private static final double LEAST_HALF_LANE = 1.25;

  /** Metres before and after a segment that still count as it. */
  private static final double CONTINUATION = 20;

  /** Metres past the end of the map that still count as its last lane. */
  private static final double OVERHANG = 2;

  /** Metres along a lane within which it is as good as straight. */
  private static final double STRAIGHT = 1;

  /** Metres between two centrelines that are one lane. */
  private static final double SAME_LANE = 1;

  /** Cosine of the largest angle between a vehicle and the lane it is in. */
  private static final double ALIGNED = 0.7;

  /** A lane and the components in it. */
  record Result(LaneShare lane, Centroid members) {}

  private final double antennaLeft;
  private final LaneCursor[] anchors = new LaneCursor[MAX_LANES];
  private final LaneCursor foot;

  LaneVote(LaneCache graph, double antennaLeft) {
    this.antennaLeft = antennaLeft;
    Arrays.setAll(anchors, i -> new LaneCursor(graph));
    foot = new LaneCursor(graph);
  }

  /** The lanes, most probable first. What is off the map stays {@link Component#unassigned}. */
  List<Result> count(List<Component> components, int size) {
    List<Result> results = new ArrayList<>(MAX_LANES);
    while (results.size() < MAX_LANES) {
      Component proposer = null;
      for (int i = 0; i < size; i++) {
        Component c = components.get(i);
        if (c.lane != null
            && c.tried < 2
            && c.unassigned > (proposer == null ? LEAST_PROPOSAL : proposer.unassigned)) {
          proposer = c;
        }
      }
      if (proposer == null) {
        break;
      }
      LaneCursor anchor = anchors[results.size()];
      if (propose(proposer, anchor) && isNew(anchor, results.size())) {
        Centroid members = gather(anchor, components, size);
        if (members.weight > 0) {
          results.add(new Result(share(anchor, members), members));
        }
      }
    }
    results.sort((a, b) -> Double.compare(b.members.weight, a.members.weight));
    return results;
  }

  private static boolean propose(Component c, LaneCursor anchor) {
    anchor.moveTo(Objects.requireNonNull(c.lane), c.station).follow(c.x, c.y);
    return c.tried++ == 0 || anchor.crossTowards(c.x, c.y);
  }

  private boolean isNew(LaneCursor anchor, int known) {
    for (int i = 0; i < known; i++) {
      if (reaches(anchors[i], anchor.x, anchor.y)
          && Math.abs(foot.leftOf(anchor.x, anchor.y)) < SAME_LANE
          && foot.cos * anchor.cos + foot.sin * anchor.sin > ALIGNED
          && foot.isLevelWith(anchor.lane(), anchor.station)) {
        return false;
      }
    }
    return true;
  }

  /** Puts the foot abreast of a point, if the anchor's segment or its continuation gets there. */
  private boolean reaches(LaneCursor anchor, double x, double y) {
    double ahead = anchor.ahead(x, y);
    double station = anchor.station + ahead;
    foot.set(anchor);
    if (Math.abs(ahead) > STRAIGHT) {
      if (station < -CONTINUATION || station > anchor.lane().length + CONTINUATION) {
        return false;
      }
      foot.follow(x, y);
    }
    return Math.abs(foot.ahead(x, y)) <= STRAIGHT
        && foot.station > -OVERHANG
        && foot.station < foot.lane().length + OVERHANG;
  }

  private Centroid gather(LaneCursor anchor, List<Component> components, int size) {
    double half = Math.max(LEAST_HALF_LANE, anchor.lane().segment.width() / 2);
    double open = anchor.linkHere(LinkKind.ONCOMING) < 0 ? Math.max(half, HALF_LANE) : half;
    double left = anchor.linkHere(LinkKind.LEFT) < 0 ? open : half;
    double right = anchor.linkHere(LinkKind.RIGHT) < 0 ? open : half;
    Centroid members = new Centroid();
    for (int i = 0; i < size; i++) {
      Component c = components.get(i);
      if (c.unassigned > c.weight * LEAST_PROPOSAL
          && reaches(anchor, c.x, c.y)
          && foot.cos * c.cos + foot.sin * c.sin > ALIGNED
          && (c.lane == null || foot.isLevelWith(c.lane, c.station))) {
        double offset = foot.leftOf(c.x, c.y) - antennaLeft;
        double inside =
            1
                - Tails.normal((left - offset) / c.across)
                - Tails.normal((right + offset) / c.across);
        double share = Math.min(c.unassigned, c.weight * Math.max(0, inside));
        members.add(c, share);
        c.unassigned -= share;
        if (square(offset) < square(SAME_LANE)) {
          c.tried = Math.max(1, c.tried);
        }
      }
    }
    return members;
  }

  private LaneShare share(LaneCursor anchor, Centroid members) {
    foot.set(anchor).follow(members.x(), members.y());
    double station = Math.max(0, Math.min(foot.lane().length, foot.station));
    return new LaneShare(foot.lane().segment, station, foot.offset, Math.min(1, members.weight));
  }
}
