package org.emap.builder.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.emap.builder.network.Centreline;
import org.emap.format.Segment;

/** Fits one lane. A corner that was drawn or surveyed stays a corner, unless the fit is smooth. */
record LaneFitter(double tolerance, FitMethod method) {
  /** Radians (9°) at one vertex. A lesser corner can be rounded off within 5 cm. */
  private static final double CORNER = 0.15;

  /** A corner is this many times as sharp as the vertices beside it; noise and bends are not. */
  private static final double ISOLATION = 4;

  LaneFitter {
    if (!(tolerance > 0 && Double.isFinite(tolerance))) {
      throw new IllegalArgumentException("the tolerance must be above zero");
    }
  }

  /** The pieces of a line with no long edge and no repeated vertex, from joint to joint. */
  List<Segment> fit(Centreline line, EndCondition start, EndCondition end) {
    boolean smooth = method == FitMethod.SMOOTH;
    Anchors anchors = new Anchors(line);
    List<Segment> pieces = new ArrayList<>();
    int from = 0;
    for (int to : smooth ? new int[] {line.last()} : corners(anchors)) {
      boolean whole = from == 0 && to == line.last();
      Centreline part = whole ? line : line.part(from, to);
      DevelopedLane lane = new DevelopedLane(part, whole ? anchors : new Anchors(part), tolerance);
      EndCondition first = from == 0 ? start : EndCondition.startOf(part);
      EndCondition second = to == line.last() ? end : EndCondition.endOf(part);
      pieces.addAll(
          method == FitMethod.EKF
              ? new FilterChain(lane).build()
              : new ChainBuilder(lane, first, second, smooth).build());
      from = to;
    }
    return pieces;
  }

  /** The vertices at which the line has a corner, and its last. */
  private int[] corners(Anchors anchors) {
    return IntStream.rangeClosed(1, anchors.edges())
        .filter(i -> i == anchors.edges() || anchors.isAbrupt(i) || isCorner(anchors, i))
        .map(anchors::vertex)
        .toArray();
  }

  private boolean isCorner(Anchors anchors, int anchor) {
    double turn = Math.abs(anchors.turn(anchor));
    // A short lane has no neighbouring turns to compare with: it is a bend if an arc stays near its
    // edges.
    double sagitta = turn * Math.max(anchors.length(anchor - 1), anchors.length(anchor)) / 8;
    return turn > CORNER
        && (anchors.edges() > 2 || sagitta > tolerance)
        && turn > ISOLATION * Math.abs(anchors.turn(anchor - 1))
        && turn > ISOLATION * Math.abs(anchors.turn(anchor + 1));
  }
}
