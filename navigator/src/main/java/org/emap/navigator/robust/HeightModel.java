package org.emap.navigator.robust;

import static org.emap.navigator.robust.Gaussian.density;
import static org.emap.navigator.robust.Gaussian.square;
import static org.emap.navigator.robust.Parameters.ANTENNA_HEIGHT;
import static org.emap.navigator.robust.Parameters.DATUM_METRES;
import static org.emap.navigator.robust.Parameters.HEIGHT_NOISE;
import static org.emap.navigator.robust.Parameters.OTHER_DATUM;
import static org.emap.navigator.robust.Parameters.OUTLIER;
import static org.emap.navigator.robust.Parameters.OUTLIER_METRES;
import static org.emap.navigator.robust.Parameters.RENEWAL_TIME;
import static org.emap.navigator.robust.Parameters.VERTICAL_FACTOR;

/**
 * Weighs lanes by a fix's height. The height is the lane's plus an error that walks, so each
 * hypothesis carries a Kalman filter of that one number. A ramp then counts as soon as it climbs,
 * while a steady difference counts once, and only as far as both heights may share a datum.
 */
final class HeightModel {
  private HeightModel() {}

  /**
   * Takes a height some seconds after the one before. The total weight of the hypotheses that know
   * their lane's height stays, so a height says nothing about being on the map or off it.
   */
  static void correct(Mixture mixture, double height, ReceiverNoise noise, double seconds) {
    double[] likelihoods = new double[mixture.size()];
    double before = 0;
    double after = 0;
    for (int i = 0; i < mixture.size(); i++) {
      Hypothesis h = mixture.get(i);
      double road = h.lane == null ? Double.NaN : h.lane.segment.heights().at(h.station);
      double size = square(VERTICAL_FACTOR) * h.reception.variance(noise.claim());
      double common = square(VERTICAL_FACTOR * noise.claim());
      h.heightVariance +=
          (2 * common / RENEWAL_TIME + square(VERTICAL_FACTOR) * noise.pace()) * seconds;
      if (!Double.isNaN(height - road)) {
        double scatter = square(HEIGHT_NOISE) + square(VERTICAL_FACTOR) * noise.scatter();
        likelihoods[i] = update(h, height - road, size, scatter);
        before += h.weight;
        after += h.weight * likelihoods[i];
      }
    }
    for (int i = 0; i < mixture.size(); i++) {
      mixture.get(i).weight *= likelihoods[i] > 0 ? likelihoods[i] * before / after : 1;
    }
  }

  /** Returns the density of the fix's height above the lane. */
  private static double update(Hypothesis h, double above, double size, double scatter) {
    boolean first = Double.isNaN(h.heightVariance);
    double variance = first ? size + square(ANTENNA_HEIGHT) : h.heightVariance;
    double miss = above - (first ? 0 : h.heightError);
    double leaps = first ? OTHER_DATUM : OUTLIER;
    double scale = first ? DATUM_METRES : VERTICAL_FACTOR * OUTLIER_METRES;
    double usual = (1 - leaps) * density(miss, variance + scatter);
    double leapt = leaps * scale / Math.PI / (square(scale) + square(miss));
    double gain = usual > leapt ? variance / (variance + scatter) : 1;
    h.heightError = above - (1 - gain) * miss;
    h.heightVariance = gain * scatter;
    return usual + leapt;
  }
}
