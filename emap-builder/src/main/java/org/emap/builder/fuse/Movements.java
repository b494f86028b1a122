package org.emap.builder.fuse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Strings the chains of a graph into movements, the busiest first. A movement follows most of its
 * traffic through each joint. Where it meets an earlier movement it runs on along that for a while,
 * with only its own passes, so that the place where the two really part can be found anew.
 */
final class Movements {
  /** Metres for which a movement is followed along an earlier one. */
  private static final double LEAD = 40;

  /** A movement does not go on into a lane with less than this share of its passes. */
  private static final double MINOR = 0.125;

  /**
   * What a pass counts for on a chain between two other lanes or into a parking place, so that the
   * real lanes are laid first.
   */
  private static final double LAST = 1e-4;

  /**
   * Some of a chain, from one place among its nodes to another, and the visits that count there.
   *
   * @param borrowed whether the chain belongs to an earlier movement
   */
  record Leg(Chain chain, int from, int to, List<Visit> visits, boolean borrowed) {}

  private final Assignment assignment;
  private final Map<Chain, Double> rank = new HashMap<>();
  private final Set<Chain> taken = new HashSet<>();

  private Movements(Assignment assignment) {
    this.assignment = assignment;
  }

  /** Every chain that is driven, and is not the prior's, is whole in one of the movements. */
  static List<List<Leg>> of(Assignment assignment, Prior prior) {
    Movements movements = new Movements(assignment);
    assignment.chains().stream().filter(chain -> prior.holds(chain)).forEach(movements.taken::add);
    return movements.all();
  }

  private List<List<Leg>> all() {
    List<Chain> chains = assignment.chains();
    for (Chain chain : chains) {
      boolean last = isParking(chain, 1) || isParking(chain, -1) || assignment.isLaneChange(chain);
      rank.put(chain, chain.passes() * (last ? LAST : 1));
    }
    List<Chain> seeds = new ArrayList<>(chains);
    seeds.sort(
        Comparator.comparingDouble(this::rank).thenComparingDouble(Chain::length).reversed());
    List<List<Leg>> movements = new ArrayList<>();
    for (Chain seed : seeds) {
      if (rank(seed) > 0 && taken.add(seed)) {
        Deque<Leg> legs = new ArrayDeque<>();
        legs.add(new Leg(seed, 0, seed.edges(), seed.visits, false));
        extend(legs, 1);
        extend(legs, -1);
        movements.add(List.copyOf(legs));
      }
    }
    return movements;
  }

  private void extend(Deque<Leg> legs, int way) {
    for (double lead = LEAD; lead > 0; ) {
      Leg end = way > 0 ? legs.getLast() : legs.getFirst();
      List<Visit> onward =
          end.visits.stream().map(visit -> visit.next(way)).filter(Objects::nonNull).toList();
      Chain next =
          assignment.onward(end.chain, way).stream()
              .filter(chain -> rank(chain) > 0)
              .max(
                  Comparator.comparingDouble(
                          (Chain chain) ->
                              (on(chain, onward).size() + MINOR)
                                  * (taken.contains(chain)
                                      ? Math.min(rank(chain), rank(end.chain))
                                      : rank(chain)))
                      .thenComparingDouble(chain -> -turn(chain, way)))
              .orElse(null);
      if (next == null
          || (!taken.contains(next)
              && next.passes() < MINOR * Math.min(end.visits.size(), end.chain.passes()))) {
        return;
      }
      Leg leg;
      if (taken.add(next)) {
        leg = new Leg(next, 0, next.edges(), next.visits, false);
        lead = LEAD;
      } else {
        int start = next.vertex + (way > 0 ? 0 : next.edges());
        int reached =
            Math.max(0, Math.min(next.edges(), next.lane.beyond(start, way * lead) - next.vertex));
        leg =
            new Leg(
                next,
                way > 0 ? 0 : reached,
                way > 0 ? reached : next.edges(),
                on(next, onward),
                true);
        lead -= next.length();
      }
      if (way > 0) {
        legs.addLast(leg);
      } else {
        legs.addFirst(leg);
      }
    }
  }

  private boolean isParking(Chain chain, int way) {
    return chain.visits.size() == 1
        && chain.isParked(way)
        && chain.length() < LEAD
        && assignment.onward(chain, way).isEmpty();
  }

  private double rank(Chain chain) {
    return Objects.requireNonNull(rank.get(chain));
  }

  private static List<Visit> on(Chain chain, List<Visit> visits) {
    return visits.stream().filter(visit -> visit.chain.equals(chain)).toList();
  }

  /** About the radians by which a chain's lane turns, to and fro, after it is entered some way. */
  private static double turn(Chain chain, int way) {
    int start = chain.vertex + (way > 0 ? 0 : chain.edges());
    double sum = 0;
    for (int i = start, end = chain.lane.beyond(start, way * LEAD); i != end; i += way) {
      sum += chain.lane.turn(i, i + way);
    }
    return sum;
  }
}
