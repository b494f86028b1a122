package org.emap.builder.fuse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/** Finishes an estimate as lanes. Known lanes move as the new passes say, and all stay joined. */
final class FusedLanes {
  private final Assignment assignment;
  private final Prior prior;
  private final Predicate<Chain> stays;
  private final Set<Integer> movable;

  /** For each joint, the weighted sums of its moves east, north and up, and of the weights. */
  private final Map<Integer, double[]> joints = new HashMap<>();

  /** Some of a line that is all new or all of one known lane, and its first vertex in the line. */
  private record LinePart(MovedLine moved, List<Chain> chains, int start) {}

  /** For the chains that stay, given the places of the known lanes that may move. */
  FusedLanes(Assignment assignment, Prior prior, Predicate<Chain> stays, Set<Integer> movable) {
    this.assignment = assignment;
    this.prior = prior;
    this.stays = stays;
    this.movable = movable;
  }

  private boolean moves(Chain chain) {
    return !prior.holds(chain) || movable.contains(prior.laneOf(chain));
  }

  /** The lanes, of which the new ones are raised by some metres. */
  List<FusedLane> lanes(double rise) {
    List<MovedLine> lines =
        assignment
            .strands(
                stays,
                (chain, next) ->
                    prior.holds(chain) == prior.holds(next)
                        && moves(chain) == moves(next)
                        && prior.allows(chain, next))
            .parallelStream()
            .map(
                strand ->
                    !prior.holds(strand.get(0))
                        ? new MovedLine(strand, rise)
                        : new Refinement(strand).moved(moves(strand.get(0))))
            .toList();
    lines.forEach(this::vote);
    List<LinePart> parts = new ArrayList<>();
    for (MovedLine moved : lines) {
      for (int way = -1; way <= 1 && moves(moved.end(way)); way += 2) {
        double[] sums = sums(moved, way);
        double weight = sums[3] > 0 ? sums[3] : 1;
        moved.moveEnd(way, new double[] {sums[0] / weight, sums[1] / weight, sums[2] / weight});
      }
      divide(moved, parts);
    }
    Map<Chain, Integer> starts = new HashMap<>();
    parts.forEach(part -> starts.put(part.chains.get(0), starts.size()));
    return parts.stream().map(part -> lane(part, starts)).toList();
  }

  /** A joint moves as its known lanes do, and not at all if one of them may not. */
  private void vote(MovedLine moved) {
    for (int way = -1; way <= 1; way += 2) {
      double[] sums = sums(moved, way);
      int end = way > 0 ? moved.last() : 0;
      if (!moves(moved.end(way))) {
        sums[3] = Double.POSITIVE_INFINITY;
      } else if (prior.holds(moved.end(way))) {
        double weight = Math.max(1, moved.support(end).passes());
        for (int axis = 0; axis < 3; axis++) {
          sums[axis] += weight * moved.moveOf(end)[axis];
        }
        sums[3] += weight;
      }
    }
  }

  private double[] sums(MovedLine moved, int way) {
    return joints.computeIfAbsent(
        assignment.graph().joint(moved.end(way).end(way)), joint -> new double[4]);
  }

  private void divide(MovedLine moved, List<LinePart> parts) {
    List<Chain> chains = moved.chains;
    for (int from = 0, to = 1, start = 0; from < chains.size(); from = to++) {
      while (to < chains.size()
          && (!prior.holds(chains.get(to)) || chains.get(to).first == chains.get(to - 1).last)) {
        to++;
      }
      parts.add(new LinePart(moved, chains.subList(from, to), start));
      start += edges(chains.subList(from, to));
    }
  }

  private static int edges(List<Chain> chains) {
    return chains.stream().mapToInt(Chain::edges).sum();
  }

  private FusedLane lane(LinePart part, Map<Chain, Integer> starts) {
    Chain first = part.chains.get(0);
    Chain last = part.chains.get(part.chains.size() - 1);
    List<Integer> front =
        assignment.onward(last, 1).stream()
            .filter(next -> stays.test(next) && prior.allows(last, next))
            .map(next -> Objects.requireNonNull(starts.get(next)))
            .toList();
    return new FusedLane(
        part.moved.centreline(part.start, part.start + edges(part.chains)),
        front,
        prior.laneOf(first),
        first.vertex,
        moves(first));
  }
}
