package org.emap.exchange.lanes;

import java.util.NavigableMap;
import java.util.TreeMap;
import org.emap.format.internal.Side;

/** The border that two branches share, and the pairs of cuts that are tied across it. */
final class Seam {
  private final SideRun run;
  private final NavigableMap<Double, Double> rightToLeft = new TreeMap<>();
  private final NavigableMap<Double, Double> leftToRight = new TreeMap<>();

  Seam(SideRun run) {
    this.run = run;
  }

  SideRun run() {
    return run;
  }

  /** From the tied stations of the branch at {@code side} to those of the other. */
  NavigableMap<Double, Double> ties(Side side) {
    return side == Side.RIGHT ? rightToLeft : leftToRight;
  }

  /** Cuts both branches and ties the two joints. */
  void tie(double onRight, double onLeft) {
    rightToLeft.put(onRight, onLeft);
    leftToRight.put(onLeft, onRight);
    run.branch(Side.RIGHT).jointAt(onRight).tieTo(run.branch(Side.LEFT).jointAt(onLeft));
  }
}
