package org.emap.navigator.robust;

import static org.emap.navigator.robust.Gaussian.DRIFT_X;
import static org.emap.navigator.robust.Gaussian.DRIFT_Y;
import static org.emap.navigator.robust.Gaussian.HEADING;
import static org.emap.navigator.robust.Gaussian.LEVER;
import static org.emap.navigator.robust.Gaussian.SPEED;
import static org.emap.navigator.robust.Gaussian.square;

import org.emap.format.Point;
import org.emap.navigator.filter.Fix;

/**
 * Corrects a particle by a fix, which is the position plus a slow drift plus white scatter.
 *
 * <p>How large the drift is ({@link Reception}) and how fast it moves ({@link Particle#driftRate})
 * are learnt apart: a receiver at rest among towers holds an error of 30 m perfectly steady. A
 * particle has a child for each reception, and one that takes the fix for an outlier.
 */
final class ReceiverModel {
  /** Seconds in which the error of a receiver under open sky becomes a different one. */
  private static final double DRIFT_TIME = 60;

  /** How many times slower than that the drift may be, where the claim is only our guess. */
  private static final double UNCLAIMED_CALM = 5;

  /** Share of a truthful σ that is at least scatter. A smoother receiver hides its error. */
  private static final double LEAST_SCATTER = 0.3;

  /** Seconds over which the drift rate and the claim are averaged. */
  private static final double RATE_MEMORY = 6;

  private static final double CLAIM_MEMORY = 10;

  /** Factor by which one fix may raise the drift rate; a single jump is not yet a rough ride. */
  private static final double RATE_GROWTH = 4;

  /**
   * The drift rate is learnt from single seconds, but real errors keep their course for several.
   */
  private static final double PERSISTENCE = 1.5;

  /** Variances per axis of an innovation beyond which the drift is taken to have leapt. */
  private static final double LEAP = 2.5;

  /** Least probability of such a leap, however far. */
  private static final double LEAST_LEAP = 2e-3;

  /** Factor by which the claim must change to mean another kind of solution, as float to fixed. */
  private static final double NEW_SOLUTION = 2;

  /** Probabilities that a fix is an outlier: the first, the next, and off as the one before. */
  private static final double FIRST_OUTLIER = 0.01;

  private static final double NEXT_OUTLIER = 0.75;
  private static final double SAME_OUTLIER = 0.8;

  /** Metres by which reflections typically move a fix. */
  private static final double OUTLIER_METRES = 6;

  /** Variances per axis below which an innovation is never called an outlier. */
  private static final double ORDINARY = 3;

  /** Largest probability that reception improves at one fix. */
  private static final double MOST_RECOVERY = 0.3;

  /** Metres a second² of unmeasured acceleration since a late fix, 1σ. */
  private static final double UNSEEN_ACCELERATION = 1.5;

  private static final Reception[] RECEPTIONS = Reception.values();

  private final Leg leg;
  private final FixPool fixes;
  private final FixScatter scatter = new FixScatter();
  private final MotionModel motion;
  private final Population population;
  private final double antennaLeft;
  private final Observation observation = new Observation();
  private final Particle child = new Particle();

  /** The receiver's σ, smoothed, and the factor by which it has just leapt, or 1. */
  private double claim;

  private double claimLeap = 1;

  /** Of the fix in hand: seconds since the last, and where the vehicle was relative to now. */
  private double seconds;

  private double ahead;
  private double aside;

  /** Of the particle in hand: its heading, and metres from it to where it was at the fix. */
  private double cos;

  private double sin;
  private double backX;
  private double backY;

  ReceiverModel(
      Leg leg, FixPool fixes, MotionModel motion, Population population, double antennaLeft) {
    this.leg = leg;
    this.fixes = fixes;
    this.motion = motion;
    this.population = population;
    this.antennaLeft = antennaLeft;
  }

  /** Takes the claim of the first fix. */
  void start(Fix fix) {
    claim = fix.sigma();
    scatter.guess(claim);
  }

  /** The receiver's σ in metres. */
  double claim() {
    return claim;
  }

  /** Variance of the white error on its worse axis, m². */
  double scatter() {
    return Math.max(scatter.along(), scatter.across());
  }

  /** The slowest drift that a receiver with this claim is believed to have, m² a second. */
  double calmRate() {
    return 2 * square(claim) / DRIFT_TIME / (fixes.latest().claimed() ? 1 : UNCLAIMED_CALM);
  }

