package org.emap.navigator.robust;

import static org.emap.navigator.robust.Gaussian.square;
import static org.emap.navigator.robust.Parameters.ATTACK;
import static org.emap.navigator.robust.Parameters.BIAS_SHARE;
import static org.emap.navigator.robust.Parameters.CALMING_TIME;
import static org.emap.navigator.robust.Parameters.CALM_FREE;
import static org.emap.navigator.robust.Parameters.CALM_SPREAD;
import static org.emap.navigator.robust.Parameters.CALM_TIME;
import static org.emap.navigator.robust.Parameters.CLAIM_MEMORY;
import static org.emap.navigator.robust.Parameters.DISTRUST;
import static org.emap.navigator.robust.Parameters.FADE_TIME;
import static org.emap.navigator.robust.Parameters.FIRST_TIME;
import static org.emap.navigator.robust.Parameters.LEAST_SCATTER;
import static org.emap.navigator.robust.Parameters.MOST_COST;
import static org.emap.navigator.robust.Parameters.MOST_PACE;
import static org.emap.navigator.robust.Parameters.OUTLYING;
import static org.emap.navigator.robust.Parameters.PACE_TIME;
import static org.emap.navigator.robust.Parameters.PROBE;
import static org.emap.navigator.robust.Parameters.RENEWAL_TIME;
import static org.emap.navigator.robust.Parameters.ROUGHENING_TIME;
import static org.emap.navigator.robust.Parameters.ROUGH_SPREAD;
import static org.emap.navigator.robust.Parameters.SCATTER_LEARNING;
import static org.emap.navigator.robust.Parameters.SLIDE_GAIN;
import static org.emap.navigator.robust.Parameters.SLIDE_TIME;
import static org.emap.navigator.robust.Parameters.TOWN_SPEED;
import static org.emap.navigator.robust.Parameters.TOWN_SPREAD;

import org.emap.navigator.filter.Fix;
import org.emap.navigator.robust.DeadReckoning.Move;

/**
 * How fast the receiver's error moves and how much its fixes scatter, learnt from how each fix
 * strays from the one before and the move reckoned since. All hypotheses share both: were each to
 * learn its own, the luck of their learning would outweigh the evidence of the map.
 */
final class ReceiverNoise {
  private final Axis along = new Axis();
  private final Axis across = new Axis();
  private double claim;
  private double bestClaim;
  private double pace;
  private double scatter;
  private double seen;

  /** The last fix with the moves since added to it, and the heading after them. */
  private double expectedX;

  private double expectedY;
  private double cos = 1;
  private double sin;

  /** Starts with the first fix. */
  void start(Fix fix) {
    bestClaim = fix.sigma();
    pace = square(fix.sigma()) / FIRST_TIME;
    remember(fix);
  }

  /** The σ that the receiver claims, in metres. */
  double claim() {
    return claim;
  }

  /**
   * Variance in m² on each axis of the drift or the bias. The bias is a share of what the receiver
   * has at its best; what it claims beyond that comes and goes with the satellites, so it is drift.
   */
  double size(Reception reception, int part) {
    Reception open = Reception.AS_CLAIMED;
    double steady = BIAS_SHARE * open.variance(bestClaim);
    return part == Gaussian.BIAS
        ? steady + reception.variance(bestClaim) - open.variance(bestClaim)
        : open.variance(claim) - steady;
  }

  /** Variance on each axis that the error gains in a second, m². */
  double pace() {
    return Math.max(shownPace(), Math.min(MOST_PACE, seen / FADE_TIME));
  }

  /** Takes the mean square on each axis of the error that the hypotheses see, m². */
  void see(double squared) {
    seen = squared;
  }

  private double shownPace() {
    return Math.max(
        pace,
        Math.max(square(bestClaim), 0.5 * Reception.AS_CLAIMED.variance(bestClaim)) / CALM_TIME);
  }

  /** Variance on each axis of the white error, m². */
  double scatter() {
    return Math.max(scatter, square(LEAST_SCATTER * claim));
  }

  /** Takes the move of the likeliest hypothesis, with its variances in m². */
  void move(Move move, double alongVariance, double acrossVariance) {
    expectedX += move.dx();
    expectedY += move.dy();
    cos = move.cos();
    sin = move.sin();
    along.doubt += alongVariance;
    across.doubt += acrossVariance;
  }

  /** Takes a fix that comes some seconds after the one before. */
  void learn(Fix fix, double seconds) {
    double dx = fix.x() - expectedX;
    double dy = fix.y() - expectedY;
    // A jump that comes with a new claim is announced, and says nothing about the pace.
    double announced = Math.abs(square(fix.sigma()) - square(claim));
    along.learn(dx * cos + dy * sin, announced, seconds);
    across.learn(dy * cos - dx * sin, announced, seconds);
    bestClaim += (fix.sigma() - bestClaim) * seconds / (seconds + CLAIM_MEMORY);
    bestClaim = Math.min(bestClaim, fix.sigma());
    remember(fix);
  }

  private void remember(Fix fix) {
    claim = fix.sigma();
    expectedX = fix.x();
    expectedY = fix.y();
  }

  /**
   * The likelihood of the pace and of the vehicle's speed under a reception over some seconds, up
   * to a constant. An error changes by its own size in minutes of driving, so calm fixes speak for
   * a small one; but not at rest, where the reflections stay the same. And reflections need walls
   * close by, between which few drive fast.
   */
  double likelihood(Reception reception, double seconds, double speed) {
    double calmness = Math.log(reception.variance(claim) / shownPace() / RENEWAL_TIME);
    double rough = Math.min(0, calmness) / ROUGH_SPREAD;
    double calm = speed > 0 ? Math.max(0, calmness - CALM_FREE) / CALM_SPREAD : 0;
    double fast =
        reception == Reception.AS_CLAIMED ? 0 : Math.max(0, speed - TOWN_SPEED) / TOWN_SPREAD;
    double cost = (square(rough) + square(calm) + square(fast)) / 2;
    return Math.exp(-Math.min(MOST_COST, cost) * Math.min(1, seconds / PACE_TIME));
  }

  /** The strays along the heading, or across it. */
  private final class Axis {
    /** Variance in m² of the moves since the last fix. */
    private double doubt;

    private double last;

    /** The mean stray over the last seconds, m/s. */
    private double slide;

    void learn(double stray, double announced, double seconds) {
      double usual = PROBE + pace() * seconds + 2 * scatter();
      double trust = usual / (usual + DISTRUST * doubt + announced);
      double limit = OUTLYING * Math.sqrt(usual + doubt);
      double clipped = trust * Math.max(-limit, Math.min(limit, stray));
      // A second difference of white noise has six times its variance, and a slide has none.
      double white = Math.min(square(clipped - last) / 6, square(OUTLYING) * scatter());
      scatter += trust * SCATTER_LEARNING * (white - scatter);
      slide = (slide * SLIDE_TIME + clipped) / (SLIDE_TIME + seconds);
      double others = square(trust) * (2 * scatter / (SLIDE_TIME + seconds) + doubt / seconds);
      double shown = (2 * SLIDE_TIME + seconds) * square(slide);
      double memory = shown > ATTACK * (pace() + others) ? ROUGHENING_TIME : CALMING_TIME;
      pace += trust * (SLIDE_GAIN * (shown - others) - pace) * seconds / (2 * memory + seconds);
      pace = Math.min(pace, MOST_PACE);
      last = clipped;
      doubt = 0;
    }
  }
}
