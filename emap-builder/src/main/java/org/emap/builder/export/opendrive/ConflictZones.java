package org.emap.builder.export.opendrive;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.emap.builder.export.lanes.Joint;
import org.emap.builder.export.lanes.Piece;
import org.emap.builder.export.lanes.Range;
import org.emap.builder.export.lanes.Recut;
import org.emap.builder.export.lanes.Strand;
import org.emap.format.Point;

/** The stretches where lanes overlap, which belong in a junction: forks, merges and crossings. */
final class ConflictZones {
  /** Metres between two centrelines at which lanes of the usual width no longer overlap. */
  private static final double CLEAR = 3.3;

  /** Metres. Cars cannot change lanes in a junction, so a long taper is left out of it. */
  private static final double MAX_BRANCH = 20;

  /** Metres. The edge of a zone is that vague, so it moves this far to a cut that exists. */
  private static final double SLACK = 2;

  /** Metres between the places where two branches are compared. */
  private static final double STEP = 1;

  private final Map<Strand, List<Range>> zones = new HashMap<>();

  /** Finds the zones, and cuts the lanes at their edges. */
  ConflictZones(Recut recut, List<Crossing> crossings) {
    for (Crossing crossing : crossings) {
      double reach = CLEAR / crossing.sine() + SLACK;
      add(crossing.first(), crossing.firstStation() - reach, crossing.firstStation() + reach);
      add(crossing.second(), crossing.secondStation() - reach, crossing.secondStation() + reach);
    }
    Map<Joint, List<Strand>> forks = groupBy(recut.strands(), Strand::start);
    Map<Joint, List<Strand>> merges = groupBy(recut.strands(), Strand::end);
    for (Strand strand : recut.strands()) {
      double length = strand.path().length();
      add(strand, 0, overlap(strand, forks.getOrDefault(strand.start(), List.of()), true));
      add(
          strand,
          length - overlap(strand, merges.getOrDefault(strand.end(), List.of()), false),
          length);
      List<Range> joined = joined(zones.getOrDefault(strand, List.of()));
      zones.put(strand, joined);
      for (Range zone : joined) {
        recut.cut(strand, zone.from(), SLACK);
        recut.cut(strand, zone.to(), SLACK);
      }
    }
  }

  /** Whether a piece lies in a zone. */
  boolean cover(Piece piece) {
    return zones.getOrDefault(piece.strand(), List.of()).stream()
        .anyMatch(zone -> zone.from() <= piece.middle() && piece.middle() <= zone.to());
  }

  private static Map<Joint, List<Strand>> groupBy(
      List<Strand> strands, Function<Strand, Joint> joint) {
    return strands.stream().collect(Collectors.groupingBy(joint));
  }

  private void add(Strand strand, double from, double to) {
    if (to > from) {
      zones.computeIfAbsent(strand, unused -> new ArrayList<>()).add(new Range(from, to));
    }
  }

  /** Metres from a fork or a merge over which a branch overlaps another. */
  private static double overlap(Strand branch, List<Strand> branches, boolean fork) {
    double reach = 0;
    for (Strand other : branches) {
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

  private static Point pointOf(Strand branch, double along, boolean fork) {
    return branch.path().pose(fork ? along : branch.path().length() - along).point();
  }

  /** Zones with no room for a road between them are one. */
  private static List<Range> joined(List<Range> zones) {
    List<Range> joined = new ArrayList<>();
    for (Range zone : zones.stream().sorted(Comparator.comparingDouble(Range::from)).toList()) {
      int last = joined.size() - 1;
      if (last >= 0 && zone.from() - joined.get(last).to() < RoadNetwork.MIN_ROAD) {
        Range before = joined.get(last);
        joined.set(last, new Range(before.from(), Math.max(before.to(), zone.to())));
      } else {
        joined.add(zone);
      }
    }
    return joined;
  }
}
