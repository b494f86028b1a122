package org.emap.navigator.paper;

import java.util.Arrays;
import java.util.function.Predicate;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.emap.format.Emap;
import org.emap.navigator.filter.Belief;
import org.emap.navigator.filter.FilterSettings;
import org.emap.navigator.filter.Fix;
import org.emap.navigator.filter.PositionFilter;
import org.emap.navigator.filter.Step;
import org.jspecify.annotations.Nullable;

/**
 * The cycle of the paper's Fig. 2: predict, update by the map, update by GNSS, resample. It takes
 * the receiver's error for white noise of the claimed σ, so in town it is sure of wrong positions.
 */
public final class PaperFilter implements PositionFilter {
  /** χ² with two degrees of freedom that 99 % of good fixes stay under. */
  private static final double GATE = 9.21;

  /**
   * Seconds of fixes that all fail the gate, after which the filter is taken to be the one lost.
   */
  private static final double LOCKED_OUT = 5;

  /** Resample when the effective number of particles falls below this share. */
  private static final double RESAMPLE_BELOW = 0.5;

  /** Share of the weight that must lie in lanes before a cloud off the map is put on it. */
  private static final double REJOIN_ABOVE = 0.5;

  /** Metres a second: the range of speeds drawn at a start, for logs without an odometer. */
  private static final double TOP_SPEED = 35;

  private final FilterSettings settings;
  private final UniformRandomProvider random;
  private final VehicleModel vehicle;
  private final @Nullable MapUpdate lanes;
  private final boolean[] passed;
  private Particle[] cloud;
  private Particle[] spare;
  private boolean started;
  private boolean onMap;
  private double time;
  private double rejectingSince = Double.POSITIVE_INFINITY;

  /** A filter on this map, or on GNSS and dead reckoning alone. */
  public PaperFilter(@Nullable Emap map, FilterSettings settings) {
    this.settings = settings;
    random = RandomSource.XO_RO_SHI_RO_128_PP.create(settings.seed());
    vehicle = new VehicleModel(settings, random);
    lanes = map == null ? null : new MapUpdate(map, random);
    passed = new boolean[settings.particles()];
    cloud = new Particle[settings.particles()];
    spare = new Particle[settings.particles()];
    Arrays.setAll(cloud, unused -> new Particle());
    Arrays.setAll(spare, unused -> new Particle());
  }

  @Override
  public void move(Step motion) {
    time += motion.duration();
    for (Particle particle : cloud) {
      vehicle.predict(particle, motion);
    }
    if (onMap && lanes != null) {
      keepOnMap(lanes::follow, 0);
    }
  }

  @Override
  public boolean correct(Fix fix) {
    if (!started) {
      initialise(fix);
    } else if (weigh(fix)) {
      normaliseAndResample();
    } else if (time - rejectingSince >= LOCKED_OUT) {
      initialise(fix);
    } else {
      rejectingSince = Math.min(rejectingSince, time);
      return false;
    }
    rejectingSince = Double.POSITIVE_INFINITY;
    if (!onMap && lanes != null) {
      keepOnMap(lanes::assign, REJOIN_ABOVE);
    }
    return true;
  }

  @Override
  public Belief belief() {
    return Integrity.of(cloud, settings.missedDetection());
  }

  /** Section IV-B: Gaussian about the fix, with every heading. */
  private void initialise(Fix fix) {
    ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
    for (int i = 0; i < cloud.length; i++) {
      Particle particle = cloud[i];
      particle.x = fix.x() + fix.sigma() * normal.sample();
      particle.y = fix.y() + fix.sigma() * normal.sample();
      particle.heading = 2 * Math.PI * i / cloud.length;
      particle.speed = random.nextDouble(TOP_SPEED);
      particle.segment = null;
      particle.weight = 1.0 / cloud.length;
    }
    started = true;
    onMap = false;
  }

  /** Section IV-E. Changes nothing if the fix fails the gate or no particle can explain it. */
  private boolean weigh(Fix fix) {
    Moments moments = Moments.of(cloud);
    // A late fix is carried forward along the arc driven since.
    double driven = Double.isNaN(fix.distanceSince()) ? 0 : fix.distanceSince();
    double course = moments.heading() - (Double.isNaN(fix.turnSince()) ? 0 : fix.turnSince() / 2);
    double x = fix.x() + driven * Math.cos(course);
    double y = fix.y() + driven * Math.sin(course);
    if (moments.normalisedInnovation(x, y, fix.sigma()) > GATE) {
      return false;
    }
    double[] weights = new double[cloud.length];
    Arrays.setAll(
        weights,
        i -> {
          double sigmas = Math.hypot(cloud[i].x - x, cloud[i].y - y) / fix.sigma();
          return cloud[i].weight * Math.exp(-sigmas * sigmas / 2);
        });
    if (Arrays.stream(weights).sum() < Double.MIN_NORMAL) {
      return false;
    }
    for (int i = 0; i < cloud.length; i++) {
      cloud[i].weight = weights[i];
    }
    return true;
  }

  /**
   * Eliminates the particles that are in no lane. If that would leave no more than {@code least} of
   * the weight, the cloud goes on without the map, which raises the alarm, until a fix brings it
   * back.
   */
  private void keepOnMap(Predicate<Particle> inLane, double least) {
    double surviving = 0;
    for (int i = 0; i < cloud.length; i++) {
      passed[i] = cloud[i].weight > 0 && inLane.test(cloud[i]);
      surviving += passed[i] ? cloud[i].weight : 0;
    }
    onMap = surviving > least;
    for (int i = 0; i < cloud.length; i++) {
      if (!onMap || !passed[i]) {
        cloud[i].segment = null;
        cloud[i].weight = onMap ? 0 : cloud[i].weight;
      }
    }
    normaliseAndResample();
  }

  /** Section IV-F, with systematic resampling. */
  private void normaliseAndResample() {
    double total = Arrays.stream(cloud).mapToDouble(particle -> particle.weight).sum();
    double squares = 0;
    for (Particle particle : cloud) {
      particle.weight /= total;
      squares += particle.weight * particle.weight;
    }
    if (1 / squares >= RESAMPLE_BELOW * cloud.length) {
      return;
    }
    double first = random.nextDouble();
    int source = 0;
    double reached = cloud[0].weight;
    for (int i = 0; i < spare.length; i++) {
      while (reached <= (first + i) / spare.length && source + 1 < cloud.length) {
        reached += cloud[++source].weight;
      }
      spare[i].copy(cloud[source]);
      spare[i].weight = 1.0 / spare.length;
    }
    Particle[] resampled = spare;
    spare = cloud;
    cloud = resampled;
  }
}
