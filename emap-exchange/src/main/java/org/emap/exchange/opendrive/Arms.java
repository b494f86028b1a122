package org.emap.exchange.opendrive;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.emap.exchange.lanes.Joint;
import org.emap.exchange.lanes.LanePath;
import org.emap.exchange.lanes.Piece;
import org.emap.exchange.lanes.Pose;

/**
 * Draws back the roads of each arm of a junction, in and out, to end on one line. That is how
 * junctions are laid out, and SUMO relies on it: it extends a road that stops short straight on to
 * the line of the others, wherever the lane really goes.
 */
final class Arms {
  /** Radians. SUMO takes roads within 20° of each other for one arm. */
  private static final double SAME_ARM = Math.toRadians(22);

  /** Metres that a carriageway leaves to the junctions at its start and at its end. */
  record Setbacks(double start, double end) {
    static final Setbacks NONE = new Setbacks(0, 0);
  }

  /** An end of a carriageway, with the heading that leads away from the junction. */
  private record End(Carriageway carriageway, boolean start, Pose away) {
    /** What is drawn back of a lane that goes no farther would be lost. */
    boolean movable() {
      return start
          ? carriageway.first().stream().allMatch(Piece::hasPredecessor)
          : carriageway.last().stream().allMatch(Piece::hasSuccessor);
    }
  }

  private final Map<Carriageway, Setbacks> setbacks = new HashMap<>();

  Arms(RoadNetwork network) {
    Map<Joint, List<End>> junctions = new HashMap<>();
    for (Carriageway carriageway : network.streets().stream().flatMap(List::stream).toList()) {
      if (carriageway.first().stream().anyMatch(Piece::hasPredecessor)) {
        Joint junction = network.junctionAt(carriageway.first().get(0).start());
        End end = new End(carriageway, true, carriageway.first().get(0).path().pose(0));
        junctions.computeIfAbsent(junction, unused -> new ArrayList<>()).add(end);
      }
      if (carriageway.last().stream().anyMatch(Piece::hasSuccessor)) {
        Joint junction = network.junctionAt(carriageway.last().get(0).end());
        LanePath path = carriageway.last().get(0).path();
        Pose last = path.pose(path.length());
        End end = new End(carriageway, false, last.reversed());
        junctions.computeIfAbsent(junction, unused -> new ArrayList<>()).add(end);
      }
    }
    junctions
        .values()
        .forEach(ends -> ends.stream().filter(End::movable).forEach(end -> align(end, ends)));
  }

  Setbacks of(Carriageway carriageway) {
    return setbacks.getOrDefault(carriageway, Setbacks.NONE);
  }

  private void align(End end, List<End> ends) {
    double setback = 0;
    for (End other : ends) {
      double turn = end.away().turnTo(other.away());
      if (Math.abs(turn) < SAME_ARM) {
        Pose axis = new Pose(end.away().point(), end.away().heading() + turn / 2);
        setback = Math.max(setback, axis.ahead(other.away().point()));
      }
    }
    Setbacks before = of(end.carriageway());
    setbacks.put(
        end.carriageway(),
        end.start() ? new Setbacks(setback, before.end()) : new Setbacks(before.start(), setback));
  }
}
