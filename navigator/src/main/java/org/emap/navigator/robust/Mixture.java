package org.emap.navigator.robust;

import static org.emap.navigator.robust.Gaussian.HEADING;
import static org.emap.navigator.robust.Gaussian.SPEED;
import static org.emap.navigator.robust.Gaussian.X;
import static org.emap.navigator.robust.Gaussian.Y;
import static org.emap.navigator.robust.Gaussian.square;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.emap.format.internal.Angles;

/**
 * The hypotheses, and the generation that is being bred from them.
 *
 * <p>Models offer every child of every hypothesis, with its exact weight. Children that have become
 * alike are merged by their moments. Selection is that of Fearnhead and Clifford: heavy children
 * keep their weight, and light ones are drawn by lot without bias. No hypothesis is ever
 * duplicated, so resampling does not shrink the cloud, and a faint rival lives on.
 */
final class Mixture {
  /** Of the lightest weight kept: a child below this share is not worth its arithmetic. */
  private static final double NEGLIGIBLE = 0.3;

  /** Squared distance, in summed variances, within which two Gaussians make one hump. */
  private static final double ALIKE = 0.6;

  /** The same for the next fix that they expect, which that fix will settle anyway. */
  private static final double ALIKE_FIX = 2;

  /** Ratio of position variances beyond which a blend would lose the wider one's tail. */
  private static final double ALIKE_SPREAD = 4;

  /** Metres; only hypotheses within one such stretch of a lane are compared. */
  private static final double STRETCH = 16;

  private static final int[] FIX_PARTS = {X, Gaussian.DRIFT, Gaussian.BIAS};

  private static final int BUCKET_BITS = 10;

  private final int limit;
  private final double lightest;
  private final UniformRandomProvider random;
  private final double[] scratch = new double[Gaussian.SIZE];
  private final int[] firstInBucket = new int[1 << BUCKET_BITS];

  private Hypothesis[] hypotheses = {};
  private int size;
  private Hypothesis[] children = {};
  private int[] nextInBucket = {};
  private long[] order = {};
  private long generation;
  private int born;
  private double bornWeight;
  private double heaviest;

  /**
   * At most {@code limit} hypotheses, none with less than a {@code lightest} share of the heaviest.
   */
  Mixture(int limit, double lightest, long seed) {
    this.limit = limit;
    this.lightest = lightest;
    random = RandomSource.XO_RO_SHI_RO_128_PP.create(seed);
    Arrays.fill(firstInBucket, -1);
  }

  int size() {
    return size;
  }

  /** The heaviest is first, and the weights sum to 1. */
  Hypothesis get(int rank) {
    return hypotheses[rank];
  }

  /** How often the hypotheses have been replaced. */
  long generation() {
    return generation;
  }

  /** The weight of the children so far. */
  double offered() {
    return bornWeight;
  }

  /** Whether a child of this weight would count beside those offered so far. */
  boolean wants(double weight) {
    return weight > heaviest * lightest * NEGLIGIBLE;
  }

  /** Adds a copy of a child to the next generation. */
  void offer(Hypothesis child) {
    if (!wants(child.weight)) {
      return;
    }
    bornWeight += child.weight;
    long choices = child.choices();
    long key = choices * 31 + (long) Math.floor(child.station / STRETCH);
    int bucket = (int) ((key * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - BUCKET_BITS));
    int last = -1;
    for (int i = firstInBucket[bucket]; i >= 0; i = nextInBucket[i]) {
      if (children[i].choices() == choices && alike(children[i], child)) {
        children[i].absorb(child, scratch);
        heaviest = Math.max(heaviest, children[i].weight);
        return;
      }
      last = i;
    }
    if (born == children.length) {
      grow();
    }
    if (last < 0) {
      firstInBucket[bucket] = born;
    } else {
      nextInBucket[last] = born;
    }
    nextInBucket[born] = -1;
    children[born++].set(child);
    heaviest = Math.max(heaviest, child.weight);
  }

