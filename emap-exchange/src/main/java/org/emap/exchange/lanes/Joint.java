package org.emap.exchange.lanes;

import java.util.ArrayList;
import java.util.List;
import org.emap.format.internal.Side;
import org.jspecify.annotations.Nullable;

/**
 * A point on a centreline where pieces meet. Every piece that ends here leads into every piece that
 * starts here. A joint is abreast of at most one other on each side, and that is mutual.
 */
public final class Joint {
  final List<Piece> incoming = new ArrayList<>(1);
  final List<Piece> outgoing = new ArrayList<>(1);
  @Nullable Joint left;
  @Nullable Joint right;

  Joint() {}

  /** The pieces that end here. */
  public List<Piece> incoming() {
    return incoming;
  }

  /** The pieces that start here. */
  public List<Piece> outgoing() {
    return outgoing;
  }

  /** The joint of the adjacent lane on one side, if a piece here has a neighbour there. */
  public @Nullable Joint beside(Side side) {
    return side == Side.LEFT ? left : right;
  }

  /** Whether {@link #tieTo} would keep the one partner on each side. */
  boolean canTieTo(Joint onLeft) {
    return left == null ? onLeft.right == null && onLeft != this : left == onLeft;
  }

  void tieTo(Joint onLeft) {
    left = onLeft;
    onLeft.right = this;
  }
}
