package org.emap.navigator.paper;

/** Weighted mean and covariance of a cloud's positions, and its mean heading. */
record Moments(double x, double y, double heading, double xx, double xy, double yy) {
  /** Of particles whose weights sum to 1. */
  static Moments of(Particle[] cloud) {
    double x = 0;
    double y = 0;
    double cos = 0;
    double sin = 0;
    for (Particle particle : cloud) {
      x += particle.weight * particle.x;
      y += particle.weight * particle.y;
      cos += particle.weight * Math.cos(particle.heading);
      sin += particle.weight * Math.sin(particle.heading);
    }
    double xx = 0;
    double xy = 0;
    double yy = 0;
    for (Particle particle : cloud) {
      xx += particle.weight * (particle.x - x) * (particle.x - x);
      xy += particle.weight * (particle.x - x) * (particle.y - y);
      yy += particle.weight * (particle.y - y) * (particle.y - y);
    }
    return new Moments(x, y, Math.atan2(sin, cos), xx, xy, yy);
  }

  /** The paper's σ_pos: the square root of the largest eigenvalue. */
  double largestSigma() {
    return Math.sqrt((xx + yy) / 2 + Math.hypot((xx - yy) / 2, xy));
  }

  /** The standard deviation in one direction. */
  double sigmaAlong(double direction) {
    double cos = Math.cos(direction);
    double sin = Math.sin(direction);
    return Math.sqrt(Math.max(0, xx * cos * cos + 2 * xy * cos * sin + yy * sin * sin));
  }

  /** The squared Mahalanobis distance of a measurement with this σ on each axis. */
  double normalisedInnovation(double measuredX, double measuredY, double sigma) {
    double dx = measuredX - x;
    double dy = measuredY - y;
    double sxx = xx + sigma * sigma;
    double syy = yy + sigma * sigma;
    return (syy * dx * dx - 2 * xy * dx * dy + sxx * dy * dy) / (sxx * syy - xy * xy);
  }
}
