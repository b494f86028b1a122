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
 * Corrects a particle by a fix, which is the position plus a slow drift plus white scatter. The
 * particle has a child for each reception, and one that takes the fix for an outlier.
 */
final class ReceiverModel {
  /** Share of a truthful σ that is at least scatter. A smoother receiver hides its error. */
  private static final double LEAST_SCATTER = 0.3;

  /** Variances per axis of an innovation beyond which the drift is taken to have leapt. */
  private static final double LEAP = 4;

  /** Least probability of such a leap, however far. */
  private static final double LEAST_LEAP = 2e-3;

  /** Probabilities that a fix is an outlier: the first, the next, and off as the one before. */
  private static final double FIRST_OUTLIER = 0.01;

  private static final double NEXT_OUTLIER = 0.7;
  private static final double SAME_OUTLIER = 0.8;

  /** Probability at each fix that such an outlier is there to stay. */
  private static final double OUTLIER_STAYS = 0.08;

  /** Seconds of outliers in a row after which they are a drift: nobody is locked out. */
  private static final double LONGEST_REJECTION = 12;

  /** Metres by which reflections typically move a fix. */
  private static final double OUTLIER_METRES = 6;

  /** Variances per axis below which an innovation is never called an outlier. */
  private static final double ORDINARY = 3;

  /** Largest probability that the reception changes at one fix. */
  private static final double MOST_CHANGE = 0.3;

  /** Seconds between changes of reception that no fix calls for: they cost more than all else. */
  private static final double REVIEW = 3.5;

  /** Metres a second² of unmeasured acceleration since a late fix, 1σ. */
  private static final double UNSEEN_ACCELERATION = 1.5;

  /** Seconds that two corrections are apart at least, even with one time stamp. */
  private static final double LEAST_INTERVAL = 0.01;

  private static final Reception[] RECEPTIONS = Reception.values();

  private final Leg leg;
  private final FixPool fixes;
  private final DriftModel drift;
  private final MotionModel motion;
  private final Population population;
  private final double antennaLeft;
  private final FixScatter scatter = new FixScatter();
  private final Observation observation = new Observation();
  private final Particle child = new Particle();

  /** Of the fix in hand: seconds since the last, and where the vehicle was relative to now. */
  private double seconds;

  private double ahead;
  private double aside;
  private double sinceReview;

  /** The variance in m² that the best particle expects of this fix. */
  private double usualOfBest;

  /** Of the particle in hand: its heading, and metres from it to where it was at the fix. */
  private double cos;

  private double sin;
  private double backX;
  private double backY;

  ReceiverModel(
      Leg leg,
      FixPool fixes,
      DriftModel drift,
      MotionModel motion,
      Population population,
      double antennaLeft) {
    this.leg = leg;
    this.fixes = fixes;
    this.drift = drift;
    this.motion = motion;
    this.population = population;
    this.antennaLeft = antennaLeft;
  }

  /** Takes the claim of the first fix. */
  void start(Fix fix) {
    drift.start(fix.sigma());
    scatter.guess(fix.sigma());
  }

  /** Variance of the white error on its worse axis, m². */
  double scatter() {
    return Math.max(scatter.along(), scatter.across());
  }

  /** Prepares for the pooled fix, some seconds after the one before. */
  void begin(double secondsSinceLast) {
    seconds = Math.max(secondsSinceLast, LEAST_INTERVAL);
    sinceReview = (isReview() ? 0 : sinceReview) + seconds;
    ahead = fixes.ahead();
    aside = fixes.aside();
    scatter.add(new Point(fixes.x, fixes.y), fixes.reckoned(), leg.hasTurn);
    boolean claimed = fixes.latest().claimed();
    // Scatter alone can prove a claim too small.
    double sigma = Math.max(fixes.sigma, Math.sqrt(scatter.across()));
    drift.begin(sigma, claimed, claimed && scatter.across() < leastScatter() / 2, seconds);
  }

  /** Offers the children of a particle, which is changed in the course. */
  void correct(Particle particle) {
    lookBack(particle);
    drift.predict(particle);
    Gaussian state = particle.state;
    double missX = missX(state);
    double missY = missY(state);
    double alongSquared = square(missX * cos + missY * sin);
    double acrossSquared = square(missY * cos - missX * sin);
    double along = axis(cos, sin).variance(state) + noise(particle, true);
    double across = axis(-sin, cos).variance(state) + noise(particle, false);
    double leap =
        (Math.max(0, alongSquared / LEAP - along) + Math.max(0, acrossSquared / LEAP - across)) / 2;
    double usual = Math.sqrt(along * across);
    usualOfBest = particle == population.get(0) ? usual : usualOfBest;
    if (drift.isLarge() && usual < usualOfBest) {
      // A large drift is allowed to move even while it does not; that caution is not evidence.
      particle.weight *= usual / usualOfBest;
    }
    acceptInEachReception(particle, usual, leap);
    boolean ordinary = alongSquared / along + acrossSquared / across < 2 * ORDINARY;
    if (!ordinary) {
      reject(particle, missX, missY, usual);
    }
  }

