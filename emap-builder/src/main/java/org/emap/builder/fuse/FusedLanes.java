package org.emap.builder.fuse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.emap.builder.network.Centreline;
import org.emap.builder.network.LaneNetwork;
import org.emap.format.internal.Strand;

/** The lanes of a finished estimate, from fork or merge to the next, and the passes' spread. */
final class FusedLanes {
  /** Metres to which the spread is reported. */
  static final double RESOLUTION = 0.001;

  final List<LaneNetwork.Lane> lanes = new ArrayList<>();

  /** How far passes are from the lanes that have several, by metres driven. */
  final Histogram offsets = new Histogram(RESOLUTION);

  /** Metres of such lanes. */
  final double sharedLength;

  /** All heights are raised by some metres. */
  FusedLanes(Assignment assignment, double rise) {
    List<Chain> chains = assignment.chains();
    Map<Chain, Integer> places = new HashMap<>();
    chains.forEach(chain -> places.put(chain, places.size()));
    int[] next = new int[chains.size()];
    for (int i = 0; i < next.length; i++) {
      List<Chain> onward = assignment.onward(chains.get(i), 1);
      boolean plain = onward.size() == 1 && assignment.onward(onward.get(0), -1).size() == 1;
      next[i] = plain ? Objects.requireNonNull(places.get(onward.get(0))) : -1;
    }
    List<Strand> strands = Strand.chain(next, chains.stream().mapToDouble(Chain::length).toArray());
    Map<Chain, Integer> starts = new HashMap<>();
    strands.forEach(strand -> starts.put(chains.get(strand.piece(0)), starts.size()));
    double shared = 0;
    for (Strand strand : strands) {
      List<Chain> parts = strand.of(chains);
      List<Integer> front =
          assignment.onward(parts.get(parts.size() - 1), 1).stream()
              .map(chain -> Objects.requireNonNull(starts.get(chain)))
              .toList();
      lanes.add(new LaneNetwork.Lane(centreline(parts, rise), front));
      for (Chain chain : parts) {
        shared += tally(chain);
      }
    }
    sharedLength = shared;
  }

  private static Centreline centreline(List<Chain> chains, double rise) {
    int size = 1 + chains.stream().mapToInt(Chain::edges).sum();
    double[][] xyz = new double[3][size];
    int[] passes = new int[size];
    float[] spread = new float[size];
    float[] error = new float[size];
    int start = 0;
    for (Chain chain : chains) {
      int[] counts = counts(chain);
      float[] spreads = spreads(chain, counts);
      for (int k = 0; k <= chain.edges(); k++) {
        xyz[0][start + k] = chain.lane.x(chain.vertex + k);
        xyz[1][start + k] = chain.lane.y(chain.vertex + k);
        xyz[2][start + k] = chain.lane.z(chain.vertex + k) + rise;
        passes[start + k] = Math.max(1, counts[Math.min(k, chain.edges() - 1)]);
        spread[start + k] = spreads[Math.min(k, chain.edges() - 1)];
        error[start + k] = chain.lane.support(chain.vertex + k).error();
      }
      start += chain.edges();
    }
    return new Centreline(xyz[0], xyz[1], xyz[2], passes, spread, error);
  }

  /** The σ of the passes on each edge, or 0 where there is only one. */
  private static float[] spreads(Chain chain, int[] counts) {
    float[] spreads = new float[counts.length];
    for (Visit visit : chain.visits) {
      for (int k = 0, edge = visit.start; k + 1 < visit.size(); k++, edge++) {
        spreads[edge] +=
            counts[edge] < 2
                ? 0
                : (float)
                    (Consensus.SIGMA_PER_DEVIATION * Math.abs(visit.offset(k)) / counts[edge]);
      }
    }
    return spreads;
  }

  /** The passes on each edge. */
  private static int[] counts(Chain chain) {
    int[] counts = new int[chain.edges()];
    for (Visit visit : chain.visits) {
      for (int k = 0; k + 1 < visit.size(); k++) {
        counts[visit.start + k]++;
      }
    }
    return counts;
  }

  /** Adds the offsets on a chain, and returns the metres of it that have several passes. */
  private double tally(Chain chain) {
    int[] counts = counts(chain);
    double shared = 0;
    for (Visit visit : chain.visits) {
      for (int k = 0, edge = visit.start; k + 1 < visit.size(); k++, edge++) {
        if (counts[edge] > 1) {
          double length = chain.lane.span(chain.vertex + edge, chain.vertex + edge + 1);
          offsets.add(Math.abs(visit.offset(k)), length);
          shared += length / counts[edge];
        }
      }
    }
    return shared;
  }
}
