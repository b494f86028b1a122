package org.emap.builder.fuse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.emap.builder.fuse.Movements.Piece;

/** A movement's line, moved to where its passes agree and cut back to where they support it. */
final class MeanLine {
  /** An end with less than this share of the passes just inside it is a stray's. */
  private static final double STRAY_END = 0.1;

  /** Metres from an end within which the two are compared. */
  private static final double END_ZONE = 40;

  private final List<Piece> pieces;
  private final Consensus consensus;
  private final double[] x;
  private final double[] y;
  private final double[] z;

  /** The direction of the lane before it was moved. */
  private final double[] east;

  private final double[] north;

  private MeanLine(List<Piece> pieces) {
    this.pieces = pieces;
    consensus = new Consensus(pieces, vertex -> null);
    x = new double[consensus.size()];
    y = new double[x.length];
    east = new double[x.length];
    north = new double[x.length];
    z = consensus.heights();
    int at = 0;
    for (Piece piece : pieces) {
      Trace lane = piece.chain().lane;
      for (int k = at == 0 ? piece.from() : piece.from() + 1; k <= piece.to(); k++, at++) {
        int i = piece.chain().vertex + k;
        east[at] = lane.east(i);
        north[at] = lane.north(i);
        x[at] = lane.x(i) - consensus.offset(at) * lane.north(i);
        y[at] = lane.y(i) + consensus.offset(at) * lane.east(i);
      }
    }
  }

  /** The parts of a movement that have at least so many passes. */
  static List<Proposal> of(List<Piece> movement, int minPasses) {
    return new MeanLine(movement).parts(minPasses);
  }

  private List<Proposal> parts(int minPasses) {
    List<Proposal> parts = new ArrayList<>();
    int end = supportedFrom(x.length - 1, -1);
    for (int from = supportedFrom(0, 1), to = from; from < end; from = ++to) {
      // A short hole is where one log ends and the next begins.
      while (to < end && (minPasses == 1 || consensus.support(to).passes() >= minPasses)) {
        to++;
      }
      int[] knots = advancing(from, to);
      if (knots.length > 1) {
        parts.add(
            new Proposal(
                trace(knots),
                false,
                0,
                pieces.get(0).chain().isParked(-1),
                pieces.get(pieces.size() - 1).chain().isParked(1)));
      }
    }
    return parts;
  }

  /** The first vertex, going inwards from an end, that is not only a stray's. */
  private int supportedFrom(int end, int step) {
    double most = 0;
    for (int i = end; i >= 0 && i < x.length; i += step) {
      if (most > 0 && Math.abs(consensus.station(i) - consensus.station(end)) > END_ZONE) {
        break;
      }
      most = Math.max(most, consensus.support(i).passes());
    }
    int vertex = end;
    while (consensus.support(step > 0 ? vertex : Math.max(0, vertex - 1)).passes()
        < STRAY_END * most) {
      vertex += step;
    }
    return vertex;
  }

  /** The vertices that still lie ahead of one another; on the inside of a bend they can bunch. */
  private int[] advancing(int from, int to) {
    Ints kept = new Ints();
    kept.add(from);
    for (int i = from + 1; i <= to; i++) {
      int last = kept.last();
      if ((x[i] - x[last]) * east[i] + (y[i] - y[last]) * north[i] > Resampled.MIN_SPACING / 2) {
        kept.add(i);
      }
    }
    return kept.toArray();
  }

  private Trace trace(int[] knots) {
    return new Resampled(
            Arrays.stream(knots).mapToDouble(i -> x[i]).toArray(),
            Arrays.stream(knots).mapToDouble(i -> y[i]).toArray(),
            Arrays.stream(knots).mapToDouble(i -> z[i]).toArray(),
            Arrays.stream(knots).mapToDouble(consensus::noise).toArray())
        .trace(knot -> consensus.support(knots[knot]));
  }
}
