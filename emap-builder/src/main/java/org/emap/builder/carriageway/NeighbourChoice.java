package org.emap.builder.carriageway;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.emap.format.internal.Side;
import org.emap.format.internal.Strand;

/**
 * Chooses, of all that a strand sees on one side, one neighbour at each station. Rivals are common:
 * beside a fork both branches are in reach. The one that keeps its distance is the next lane, and
 * of two that do, the one that stays longer.
 */
record NeighbourChoice(List<Strand> strands, Strand own, int probes) {
  /** Metres by which a rival must be nearer to be a lane in between, not a branch of the same. */
  private static final double LANE_BETWEEN = 1.75;

  /** Metres of change in the gap that wander explains; half of what a parting branch shows. */
  private static final double AS_STEADY = 0.75;

  /** Of a strand too short for the least length of a pair, this share will do. */
  private static final double MOST_OF_A_STRAND = 0.75;

  /** The neighbours on one side, by rising station and without overlap. */
  List<Adjacency> choose(List<Sighting> seen, Side side) {
    List<Sighting> rivals = new ArrayList<>();
    for (Sighting sighting : seen) {
      if (sighting.side == side) {
        rivals.addAll(sighting.clearParts(new BitSet(), minLength(sighting)));
      }
    }
    rivals.sort(Comparator.comparingInt(rival -> rival.first));
    List<BitSet> lost = rivals.stream().map(unused -> new BitSet()).toList();
    List<Adjacency> chosen = new ArrayList<>();
    for (int i = 0; i < rivals.size(); i++) {
      Sighting earlier = rivals.get(i);
      for (int j = i + 1; j < rivals.size() && rivals.get(j).first < earlier.end(); j++) {
        int from = rivals.get(j).first;
        int to = Math.min(earlier.end(), rivals.get(j).end());
        int loser = beats(earlier, rivals.get(j), from, to) ? j : i;
        int offset = rivals.get(loser).first;
        lost.get(loser).set(from - offset, to - offset);
      }
      for (Sighting part : earlier.clearParts(lost.get(i), minLength(earlier))) {
        chosen.add(part.toAdjacency(own.length(), strands.get(part.other).length()));
      }
    }
    chosen.sort(Comparator.comparingDouble(Adjacency::from));
    for (int i = 1; i < chosen.size(); i++) {
      Adjacency before = chosen.get(i - 1);
      chosen.set(i - 1, before.between(before.from(), Math.min(before.to(), chosen.get(i).from())));
    }
    return chosen;
  }

  private static boolean beats(Sighting one, Sighting other, int from, int to) {
    double nearer = other.meanGap(from, to) - one.meanGap(from, to);
    if (Math.abs(nearer) > LANE_BETWEEN) {
      return nearer > 0;
    }
    double steadier = other.variation(from, to) - one.variation(from, to);
    return Math.abs(steadier) > AS_STEADY
        ? steadier > 0
        : one.end() - one.first >= other.end() - other.first;
  }

  private double minLength(Sighting sighting) {
    Strand other = strands.get(sighting.other);
    // At the seam of a ring, a short sighting is the rest of a long one.
    if ((own.isClosed() && (sighting.first == 0 || sighting.end() == probes))
        || (other.isClosed() && (sighting.endsNear(0) || sighting.endsNear(other.length())))) {
      return 0;
    }
    double shorter = Math.min(own.length(), other.length());
    return Math.min(NeighbourRule.MIN_LENGTH, MOST_OF_A_STRAND * shorter);
  }
}
