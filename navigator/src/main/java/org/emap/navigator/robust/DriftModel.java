package org.emap.navigator.robust;

import static org.emap.navigator.robust.Gaussian.DRIFT_X;
import static org.emap.navigator.robust.Gaussian.DRIFT_Y;
import static org.emap.navigator.robust.Gaussian.SLEW_X;
import static org.emap.navigator.robust.Gaussian.SLEW_Y;
import static org.emap.navigator.robust.Gaussian.square;

/**
 * The slow part of a receiver's error. It walks as the claimed σ implies, and in town it also
 * slides and leaps. How large it is ({@link Reception}) and how fast it moves (its roughness) are
 * learnt apart, since a receiver at rest among towers holds an error of 30 m perfectly steady.
 */
final class DriftModel {
  /** Seconds in which the error of a receiver under open sky becomes a different one. */
  private static final double DRIFT_TIME = 60;

  /** How many times slower than that the drift may be, where the claim is only our guess. */
  private static final double UNCLAIMED_CALM = 5;

  /** Seconds for which a sliding error keeps its course. */
  private static final double SLEW_TIME = 8;

  /** Share of a leap's variance that goes on as a slide. */
  private static final double SLIDE_SHARE = 0.3;

  /** Share of the pull towards zero that acts at rest, where the reflections stay the same. */
  private static final double PULL_AT_REST = 0.3;

  /**
   * Seconds of driving without a lane after which the position owes its σ to the receiver alone.
   * Buildings hide the same part of the sky street after street, so that error does not average
   * out.
   */
  private static final double UNANCHORED_TIME = 60;

  /** Seconds over which the roughness and the claim are averaged. */
  private static final double ROUGHNESS_MEMORY = 5;

  private static final double CLAIM_MEMORY = 10;

  /** Factor by which one fix may raise the roughness; a single jump is not yet a rough ride. */
  private static final double ROUGHNESS_GROWTH = 10;

  /** Seconds of fixes too rough for a reception that cost it a factor e. */
  private static final double TOO_ROUGH_TIME = 2;

  /** The same for driving with fixes as calm as under open sky; at rest bad fixes are calm too. */
  private static final double TOO_CALM_TIME = 15;

  /** The same for driving in a canyon, soon left behind, and for a smoothed σ being true. */
  private static final double UNLIKELY_TIME = 30;

  /** Seconds in which a roughness that the fixes neither show nor refute falls by a factor e. */
  private static final double CALMING_TIME = 25;

  /**
   * Seconds in which even a steady error may fade away, 1σ: a large one is never trusted to stay.
   */
  private static final double FADE_TIME = 40;

  /**
   * Metres of driving over which reflections change by their own size: so braking alters a slide.
   */
  private static final double PATTERN_METRES = 50;

  /** Factor by which the claim must change to mean another kind of solution, as float to fixed. */
  private static final double NEW_SOLUTION = 2;

  /** How many σ of a reception a drift may measure and still belong to it. */
  private static final double FITS_SIGMAS = 2.5;

  private final Leg leg;
  private final Observation observation = new Observation();

  /** The receiver's σ, smoothed, and the factor by which it has just leapt, or 1. */
  private double claim;

  private double claimLeap = 1;

  /** Variance of the slew, (m/s)² on each axis. */
  private double roughness;

  /** The drift's mean square on each axis over all particles, m². */
  private double size;

  /** What the vehicle's change of velocity adds to the slew's variance at this fix. */
  private double swerve;

  /** Since the fix before: seconds, and m² of walk. */
  private double seconds;

  private double walk;

  /** Whether the receiver smooths its fixes, so that their calm proves nothing. */
  private boolean smoothed;

  /** Seconds of driving since the best particle was on a lane. */
  private double unanchored = UNANCHORED_TIME;

  /** The reception of the best particle. */
  private Reception prevailing = Reception.AS_CLAIMED;

  DriftModel(Leg leg) {
    this.leg = leg;
  }

  /** Takes the σ of the first fix. */
  void start(double sigma) {
    claim = sigma;
    roughness = leastRoughness();
  }

