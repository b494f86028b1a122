package org.emap.navigator.paper;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.emap.format.Clothoid;
import org.emap.format.Segment;
import org.emap.navigator.filter.FilterSettings;
import org.emap.navigator.filter.Step;

/** The prediction of Section IV-C, in the plane (eqs. 4 to 6) and in the Frenet frame (eq. 8). */
final class VehicleModel {
  /** Metres either way in a sample of 0.1 s: the paper's odometer step. */
  private static final double ODOMETER_STEP = 0.2615;

  private static final double SAMPLE_SECONDS = 0.1;

  /** Metres after one second: the paper's random walk for what the model leaves out. */
  private static final double POSITION_WALK = 0.2;

  /** Radians after one second. The paper gives no figure; this covers a MEMS gyro and its bias. */
  private static final double HEADING_WALK = 0.005;

  /** Radians, and metres a second, after one second without a gyro or an odometer. */
  private static final double BLIND_HEADING_WALK = 0.15;

  private static final double BLIND_SPEED_WALK = 1.5;

  /** The paper's NF. */
  private static final int SUB_STEPS = 50;

  /** Keeps 1 - κd from zero, which it reaches at the centre of a bend tighter than any car's. */
  private static final double LEAST_STRETCH = 0.1;

  private final FilterSettings settings;
  private final UniformRandomProvider random;
  private final ContinuousSampler normal;

  VehicleModel(FilterSettings settings, UniformRandomProvider random) {
    this.settings = settings;
    this.random = random;
    normal = ZigguratSampler.NormalizedGaussian.of(random);
  }

  void predict(Particle particle, Step motion) {
    double root = Math.sqrt(motion.duration());
    double turn =
        motion.hasTurn()
            ? motion.turn() + HEADING_WALK * root * normal.sample()
            : BLIND_HEADING_WALK * root * normal.sample();
    double chord = distance(particle, motion) * (turn == 0 ? 1 : Math.sin(turn / 2) / (turn / 2));
    double cos = Math.cos(particle.heading + turn / 2);
    double sin = Math.sin(particle.heading + turn / 2);
    double forward = chord - turn * settings.antennaLeft();
    double left = turn * settings.antennaForward();
    double dx = forward * cos - left * sin + POSITION_WALK * root * normal.sample();
    double dy = forward * sin + left * cos + POSITION_WALK * root * normal.sample();
    particle.x += dx;
    particle.y += dy;
    particle.heading += turn;
    Segment segment = particle.segment;
    if (segment != null) {
      advanceFrenet(particle, segment.curve(), dx, dy);
    }
  }

  private double distance(Particle particle, Step motion) {
    if (!motion.hasDistance()) {
      particle.speed += BLIND_SPEED_WALK * Math.sqrt(motion.duration()) * normal.sample();
      return particle.speed * motion.duration();
    }
    particle.speed = motion.speed().sample();
    double step = ODOMETER_STEP * Math.sqrt(motion.duration() / SAMPLE_SECONDS);
    return motion.distance() + step * random.nextDouble(-1, 1);
  }

  /** Eq. 8, with the offset positive to the left and the factor 1 / (1 - κd) that it omits. */
  static void advanceFrenet(Particle particle, Clothoid curve, double dx, double dy) {
    double tau = curve.heading(particle.station);
    double ahead = (Math.cos(tau) * dx + Math.sin(tau) * dy) / SUB_STEPS;
    double left = (Math.cos(tau) * dy - Math.sin(tau) * dx) / SUB_STEPS;
    for (int step = 0; step < SUB_STEPS; step++) {
      double curvature = curve.curvature(particle.station);
      double advance = ahead / Math.max(LEAST_STRETCH, 1 - curvature * particle.offset);
      particle.station += advance;
      particle.offset += left;
      // The frame turns by milliradians a sub-step, so a series stands in for sine and cosine.
      double angle = curvature * advance;
      double cos = 1 - angle * angle / 2;
      double turnedAhead = cos * ahead + angle * left;
      left = cos * left - angle * ahead;
      ahead = turnedAhead;
    }
  }
}
