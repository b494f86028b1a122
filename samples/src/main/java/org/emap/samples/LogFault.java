package org.emap.samples;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.emap.format.LatLon;
import org.emap.format.MapPlane;
import org.emap.format.SensorSample;

/** An everyday way in which a vehicle's sensor log is wrong without saying so. */
public enum LogFault {
  /** Each fix is stamped 0.3 s after it was taken. */
  LATE_FIXES,
  /** The fixes are 0.6 m east and 0.6 m north of the map, as in another datum. */
  DATUM,
  /** The speed is 0 below 0.7 m/s. Once a minute, for 3 s, it is by turns 0 and half too high. */
  WHEELS,
  /** The speed is read once a second in whole km/h, and repeated in the samples between. */
  POLLED_SPEED;

  private static final double DELAY = 0.3;
  private static final double DATUM_SHIFT = 0.6;
  private static final double DEAD_BAND = 0.7;

  /** Seconds: the wheels fail from 40 s to 43 s of every minute. */
  private static final double SLIP_PERIOD = 60;

  private static final double SLIP_START = 40;
  private static final double SLIP_END = 43;
  private static final double SPIN = 1.5;
  private static final double KMH = 3.6;

  /** Samples that span half a second: a bus gives a speed, and not the pulses behind it. */
  private static final int BUS_SAMPLES = Motion.RATE / 2;

  /** These samples with the fault, in order of their stamps. */
  List<SensorSample> apply(List<SensorSample> samples) {
    List<SensorSample> changed = new ArrayList<>();
    double polled = Double.NaN;
    double nextPoll = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < samples.size(); i++) {
      SensorSample s = samples.get(i);
      if (!Double.isNaN(s.speed()) && s.time() >= nextPoll) {
        polled = Math.rint(busSpeed(samples, i) * KMH) / KMH;
        nextPoll = Math.floor(s.time()) + 1;
      }
      double speed = Double.isNaN(s.speed()) ? Double.NaN : polled;
      changed.addAll(
          switch (this) {
            case LATE_FIXES -> stampedLate(s);
            case DATUM -> List.of(shifted(s));
            case WHEELS -> List.of(slipping(s, busSpeed(samples, i)));
            case POLLED_SPEED -> List.of(s.withMotion(speed, s.yawRate()));
          });
    }
    changed.sort(Comparator.comparingDouble(SensorSample::time));
    return changed;
  }

  /** The mean of the speeds around a sample; NaN if it has none itself. */
  private static double busSpeed(List<SensorSample> samples, int i) {
    int to = Math.min(samples.size(), i + BUS_SAMPLES / 2 + 1);
    return Double.isNaN(samples.get(i).speed())
        ? Double.NaN
        : samples.subList(Math.max(0, i - BUS_SAMPLES / 2), to).stream()
            .mapToDouble(SensorSample::speed)
            .filter(Double::isFinite)
            .average()
            .orElseThrow();
  }

  private static List<SensorSample> stampedLate(SensorSample s) {
    if (!s.hasFix()) {
      return List.of(s);
    }
    // Rounded, so that the stamp is the very one of the motion sample of that time.
    double stamp = Math.rint((s.time() + DELAY) * Motion.RATE) / Motion.RATE;
    return List.of(
        SensorSample.motion(s.time(), s.speed(), s.yawRate()),
        SensorSample.fix(stamp, s.lat(), s.lon(), s.sigma()));
  }

  private static SensorSample shifted(SensorSample s) {
    if (!s.hasFix()) {
      return s;
    }
    LatLon at = new MapPlane(new LatLon(s.lat(), s.lon())).toGeographic(DATUM_SHIFT, DATUM_SHIFT);
    return SensorSample.fix(s.time(), at.lat(), at.lon(), s.sigma())
        .withMotion(s.speed(), s.yawRate());
  }

  private static SensorSample slipping(SensorSample s, double speed) {
    double into = s.time() % SLIP_PERIOD;
    boolean spins = (long) (s.time() / SLIP_PERIOD) % 2 == 1;
    double factor = into < SLIP_START || into >= SLIP_END ? 1 : spins ? SPIN : 0;
    return s.withMotion(speed < DEAD_BAND ? 0 : factor * speed, s.yawRate());
  }
}
