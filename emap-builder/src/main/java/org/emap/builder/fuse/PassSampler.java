package org.emap.builder.fuse;

import java.util.Arrays;
import org.emap.builder.clean.Stretch;

/** Turns a stretch into a pass, in which neither the rate of recording nor a stop shows. */
final class PassSampler {
  /** Knots lie this many σ of noise apart, so that noise turns a direction by 4° at most. */
  private static final double KNOT_SIGMAS = 20;

  /** Metres either side of a stop without knots: a standing receiver drifts, and the body sways. */
  private static final double STOP_ZONE = 1.5;

  private PassSampler() {}

  /** The pass of a stretch, with its heights or with NaN in their place. */
  static Pass sample(Stretch stretch, boolean withHeights) {
    int[] knots = knots(stretch);
    double[][] columns = new double[4][knots.length];
    Arrays.setAll(columns[0], k -> stretch.x(knots[k]));
    Arrays.setAll(columns[1], k -> stretch.y(knots[k]));
    Arrays.setAll(columns[2], k -> withHeights ? stretch.z(knots[k]) : Double.NaN);
    Arrays.fill(columns[3], stretch.roughness() / 2);
    Resampled samples = new Resampled(columns[0], columns[1], columns[2], columns[3]);
    Support one = Positioning.of(stretch.drive()).support();
    Trace trace = samples.trace(knot -> one);
    int[] origin = new int[trace.size()];
    for (int i = 0; i < origin.length; i++) {
      int k = Math.min(knots.length - 2, (int) samples.place(i));
      origin[i] = knots[k] + (int) Math.ceil((samples.place(i) - k) * (knots[k + 1] - knots[k]));
    }
    return new Pass(stretch, trace, origin);
  }

  private static int[] knots(Stretch stretch) {
    double spacing =
        Math.min(
            Resampled.MAX_SPACING,
            Math.max(Resampled.MIN_SPACING, KNOT_SIGMAS * stretch.roughness()));
    int last = stretch.size() - 1;
    Ints knots = new Ints();
    knots.add(0);
    for (int i = 1, stop = -1; i < last; i++) {
      // In a queue that creeps from stop to stop, some knots must stay.
      if (pullsAway(stretch, i) && (stop < 0 || distance(stretch, stop, i) > 3 * STOP_ZONE)) {
        stop = i;
        while (knots.size() > 1 && distance(stretch, knots.last(), stop) < STOP_ZONE) {
          knots.truncate(knots.size() - 1);
        }
      }
      boolean clear = stop < knots.last() || distance(stretch, stop, i) >= STOP_ZONE;
      if (clear && distance(stretch, knots.last(), i) >= spacing) {
        knots.add(i);
      }
    }
    if (knots.size() > 1 && distance(stretch, knots.last(), last) < spacing) {
      knots.truncate(knots.size() - 1);
    }
    knots.add(last);
    return knots.toArray();
  }

  /** A logger that repeats each fix until the next seems to stand too, but then takes a stride. */
  private static boolean pullsAway(Stretch stretch, int i) {
    return stretch.stopsBefore(i) && distance(stretch, i - 1, i) < 2 * STOP_ZONE;
  }

  private static double distance(Stretch stretch, int a, int b) {
    return stretch.drive().distance(stretch.point(a), stretch.point(b));
  }
}
