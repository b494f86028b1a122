package org.emap.navigator.robust;

import static org.emap.navigator.robust.Gaussian.square;
import static org.emap.navigator.robust.Parameters.DOUBT_RATE;
import static org.emap.navigator.robust.Parameters.FAULT_TIME;
import static org.emap.navigator.robust.Parameters.LOST_METRES;
import static org.emap.navigator.robust.Parameters.LOST_RATE;
import static org.emap.navigator.robust.Parameters.MOST_PACE;
import static org.emap.navigator.robust.Parameters.STRIDE;
import static org.emap.navigator.robust.Parameters.STRIDE_TURN;
import static org.emap.navigator.robust.Parameters.UNCHECKED_RATE;

import org.emap.format.Emap;
import org.emap.navigator.filter.Belief;
import org.emap.navigator.filter.Diagnosis;
import org.emap.navigator.filter.FilterSettings;
import org.emap.navigator.filter.Fix;
import org.emap.navigator.filter.PositionFilter;
import org.emap.navigator.filter.Step;
import org.emap.navigator.robust.ClockModel.Delay;

/**
 * The robust filter's cycle. Steps are gathered into a leg; about once a second the hypotheses
 * drive the leg through the map and are corrected by a fix. In between, a belief carries them along
 * the part of the leg driven so far.
 */
public final class RobustFilter implements PositionFilter {
  /** Seconds and radians of a leg at most, so that no bend of the map is stepped over. */
  private static final double LONGEST_LEG = 1.25;

  private static final double SHARPEST_LEG = 0.4;

  /** Seconds after which a fix is taken at the latest, and that two are apart at least. */
  private static final double CYCLE = 0.9;

  private static final double LEAST_INTERVAL = 0.04;

  /** Seconds between the gradual changes of reception, which are too costly for each fix. */
  private static final double REVIEW = 3.5;

  /** Metres below which a stretch is too short to compare with the map, however it turns. */
  private static final double LEAST_STRIDE = 2;

  /** Seconds between the searches of the map for a filter that has gone wrong unnoticed. */
  private static final double DOUBT_INTERVAL = 5;

  /** Seconds for which a delay must stay sure to be reported; a slide of the fixes mimics one. */
  private static final double STEADY_DELAY = 30;

  /** Weight from which a hypothesis that believes the speed is asked how the fixes stray. */
  private static final double COUNTS = 1e-3;

  /** The lightest hypothesis over the heaviest, in units of the risk for each particle. */
  private static final double LIGHTEST = 10;

  private final Leg leg = new Leg();
  private final ReceiverNoise noise = new ReceiverNoise();
  private final Mixture mixture;
  private final DeadReckoning reckoning;
  private final WheelModel wheels;
  private final LaneModel model;
  private final Router router;
  private final ReceiverModel receiver;
  private final ReceptionModel receptions;
  private final Seeder seeder;
  private final Estimator estimator;

  private Delay delay = Delay.NONE;
  private long reported;
  private boolean lastFixUsed = true;
  private double sinceFix;
  private double sinceReview;
  private double sinceDoubt;
  private double sinceLeap = Double.POSITIVE_INFINITY;
  private double delayedFor;

  /** Metres driven and radians turned since the paths were last compared with the map. */
  private double run;

  private double turned;

  /** A filter on a map, which may be empty. */
  public RobustFilter(Emap map, FilterSettings settings) {
    LaneCache lanes = new LaneCache(map);
    mixture =
        new Mixture(
            settings.particles(),
            LIGHTEST * Math.min(0.01, settings.missedDetection()) / settings.particles(),
            settings.seed());
    reckoning = new DeadReckoning(leg, settings.antennaLeft());
    wheels = new WheelModel(leg, mixture);
    model = new LaneModel(leg, mixture, settings.antennaLeft());
    LaneFinder finder = new LaneFinder(lanes, model, mixture, settings.antennaLeft());
    router = new Router(lanes, leg, reckoning, model, finder, mixture);
    receiver = new ReceiverModel(leg, reckoning, noise, mixture);
    receptions = new ReceptionModel(noise, mixture);
    seeder = new Seeder(mixture, leg, noise, finder, settings.antennaForward());
    estimator = new Estimator(lanes, leg, reckoning, settings);
  }

  @Override
  public void move(Step step) {
    boolean leaps = WheelModel.leaps(step);
    if (leaps
        || !leg.accepts(step)
        || leg.duration >= LONGEST_LEG
        || Math.abs(leg.turn) >= SHARPEST_LEG) {
      drive();
    }
    leg.add(step);
    sinceFix += step.duration();
    sinceLeap = leaps ? 0 : sinceLeap + step.duration();
    if (leaps) {
      drive();
    }
  }

