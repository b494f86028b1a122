package org.emap.navigator.robust;

import static org.emap.navigator.robust.Gaussian.square;
import static org.emap.navigator.robust.Parameters.FIX_ON_TIME;

import java.util.ArrayList;
import java.util.List;
import org.emap.navigator.filter.Belief;
import org.emap.navigator.filter.FilterSettings;
import org.emap.navigator.filter.LaneShare;
import org.emap.navigator.robust.ClockModel.Delay;
import org.emap.navigator.robust.DeadReckoning.Move;

/**
 * Turns the mixture into a belief. The position is the mean of the likeliest lane, or off the map
 * the peak of the density, and so never a point between two rivals. The protection levels are
 * quantiles of the whole mixture around it.
 */
final class Estimator {
  /** Share of the probability of missed detection that is spent on hypotheses left out. */
  private static final double LEFT_OUT = 0.08;

  /** Ratio of position variances within which hypotheses are reported as one. */
  private static final double ALIKE_SPREAD = 2;

  /** Steps of mean shift towards the peak. */
  private static final int PEAK_STEPS = 3;

  /** Probability of being in no lane above which none is named. */
  private static final double MOSTLY_OFF = 0.6;

  private final Leg leg;
  private final DeadReckoning reckoning;
  private final double missedDetection;
  private final double allowed;
  private final LaneVote vote;
  private final LaneCursor from;
  private final LaneCursor to;
  private final double[] scratch = new double[Gaussian.SIZE];
  private final List<Hypothesis> groups = new ArrayList<>();
  private final List<Component> components = new ArrayList<>();
  private final ErrorMixture radial = new ErrorMixture(true);
  private final ErrorMixture lateral = new ErrorMixture(false);
  private final ErrorMixture along = new ErrorMixture(false);
  private int size;

  Estimator(LaneCache lanes, Leg leg, DeadReckoning reckoning, FilterSettings settings) {
    this.leg = leg;
    this.reckoning = reckoning;
    missedDetection = settings.missedDetection();
    allowed = LEFT_OUT * Math.min(missedDetection, 0.01);
    vote = new LaneVote(lanes, settings.antennaLeft());
    from = new LaneCursor(lanes);
    to = new LaneCursor(lanes);
  }

  /** Takes the mixture after it has changed, and makes one of the hypotheses that move alike. */
  void take(Mixture mixture) {
    size = 0;
    double rest = 1;
    for (int i = 0; i < mixture.size() && rest > allowed; i++) {
      Hypothesis h = mixture.get(i);
      rest -= h.weight;
      int like = 0;
      while (like < size && !movesAlike(groups.get(like), h)) {
        like++;
      }
      if (like < size) {
        groups.get(like).absorb(h, scratch);
        continue;
      }
      if (size == groups.size()) {
        groups.add(new Hypothesis());
        components.add(new Component());
      }
      groups.get(size++).set(h).wheels = onwards(h.wheels);
    }
  }

  private static Wheels onwards(Wheels wheels) {
    return wheels == Wheels.RECOVERED ? Wheels.FORWARDS : wheels;
  }

  private boolean movesAlike(Hypothesis group, Hypothesis h) {
    return group.segment() == h.segment()
        && group.wheels == onwards(h.wheels)
        && (leg.hasTurn || group.driving == h.driving)
        && Mixture.alikeMotion(group.state, h.state, ALIKE_SPREAD);
  }

  /** The belief at the end of the leg so far. */
  Belief belief(Delay delay) {
    for (int i = 0; i < size; i++) {
      carry(groups.get(i), delay, components.get(i));
    }
    List<Component> all = components.subList(0, size);
    List<LaneVote.Result> results = vote.count(components, size);
    List<LaneShare> lanes = new ArrayList<>(results.size());
    for (LaneVote.Result result : results) {
      lanes.add(result.lane());
    }
    // What the vote did not get to may be in further lanes than it names.
    double offMap = 0;
    for (Component c : all) {
      offMap += c.lane != null && c.tried == 0 ? 0 : c.unassigned;
    }
    boolean onMap = !lanes.isEmpty() && offMap <= MOSTLY_OFF;
    Centroid centre = onMap ? results.get(0).members() : peak(all);
    return around(centre, all, delay, missedDetection - allowed, lanes, onMap);
  }

