package org.emap.builder.export.opendrive;

import java.util.ArrayList;
import java.util.List;
import org.emap.builder.export.lanes.Piece;
import org.emap.builder.export.lanes.Side;

/** Pieces that lie side by side: one slice of a carriageway, inside a junction or outside. */
final class Bundle {
  private final List<Piece> lanes = new ArrayList<>();

  /** Whether its lanes become parts of connecting roads. */
  boolean inJunction;

  /** Whether another lane crosses one of these. */
  boolean crossed;

  /** The bundle of a piece. Neighbours that go round in a circle end where they began. */
  Bundle(Piece member) {
    Piece leftmost = member;
    for (Piece at = member.beside(Side.LEFT);
        at != null && at != member;
        at = at.beside(Side.LEFT)) {
      leftmost = at;
    }
    lanes.add(leftmost);
    for (Piece at = leftmost.beside(Side.RIGHT);
        at != null && at != leftmost;
        at = at.beside(Side.RIGHT)) {
      lanes.add(at);
    }
  }

  /** From left to right. */
  List<Piece> lanes() {
    return lanes;
  }

  /** Metres along its shortest lane. */
  double length() {
    return lanes.stream().mapToDouble(Piece::length).min().orElseThrow();
  }

  /** Whether a lane begins or ends here for good, which a connecting road may not. */
  boolean hasOpenEnd() {
    return lanes.stream().anyMatch(lane -> !lane.hasPredecessor() || !lane.hasSuccessor());
  }
}