  /** Takes the σ of a fix that comes some seconds after the one before. */
  void begin(double sigma, boolean claimed, boolean smoothed, double secondsSinceLast) {
    this.smoothed = smoothed;
    seconds = secondsSinceLast;

    swerve = Math.min(mostRoughness(), size * square(leg.velocityChange() / PATTERN_METRES));
    double ratio = sigma / claim;
    claimLeap = Math.max(ratio, 1 / ratio) > NEW_SOLUTION ? ratio : 1;
    claim += (sigma - claim) * (claimLeap == 1 ? Math.min(1, seconds / CLAIM_MEMORY) : 1);
    walk = 2 * square(claim) * seconds / DRIFT_TIME / (claimed ? 1 : UNCLAIMED_CALM);
  }

  /** The receiver's σ in metres. */
  double claim() {
    return claim;
  }

  /** Whether the drift is so large that its size, not its roughness, sets the slew expected. */
  boolean isLarge() {
    return size / square(FADE_TIME) > Reception.AS_CLAIMED.mostRoughness(claim);
  }

  /** The reception that a drift which has just stepped belongs to. */
  Reception receptionOf(Gaussian state) {
    double squared = square(state.mean[DRIFT_X]) + square(state.mean[DRIFT_Y]);
    return squared < square(FITS_SIGMAS) * Reception.POOR.variance(claim)
        ? Reception.POOR
        : Reception.CANYON;
  }

  /** The least variance of the slew, from which a particle can still learn a larger one. */
  private double leastRoughness() {
    return square(claim / DRIFT_TIME);
  }

  private double mostRoughness() {
    // Without odometer and gyro a slide cannot be told from a manoeuvre, and would explain any.
    Reception blind = leg.hasDistance ? Reception.POOR : Reception.AS_CLAIMED;
    return (leg.hasDistance && leg.hasTurn ? Reception.CANYON : blind).mostRoughness(claim);
  }

  /** Whether fixes as rough as the present ones can come with a reception. */
  boolean allows(Reception reception) {
    return roughness <= reception.mostRoughness(claim);
  }

  /** Variance of the slew that a particle with this reception expects. */
  double roughness(Reception reception) {
    return reception == Reception.AS_CLAIMED
        ? Math.min(roughness, reception.mostRoughness(claim))
        : roughness;
  }

  /** Lets the drift move on since the last fix, within the size that the reception gives it. */
  void predict(Particle particle) {
    if (claimLeap != 1) {
      changeSolution(particle);
    }
    Gaussian state = particle.state;
    double slew = roughness(particle.reception);
    particle.weight *= Math.exp(-Math.min(seconds, SLEW_TIME) * implausibility(particle.reception));
    double sliding = Math.min(seconds, SLEW_TIME);
    double diffusion = 2 * slew * SLEW_TIME;
    double bound = particle.reception.variance(claim);
    double pull = (walk + diffusion * seconds) / (2 * bound) * (leg.isStill() ? PULL_AT_REST : 1);
    double kept = 1 / (1 + pull);
    double step = Math.min(bound, walk + diffusion * (seconds - sliding));
    double slewKept = SLEW_TIME / (SLEW_TIME + seconds);
    for (int axis = 0; axis < 2; axis++) {
      state.decay(
          SLEW_X + axis,
          slewKept,
          slew * (1 - square(slewKept))
              + (particle.reception == Reception.AS_CLAIMED ? 0 : swerve));
      state.decay(DRIFT_X + axis, kept, step);
      state.couple(DRIFT_X + axis, SLEW_X + axis, sliding);
      state.mean[DRIFT_X + axis] += sliding * state.mean[SLEW_X + axis];
    }
    if (particle.lane == null
        && particle.reception == prevailing
        && prevailing != Reception.AS_CLAIMED
        && unanchored >= UNANCHORED_TIME
        && !leg.isStill()) {
      loosen(state, bound);
    }
  }

  /** Lets error pass from the position to the drift and back, which leaves the fix as expected. */
  private void loosen(Gaussian state, double bound) {
    for (int axis = 0; axis < 2; axis++) {
      double room = Math.max(0, bound - state.variance(DRIFT_X + axis));
      double variance = room * seconds / (seconds + UNANCHORED_TIME / 4);
      state.addNoise(Gaussian.X + axis, variance);
      state.addNoise(DRIFT_X + axis, variance);
      state.addCovariance(Gaussian.X + axis, DRIFT_X + axis, -variance);
    }
  }

