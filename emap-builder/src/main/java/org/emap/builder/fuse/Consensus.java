package org.emap.builder.fuse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.emap.builder.fuse.Movements.Leg;
import org.emap.builder.network.Support;
import org.emap.format.Point;
import org.jspecify.annotations.Nullable;

/**
 * Where the passes of a movement agree that it is: their mode, by reweighted least squares, with
 * their spread about it. Vertices are the movement's nodes in turn.
 */
final class Consensus {
  /** σ over the mean absolute deviation, which a stray moves less than it moves the variance. */
  static final double SIGMA_PER_DEVIATION = Math.sqrt(Math.PI / 2);

  /** Metres, 1σ, by which a driver is off the centre of an ordinary lane. */
  private static final double DRIVER = 0.3;

  /**
   * The share of the variance of rough receivers that all have in common, and no number removes.
   */
  private static final double COMMON = 0.2;

  /**
   * Metres for which a driver's offset lasts, and how many more for a metre of positioning error.
   */
  private static final double LASTING = 10;

  private static final double LASTING_PER_ERROR = 15;

  /** Metres for which an error in height lasts. */
  private static final double HEIGHT_LASTING = 100;

  /** The weight of a stopgap, and of a rough height: it counts only where there is nothing else. */
  private static final double LAST_RESORT = 1e-3;

  /** Reweightings after which one stray among three passes has no say. */
  private static final int ITERATIONS = 5;

  /** Metres. Two lanes with a shorter link between them touch. */
  private static final double TOUCH = 12;

  /** The share of passes from which an exchange is more than a stray or a mismatch. */
  private static final double EXCHANGE = 0.03;

  /** Radians to a straight lane at which a pass has half its weight, since it is changing lanes. */
  private static final double ASKEW = 0.03;

  /** Metres that give the radians to add for a curvature: drivers take a bend on many lines. */
  private static final double ASKEW_IN_BENDS = 4;

  /** The nodes of a visit that lie in a leg, both ends included. Node k is at vertex k + shift. */
  private record Overlap(Visit visit, int first, int last, int shift) {}

  private final List<Overlap> overlaps = new ArrayList<>();
  private final IntFunction<@Nullable Support> prior;
  private final double[] station;

  /** The chain that each vertex is on, and which vertex of that chain's lane it is. */
  private final Chain[] chain;

  private final int[] laneVertex;

  private final int[] passes;
  private final double[] error;
  private final boolean[] levelled;
  private final boolean[] exchange;
  private final double[] spread;
  private double[] offset;

  /** Metres squared off the estimate at which a pass has a quarter of its weight; 0 at first. */
  private final double[] width;

  /** The line as it is counts too, wherever a prior gives the support that it had. */
  Consensus(List<Leg> legs, IntFunction<@Nullable Support> prior) {
    this.prior = prior;

    int size = 1 + legs.stream().mapToInt(leg -> leg.to() - leg.from()).sum();
    station = new double[size];
    chain = new Chain[size];
    laneVertex = new int[size];
    passes = new int[size];
    error = new double[size];
    levelled = new boolean[size];
    exchange = new boolean[size];
    spread = new double[size];
    offset = new double[size];
    width = new double[size];
    int start = 0;
    for (Leg leg : legs) {
      add(leg, start);
      start += leg.to() - leg.from();
    }
    count();
    findExchanges(legs);
    reweigh();
    for (int left = ITERATIONS - 1; left > 0; ) {
      left = reweigh() ? left - 1 : 0;
    }
    measureSpread();
  }

  /** Takes in a leg that begins at a vertex, which is the last of the leg before. */
  private void add(Leg leg, int start) {
    int shift = start - leg.from();
    for (int k = start == 0 ? leg.from() : leg.from() + 1; k <= leg.to(); k++) {
      int i = leg.chain().vertex + k;
      int at = k + shift;
      chain[at] = leg.chain();
      laneVertex[at] = i;
      station[at] = at == 0 ? 0 : station[at - 1] + leg.chain().lane.span(i - 1, i);
    }
    for (Visit visit : leg.visits()) {
      int last = Math.min(leg.to() - visit.start, visit.size() - 1);
      overlaps.add(
          new Overlap(visit, Math.max(0, leg.from() - visit.start), last, visit.start + shift));
    }
  }

