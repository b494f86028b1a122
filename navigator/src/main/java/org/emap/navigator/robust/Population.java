package org.emap.navigator.robust;

import static org.emap.navigator.robust.Gaussian.DRIFT_X;
import static org.emap.navigator.robust.Gaussian.DRIFT_Y;
import static org.emap.navigator.robust.Gaussian.HEADING;
import static org.emap.navigator.robust.Gaussian.SPEED;
import static org.emap.navigator.robust.Gaussian.X;
import static org.emap.navigator.robust.Gaussian.Y;
import static org.emap.navigator.robust.Gaussian.square;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;

/**
 * The particles, and the generation that is being bred from them.
 *
 * <p>Models offer every child of every particle, with its exact weight. Children that have become
 * alike are merged by their moments. Selection is that of Fearnhead and Clifford: heavy children
 * keep their weight, and light ones are drawn by lot without bias. No particle is ever duplicated,
 * so resampling does not shrink the cloud, and a rival of one in a million lives on.
 */
final class Population {
  /** Of the lightest weight kept: a child below this share is not worth its arithmetic. */
  private static final double NEGLIGIBLE = 0.3;

  /** Squared distance, in summed variances, within which two Gaussians make one hump. */
  private static final double ALIKE = 0.6;

  /** Ratio of position variances beyond which a blend would lose the wider one's tail. */
  private static final double ALIKE_SPREAD = 4;

  /** Metres; only particles within one such stretch of a lane are compared. */
  private static final double STRETCH = 16;

  private static final int BUCKET_BITS = 10;

  private final int limit;
  private final double lightest;
  private final UniformRandomProvider random;
  private final double[] scratch = new double[Gaussian.SIZE];
  private final int[] firstInBucket = new int[1 << BUCKET_BITS];

  private Particle[] particles = {};
  private int size;
  private Particle[] children = {};
  private int[] nextInBucket = {};
  private long[] order = {};
  private int born;
  private double bornWeight;

  /** At most {@code limit} particles, the lightest of them weighing 1 / limit². */
  Population(int limit, long seed) {
    this.limit = limit;
    lightest = 1 / square(limit);
    random = RandomSource.XO_RO_SHI_RO_128_PP.create(seed);
    Arrays.fill(firstInBucket, -1);
  }

  int size() {
    return size;
  }

  /** The heaviest is first, and the weights sum to 1. */
  Particle get(int rank) {
    return particles[rank];
  }

  /** The weight of the children so far. */
  double offered() {
    return bornWeight;
  }

  /** Whether a child of this weight would count beside those offered so far. */
  boolean wants(double weight) {
    return weight > bornWeight * lightest * NEGLIGIBLE;
  }

  /** Adds a copy of a child to the next generation. */
  void offer(Particle child) {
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
        merge(children[i], child);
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
  }

  /** Makes the survivors among the children the particles. With no child, those stay. */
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
      Particle child = children[i];
      if (child.weight < threshold) {
        lot -= child.weight;
        if (lot >= 0) {
          continue;
        }
        lot += threshold;
        child.weight = threshold;
      }
      total += child.weight;
      children[i] = particles[size];
      particles[size++] = child;
    }
    for (int i = 0; i < size; i++) {
      particles[i].weight /= total;
    }
    born = 0;
    bornWeight = 0;
    Arrays.fill(firstInBucket, -1);
  }

  /** The weight below which children draw lots, such that at most the limit survive. */
  private double threshold() {
    if (born <= limit) {
      return lightest;
    }
    double rest = 1;
    int kept = 0;
    while (kept < limit - 1 && children[(int) order[kept]].weight * (limit - kept) > rest) {
      rest -= children[(int) order[kept++]].weight;
    }
    return Math.max(lightest, rest / (limit - kept));
  }

  private static boolean alike(Particle first, Particle second) {
    Gaussian a = first.state;
    Gaussian b = second.state;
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
    return Math.max(spread, otherSpread) < ALIKE_SPREAD * Math.min(spread, otherSpread)
        && square(Gaussian.wrap(a.mean[HEADING] - b.mean[HEADING]))
            <= ALIKE * (a.variance(HEADING) + b.variance(HEADING))
        && alike(a, b, SPEED)
        && (first.lane != null || (alike(a, b, DRIFT_X) && alike(a, b, DRIFT_Y)));
  }

  private static boolean alike(Gaussian a, Gaussian b, int i) {
    return square(a.mean[i] - b.mean[i]) <= a.variance(i) + b.variance(i);
  }

  private void merge(Particle into, Particle child) {
    into.weight += child.weight;
    double share = child.weight / into.weight;
    into.state.blend(child.state, share, scratch);
    into.station += share * (child.station - into.station);

    into.rejectedFor += share * (child.rejectedFor - into.rejectedFor);
    into.outlierX += share * (child.outlierX - into.outlierX);
    into.outlierY += share * (child.outlierY - into.outlierY);
  }

  /** The pools only grow, so a drive soon stops allocating. */
  private void grow() {
    int capacity = Math.max(64, born + born / 2);
    children = filled(children, capacity);
    particles = filled(particles, Math.min(limit, capacity));
    nextInBucket = Arrays.copyOf(nextInBucket, capacity);
    order = new long[capacity];
  }

  private static Particle[] filled(Particle[] pool, int capacity) {
    Particle[] larger = new Particle[capacity];
    Arrays.setAll(larger, i -> i < pool.length ? pool[i] : new Particle());
    return larger;
  }
}
