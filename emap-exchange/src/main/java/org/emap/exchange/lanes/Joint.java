package org.emap.exchange.lanes;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.emap.format.internal.Side;
import org.jspecify.annotations.Nullable;

/**
 * A point on a centreline where pieces meet. Every piece that ends here leads into every piece that
 * starts here. A joint is abreast of at most one other on each side, and that is mutual.
 */
public final class Joint {
  final List<Piece> incoming = new ArrayList<>(1);
  final List<Piece> outgoing = new ArrayList<>(1);
  private final Map<Side, Partner> partners = new EnumMap<>(Side.class);

  /** The joint across a border, and the side on which that one has the border. */
  public record Partner(Joint joint, Side side) {}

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
  public @Nullable Partner beside(Side side) {
    return partners.get(side);
  }

  /** Whether {@link #tieTo} would keep the one partner on each side. */
  boolean canTieTo(Side side, Partner other) {
    return partners.containsKey(side)
        ? other.equals(beside(side))
        : other.joint != this && other.joint.beside(other.side) == null;
  }

  void tieTo(Side side, Partner other) {
    partners.put(side, other);
    other.joint.partners.put(other.side, new Partner(this, side));
  }
}
