package org.emap.navigator.robust;

import static org.emap.navigator.robust.Gaussian.GYRO_LAG;
import static org.emap.navigator.robust.Gaussian.SPEED_LAG;
import static org.emap.navigator.robust.Gaussian.density;
import static org.emap.navigator.robust.Gaussian.square;
import static org.emap.navigator.robust.Parameters.DELAY_SPREAD;
import static org.emap.navigator.robust.Parameters.FIX_OFF;
import static org.emap.navigator.robust.Parameters.GYRO_ON_TIME;
import static org.emap.navigator.robust.Parameters.LAG_SPREAD;
import static org.emap.navigator.robust.Parameters.NOTABLE_LAG;
import static org.emap.navigator.robust.Parameters.ON_TIME;
import static org.emap.navigator.robust.Parameters.OUTLYING;
import static org.emap.navigator.robust.Parameters.SPEED_OFF;
import static org.emap.navigator.robust.Parameters.SURE;

/**
 * Which sensor's time stamps are wrong. The filter can only see how late speed and gyro are against
 * the fixes, so it runs on the clock of the fixes and learns those two lags under a wide normal
 * prior. The lags are constant, so that prior can be divided out here and the true one put in: each
 * sensor is most often on time, and otherwise off by some tenths of a second. What results is the
 * delay of the fixes, by which every position is carried forward.
 */
final class ClockModel {
  private ClockModel() {}

  /**
   * The delay of the fixes: none, or else normal.
   *
   * @param probability that there is one
   * @param mean of it then, seconds; and its {@code variance}
   * @param speedLag seconds by which the speed is surely later than the fixes, beyond what the way
   *     of sampling explains; or 0
   */
  record Delay(double probability, double mean, double variance, double speedLag) {
    static final Delay NONE = new Delay(0, 0, 0, 0);

    /** The delay if it is beyond doubt, and otherwise 0. */
    double sure() {
      return probability > SURE && square(mean) > square(OUTLYING) * variance ? mean : 0;
    }
  }

  /** What the filter has learnt of one lag, as a normal likelihood: its mean and variance. */
  private record Lag(double mean, double variance) {
    static Lag of(Mixture mixture, int lag) {
      double mean = 0;
      double squares = 0;
      for (int i = 0; i < mixture.size(); i++) {
        Hypothesis h = mixture.get(i);
        mean += h.weight * h.state.mean[lag];
        squares += h.weight * (square(h.state.mean[lag]) + h.state.variance(lag));
      }
      double variance = squares - square(mean);
      double gained = Math.max(1e-3, 1 / variance - 1 / square(LAG_SPREAD));
      return new Lag(gained > 1e-3 ? mean / variance / gained : 0, 1 / gained);
    }
  }

  /**
   * The delay as the hypotheses have it.
   *
   * @param known whether the user has given it, so that only the speed's lag is of interest
   */
  static Delay of(Mixture mixture, Leg leg, boolean known) {
    Lag speed = Lag.of(mixture, SPEED_LAG);
    Lag gyro = Lag.of(mixture, GYRO_LAG);
    // A speed is anything from the mean since the last sample to that of the instant.
    double instant = -leg.speed.interval() / 2;
    double[] shares = {1 - SPEED_OFF, SPEED_OFF};
    double[] spreads = {Math.hypot(ON_TIME, instant / 2), Math.hypot(DELAY_SPREAD, instant / 2)};
    double gyroVariance = gyro.variance + square(GYRO_ON_TIME) + square(leg.turnInterval / 2);
    double punctual = 0;
    double allPunctual = 0;
    double late = 0;
    double sum = 0;
    double squares = 0;
    for (int way = 0; way < shares.length; way++) {
      // Each lag measures minus the delay of the fixes.
      double bySpeed = instant / 2 - speed.mean;
      double speedVariance = speed.variance + square(spreads[way]);
      double variance = 1 / (1 / speedVariance + 1 / gyroVariance);
      double mean = variance * (bySpeed / speedVariance - gyro.mean / gyroVariance);
      double weight = shares[way] * density(bySpeed + gyro.mean, speedVariance + gyroVariance);
      double onTime = weight * (1 - FIX_OFF) * density(mean, variance);
      punctual += onTime;
      allPunctual += way == 0 ? onTime : 0;
      double off = known ? 0 : weight * FIX_OFF * density(mean, variance + square(DELAY_SPREAD));
      double gain = square(DELAY_SPREAD) / (square(DELAY_SPREAD) + variance);
      late += off;
      sum += off * gain * mean;
      squares += off * (square(gain * mean) + gain * variance);
    }
    double beyond = speed.mean - Math.max(instant, Math.min(0, speed.mean));
    boolean lags =
        allPunctual < (1 - SURE) * (punctual + late)
            && Math.abs(beyond) > NOTABLE_LAG
            && square(beyond) > square(OUTLYING) * speed.variance;
    return late > 0
        ? new Delay(
            late / (late + punctual),
            sum / late,
            squares / late - square(sum / late),
            lags ? beyond : 0)
        : new Delay(0, 0, 0, lags ? beyond : 0);
  }
}