  private void measureSpread() {
    int[] seen = new int[size()];
    for (Overlap on : overlaps) {
      for (int k = on.first, i = k + on.shift; k <= on.last; k++, i++) {
        double deviation = SIGMA_PER_DEVIATION * Math.abs(on.visit.offset(k) - offset[i]);
        spread[i] += (deviation - spread[i]) / ++seen[i];
      }
    }
  }

  private void count() {
    for (Overlap on : overlaps) {
      for (int k = on.first; k < on.last; k++) {
        passes[k + on.shift]++;
      }
    }
    passes[passes.length - 1] = passes[passes.length - 2];
    double[] weights = new double[passes.length];
    for (Overlap on : overlaps) {
      Support own = on.visit.pass.trace().support(0);
      for (int k = on.first, i = k + on.shift; k <= on.last; k++, i++) {
        double weight = precision(on.visit, k, i);
        weights[i] += weight;
        error[i] += (own.error() - error[i]) * weight / weights[i];
        levelled[i] |= own.levelled();
      }
    }
  }

  /**
   * Marks the joints at which some of the movement's passes come or go, either along a leg that it
   * has in common with another movement or by a link so short that the two must touch.
   */
  private void findExchanges(List<Leg> legs) {
    for (int k = 0, vertex = 0; k + 1 < legs.size(); k++) {
      vertex += legs.get(k).to() - legs.get(k).from();
      if (leaks(legs.get(k), legs.get(k + 1), 1) || leaks(legs.get(k + 1), legs.get(k), -1)) {
        Arrays.fill(exchange, Math.max(0, vertex - 1), Math.min(exchange.length, vertex + 2), true);
      }
    }
  }

  private static boolean leaks(Leg from, Leg to, int way) {
    Set<Visit> own = new HashSet<>(to.visits());
    int others = 0;
    for (Visit visit : from.visits()) {
      Visit next = visit.next(way);
      if (next != null
          && !own.contains(next)
          && (from.borrowed() || to.borrowed() || next.chain.length() < TOUCH)) {
        others++;
      }
    }
    return others > EXCHANGE * from.visits().size();
  }

  /** The inverse variance, in 1/m², of the mean of some passes. */
  static double precision(Support support) {
    double error = support.error();
    return support.passes() / (DRIVER * DRIVER + error * error * (1 + COMMON * support.passes()));
  }

  private double priorWeight(int vertex) {
    Support known = prior.apply(vertex);
    return known == null ? 0 : precision(known);
  }

  private double precision(Visit visit, int k, int vertex) {
    double own = visit.pass.trace().support(0).error();
    return (visit.isStopgap(k) ? LAST_RESORT : 1)
        / (DRIVER * DRIVER + own * own * (1 + COMMON * passes[vertex]));
  }

  private double weight(Visit visit, int k, int vertex) {
    double residual = visit.offset(k) - offset[vertex];
    if (width[vertex] == 0) {
      // The first estimate favours no pass within the lane, not even the one that the lane came
      // from.
      return precision(visit, k, vertex)
          * (Math.abs(residual) < LaneCosts.MIN_SPACING + 3 * error[vertex] ? 1 : LAST_RESORT);
    }
    double closeness = 1 / (1 + residual * residual / width[vertex]);
    int step =
        k + 1 < visit.size() && vertex + 1 < offset.length ? 1 : k > 0 && vertex > 0 ? -1 : 0;
    double drift =
        step == 0
            ? 0
            : (visit.offset(k + step) - offset[vertex + step] - residual)
                / (station[vertex + step] - station[vertex])
                / (ASKEW
                    + ASKEW_IN_BENDS * visit.chain.lane.bend(visit.chain.vertex + visit.start + k));
    return precision(visit, k, vertex) * closeness * closeness / (1 + drift * drift);
  }

