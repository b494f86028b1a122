package org.emap.samples;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.emap.format.Point;

/**
 * The error of one fix after another, a second apart. On purpose it is not the navigator's model:
 * two drifts of different speed, white noise, and reflections that come and go abruptly.
 */
final class FixErrors {
  /** Seconds; each Gauss-Markov drift carries an equal share of the variance. */
  private static final double[] DRIFT_TIMES = {25, 150};

  /** White noise as a share of the drift. */
  private static final double NOISE = 0.25;

  private static final int SHORTEST_REFLECTION = 3;
  private static final int LONGEST_REFLECTION = 15;

  private final Receiver receiver;
  private final UniformRandomProvider random;
  private final ContinuousSampler normal;

  /** For each axis, each drift with unit variance. */
  private final double[][] drifts = new double[2][];

  private final double[] reflection = new double[2];
  private int reflectionLeft;

  FixErrors(Receiver receiver, UniformRandomProvider random) {
    this.receiver = receiver;
    this.random = random;
    normal = ZigguratSampler.NormalizedGaussian.of(random);
    for (int axis = 0; axis < 2; axis++) {
      drifts[axis] = normal.samples(DRIFT_TIMES.length).toArray();
    }
  }

  /** Metres, 1σ per axis: honest but for the reflections. */
  double claimedSigma() {
    return receiver.drift * Math.hypot(1, NOISE);
  }

  /** Metres east and north. */
  Point next() {
    if (reflectionLeft > 0) {
      reflectionLeft--;
    } else if (random.nextDouble(receiver.multipathInterval) < 1) {
      double size = receiver.multipath * random.nextDouble(0.5, 1);
      double direction = random.nextDouble(2 * Math.PI);
      reflection[0] = size * Math.cos(direction);
      reflection[1] = size * Math.sin(direction);
      reflectionLeft = random.nextInt(SHORTEST_REFLECTION, LONGEST_REFLECTION + 1);
    }
    return new Point(next(0), next(1));
  }

  private double next(int axis) {
    double sum = NOISE * normal.sample();
    for (int i = 0; i < DRIFT_TIMES.length; i++) {
      double kept = Math.exp(-1 / DRIFT_TIMES[i]);
      drifts[axis][i] = kept * drifts[axis][i] + Math.sqrt(1 - kept * kept) * normal.sample();
      sum += drifts[axis][i] / Math.sqrt(DRIFT_TIMES.length);
    }
    return receiver.drift * sum + (reflectionLeft > 0 ? reflection[axis] : 0);
  }
}
