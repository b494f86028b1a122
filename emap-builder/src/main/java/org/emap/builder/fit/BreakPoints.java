package org.emap.builder.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Chooses where one clothoid ends and the next begins.
 *
 * <p>The Kalman filter grows a new clothoid until the tolerance would break. Refitting it with the
 * ones before moves its end to the furthest vertex that the band allows. A clothoid that long ends
 * at the edge of the band and heading out of it, which is a poor start for the next. So its break
 * point is then moved back to wherever the next one gets furthest.
 */
final class BreakPoints {
  /** Break points tried, as shares of the longest clothoid; the likeliest first. */
  private static final double[] SHARES = {0.88, 0.96, 0.78, 1, 0.66, 0.5};

  /** Break points tried when the next clothoid finishes the lane, and quality decides. */
  private static final double[] FINAL_SHARES = {1, 0.92, 0.84, 0.75, 0.65, 0.55, 0.45, 0.35, 0.25};

  /** Share of a clothoid's length to which its furthest end is sought. */
  private static final double PRECISION = 0.02;

  /** Metres. Keeps a segment's bounding box useful to the spatial index. */
  private static final double MAX_LENGTH = 1000;

  /** Radians. Towards a full circle, the ends no longer determine a clothoid well. */
  private static final double MAX_TURN = 3;

  /** Metres. Between closer joints, millimetres of offset would be sharp curvature. */
  private static final double MIN_LENGTH = Anchors.MIN_EDGE;

  private final DevelopedLane lane;
  private final ChainFit fit;

  /** By their first vertex. */
  private final NavigableMap<Integer, FilterRun> filterRuns = new TreeMap<>();

  BreakPoints(DevelopedLane lane, ChainFit fit) {
    this.lane = lane;
    this.fit = fit;
  }

  /**
   * Lengthens a chain that fits, or an empty one, to as many runs as are fitted together. It stays
   * shorter if it finishes the lane or no clothoid leads on.
   */
  void extend(int start, List<VertexRun> chain) {
    filterRuns.headMap(start).clear();
    if (chain.isEmpty()) {
      int reach = grow(chain, start, start);
      if (reach == start) {
        return;
      }
      chain.add(run(start, reach));
    }
    boolean added = true;
    while (added
        && chain.size() < ChainFit.MAX_RUNS
        && chain.get(chain.size() - 1).to < lane.last()) {
      added = addRun(chain);
    }
  }

  private boolean addRun(List<VertexRun> chain) {
    int place = chain.size() - 1;
    VertexRun longest = chain.get(place);
    VertexRun best = longest;
    int reach = longest.to;
    for (VertexRun shorter : shortened(longest, SHARES)) {
      chain.set(place, shorter);
      int further =
          reach == longest.to
              ? grow(chain, shorter.to, reach)
              : furthest(chain, shorter.to, reach, reach, PRECISION);
      if (further > reach) {
        best = shorter;
        reach = further;
      }
      if (reach == lane.last()) {
        best = cheapestFinish(chain, longest, best);
        break;
      }
    }
    chain.set(place, best);
    return reach > longest.to && chain.add(run(best.to, reach));
  }

  private VertexRun cheapestFinish(List<VertexRun> chain, VertexRun longest, VertexRun known) {
    VertexRun best = known;
    double least = Double.POSITIVE_INFINITY;
    List<VertexRun> candidates = shortened(longest, FINAL_SHARES);
    candidates.add(known);
    for (VertexRun shorter : candidates) {
      chain.set(chain.size() - 1, shorter);
      if (fits(chain, shorter.to, lane.last()) && fit.cost() < least) {
        best = shorter;
        least = fit.cost();
      }
    }
    return best;
  }

  private List<VertexRun> shortened(VertexRun longest, double[] shares) {
    List<VertexRun> runs = new ArrayList<>();
    for (double share : shares) {
      int to = Math.min(longest.to, lane.after(longest.from, share * longest.length));
      if (lane.span(longest.from, to) >= MIN_LENGTH
          && runs.stream().noneMatch(tried -> tried.to == to)) {
        runs.add(to == longest.to ? longest : run(longest.from, to));
      }
    }
    return runs;
  }

  /** The furthest end of a new clothoid after the chain, if beyond {@code known}; else that. */
  private int grow(List<VertexRun> chain, int from, int known) {
    return furthest(chain, from, known, Math.max(known, filterRun(from).reach()), 3 * PRECISION);
  }

  /** The vertices between two, with the clothoid that the filter finds for them. */
  VertexRun run(int from, int to) {
    return new VertexRun(lane, from, to, filterRun(from).upTo(to));
  }

  private FilterRun filterRun(int from) {
    return filterRuns.computeIfAbsent(from, unused -> new FilterRun(lane, from));
  }

  /** Whether one segment may be as long, and turn as far, as the lane between two vertices. */
  static boolean isInReach(DevelopedLane lane, int from, int to) {
    return lane.span(from, to) <= MAX_LENGTH
        && Math.abs(lane.heading(to) - lane.heading(from)) <= MAX_TURN;
  }

  /** Gallops on from a guess while the chain fits, then bisects. */
  private int furthest(List<VertexRun> chain, int from, int known, int guess, double firstStep) {
    int good = known;
    int bad = guess > known ? endAt(from, guess, 0) : endAt(from, known, firstStep);
    for (double step = firstStep; fits(chain, from, bad); step *= 2) {
      good = bad;
      if (good == lane.last()) {
        return good;
      }
      bad = endAt(from, good, step);
    }
    while (lane.span(good, bad) > 2 * PRECISION * lane.span(from, good) && bad - good > 1) {
      int middle = Math.min(bad - 1, lane.after(good, lane.span(good, bad) / 2));
      if (fits(chain, from, middle)) {
        good = middle;
      } else if (lane.span(from, middle) < MIN_LENGTH) {
        break;
      } else {
        bad = middle;
      }
    }
    return good;
  }

  /** An end that makes the clothoid longer by a share, and leaves no sliver of lane. */
  private int endAt(int from, int to, double longer) {
    int end = longer == 0 ? to : lane.after(to, longer * lane.span(from, to));
    end = Math.max(end, lane.after(from, MIN_LENGTH));
    return lane.span(end, lane.last()) < MIN_LENGTH ? lane.last() : end;
  }

  private boolean fits(List<VertexRun> chain, int from, int to) {
    double length = lane.span(from, to);
    if (length < MIN_LENGTH
        || length > MAX_LENGTH
        || (to < lane.last() && lane.span(to, lane.last()) < MIN_LENGTH)
        || lane.rulesOut(from, to)) {
      return false;
    }
    VertexRun added = run(from, to);
    chain.add(added);
    boolean fits = added.turn() <= MAX_TURN && fit.solve(chain);
    chain.remove(chain.size() - 1);
    return fits;
  }
}