  /** Adds to a profile, and to the sums of the weights times the offset to the power 0, 1 and 2. */
  private void addOffsets(Overlap on, Profile profile, double[][] moments) {
    double before = 0;
    for (int k = on.first, i = k + on.shift; k <= on.last; k++, i++) {
      double weight = weight(on.visit, k, i);
      double left = on.visit.offset(k);
      profile.value(i, left, weight);
      if (k > on.first) {
        profile.change(i - 1, left - on.visit.offset(k - 1), Math.min(before, weight));
      }
      before = weight;
      moments[0][i] += weight;
      moments[1][i] += weight * left;
      moments[2][i] += weight * left * left;
    }
  }

  private void addHeights(Overlap on, Profile profile) {
    Visit visit = on.visit;
    double trust = visit.pass.trace().support(0).levelled() ? 1 : LAST_RESORT;
    for (int k = on.first, i = k + on.shift; k <= on.last; k++, i++) {
      if (!Double.isNaN(visit.height(k))) {
        double weight = weight(visit, k, i) * trust;
        profile.value(i, visit.height(k), weight);
        if (k < on.last && !Double.isNaN(visit.height(k + 1))) {
          profile.change(i, visit.height(k + 1) - visit.height(k), weight);
        }
      }
    }
  }

  /** One step of the estimate; false if another would change nothing. */
  private boolean reweigh() {
    Profile profile = new Profile(offset.length);
    double[][] moments = new double[3][offset.length];
    for (Overlap on : overlaps) {
      addOffsets(on, profile, moments);
    }
    for (int i = 0; i < offset.length; i++) {
      double weight = priorWeight(i);
      profile.value(i, 0, weight);
      profile.change(i, 0, weight);
      moments[0][i] += weight;
    }
    double typical = Arrays.stream(error).average().orElse(0);
    offset = profile.solve(station, LASTING + LASTING_PER_ERROR * typical);
    boolean open = false;
    for (int i = 0; i < offset.length; i++) {
      double mean = moments[1][i] / moments[0][i];
      double sigma = Math.sqrt(Math.max(0, moments[2][i] / moments[0][i] - mean * mean));
      // Twice σ keeps one mode whole, and the upper limit keeps two lanes from being averaged.
      double metres = Math.min(LaneCosts.MIN_SPACING, 2 * Math.max(DRIVER, sigma)) + error[i];
      width[i] = moments[0][i] > 0 ? metres * metres : Double.POSITIVE_INFINITY;
      open |= sigma > DRIVER / 2;
    }
    return open;
  }

  int size() {
    return station.length;
  }

  Chain chain(int vertex) {
    return chain[vertex];
  }

  /** Which vertex of its chain's lane a vertex is. */
  int laneVertex(int vertex) {
    return laneVertex[vertex];
  }

  /** The point some metres to the left of a vertex. */
  Point beside(int vertex, double left) {
    return chain[vertex].lane.beside(laneVertex[vertex], left);
  }

  /** The height of the line as it is. */
  double level(int vertex) {
    return chain[vertex].lane.z(laneVertex[vertex]);
  }

  /** Metres along the movement. */
  double station(int vertex) {
    return station[vertex];
  }

  /** Metres to the left of a node at which the passes put it. */
  double offset(int vertex) {
    return offset[vertex];
  }

  Support support(int vertex) {
    return new Support(
        passes[vertex],
        (float) spread[vertex],
        (float) error[vertex],
        levelled[vertex],
        exchange[vertex]);
  }

  /** Metres of noise in the shape of the estimate at a vertex. Drivers add less than receivers. */
  double noise(int vertex) {
    return Math.max(error[vertex], spread[vertex] / 3) / Math.sqrt(Math.max(1, passes[vertex]));
  }

  /** The height of each vertex; all NaN if no pass has any. */
  double[] heights() {
    Profile profile = new Profile(offset.length);
    for (Overlap on : overlaps) {
      addHeights(on, profile);
    }
    for (int i = 0; i < size(); i++) {
      double weight = priorWeight(i);
      double rise = level(Math.min(i + 1, size() - 1)) - level(i);
      if (weight > 0 && !Double.isNaN(rise)) {
        profile.value(i, level(i), weight);
        profile.change(i, rise, weight);
      }
    }
    double[] heights = profile.solve(station, HEIGHT_LASTING);
    double[] noise = new double[heights.length];
    Arrays.setAll(noise, i -> levelled[i] ? 0 : noise(i));
    Smoother.smooth(station, noise, heights);
    return heights;
  }
}
