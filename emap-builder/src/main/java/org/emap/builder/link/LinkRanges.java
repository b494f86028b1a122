package org.emap.builder.link;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.emap.builder.carriageway.Adjacency;
import org.emap.format.internal.Strand;
import org.locationtech.jts.math.MathUtil;

/** Divides the stretch that two strands share into one range for each pair of their pieces. */
final class LinkRanges {
  /**
   * Metres within which a stretch ends on a joint. The joint was cut for it, or stood in for a cut
   * that would have left a sliver, and the probes find the place only to a step.
   */
  private static final double SNAP = 5;

  /** Metres within which joints of both strands are one cross section, with no link across it. */
  private static final double ABREAST = 0.5;

  /** Metres; a shorter range is rounding. */
  private static final double MIN_RANGE = 0.002;

  /** Stations of one piece, given by its place among all pieces. */
  record PieceRange(int piece, double from, double to) {}

  /** Two ranges that lie side by side. */
  record RangePair(PieceRange own, PieceRange other) {}

  /** Stations of both strands that lie abreast, and which of them is a joint. */
  private record StationPair(double own, double other, boolean ownJoint, boolean otherJoint) {}

  private LinkRanges() {}

  static List<RangePair> of(Strand own, Strand other, Adjacency stretch) {
    List<StationPair> stationPairs = stationPairs(own, other, stretch);
    List<RangePair> pairs = new ArrayList<>();
    for (int i = 1; i < stationPairs.size(); i++) {
      PieceRange mine = range(own, stationPairs.get(i - 1).own, stationPairs.get(i).own);
      PieceRange theirs = range(other, stationPairs.get(i - 1).other, stationPairs.get(i).other);
      if (Math.min(mine.to - mine.from, theirs.to - theirs.from) >= MIN_RANGE) {
        pairs.add(new RangePair(mine, theirs));
      }
    }
    return pairs;
  }

  private static List<StationPair> stationPairs(Strand own, Strand other, Adjacency stretch) {
    StationPair first = end(own, other, stretch, stretch.from());
    StationPair last = end(own, other, stretch, stretch.to());
    double low = Math.min(first.other, last.other);
    double high = Math.max(first.other, last.other);
    List<StationPair> inner = new ArrayList<>();
    for (int k = own.pieceAt(first.own) + 1; k < own.size() && own.joint(k) < last.own; k++) {
      double abreast = stretch.toOther().applyAsDouble(own.joint(k));
      inner.add(new StationPair(own.joint(k), MathUtil.clamp(abreast, low, high), true, false));
    }
    for (int k = other.pieceAt(low) + 1; k < other.size() && other.joint(k) < high; k++) {
      double abreast = stretch.fromOther().applyAsDouble(other.joint(k));
      inner.add(
          new StationPair(
              MathUtil.clamp(abreast, first.own, last.own), other.joint(k), false, true));
    }
    inner.sort(
        Comparator.comparingDouble(StationPair::own)
            .thenComparingDouble(pair -> stretch.oncoming() ? -pair.other : pair.other));
    List<StationPair> stationPairs = new ArrayList<>(List.of(first));
    for (StationPair pair : inner) {
      StationPair before = stationPairs.get(stationPairs.size() - 1);
      boolean oneOfEach = before.ownJoint != pair.ownJoint && before.otherJoint != pair.otherJoint;
      if (oneOfEach && pair.own - before.own < ABREAST) {
        double mine = pair.ownJoint ? pair.own : before.own;
        double theirs = pair.otherJoint ? pair.other : before.other;
        stationPairs.set(stationPairs.size() - 1, new StationPair(mine, theirs, true, true));
      } else {
        stationPairs.add(pair);
      }
    }
    stationPairs.add(last);
    return stationPairs;
  }

  private static StationPair end(Strand own, Strand other, Adjacency stretch, double station) {
    double abreast = stretch.toOther().applyAsDouble(station);
    return new StationPair(snap(own, station), snap(other, abreast), true, true);
  }

  private static double snap(Strand strand, double station) {
    double joint = strand.nearestJoint(station);
    return Math.abs(joint - station) <= SNAP ? joint : station;
  }

  private static PieceRange range(Strand strand, double one, double another) {
    int k = strand.pieceAt((one + another) / 2);
    double start = strand.joint(k);
    double length = strand.joint(k + 1) - start;
    return new PieceRange(
        strand.piece(k),
        MathUtil.clamp(Math.min(one, another) - start, 0, length),
        MathUtil.clamp(Math.max(one, another) - start, 0, length));
  }
}
