package org.emap.exchange.opendrive;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.emap.exchange.lanes.Branch;
import org.emap.exchange.lanes.Crossing;
import org.emap.exchange.lanes.Joint;
import org.emap.exchange.lanes.LaneCutter;
import org.emap.exchange.lanes.Piece;
import org.emap.exchange.lanes.Range;
import org.emap.format.Point;

/** The stretches where lanes overlap, which belong in a junction: forks, merges and crossings. */
final class ConflictZones {
  /** Metres between two centrelines at which lanes of the usual width no longer overlap. */
  private static final double CLEAR = 3.3;

  /** Metres. A long taper is left out of its junction, which stays tight. */
  private static final double MAX_BRANCH = 20;

  /** Metres. The edge of a zone is that vague, so it moves this far to a cut that exists. */
  private static final double SLACK = 2;

  /** Metres between the places where two branches are compared. */
  private static final double STEP = 1;

  private final Map<Branch, List<Range>> zones = new HashMap<>();

  /** Finds the zones, and cuts the lanes at their edges. */
  ConflictZones(LaneCutter cutter, List<Crossing> crossings) {
    for (Crossing crossing : crossings) {
      double reach = CLEAR / crossing.sine() + SLACK;
      add(crossing.first(), crossing.firstStation() - reach, crossing.firstStation() + reach);
      add(crossing.second(), crossing.secondStation() - reach, crossing.secondStation() + reach);
    }
    Map<Joint, List<Branch>> forks = groupBy(cutter.branches(), Branch::start);
    Map<Joint, List<Branch>> merges = groupBy(cutter.branches(), Branch::end);
    for (Branch branch : cutter.branches()) {
      double length = branch.path().length();
      add(branch, 0, overlap(branch, forks.getOrDefault(branch.start(), List.of()), true));
      add(
          branch,
          length - overlap(branch, merges.getOrDefault(branch.end(), List.of()), false),
          length);
      // Zones with no room for a road between them are one.
      List<Range> joined =
          Range.joined(zones.getOrDefault(branch, List.of()), RoadNetwork.MIN_ROAD);
      zones.put(branch, joined);
      for (Range zone : joined) {
        cutter.cut(branch, zone.from(), SLACK);
        cutter.cut(branch, zone.to(), SLACK);
      }
    }
  }

  /** Whether a piece lies in a zone. */
  boolean cover(Piece piece) {
    return zones.getOrDefault(piece.branch(), List.of()).stream()
        .anyMatch(zone -> zone.from() <= piece.middle() && piece.middle() <= zone.to());
  }

  private static Map<Joint, List<Branch>> groupBy(
      List<Branch> branches, Function<Branch, Joint> joint) {
    return branches.stream().collect(Collectors.groupingBy(joint));
  }

  private void add(Branch branch, double from, double to) {
    if (to > from) {
      zones.computeIfAbsent(branch, unused -> new ArrayList<>()).add(new Range(from, to));
    }
  }

  /** Metres from a fork or a merge over which a branch overlaps another. */
  private static double overlap(Branch branch, List<Branch> branches, boolean fork) {
    double reach = 0;
    for (Branch other : branches) {
      double along = 0;
      while (other != branch
          && along < MAX_BRANCH
          && pointOf(branch, along, fork).distanceTo(pointOf(other, along, fork)) < CLEAR) {
        along += STEP;
      }
      reach = Math.max(reach, along);
    }
    return reach;
  }

  private static Point pointOf(Branch branch, double along, boolean fork) {
    return branch.path().pose(fork ? along : branch.path().length() - along).point();
  }
}