  /** Prepares for the pooled fix, some seconds after the one before. */
  void begin(double secondsSinceLast) {
    seconds = Math.max(secondsSinceLast, 1e-3);
    ahead = fixes.ahead();
    aside = fixes.aside();
    scatter.add(new Point(fixes.x, fixes.y), fixes.reckoned(), leg.hasTurn);
    double sigma =
        fixes.latest().claimed() ? fixes.sigma : Math.max(fixes.sigma, Math.sqrt(scatter.across()));
    double ratio = sigma / claim;
    claimLeap = Math.max(ratio, 1 / ratio) > NEW_SOLUTION ? ratio : 1;
    claim += (sigma - claim) * (claimLeap == 1 ? Math.min(1, seconds / CLAIM_MEMORY) : 1);
  }

  /** Offers the children of a particle, which is changed in the course. */
  void correct(Particle particle) {
    lookBack(particle);
    if (claimLeap != 1) {
      changeSolution(particle);
    }
    Gaussian state = particle.state;
    double missX = missX(state);
    double missY = missY(state);
    double alongSquared = square(missX * cos + missY * sin);
    double acrossSquared = square(missY * cos - missX * sin);
    double along = axis(cos, sin).variance(state) + noise(particle, true);
    double across = axis(-sin, cos).variance(state) + noise(particle, false);
    double rate = Math.max(particle.driftRate, calmRate());
    double usual = rate * seconds;
    double surprise = (alongSquared / (along + usual) + acrossSquared / (across + usual)) / 2;
    double leap =
        (Math.max(0, alongSquared / LEAP - along) + Math.max(0, acrossSquared / LEAP - across)) / 2;
    double seen =
        (drifted(alongSquared, along, Math.max(usual, leap))
                + drifted(acrossSquared, across, Math.max(usual, leap)))
            / 2;
    double learnt =
        rate + (PERSISTENCE * seen / seconds - rate) * Math.min(1, seconds / RATE_MEMORY);

    double accepted = 1 - (particle.rejecting ? NEXT_OUTLIER : FIRST_OUTLIER);
    Reception now = particle.reception;
    double leapProbability = leap > usual ? Math.max(LEAST_LEAP, usual / leap) : 1;
    double nextRate = Math.min(learnt, RATE_GROWTH * rate);
    double stays = accepted;
    for (Reception next : RECEPTIONS) {
      stays *= 1 - Math.min(MOST_RECOVERY, now.rateTo(next) * seconds);
    }
    accept(particle, now, stays, usual, leap, leapProbability, nextRate);
    for (Reception next : RECEPTIONS) {
      double change = accepted * Math.min(MOST_RECOVERY, now.rateTo(next) * seconds);
      if (population.wants(particle.weight * change / (2 * Math.PI * Math.sqrt(along * across)))) {
        accept(
            particle,
            next,
            change,
            usual,
            leap,
            next.compareTo(now) > 0 ? 1 : leapProbability,
            nextRate);
      }
    }
    if (surprise > ORDINARY) {
      reject(particle, missX, missY, usual);
    }
  }

  /** The expected square of the drift's step on one axis, given the innovation's. */
  private static double drifted(double squared, double others, double step) {
    double share = step / (step + others);
    return square(share) * squared + step * (1 - share);
  }

  private void lookBack(Particle particle) {
    cos = Math.cos(particle.heading());
    sin = Math.sin(particle.heading());
    double stretch = motion.stretch(particle);
    double forward = ahead * stretch + antennaLeft * fixes.turnSince();
    double left = aside * stretch - particle.state.mean[LEVER] * fixes.turnSince();
    backX = forward * cos - left * sin;
    backY = forward * sin + left * cos;
  }

  /** Another kind of solution has an error of its own size, and little to do with the last. */
  private void changeSolution(Particle particle) {
    if (particle.reception == Reception.AS_CLAIMED) {
      double correlation = Math.min(claimLeap, 1 / claimLeap);
      double fresh = square(claim) * (1 - square(correlation));
      particle.state.decay(DRIFT_X, correlation * claimLeap, fresh);
      particle.state.decay(DRIFT_Y, correlation * claimLeap, fresh);
      particle.driftRate = calmRate();
    } else {
      double change = square(claim) * Math.abs(1 - 1 / square(claimLeap));
      particle.state.addNoise(DRIFT_X, change);
      particle.state.addNoise(DRIFT_Y, change);
    }
  }

