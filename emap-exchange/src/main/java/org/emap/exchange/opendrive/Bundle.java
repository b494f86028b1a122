package org.emap.exchange.opendrive;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.emap.exchange.lanes.Joint;
import org.emap.exchange.lanes.Piece;
import org.emap.format.internal.Side;

/** Pieces that lie side by side: one slice of a carriageway, inside a junction or outside. */
final class Bundle {
  /** Metres. A dead end this short is not worth a road and a junction of its own. */
  private static final double MAX_STUB = 3;

  private final List<Piece> lanes = new ArrayList<>();

  /** Whether its lanes become parts of connecting roads. */
  boolean inJunction;

  /** Whether another lane crosses one of these. */
  boolean crossed;

  /** The bundle of a piece. Neighbours that go round in a circle end where they began. */
  private Bundle(Piece member) {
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

  /** The bundles of these pieces, in the order of the first piece of each. */
  static List<Bundle> gather(List<Piece> pieces) {
    Set<Piece> seen = new HashSet<>();
    List<Bundle> bundles = new ArrayList<>();
    for (Piece piece : pieces) {
      if (!seen.contains(piece)) {
        Bundle bundle = new Bundle(piece);
        seen.addAll(bundle.lanes);
        bundles.add(bundle);
      }
    }
    return bundles;
  }

  /**
   * Detaches and leaves out the few metres by which lanes outlast their neighbours and then end.
   */
  static List<Bundle> withoutStubs(List<Bundle> bundles) {
    Map<Boolean, List<Bundle>> byStub =
        bundles.stream().collect(Collectors.partitioningBy(Bundle::isStub));
    byStub.getOrDefault(true, List.of()).forEach(stub -> stub.lanes.forEach(Piece::detach));
    return byStub.getOrDefault(false, List.of());
  }

  private boolean isStub() {
    return lanes.stream().allMatch(this::isStub);
  }

  private boolean isStub(Piece lane) {
    if (lane.length() >= MAX_STUB || lane.hasPredecessor() == lane.hasSuccessor()) {
      return false;
    }
    Joint joint = lane.hasPredecessor() ? lane.start() : lane.end();
    Piece rest = (lane.hasPredecessor() ? joint.incoming() : joint.outgoing()).get(0);
    return joint.incoming().size() + joint.outgoing().size() == 2
        && new Bundle(rest).lanes.size() > lanes.size();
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
