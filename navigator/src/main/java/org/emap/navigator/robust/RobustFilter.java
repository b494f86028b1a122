package org.emap.navigator.robust;

import static org.emap.navigator.robust.Gaussian.DRIFT_X;
import static org.emap.navigator.robust.Gaussian.DRIFT_Y;
import static org.emap.navigator.robust.Gaussian.square;

import org.emap.format.Emap;
import org.emap.navigator.filter.Belief;
import org.emap.navigator.filter.FilterSettings;
import org.emap.navigator.filter.Fix;
import org.emap.navigator.filter.Motion;
import org.emap.navigator.filter.PositionFilter;

/**
 * The robust filter's cycle. Steps are gathered into a leg and fixes into a pool; about once a
 * second the particles drive the leg through the map and are corrected by the pool. In between, a
 * belief carries them along the part of the leg driven so far.
 */
public final class RobustFilter implements PositionFilter {
  /** Seconds between corrections at least: with both odometer and gyro, and otherwise. */
  private static final double RECKONED_CYCLE = 0.9;

  private static final double BLIND_CYCLE = 0.45;

  /** Seconds and radians of a leg at most, so that no bend of the map is stepped over. */
  private static final double LONGEST_LEG = 1.25;

  private static final double SHARPEST_LEG = 0.4;

  /** Probabilities of changing gear at a halt: into reverse, and out of it. */
  private static final double INTO_REVERSE = 0.03;

  private static final double OUT_OF_REVERSE = 0.5;

  /** How many times likelier reversing is off the map. */
  private static final double PARKING = 4;

  /** Metres, and m/s, of reversing that each cost a factor e. */
  private static final double REVERSE_METRES = 20;

  private static final double REVERSE_SPEED = 4;

  /** Powers of e that one leg may cost at most, so that weights do not underflow. */
  private static final double MOST_REVERSE_COST = 30;

  /**
   * Probability per fix of being elsewhere for no reason the sensors saw, and how far in metres.
   */
  private static final double LOST = 2e-5;

  private static final double LOST_METRES = 50;

  /** The same after a surprising fix with neither gyro nor lane, when the heading is a guess. */
  private static final double ASTRAY = 0.05;

  private static final double ASTRAY_METRES = 15;

  /**
   * While the fixes are this many metres and σ off, that rival returns: how often in s, how heavy.
   */
  private static final double DOUBT_METRES = 3;

  private static final double DOUBT_SIGMAS = 4;
  private static final double DOUBT_INTERVAL = 10;
  private static final double DOUBT = 2e-5;

  /** Its weight when the map disagrees too. */
  private static final double DOUBT_OFF_MAP = 0.01;

  /** Its weight at most, reached when the error is too large even for a canyon. */
  private static final double MOST_DOUBT = 0.5;

  /** Joins per metre: from off the map, and to a lane that the map does not link to ours. */
  private static final double JOIN_RATE = 1 / 30.0;

  private static final double UNLINKED_RATE = 1 / 500.0;

  /** Weight from which a particle is worth a search of the map. */
  private static final double SEARCH_WEIGHT = 2e-3;

  private static final Reception[] RECEPTIONS = Reception.values();

  private final Leg leg = new Leg();
  private final DriftModel drift = new DriftModel(leg);
  private final Anchorage anchorage = new Anchorage();
  private final Population population;
  private final FixPool fixes;
  private final MotionModel motion;
  private final ReceiverModel receiver;
  private final LaneModel lanes;
  private final LaneFinder finder;
  private final Seeder seeder;
  private final Summary summary;
  private final Particle scratch = new Particle();

  private double sinceCorrection;
  private double sinceDoubt;
  private boolean lastFixUsed = true;

  /** A filter on a map, which may be empty. */
  public RobustFilter(Emap map, FilterSettings settings) {
    LaneGraph graph = new LaneGraph(map);
    population = new Population(settings.particles(), settings.seed());
    fixes = new FixPool(leg);
    motion = new MotionModel(leg, settings.antennaLeft());
    receiver = new ReceiverModel(leg, fixes, drift, motion, population, settings.antennaLeft());
    lanes = new LaneModel(graph, leg, motion, population, settings.antennaLeft());
    finder = new LaneFinder(graph, lanes, population);
    seeder = new Seeder(population, receiver, drift, finder, settings.antennaForward());
    summary = new Summary(graph, leg, motion, drift, settings);
  }

  @Override
  public void move(Motion step) {
    boolean full = leg.duration >= LONGEST_LEG || Math.abs(leg.turn) >= SHARPEST_LEG;
    if (!leg.isEmpty() && (full || !leg.accepts(step))) {
      cycle();
    }
    leg.add(step);
    sinceCorrection += step.duration();
    sinceDoubt += step.duration();
  }

