package org.emap.navigator.sensor;

/**
 * The level and slope of a sensor's samples, by an alpha-beta filter, and how sharply the last one
 * left them. The limits are those of a speed, the only sensor whose jumps are looked at.
 */
final class Trend {
  /** Seconds over which samples are smoothed. */
  private static final double SMOOTHING = 0.3;

  /** Seconds between samples from which their slope is steadier than their noise. */
  private static final double SLOW = 0.3;

  /** 1σ of what a car does between samples, m/s², and of a sample's noise at least, m/s. */
  private static final double ACCELERATION = 2;

  private static final double LEAST_NOISE = 0.2;

  /** Metres a second of the coarsest sensor: an odometer with steps of 0.3 m, read at 10 Hz. */
  private static final double COARSEST = 3;

  /** The σ of a jump from which the samples before say nothing of those to come, and at most. */
  private static final double BREAK = 4;

  private static final double WILDEST = 8;

  /** One over the density of a sample that repeats the one before, m/s. */
  private static final double STEADY = 0.1;

  private double last = Double.NaN;

  /** Since the start or a hole, up to 2. The very first is often a zero that means nothing. */
  private int samples;

  private double level;
  private double slope;
  private double resolution = COARSEST;
  private double noise;
  private double abruptness;

  /** Takes a sample, some seconds after the one before; 0 starts anew. */
  void add(double sample, double seconds) {
    double miss = sample - after(seconds);
    double sigma =
        Math.sqrt(
            Math.pow(Math.max(LEAST_NOISE, resolution), 2)
                + noise
                + Math.pow(ACCELERATION * seconds, 2));
    // Hard braking leaves the smoothed level behind, but not the sample before.
    double sigmas = Math.min(WILDEST, Math.min(Math.abs(miss), Math.abs(sample - last)) / sigma);
    samples = seconds == 0 ? 0 : Math.min(2, samples + 1);
    if (samples == 2) {
      abruptness =
          sample == last
              ? seconds * STEADY
              : seconds * sigma * Math.sqrt(2 * Math.PI) * Math.exp(sigmas * sigmas / 2);
      resolution = sample == last ? resolution : Math.min(resolution, Math.abs(sample - last));
    }
    last = sample;
    if (samples < 2 || sigmas > BREAK) {
      level = sample;
      slope = 0;
      return;
    }
    double gain = -Math.expm1(-seconds / SMOOTHING);
    level += slope * seconds + gain * miss;
    slope += gain * gain / (2 - gain) * miss / seconds;
    noise += Math.min(1, seconds) / 2 * ((1 - gain) * miss * miss - noise);
  }

  /** The smoothed value some seconds after the middle of the last sample; it stops at zero. */
  double after(double seconds) {
    double value = level + slope * seconds;
    return value * level > 0 ? value : 0;
  }

  /** The best guess at the mean over the seconds for which a sample is held. */
  double carry(double sample, double interval, double held) {
    return interval < SLOW || sample == 0 ? sample : after((interval + held) / 2);
  }

  /** The smallest change that the sensor has shown. */
  double resolution() {
    return resolution;
  }

  /** The last sample's interval over its probability density had the sensor worked; else 0. */
  double abruptness() {
    return abruptness;
  }

  void forgetJump() {
    abruptness = 0;
  }
}
