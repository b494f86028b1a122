package org.emap.builder.fuse;

import java.util.Arrays;
import org.emap.builder.clean.Stretch;
import org.emap.format.Point;

/** Turns a stretch into a pass, in which neither the rate of recording nor a stop shows. */
final class PassSampler {
  /** Knots lie this many σ of noise apart, so that noise turns a direction by 4° at most. */
  private static final double KNOT_SIGMAS = 20;

  /** Metres either side of a stop without knots: a standing receiver drifts, and the body sways. */
  private static final double STOP_ZONE = 1.5;

  private PassSampler() {}

  /** The pass of a stretch moved back by a vector, with its heights or with NaN in their place. */
  static Pass sample(Stretch stretch, Point shift, boolean withHeights) {
    int[] knots = knots(stretch);
    double[][] columns = new double[4][knots.length];
    for (int k = 0; k < knots.length; k++) {
      columns[0][k] = stretch.x(knots[k]) - shift.x();
      columns[1][k] = stretch.y(knots[k]) - shift.y();
      columns[2][k] = withHeights ? stretch.z(knots[k]) : Double.NaN;
    }
    Arrays.fill(columns[3], stretch.drive().roughness() / 2);
    Resampled samples = new Resampled(columns[0], columns[1], columns[2], columns[3]);
    Trace trace = samples.trace(Positioning.of(stretch.drive()).support());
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
            Math.max(Resampled.MIN_SPACING, KNOT_SIGMAS * stretch.drive().roughness()));
    int last = stretch.size() - 1;
    Ints knots = new Ints();
    knots.add(0);
    for (int i = 1, stop = -1; i < last; i++) {
      // In a queue that creeps from stop to stop, some knots must stay.
      if (pullsAway(stretch, i) && (stop < 0 || stretch.distance(stop, i) > 3 * STOP_ZONE)) {
        stop = i;
        while (knots.size() > 1 && stretch.distance(knots.last(), stop) < STOP_ZONE) {
          knots.truncate(knots.size() - 1);
        }
      }
      boolean clear = stop < knots.last() || stretch.distance(stop, i) >= STOP_ZONE;
      if (clear && stretch.distance(knots.last(), i) >= spacing) {
        knots.add(i);
      }
    }
    if (knots.size() > 1 && stretch.distance(knots.last(), last) < spacing) {
      knots.truncate(knots.size() - 1);
    }
    knots.add(last);
    return knots.toArray();
  }

  /** A logger that repeats each fix until the next seems to stand too, but then takes a stride. */
  private static boolean pullsAway(Stretch stretch, int i) {
    return stretch.stopsBefore(i) && stretch.distance(i - 1, i) < 2 * STOP_ZONE;
  }
}