  @Override
  public boolean correct(Fix fix) {
    if (population.size() == 0) {
      start(fix);
      return true;
    }
    boolean jumps = fixes.jumps(fix);
    if (jumps && fixes.count > 0) {
      cycle();
    }
    fixes.add(fix);
    if (jumps
        || sinceCorrection >= (leg.hasDistance && leg.hasTurn ? RECKONED_CYCLE : BLIND_CYCLE)) {
      cycle();
    }
    return lastFixUsed;
  }

  @Override
  public Belief belief() {
    return summary.of(population, anchorage.lean());
  }

  private void start(Fix fix) {
    fixes.add(fix);
    fixes.restart();
    receiver.start(fix);
    for (Reception reception : RECEPTIONS) {
      seeder.sow(fix, reception, reception.priorAtStart(fix.sigma()));
    }
    population.select();
  }

  private void cycle() {
    if (!leg.isEmpty()) {
      for (int i = 0; i < population.size(); i++) {
        chooseGear(population.get(i));
      }
      population.select();
    }
    if (fixes.count > 0) {
      applyFixes();
    }
    fixes.restart();
    leg.restart();
  }

  private void chooseGear(Particle particle) {
    if (leg.isSigned() || !leg.hasDistance) {
      particle.reversing = false;
    } else if (leg.mayChangeGear()) {
      double change =
          particle.reversing
              ? OUT_OF_REVERSE
              : INTO_REVERSE * (particle.lane == null ? PARKING : 1);
      scratch.set(particle).reversing = !particle.reversing;
      scratch.weight *= change;
      particle.weight *= 1 - change;
      drive(particle);
      drive(scratch);
      return;
    }
    drive(particle);
  }

  private void drive(Particle particle) {
    double share = particle.weight;
    double metres = motion.distance(particle);
    if (metres < 0 && leg.duration > 0 && (particle.reversing || !leg.hasDistance)) {
      double haste = square(metres / leg.duration / REVERSE_SPEED) * leg.duration;
      particle.weight *= Math.exp(Math.max(-MOST_REVERSE_COST, metres / REVERSE_METRES - haste));
    }
    Lane lane = particle.lane;
    if (lane != null) {
      lanes.drive(particle, lane);
      if (share < SEARCH_WEIGHT || particle.driving != Driving.BESIDE) {
        return;
      }
    }
    motion.plan(particle);
    particle.weight *= lanes.offMapLikelihood(particle);
    motion.apply(particle);
    if (lane == null) {
      population.offer(particle);
    }
    if (share >= SEARCH_WEIGHT && !leg.isStill()) {
      double joins = Math.abs(metres) * (lane == null ? JOIN_RATE : UNLINKED_RATE);
      finder.join(particle, joins / (1 + joins), false);
    }
  }

  private void applyFixes() {
    double driven = leg.isStill() ? 0 : sinceCorrection;
    receiver.begin(sinceCorrection);
    sinceCorrection = 0;
    Particle best = population.get(0);
    double off = Math.hypot(best.state.mean[DRIFT_X], best.state.mean[DRIFT_Y]);
    double squared = square(fixes.latest().x() - best.x()) + square(fixes.latest().y() - best.y());
    for (int i = 0; i < population.size(); i++) {
      receiver.correct(population.get(i));
    }
    double lost = LOST * ReceiverModel.heavyTailed(squared, LOST_METRES);
    double nearby = ReceiverModel.heavyTailed(squared, ASTRAY_METRES);
    if (!leg.hasTurn && best.lane == null && population.offered() < nearby) {
      for (Reception reception : RECEPTIONS) {
        seeder.sowOffMap(fixes.latest(), reception, ASTRAY * nearby * reception.prior);
      }
    }
    boolean doubtful = !lastFixUsed || off > DOUBT_METRES + DOUBT_SIGMAS * drift.claim();
    if (!doubtful) {
      sinceDoubt = 0;
    } else if (sinceDoubt >= DOUBT_INTERVAL) {
      sinceDoubt = 0;
      double implausible = Math.exp(square(off) / (2 * Reception.CANYON.variance(drift.claim())));
      double doubt = best.lane == null ? DOUBT_OFF_MAP : DOUBT;
      lost = Math.max(lost, Math.min(MOST_DOUBT, doubt * implausible) * population.offered());
    }
    for (Reception reception : RECEPTIONS) {
      double weight = lost * reception.prior;
      if (population.wants(weight)) {
        seeder.sow(fixes.latest(), drift.allows(reception) ? reception : Reception.CANYON, weight);
      }
    }
    population.select();
    drift.learn(population);
    anchorage.update(population.get(0), driven);
    double rejecting = 0;
    for (int i = 0; i < population.size(); i++) {
      rejecting += population.get(i).rejecting ? population.get(i).weight : 0;
    }
    lastFixUsed = rejecting < 0.5;
  }
}