  /** Carries a hypothesis over the leg so far, and on by the expected delay of the fixes. */
  private void carry(Hypothesis h, Delay delay, Component c) {
    Move move = reckoning.plan(h);
    double acrossNoise = reckoning.acrossNoise(h, move);
    if (h.lane != null && !leg.hasTurn) {
      from.moveTo(h.lane, h.station).follow(h.x(), h.y());
      to.set(from).advance(move.metres(), h.x() + move.dx(), h.y() + move.dy());
      move = reckoning.plan(h, from, to);
      acrossNoise = LaneModel.wander(h, move);
    }
    c.weight = h.weight;
    c.unassigned = h.weight;
    c.tried = 0;
    c.lane = h.lane;
    c.speed = reckoning.speed(h);
    c.cos = move.cos();
    c.sin = move.sin();
    double lead = delay.probability() * delay.mean() * c.speed;
    c.station = h.station + move.metres() + lead;
    c.x = h.x() + move.dx() + lead * c.cos;
    c.y = h.y() + move.dy() + lead * c.sin;
    c.along =
        Math.sqrt(
            reckoning.position(h, move, c.cos, c.sin).variance(h.state)
                + reckoning.alongNoise(h, move)
                + leg.distanceDoubt()
                + square(FIX_ON_TIME * c.speed));
    c.across =
        Math.sqrt(reckoning.position(h, move, -c.sin, c.cos).variance(h.state) + acrossNoise);
    c.covariance = h.state.positionCovariance(c.cos, c.sin);
  }

  /** The peak of the density of what no lane has taken, by mean shift from the sharpest part. */
  private static Centroid peak(List<Component> all) {
    Component sharpest = all.get(0);
    for (Component c : all) {
      sharpest = height(c) > height(sharpest) ? c : sharpest;
    }
    Centroid centre = new Centroid();
    centre.add(sharpest, 1);
    for (int step = 0; step < PEAK_STEPS; step++) {
      Centroid next = new Centroid();
      for (Component c : all) {
        double squared = square(c.x - centre.x()) + square(c.y - centre.y());
        double variance = breadth(c);
        next.add(c, height(c) * Math.exp(-squared / (2 * variance)) / variance);
      }
      centre = next.weight > 0 ? next : centre;
    }
    return centre;
  }

  private static double breadth(Component c) {
    return (square(c.along) + square(c.across)) / 2;
  }

  private static double height(Component c) {
    return c.unassigned / breadth(c);
  }

  private Belief around(
      Centroid centre,
      List<Component> all,
      Delay delay,
      double risk,
      List<LaneShare> lanes,
      boolean onMap) {
    radial.clear();
    lateral.clear();
    along.clear();
    double xx = 0;
    double yy = 0;
    double xy = 0;
    double late = delay.probability();
    for (Component c : all) {
      double dx = c.x - centre.x();
      double dy = c.y - centre.y();
      double ahead = dx * c.cos + dy * c.sin;
      double left = dy * c.cos - dx * c.sin;
      double lead = delay.mean() * c.speed;
      double doubt = delay.variance() * square(c.speed);
      lateral.add(c.weight, left, c.across);
      add(c, 1 - late, ahead - late * lead, left, square(c.along));
      add(c, late, ahead + (1 - late) * lead, left, square(c.along) + doubt);
      double aa = square(c.along) + late * (doubt + (1 - late) * square(lead));
      double bb = square(c.across);
      double skew = 2 * c.cos * c.sin * c.covariance;
      xx += c.weight * (dx * dx + square(c.cos) * aa + square(c.sin) * bb - skew);
      yy += c.weight * (dy * dy + square(c.sin) * aa + square(c.cos) * bb + skew);
      xy +=
          c.weight
              * (dx * dy
                  + c.cos * c.sin * (aa - bb)
                  + (square(c.cos) - square(c.sin)) * c.covariance);
    }
    return new Belief(
        centre.x(),
        centre.y(),
        centre.heading(),
        centre.speed(),
        xx,
        yy,
        xy,
        radial.level(risk),
        lateral.level(risk),
        along.level(risk),
        lanes,
        onMap);
  }

  /** Adds a share of a component, at some metres from the position and with a variance along. */
  private void add(Component c, double share, double ahead, double left, double aa) {
    if (share > 0) {
      double bb = square(c.across);
      double longest = (aa + bb) / 2 + Math.sqrt(square(aa - bb) / 4 + square(c.covariance));
      radial.add(c.weight * share, Math.sqrt(ahead * ahead + left * left), Math.sqrt(longest));
      along.add(c.weight * share, ahead, Math.sqrt(aa));
    }
  }
}