  /** Powers of e a second that a reception loses by how the fixes behave. */
  private double implausibility(Reception reception) {
    double tooCalm =
        leg.isStill() || smoothed || !allows(Reception.AS_CLAIMED) ? 0 : 1 / TOO_CALM_TIME;
    return switch (reception) {
      case AS_CLAIMED -> smoothed && !leg.isStill() ? 1 / UNLIKELY_TIME : 0;
      case POOR -> allows(Reception.POOR) ? tooCalm : 1 / TOO_ROUGH_TIME;
      case CANYON -> tooCalm + (leg.isStill() ? 0 : 1 / UNLIKELY_TIME);
    };
  }

  /** Another kind of solution has an error of its own size, and little to do with the last. */
  private void changeSolution(Particle particle) {
    boolean truthful = particle.reception == Reception.AS_CLAIMED;
    double correlation = Math.min(claimLeap, 1 / claimLeap);
    for (int axis = 0; axis < 2; axis++) {
      if (truthful) {
        double fresh = square(claim) * (1 - square(correlation));
        particle.state.decay(DRIFT_X + axis, correlation * claimLeap, fresh);

        particle.state.reset(SLEW_X + axis, 0, leastRoughness());
      } else {
        particle.state.addNoise(
            DRIFT_X + axis, square(claim) * Math.abs(1 - 1 / square(claimLeap)));
      }
    }
  }

  /** Lets the drift leap by a variance in m²; that may be a jump or the start of a slide. */
  void leap(Particle particle, double variance) {
    double bound = particle.reception.variance(claim);
    double kept = 1 / (1 + variance / (2 * bound));
    double step = bound * (1 - square(kept));
    double time = Math.max(1, seconds);
    double slew = leg.hasTurn ? Math.min(SLIDE_SHARE * step / square(time), mostRoughness()) : 0;
    for (int axis = 0; axis < 2; axis++) {
      particle.state.decay(DRIFT_X + axis, kept, step);
      particle.state.addNoise(SLEW_X + axis, slew);
      particle.state.addCovariance(DRIFT_X + axis, SLEW_X + axis, slew * time);
    }
  }

  /** Swaps the prior on a drift for that of a better reception; returns the ratio of the two. */
  double recover(Gaussian state, Reception from, Reception to) {
    double wide = from.variance(claim);
    double narrow = to.variance(claim);
    double noise = 1 / (1 / narrow - 1 / wide);
    double fit =
        observation.of(DRIFT_X, 1).update(state, -state.mean[DRIFT_X], noise)
            * observation.of(DRIFT_Y, 1).update(state, -state.mean[DRIFT_Y], noise);
    return fit * 2 * Math.PI * noise * wide / narrow;
  }

  /**
   * Moves the roughness towards the slew that a fix has just shown. All particles share it: were
   * each to learn its own, the luck of their learning would outweigh the evidence of the map.
   */
  void learn(Population population) {
    double share = seconds / (seconds + ROUGHNESS_MEMORY);
    size = 0;
    double growth = -Math.min(seconds, SLEW_TIME) / CALMING_TIME;
    for (int i = 0; i < population.size(); i++) {
      Gaussian state = population.get(i).state;
      size +=
          population.get(i).weight
              * (square(state.mean[DRIFT_X]) + square(state.mean[DRIFT_Y]))
              / 2;
      double heading = population.get(i).heading();
      // Without a gyro only the slew along the path is measured.
      double known =
          leg.hasTurn
              ? square(state.mean[SLEW_X]) + square(state.mean[SLEW_Y])
              : 2
                  * square(
                      state.mean[SLEW_X] * Math.cos(heading)
                          + state.mean[SLEW_Y] * Math.sin(heading));
      double seen =
          known / 2 + Math.min(roughness, (state.variance(SLEW_X) + state.variance(SLEW_Y)) / 2);
      // A mean of logarithms, so that a light particle which saw a leap does not decide.
      growth +=
          population.get(i).weight
              * Math.log(Math.min(ROUGHNESS_GROWTH, 1 + share * (seen / roughness - 1)));
    }
    double least = Math.max(leastRoughness(), size / square(FADE_TIME));
    roughness =
        Math.max(
            Math.min(least, Reception.POOR.mostRoughness(claim)),
            Math.min(mostRoughness(), Math.max(least, roughness * Math.exp(growth))));
    prevailing = population.get(0).reception;
    unanchored = population.get(0).lane != null ? 0 : unanchored + (leg.isStill() ? 0 : seconds);
  }
}
