package org.emap.exchange.lanes;

import java.util.NavigableMap;
import java.util.TreeMap;

/** One branch's half of a border that it shares, with the cuts that are tied across the border. */
final class Seam {
  private final SideRun.Flank flank;
  private final NavigableMap<Double, Double> ties;
  private final NavigableMap<Double, Double> tiesBack;

  Seam(SideRun.Flank flank) {
    this(flank, new TreeMap<>(), new TreeMap<>());
  }

  private Seam(
      SideRun.Flank flank,
      NavigableMap<Double, Double> ties,
      NavigableMap<Double, Double> tiesBack) {
    this.flank = flank;
    this.ties = ties;
    this.tiesBack = tiesBack;
  }

  SideRun.Flank flank() {
    return flank;
  }

  /** The other branch's half. */
  Seam twin() {
    return new Seam(flank.other(), tiesBack, ties);
  }

  /** From the tied stations of this branch to those of the other, which fall if it is oncoming. */
  NavigableMap<Double, Double> ties() {
    return ties;
  }

  /** Cuts both branches and ties the two joints. */
  void tie(double own, double other) {
    ties.put(own, other);
    tiesBack.put(other, own);
    flank
        .branch()
        .jointAt(own)
        .tieTo(
            flank.side(),
            new Joint.Partner(flank.other().branch().jointAt(other), flank.other().side()));
  }
}
