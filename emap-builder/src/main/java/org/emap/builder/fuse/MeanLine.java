package org.emap.builder.fuse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.emap.builder.fuse.Movements.Leg;
import org.emap.builder.network.Support;
import org.emap.format.Point;

/** A movement's line, moved to where its passes agree and cut back to where they support it. */
final class MeanLine {
  /** An end with less than this share of the passes just inside it is a stray's. */
  private static final double STRAY_END = 0.1;

  /** Metres from an end within which the two are compared. */
  private static final double END_ZONE = 40;

  private final List<Leg> legs;
  private final Consensus consensus;
  private final double[] heights;

  private MeanLine(List<Leg> legs) {
    this.legs = legs;
    consensus = new Consensus(legs, vertex -> null);
    heights = consensus.heights();
  }

  /** The parts of a movement that have at least so many passes. */
  static List<Proposal> of(List<Leg> movement, int minPasses) {
    return new MeanLine(movement).parts(minPasses);
  }

  private Point point(int vertex) {
    return consensus.beside(vertex, consensus.offset(vertex));
  }

  private List<Proposal> parts(int minPasses) {
    List<Proposal> parts = new ArrayList<>();
    int end = supportedFrom(consensus.size() - 1, -1);
    for (int from = supportedFrom(0, 1), to = from; from < end; from = ++to) {
      to = supportedUpTo(from, end, minPasses);
      int[] knots = advancing(from, to);
      if (knots.length > 1) {
        parts.add(
            new Proposal(
                trace(knots),
                false,
                0,
                legs.get(0).chain().isParked(-1),
                legs.get(legs.size() - 1).chain().isParked(1)));
      }
    }
    return parts;
  }

  private int supportedUpTo(int from, int end, int minPasses) {
    // With one pass enough, a short hole is where one log ends and the next begins.
    int to = minPasses == 1 ? end : from;
    while (to < end && consensus.support(to).passes() >= minPasses) {
      to++;
    }
    return to;
  }

  /** The first vertex, going inwards from an end, that is not only a stray's. */
  private int supportedFrom(int end, int step) {
    double most = 0;
    for (int i = end; i >= 0 && i < consensus.size(); i += step) {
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
      Point last = point(kept.last());
      double ahead = -consensus.chain(i).lane.ahead(consensus.laneVertex(i), last.x(), last.y());
      if (ahead > Resampled.MIN_SPACING / 2) {
        kept.add(i);
      }
    }
    return kept.toArray();
  }

  private Trace trace(int[] knots) {
    double[][] columns = new double[4][knots.length];
    for (int k = 0; k < knots.length; k++) {
      Point at = point(knots[k]);
      columns[0][k] = at.x();
      columns[1][k] = at.y();
      columns[2][k] = heights[knots[k]];
      columns[3][k] = consensus.noise(knots[k]);
    }
    Resampled samples = new Resampled(columns[0], columns[1], columns[2], columns[3]);
    Support[] support = new Support[samples.size()];
    Arrays.setAll(support, i -> consensus.support(knots[(int) Math.round(samples.place(i))]));
    return samples.trace(support);
  }
}
