package org.emap.exchange.lanes;

import java.util.NavigableMap;
import java.util.TreeMap;

/** One branch's half of a border that it shares, with the cuts that are tied across the border. */
final class SharedBorder {
  private final AdjacentLanes.LaneSide laneSide;
  private final NavigableMap<Double, Double> ties;
  private final NavigableMap<Double, Double> tiesBack;

  SharedBorder(AdjacentLanes.LaneSide laneSide) {
    this(laneSide, new TreeMap<>(), new TreeMap<>());
  }

  private SharedBorder(
      AdjacentLanes.LaneSide laneSide,
      NavigableMap<Double, Double> ties,
      NavigableMap<Double, Double> tiesBack) {
    this.laneSide = laneSide;
    this.ties = ties;
    this.tiesBack = tiesBack;
  }

  AdjacentLanes.LaneSide laneSide() {
    return laneSide;
  }

  /** The other branch's half. */
  SharedBorder twin() {
    return new SharedBorder(laneSide.other(), tiesBack, ties);
  }

  /** From the tied stations of this branch to those of the other, which fall if it is oncoming. */
  NavigableMap<Double, Double> ties() {
    return ties;
  }

  /** Cuts both branches and ties the two joints. */
  void tie(double own, double other) {
    ties.put(own, other);
    tiesBack.put(other, own);
    laneSide
        .branch()
        .jointAt(own)
        .tieTo(
            laneSide.side(),
            new Joint.Partner(laneSide.other().branch().jointAt(other), laneSide.other().side()));
  }
}
