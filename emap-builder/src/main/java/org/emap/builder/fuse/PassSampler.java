package org.emap.builder.fuse;

import java.util.Arrays;
import org.emap.builder.clean.Stretch;
import org.emap.format.internal.Spline;

/**
 * Resamples a stretch along a cubic spline by chord length, which stays true between points that
 * are 30 m apart and needs no clock. Samples are closer in bends, so that chords stay on the curve.
 */
final class PassSampler {
  /** Metres between samples on a straight: shorter than any feature of a lane network. */
  private static final double MAX_SPACING = 2.5;

  /** Metres between samples in the tightest bend, and between the knots of a quiet drive. */
  private static final double MIN_SPACING = 0.5;

  /** Metres by which a chord may leave the curve: a small part of the usual tolerance. */
  private static final double SAG = 0.006;

  /** Knots lie this many σ of noise apart, so that noise turns a direction by 4° at most. */
  private static final double KNOT_SIGMAS = 20;

  /** Metres. Over longer steps an irregularity is the road's shape and must not be smoothed. */
  private static final double MAX_SMOOTHED_STEP = 8;

  /** Metres either side of a stop without knots: a standing receiver drifts, and the body sways. */
  private static final double STOP_ZONE = 1.5;

  /** Metres of noise that earn one round of smoothing. */
  private static final double NOISE_PER_ROUND = 0.004;

  private static final int MAX_ROUNDS = 10;

  /** The step towards the cubic through a knot's neighbours that just cancels a zigzag. */
  private static final double SMOOTHING_GAIN = 3.0 / 8;

  private final Stretch stretch;
  private final int[] knots;
  private final double[] along;

  private PassSampler(Stretch stretch) {
    this.stretch = stretch;
    knots = knots(stretch);
    along = new double[knots.length];
    for (int k = 1; k < knots.length; k++) {
      along[k] = along[k - 1] + distance(stretch, knots[k - 1], knots[k]);
    }
  }

  /** The pass of a stretch, with its heights or with NaN in their place. */
  static Pass sample(Stretch stretch, boolean withHeights) {
    return new PassSampler(stretch).sample(withHeights);
  }

  private static int[] knots(Stretch stretch) {
    double spacing =
        Scalars.clamp(KNOT_SIGMAS * stretch.roughness(), MIN_SPACING, MAX_SMOOTHED_STEP / 2);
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

  private Pass sample(boolean withHeights) {
    double[] knotX = new double[knots.length];
    double[] knotY = new double[knots.length];
    Arrays.setAll(knotX, k -> stretch.x(knots[k]));
    Arrays.setAll(knotY, k -> stretch.y(knots[k]));
    Spline east = new Spline(along, smooth(knotX));
    Spline north = new Spline(along, smooth(knotY));
    double[] stations = stations(east, north);
    double[] x = new double[stations.length];
    double[] y = new double[stations.length];
    float[] z = new float[stations.length];
    int[] origin = new int[stations.length];
    for (int i = 0, k = 0; i < stations.length; i++) {
      while (k + 2 < knots.length && along[k + 1] <= stations[i]) {
        k++;
      }
      double t = (stations[i] - along[k]) / (along[k + 1] - along[k]);
      x[i] = east.at(k, t);
      y[i] = north.at(k, t);
      double height = (1 - t) * stretch.z(knots[k]) + t * stretch.z(knots[k + 1]);
      z[i] = withHeights ? (float) height : Float.NaN;
      origin[i] = knots[k] + (int) Math.ceil(t * (knots[k + 1] - knots[k]));
    }
    return new Pass(stretch, new Trace(x, y, z), origin);
  }

  private double[] stations(Spline east, Spline north) {
    double length = along[along.length - 1];
    double[] stations = new double[(int) (length / MAX_SPACING) + 16];
    int count = 1;
    for (int k = 0; stations[count - 1] < length; count++) {
      double here = stations[count - 1];
      while (along[k + 1] <= here) {
        k++;
      }
      double squared = 0;
      for (int j = k; j < along.length && (j <= k + 1 || along[j] < here + MAX_SPACING); j++) {
        squared = Math.max(squared, east.bend(j) * east.bend(j) + north.bend(j) * north.bend(j));
      }
      double step =
          Scalars.clamp(Math.sqrt(8 * SAG / Math.sqrt(squared)), MIN_SPACING, MAX_SPACING);
      if (count == stations.length) {
        stations = Arrays.copyOf(stations, 2 * count);
      }
      double left = length - here;
      stations[count] = left <= step ? length : here + Math.min(step, left / 2);
    }
    return Arrays.copyOf(stations, count);
  }

  /** Moves each knot towards the cubic through its neighbours, which leaves a bend unshrunk. */
  private double[] smooth(double[] values) {
    int rounds = Math.min(MAX_ROUNDS, (int) (stretch.roughness() / NOISE_PER_ROUND));
    for (int round = 0; round < rounds; round++) {
      double[] old = values.clone();
      for (int k = 2; k + 2 < values.length; k++) {
        if (isEven(k)) {
          values[k] += SMOOTHING_GAIN * cubicMiss(old, k);
        }
      }
    }
    return values;
  }

  /** Whether the steps around a knot are short, and alike enough for a cubic not to overshoot. */
  private boolean isEven(int k) {
    double shortest = Double.POSITIVE_INFINITY;
    double longest = 0;
    for (int j = k - 2; j < k + 2; j++) {
      shortest = Math.min(shortest, along[j + 1] - along[j]);
      longest = Math.max(longest, along[j + 1] - along[j]);
    }
    return longest <= Math.min(MAX_SMOOTHED_STEP, 2.5 * shortest);
  }

  private double cubicMiss(double[] values, int k) {
    double miss = 0;
    for (int i = k - 2; i <= k + 2; i++) {
      double term = values[i] - values[k];
      for (int j = k - 2; j <= k + 2; j++) {
        term *= j == i || j == k ? 1 : (along[k] - along[j]) / (along[i] - along[j]);
      }
      miss += term;
    }
    return miss;
  }
}