  private void lookBack(Particle particle) {
    cos = particle.cos();
    sin = particle.sin();
    double stretch = motion.stretch(particle);
    double forward = ahead * stretch + antennaLeft * fixes.turnSince();
    double left = aside * stretch - particle.state.mean[LEVER] * fixes.turnSince();
    backX = forward * cos - left * sin;
    backY = forward * sin + left * cos;
  }

  /** The innovation's usual variance and the leap that it asks for beyond that are in m². */
  private void acceptInEachReception(Particle particle, double usual, double leap) {
    double leapProbability = Math.max(LEAST_LEAP, usual / (usual + leap));
    double accepted = particle.weight * (1 - (particle.rejecting ? NEXT_OUTLIER : FIRST_OUTLIER));
    Reception now = particle.reception;
    child.set(particle).weight = accepted;
    for (Reception next : RECEPTIONS) {
      child.weight *= 1 - change(now, next, leap);
    }
    accept(leap, leapProbability);
    for (Reception next : RECEPTIONS) {
      double weight = accepted * change(now, next, leap);
      if (population.wants(weight / (2 * Math.PI * usual)) && drift.allows(next)) {
        child.set(particle).weight = weight;
        child.reception = next;
        boolean worse = next.compareTo(now) > 0;
        if (!worse) {
          double ratio = drift.recover(child.state, now, next);
          child.weight = Math.min(accepted * MOST_CHANGE, weight * ratio);
        }
        accept(leap, worse ? 1 : leapProbability);
      }
    }
  }

  /** The probability of a change at this fix; while fixes are ordinary it is saved up. */
  private double change(Reception from, Reception to, double leap) {
    double time = isReview() ? sinceReview : leap > 0 ? seconds : 0;
    return Math.min(MOST_CHANGE, from.rateTo(to) * time);
  }

  private boolean isReview() {
    return sinceReview >= REVIEW;
  }

  /** Updates the child by the fix, after a leap of the drift if its reception has leaps. */
  private void accept(double leap, double leapProbability) {
    Gaussian state = child.state;
    if (leap > 0 && child.reception != Reception.AS_CLAIMED) {
      child.weight *= leapProbability;
      drift.leap(child, leap);
    }
    child.weight *= update(state);
    population.offer(child);
  }

  /** Offers a child for which a steady outlier is the new drift, with this likelihood. */
  private void absorb(Particle particle, double squared, double likelihood) {
    Gaussian state = child.set(particle).state;
    state.addNoise(DRIFT_X, squared);
    state.addNoise(DRIFT_Y, squared);
    update(state);
    child.reception = drift.receptionOf(state);
    child.weight *= likelihood;
    population.offer(child);
  }

  /** Updates the child's state by the fix, and returns the density of that. */
  private double update(Gaussian state) {
    child.rejecting = false;
    child.rejectedFor = 0;
    double missX = missX(state);
    double missY = missY(state);
    double before = axis(-sin, cos).apply(state.mean);
    double along = axis(cos, sin).update(state, missX * cos + missY * sin, noise(child, true));
    double explained = axis(-sin, cos).apply(state.mean) - before;
    return along
        * observation.update(state, missY * cos - missX * sin - explained, noise(child, false));
  }

  private void reject(Particle particle, double missX, double missY, double usual) {
    double anywhere = heavyTailed(square(missX) + square(missY), OUTLIER_METRES + drift.claim());
    if (particle.rejecting) {
      double variance = usual + scatter();
      double same =
          Gaussian.density(missX - particle.outlierX, variance)
              * Gaussian.density(missY - particle.outlierY, variance);
      absorb(particle, square(missX) + square(missY), OUTLIER_STAYS * same);
      particle.weight *= NEXT_OUTLIER * (SAME_OUTLIER * same + (1 - SAME_OUTLIER) * anywhere);
    } else {
      particle.weight *= FIRST_OUTLIER * anywhere;
    }
    particle.rejecting = true;
    particle.rejectedFor += Math.min(1, seconds);
    particle.outlierX = missX;
    particle.outlierY = missY;
    if (particle.rejectedFor <= LONGEST_REJECTION) {
      population.offer(particle);
    }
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

  private double leastScatter() {
    return square(LEAST_SCATTER * drift.claim()) / fixes.count;
  }

  private double noise(Particle particle, boolean along) {
    double white = along ? scatter.along() : scatter.across();
    if (particle.reception == Reception.AS_CLAIMED && fixes.latest().claimed()) {
      white = Math.max(white, leastScatter());
    }
    boolean measured = along ? leg.hasDistance : leg.hasTurn;
    return measured ? white : white + square(UNSEEN_ACCELERATION * square(fixes.age()) / 2);
  }
}
