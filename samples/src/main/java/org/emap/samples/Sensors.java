package org.emap.samples;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.emap.format.LatLon;
import org.emap.format.MapPlane;
import org.emap.format.Point;
import org.emap.format.SensorSample;
import org.emap.format.internal.Angles;
import org.emap.samples.DrivenPath.Pose;

/** What a receiver, a wheel odometer and a MEMS gyro report of a car's motion. */
final class Sensors {
  /** Seconds: no fix from 70 s to 95 s of every five minutes. */
  private static final int OUTAGE_START = 70;

  private static final int OUTAGE_END = 95;
  private static final int OUTAGE_PERIOD = 300;

  /** Metres a pulse, as on the paper's van; and the largest error of the wheel's size. */
  private static final double ODOMETER_STEP = 0.2615;

  private static final double ODOMETER_SCALE = 0.01;

  /** Radians a second: the largest bias, and the noise of one sample. */
  private static final double GYRO_BIAS = 0.002;

  private static final double GYRO_NOISE = 0.002;

  /** The largest error of the gyro's scale. */
  private static final double GYRO_SCALE = 0.003;

  private Sensors() {}

  /** One sample a pose, with times from 0. */
  static List<SensorSample> record(
      List<Pose> poses, MapPlane plane, Receiver receiver, UniformRandomProvider random) {
    ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
    FixErrors errors = new FixErrors(receiver, random);
    double wheel = 1 + random.nextDouble(-ODOMETER_SCALE, ODOMETER_SCALE);
    double gain = 1 + random.nextDouble(-GYRO_SCALE, GYRO_SCALE);
    double bias = random.nextDouble(-GYRO_BIAS, GYRO_BIAS);
    List<SensorSample> samples = new ArrayList<>();
    double uncounted = 0;
    for (int i = 0; i < poses.size(); i++) {
      Pose pose = poses.get(i);
      Pose last = poses.get(Math.max(0, i - 1));
      double moved = Math.hypot(pose.x() - last.x(), pose.y() - last.y());
      uncounted += wheel * moved / plane.scale(pose.x(), pose.y());
      double counted = Math.floor(uncounted / ODOMETER_STEP) * ODOMETER_STEP;
      uncounted -= counted;
      double turn = Angles.wrap(pose.tau() - last.tau());
      double yawRate = gain * turn * Motion.RATE + bias + GYRO_NOISE * normal.sample();
      samples.add(fix(i, pose, plane, errors).withMotion(counted * Motion.RATE, yawRate));
    }
    return samples;
  }

  private static SensorSample fix(int step, Pose pose, MapPlane plane, FixErrors errors) {
    double time = (double) step / Motion.RATE;
    if (step % Motion.RATE == 0) {
      Point error = errors.next();
      if (time % OUTAGE_PERIOD < OUTAGE_START || time % OUTAGE_PERIOD >= OUTAGE_END) {
        LatLon at = plane.toGeographic(pose.x() + error.x(), pose.y() + error.y());
        return SensorSample.fix(time, at.lat(), at.lon(), errors.claimedSigma());
      }
    }
    return SensorSample.motion(time, Double.NaN, Double.NaN);
  }
}