  @Override
  public boolean correct(Fix fix) {
    if (mixture.size() == 0) {
      noise.start(fix);
      seeder.sow(fix, 1);
      mixture.select();
    } else if (isNews(fix)) {
      drive();
      review();
      update(fix);
    }
    return lastFixUsed;
  }

  /**
   * The errors of fixes in quick succession are all but the same, so one is only worth a cycle once
   * dead reckoning may have strayed by as much as the fixes scatter.
   */
  private boolean isNews(Fix fix) {
    return sinceFix >= CYCLE || (sinceFix >= LEAST_INTERVAL && strayed() > square(fix.sigma() / 2));
  }

  private double strayed() {
    Hypothesis best = mixture.get(0);
    DeadReckoning.Move move = reckoning.plan(best);
    return reckoning.alongNoise(best, move) + reckoning.acrossNoise(best, move);
  }

  @Override
  public Belief belief() {
    if (reported != mixture.generation()) {
      reported = mixture.generation();
      estimator.take(mixture);
    }
    return estimator.belief(delay);
  }

  @Override
  public Diagnosis diagnosis() {
    boolean steady = delayedFor >= STEADY_DELAY;
    return new Diagnosis(
        steady ? delay.sure() : 0,
        steady ? delay.speedLag() : 0,
        sinceLeap < FAULT_TIME && wheels.isFaulty());
  }

  private void drive() {
    if (!leg.isEmpty()) {
      Hypothesis best = bestBelievingTheSpeed();
      DeadReckoning.Move move = reckoning.plan(best);
      noise.move(
          move,
          reckoning.variance(best, move, true) + WheelModel.faultOdds(leg.abruptness),
          reckoning.variance(best, move, false));
      run += Math.abs(move.metres());
      turned += Math.abs(move.turn());
      boolean due = run >= STRIDE || (turned >= STRIDE_TURN && run > LEAST_STRIDE);
      run = due ? 0 : run;
      turned = due ? 0 : turned;
      model.startLeg();
      for (int i = 0; i < mixture.size(); i++) {
        wheels.branch(mixture.get(i), child -> router.drive(child, due));
      }
      mixture.select();
    }
    leg.restart();
  }

  /**
   * The heaviest hypothesis that believes the speed, if any counts. Were a slide of the fixes
   * measured against one that blames the wheels for it, nobody would learn that the fixes slide.
   */
  private Hypothesis bestBelievingTheSpeed() {
    for (int i = 0; i < mixture.size() && mixture.get(i).weight > COUNTS; i++) {
      if (mixture.get(i).wheels != Wheels.FAULTY) {
        return mixture.get(i);
      }
    }
    return mixture.get(0);
  }

  private void review() {
    sinceReview += sinceFix;
    if (sinceReview >= REVIEW) {
      for (int i = 0; i < mixture.size(); i++) {
        receptions.branch(mixture.get(i), sinceReview);
      }
      mixture.select();
      sinceReview = 0;
    }
  }

  private void update(Fix fix) {
    if (!Double.isNaN(fix.height())) {
      HeightModel.correct(mixture, fix.height(), noise, sinceFix);
    }
    Hypothesis best = mixture.get(0);
    double squared = square(fix.x() - best.x()) + square(fix.y() - best.y());
    double rejected = receiver.correct(fix, sinceFix);
    double lost = LOST_RATE * sinceFix * Gaussian.heavyTailed(squared, LOST_METRES);
    double doubt = (best.lane == null ? UNCHECKED_RATE : DOUBT_RATE) * mixture.offered();
    if (best.lane == null) {
      seeder.restart(best, fix, doubt * sinceFix);
    }
    sinceDoubt += sinceFix;
    if (sinceDoubt >= DOUBT_INTERVAL) {
      lost += doubt * DOUBT_INTERVAL;
      sinceDoubt = 0;
    }
    seeder.sow(fix, lost);
    lastFixUsed = !(rejected > mixture.offered() / 2);
    mixture.select();
    delay = ClockModel.of(mixture, leg, fix.timed());
    boolean delayed = delay.sure() != 0 || delay.speedLag() != 0;
    delayedFor = delayed && noise.pace() < MOST_PACE / 2 ? delayedFor + sinceFix : 0;
    sinceFix = 0;
  }
}