  private void accept(
      Particle particle,
      Reception reception,
      double probability,
      double usual,
      double leap,
      double leapProbability,
      double nextRate) {
    child.set(particle).reception = reception;
    child.rejecting = false;
    if (reception.compareTo(particle.reception) < 0) {
      child.weight *= Math.min(MOST_RECOVERY, probability * recover(particle.reception, reception));
    } else {
      child.weight *= probability;
    }
    double fastest = 2 * reception.variance(claim) / reception.fastestChange;
    boolean leaps = leap > usual && reception != Reception.AS_CLAIMED;
    child.weight *= leaps ? leapProbability : 1;
    drift(child, Math.min(leaps ? leap : usual, fastest * seconds));
    child.driftRate = Math.min(nextRate, fastest);
    Gaussian state = child.state;
    double missX = missX(state);
    double missY = missY(state);
    double before = axis(-sin, cos).apply(state.mean);
    child.weight *= axis(cos, sin).update(state, missX * cos + missY * sin, noise(child, true));
    double explained = axis(-sin, cos).apply(state.mean) - before;
    child.weight *=
        observation.update(state, missY * cos - missX * sin - explained, noise(child, false));
    population.offer(child);
  }

  /** Swaps the child's prior on the drift for a narrower one; returns the ratio of the two. */
  private double recover(Reception from, Reception to) {
    double wide = from.variance(claim);
    double narrow = to.variance(claim);
    double noise = 1 / (1 / narrow - 1 / wide);
    Gaussian state = child.state;
    double fit =
        observation.of(DRIFT_X, 1).update(state, -state.mean[DRIFT_X], noise)
            * observation.of(DRIFT_Y, 1).update(state, -state.mean[DRIFT_Y], noise);
    return fit * 2 * Math.PI * noise * wide / narrow;
  }

  /** Lets the drift take a step of some m², within the size that the reception gives it. */
  private void drift(Particle particle, double step) {
    double size = particle.reception.variance(claim);
    double kept = 1 / (1 + step / (2 * size));
    double fresh = size * (1 - kept * kept);
    // At rest the reflections stay the same, so waiting does not average the error away.
    particle.state.decay(DRIFT_X, leg.isStill() ? Math.sqrt(kept) : kept, fresh);
    particle.state.decay(DRIFT_Y, leg.isStill() ? Math.sqrt(kept) : kept, fresh);
  }

  private void reject(Particle particle, double missX, double missY, double usual) {
    double anywhere = heavyTailed(square(missX) + square(missY), OUTLIER_METRES + claim);
    if (particle.rejecting) {
      double variance = 2 * Math.max(noise(particle, true), noise(particle, false)) + 2 * usual;
      double same =
          Gaussian.density(missX - particle.outlierX, variance)
              * Gaussian.density(missY - particle.outlierY, variance);
      particle.weight *= NEXT_OUTLIER * (SAME_OUTLIER * same + (1 - SAME_OUTLIER) * anywhere);
    } else {
      particle.weight *= FIRST_OUTLIER * anywhere;
    }
    particle.rejecting = true;
    particle.outlierX = missX;
    particle.outlierY = missY;
    drift(particle, usual);
    population.offer(particle);
  }

  /** Density in the plane of a Cauchy distribution with this scale, at a squared distance. */
  static double heavyTailed(double squared, double scale) {
    double spread = 1 + squared / square(scale);
    return 1 / (2 * Math.PI * square(scale) * spread * Math.sqrt(spread));
  }

  private double missX(Gaussian state) {
    return fixes.x - state.mean[Gaussian.X] - state.mean[DRIFT_X] - backX;
  }

  private double missY(Gaussian state) {
    return fixes.y - state.mean[Gaussian.Y] - state.mean[DRIFT_Y] - backY;
  }

  /** The fix in the direction of a unit vector, as a function of the state. */
  private Observation axis(double x, double y) {
    return observation
        .ofPosition(x, y)
        .plus(DRIFT_X, x)
        .plus(DRIFT_Y, y)
        .plus(HEADING, backX * y - backY * x)
        .plus(SPEED, leg.hasDistance ? 0 : ahead * (cos * x + sin * y));
  }

  private double noise(Particle particle, boolean along) {
    double white = along ? scatter.along() : scatter.across();
    if (particle.reception == Reception.AS_CLAIMED && fixes.latest().claimed()) {
      white = Math.max(white, square(LEAST_SCATTER * claim) / fixes.count);
    }
    boolean measured = along ? leg.hasDistance : leg.hasTurn;
    return measured ? white : white + square(UNSEEN_ACCELERATION * square(fixes.age()) / 2);
  }
}
