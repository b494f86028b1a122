package org.emap.exchange.lanes;

import java.util.EnumMap;
import java.util.Map;
import org.emap.format.Segment;
import org.emap.format.internal.Side;
import org.jspecify.annotations.Nullable;

/** A branch between two successive cuts. A neighbour lies beside it from end to end. */
public final class Piece {
  private final Branch branch;
  private final LanePath path;
  private final double middle;
  private final Joint start;
  private final Joint end;
  final Map<Side, Neighbour> neighbours = new EnumMap<>(Side.class);

  /** The piece across a border, and the side on which that one has the border. */
  public record Neighbour(Piece piece, Side side) {}

  Piece(Branch branch, double from, double to, Joint start, Joint end) {
    this.branch = branch;
    path = branch.path().part(from, to);
    middle = (from + to) / 2;
    this.start = start;
    this.end = end;
  }

  /** The branch that this is cut from. */
  public Branch branch() {
    return branch;
  }

  /** The station of its middle on the branch. */
  public double middle() {
    return middle;
  }

  /** Metres. */
  public double length() {
    return path.length();
  }

  /** Its centreline. */
  public LanePath path() {
    return path;
  }

  /** Where it starts. */
  public Joint start() {
    return start;
  }

  /** Where it ends. */
  public Joint end() {
    return end;
  }

  /** Whether any piece leads into this one. */
  public boolean hasPredecessor() {
    return !start.incoming.isEmpty();
  }

  /** Whether this piece leads into any. */
  public boolean hasSuccessor() {
    return !end.outgoing.isEmpty();
  }

  /** The adjacent piece that runs the same way, if either of the two links to the other. */
  public @Nullable Piece beside(Side side) {
    Neighbour other = across(side);
    return other == null || other.side == side ? null : other.piece;
  }

  /** The adjacent piece that runs the other way. */
  public @Nullable Piece oncoming(Side side) {
    Neighbour other = across(side);
    return other == null || other.side != side ? null : other.piece;
  }

  /** Whatever shares the border on one side. */
  public @Nullable Neighbour across(Side side) {
    return neighbours.get(side);
  }

  /** Stops sharing the border on one side. */
  public void separate(Side side) {
    Neighbour other = neighbours.remove(side);
    if (other != null) {
      other.piece.neighbours.remove(other.side);
    }
  }

  /** The segment at its middle. */
  public Segment segment() {
    return branch.path().segmentAt(middle());
  }
}
