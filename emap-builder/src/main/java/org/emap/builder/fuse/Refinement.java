package org.emap.builder.fuse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.emap.builder.fuse.Movements.Leg;
import org.emap.builder.network.Support;
import org.emap.format.Point;
import org.jspecify.annotations.Nullable;

/**
 * What new passes say of consecutive known chains: how they should move, or that they are wrong.
 */
final class Refinement {
  /** Passes contradict a lane that is this many σ from their mean, and at least these metres. */
  private static final double SIGMAS = 3;

  private static final double MIN_SHIFT = 0.6;

  /** Metres over which they must do so. */
  private static final double MIN_LENGTH = 20;

  /** A shift reaches as far as its metres exceed this share of the least that count. */
  private static final double FLANK = 0.4;

  private final List<Leg> legs;

  private final Consensus alone;
  private final boolean[] shifted;

  Refinement(List<Chain> chains) {
    legs =
        chains.stream()
            .map(chain -> new Leg(chain, 0, chain.edges(), chain.visits, false))
            .toList();

    alone = new Consensus(legs, vertex -> null);
    shifted = new boolean[alone.size()];
    for (int from = 0, to = 0; from < shifted.length; from = ++to) {
      double beyondDoubt = 0;
      for (; to < shifted.length && excess(to) > FLANK; to++) {
        beyondDoubt += excess(to) > 1 ? alone.chain(to).lane.share(alone.laneVertex(to)) : 0;
      }
      Arrays.fill(shifted, from, to, beyondDoubt >= MIN_LENGTH);
    }
  }

  private Support known(int vertex) {
    return alone.chain(vertex).lane.support(alone.laneVertex(vertex));
  }

  /**
   * The new passes' offset over the least that contradicts the lane. One pass agrees with nobody.
   */
  private double excess(int vertex) {
    Support fresh = alone.support(vertex);
    double variance =
        1 / Consensus.precision(fresh) + fresh.spread() * fresh.spread() / fresh.passes();
    // A drawn line has no passes, and is taken at its word.
    variance += known(vertex).passes() == 0 ? 0 : 1 / Consensus.precision(known(vertex));
    return fresh.passes() < 2
        ? 0
        : Math.abs(alone.offset(vertex)) / Math.max(MIN_SHIFT, SIGMAS * Math.sqrt(variance));
  }

  /** One for each stretch where the passes agree that the lane is elsewhere. */
  List<Contradiction> contradictions(Prior prior, boolean replace) {
    List<Contradiction> found = new ArrayList<>();
    for (int from = 0, to = 0; from < shifted.length; from = ++to) {
      int worst = from;
      for (; to < shifted.length && shifted[to]; to++) {
        worst = Math.abs(alone.offset(to)) > Math.abs(alone.offset(worst)) ? to : worst;
      }
      if (to > from) {
        List<Chain> chains = IntStream.range(from, to).mapToObj(alone::chain).toList();
        String fact =
            String.format(
                Locale.ROOT,
                "%d passes lie up to %.1f m %s of the lane for %.0f m",
                alone.support(worst).passes(),
                Math.abs(alone.offset(worst)),
                alone.offset(worst) > 0 ? "left" : "right",
                alone.station(to - 1) - alone.station(from));
        found.add(
            new Contradiction(
                chains.stream().map(prior::laneOf).distinct().toList(),
                IntStream.range(from, to).mapToObj(i -> alone.beside(i, alone.offset(i))).toList(),
                fact,
                replace && chains.stream().noneMatch(prior::isFixed)));
      }
    }
    return found;
  }

  /** The chains as one line, with the new passes added. It moves only if it may. */
  MovedLine moved(boolean moves) {
    Consensus both = moves ? new Consensus(legs, this::stillKnown) : alone;
    double[] left = new double[shifted.length];
    double[] noise = new double[shifted.length];
    double[] station = new double[shifted.length];
    double[] heights = both.heights();
    Arrays.setAll(left, both::offset);
    Arrays.setAll(noise, i -> alone.support(i).error() > 0 ? alone.noise(i) : 0);
    Arrays.setAll(station, both::station);
    Smoother.smooth(station, noise, left);
    MovedLine moved = new MovedLine(legs.stream().map(Leg::chain).toList(), 0);
    for (int i = 0; i < left.length; i++) {
      if (moves) {
        Point was = alone.beside(i, 0);
        Point now = alone.beside(i, left[i]);
        double up = heights[i] - alone.level(i);
        moved.move(i, now.x() - was.x(), now.y() - was.y(), Double.isNaN(up) ? 0 : up);
      }
      moved.support(
          i,
          shifted[i] ? (moves ? alone.support(i) : known(i)) : pooled(known(i), alone.support(i)));
    }
    return moved;
  }

  private @Nullable Support stillKnown(int vertex) {
    return shifted[vertex] ? null : known(vertex);
  }

  private static Support pooled(Support one, Support other) {
    if (one.passes() == 0 || other.passes() == 0) {
      return other.passes() == 0 ? one : other;
    }
    int passes = one.passes() + other.passes();
    double variance =
        (one.passes() * one.spread() * one.spread()
                + other.passes() * other.spread() * other.spread())
            / passes;
    double share =
        Consensus.precision(one) / (Consensus.precision(one) + Consensus.precision(other));
    return new Support(
        passes,
        (float) Math.sqrt(variance),
        (float) (share * one.error() + (1 - share) * other.error()),
        one.levelled(),
        false);
  }
}
