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
  record Range(int piece, double from, double to) {}

  /** Two ranges that lie side by side. */
  record Pair(Range own, Range other) {}

  /** Stations of both strands that lie abreast, and which of them is a joint. */
  private record Rung(double own, double other, boolean ownJoint, boolean otherJoint) {}

  private LinkRanges() {}

  static List<Pair> of(Strand own, Strand other, Adjacency stretch) {
    List<Rung> rungs = rungs(own, other, stretch);
    List<Pair> pairs = new ArrayList<>();
    for (int i = 1; i < rungs.size(); i++) {
      Range mine = range(own, rungs.get(i - 1).own, rungs.get(i).own);
      Range theirs = range(other, rungs.get(i - 1).other, rungs.get(i).other);
      if (Math.min(mine.to - mine.from, theirs.to - theirs.from) >= MIN_RANGE) {
        pairs.add(new Pair(mine, theirs));
      }
    }
    return pairs;
  }

  private static List<Rung> rungs(Strand own, Strand other, Adjacency stretch) {
    Rung first = end(own, other, stretch, stretch.from());
    Rung last = end(own, other, stretch, stretch.to());
    double low = Math.min(first.other, last.other);
    double high = Math.max(first.other, last.other);
    List<Rung> inner = new ArrayList<>();
    for (int k = own.pieceAt(first.own) + 1; k < own.size() && own.joint(k) < last.own; k++) {
      double abreast = stretch.toOther().applyAsDouble(own.joint(k));
      inner.add(new Rung(own.joint(k), MathUtil.clamp(abreast, low, high), true, false));
    }
    for (int k = other.pieceAt(low) + 1; k < other.size() && other.joint(k) < high; k++) {
      double abreast = stretch.fromOther().applyAsDouble(other.joint(k));
      inner.add(
          new Rung(MathUtil.clamp(abreast, first.own, last.own), other.joint(k), false, true));
    }
    inner.sort(
        Comparator.comparingDouble(Rung::own)
            .thenComparingDouble(rung -> stretch.oncoming() ? -rung.other : rung.other));
    List<Rung> rungs = new ArrayList<>(List.of(first));
    for (Rung rung : inner) {
      Rung before = rungs.get(rungs.size() - 1);
      boolean oneOfEach = before.ownJoint != rung.ownJoint && before.otherJoint != rung.otherJoint;
      if (oneOfEach && rung.own - before.own < ABREAST) {
        double mine = rung.ownJoint ? rung.own : before.own;
        double theirs = rung.otherJoint ? rung.other : before.other;
        rungs.set(rungs.size() - 1, new Rung(mine, theirs, true, true));
      } else {
        rungs.add(rung);
      }
    }
    rungs.add(last);
    return rungs;
  }

  private static Rung end(Strand own, Strand other, Adjacency stretch, double station) {
    double abreast = stretch.toOther().applyAsDouble(station);
    return new Rung(snap(own, station), snap(other, abreast), true, true);
  }

  private static double snap(Strand strand, double station) {
    double joint = strand.nearestJoint(station);
    return Math.abs(joint - station) <= SNAP ? joint : station;
  }

  private static Range range(Strand strand, double one, double another) {
    int k = strand.pieceAt((one + another) / 2);
    double start = strand.joint(k);
    double length = strand.joint(k + 1) - start;
    return new Range(
        strand.piece(k),
        MathUtil.clamp(Math.min(one, another) - start, 0, length),
        MathUtil.clamp(Math.max(one, another) - start, 0, length));
  }
}