  /** Makes the survivors among the children the hypotheses. With no child, those stay. */
  void select() {
    if (born == 0) {
      return;
    }
    for (int i = 0; i < born; i++) {
      children[i].weight /= bornWeight;
      order[i] = (long) -Float.floatToIntBits((float) children[i].weight) << Integer.SIZE | i;
    }
    Arrays.sort(order, 0, born);
    double threshold = threshold();
    double lot = random.nextDouble() * threshold;
    double total = 0;
    size = 0;
    for (int rank = 0; rank < born && size < limit; rank++) {
      int i = (int) order[rank];
      Hypothesis child = children[i];
      if (child.weight < threshold) {
        lot -= child.weight;
        if (lot >= 0) {
          continue;
        }
        lot += threshold;
        child.weight = threshold;
      }
      total += child.weight;
      children[i] = hypotheses[size];
      hypotheses[size++] = child;
    }
    for (int i = 0; i < size; i++) {
      hypotheses[i].weight /= total;
    }
    generation++;
    born = 0;
    bornWeight = 0;
    heaviest = 0;
    Arrays.fill(firstInBucket, -1);
  }

  /** The weight below which children draw lots, such that at most the limit survive. */
  private double threshold() {
    double least = lightest * heaviest / bornWeight;
    if (born <= limit) {
      return least;
    }
    double rest = 1;
    int kept = 0;
    while (kept < limit - 1 && children[(int) order[kept]].weight * (limit - kept) > rest) {
      rest -= children[(int) order[kept++]].weight;
    }
    return Math.max(least, rest / (limit - kept));
  }

  private static boolean alike(Hypothesis first, Hypothesis second) {
    return alikeMotion(first.state, second.state, ALIKE_SPREAD)
        && alikeFixes(first.state, second.state, 0)
        && alikeFixes(first.state, second.state, 1);
  }

  /** Whether two states make one hump in position, heading and speed, within a ratio of spreads. */
  static boolean alikeMotion(Gaussian a, Gaussian b, double spreads) {
    double dx = a.mean[X] - b.mean[X];
    double dy = a.mean[Y] - b.mean[Y];
    double xx = a.variance(X) + b.variance(X);
    double yy = a.variance(Y) + b.variance(Y);
    double xy = a.covariance(X, Y) + b.covariance(X, Y);
    if (dx * dx * yy - 2 * dx * dy * xy + dy * dy * xx > ALIKE * (xx * yy - xy * xy)) {
      return false;
    }
    double spread = a.variance(X) + a.variance(Y);
    double otherSpread = xx + yy - spread;
    return Math.max(spread, otherSpread) < spreads * Math.min(spread, otherSpread)
        && square(Angles.wrap(a.mean[HEADING] - b.mean[HEADING]))
            <= ALIKE * (a.variance(HEADING) + b.variance(HEADING))
        && square(a.mean[SPEED] - b.mean[SPEED]) <= a.variance(SPEED) + b.variance(SPEED);
  }

  /** Whether both expect the next fix in about the same place on one axis. */
  private static boolean alikeFixes(Gaussian a, Gaussian b, int axis) {
    double apart = 0;
    double variance = 0;
    for (int i : FIX_PARTS) {
      apart += a.mean[i + axis] - b.mean[i + axis];
      for (int j : FIX_PARTS) {
        variance += a.covariance(i + axis, j + axis) + b.covariance(i + axis, j + axis);
      }
    }
    return square(apart) <= ALIKE_FIX * variance;
  }

  /** The pools only grow, so a drive soon stops allocating. */
  private void grow() {
    int capacity = Math.max(64, born + born / 2);
    children = filled(children, capacity);
    hypotheses = filled(hypotheses, Math.min(limit, capacity));
    nextInBucket = Arrays.copyOf(nextInBucket, capacity);
    order = new long[capacity];
  }

  private static Hypothesis[] filled(Hypothesis[] pool, int capacity) {
    Hypothesis[] larger = new Hypothesis[capacity];
    Arrays.setAll(larger, i -> i < pool.length ? pool[i] : new Hypothesis());
    return larger;
  }
}
