package org.emap.navigator;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.emap.format.Emap;
import org.emap.format.FixQuality;
import org.emap.format.MapPlane;
import org.emap.format.Point;
import org.emap.format.Segment;
import org.emap.format.SensorSample;
import org.emap.navigator.NavigationWarning.Kind;
import org.emap.navigator.filter.Belief;
import org.emap.navigator.filter.Fix;
import org.emap.navigator.filter.LaneShare;
import org.emap.navigator.filter.PositionFilter;
import org.emap.navigator.filter.Step;
import org.emap.navigator.paper.PaperFilter;
import org.emap.navigator.robust.RobustFilter;
import org.emap.navigator.sensor.Odometry;
import org.jspecify.annotations.Nullable;

/**
 * Follows one vehicle through its sensor samples, replayed or live.
 *
 * <p>Estimates come at the rate of the options from the first fix on, and none depends on a sample
 * later than its time. Memory does not grow with the drive. Bad samples and losing the way are
 * ordinary events, told by {@link #warnings} and by the alarm, never by an exception. A navigator
 * belongs to one thread; any number of them may share a map.
 */
public final class Navigator {
  /** Seconds of silence from all sensors that are bridged; it also bounds what a step returns. */
  private static final int LONGEST_SILENCE = 300;

  /** Seconds of the longest step that a filter is given. */
  private static final double LONGEST_STEP = 0.5;

  /** Seconds within which two times are one; Unix times are only held to 2e-7. */
  private static final double SAME_TIME = 2e-6;

  /** Metres between which a claimed σ is taken at its word. */
  private static final double LEAST_SIGMA = 0.01;

  private static final double MOST_SIGMA = 1000;

  /** Fixes in a row beyond the plane after which, with no map to keep to, it moves to them. */
  private static final int FIXES_TO_MOVE_PLANE = 5;

  private final NavigatorOptions options;
  private final DriveWarnings warnings = new DriveWarnings();
  private final SampleOrder order = new SampleOrder(LONGEST_SILENCE, warnings);
  private final Odometry odometry = new Odometry();

  /** Without a map, an empty one whose plane is centred on the drive. */
  private Emap map;

  private Ground ground;
  private int fixesBeyondPlane;
  private @Nullable PositionFilter filter;
  private FixUse fixUse = FixUse.NONE;

  private double firstSampleTime = Double.NaN;
  private double now;
  private double firstRowTime;
  private long rows;

  /**
   * Motion samples that came without a fix, less those that came with one. While the latter are the
   * majority they are the receiver's own, and there is no other clock for it to be late on.
   */
  private long separateSamples;

  /** A navigator on a map. */
  public Navigator(Emap map, NavigatorOptions options) {
    this.map = map;
    this.options = options;
    ground = new Ground(map);
  }

  /** A navigator that gives positions and protection levels but no lane, so its alarm is on. */
  public static Navigator withoutMap(NavigatorOptions options) {
    return new Navigator(emptyMap(0, 0), options);
  }

  /**
   * Takes the next sample to arrive. It may be stamped up to 2 s earlier than the newest one, as a
   * fix is that took a while to compute; estimates already given stay as they were. A sample that
   * leaps ahead by over 2 s, and by over three times the step before, is kept back until the next
   * one agrees with it, and is ignored if that does not.
   *
   * @return the estimates that have fallen due up to and including its time, oldest first
   */
  public List<Estimate> step(SensorSample sample) {
    List<Estimate> due = new ArrayList<>(1);
    for (SensorSample admitted : order.admit(sample)) {
      take(admitted, due);
    }
    return due;
  }

  private void take(SensorSample sample, List<Estimate> due) {
    double time = sample.time();
    startIfNew(time);
    if (!Double.isNaN(sample.speed()) || !Double.isNaN(sample.yawRate())) {
      separateSamples += sample.hasFix() ? -1 : 1;
    }
    while (filter != null && nextRowTime() < time - SAME_TIME) {
      advance(nextRowTime(), Double.NaN, Double.NaN);
      due.add(estimate(filter));
    }
    advance(
        time,
        possible(sample.speed(), Odometry.isPossibleSpeed(sample.speed()), "speed"),
        possible(sample.yawRate(), Odometry.isPossibleYawRate(sample.yawRate()), "yaw rate"));
    if (sample.hasFix() && !options.masks(time - firstSampleTime + SAME_TIME)) {
      correct(sample);
    }
    if (filter != null && nextRowTime() <= now + SAME_TIME) {
      due.add(estimate(filter));
    }
  }

  /** What has been wrong with the input so far, oldest first; each cause is named once. */
  public List<NavigationWarning> warnings() {
    return warnings.all();
  }

  private void startIfNew(double time) {
    if (Double.isNaN(firstSampleTime)) {
      firstSampleTime = time;
      now = time;
    } else if (Math.abs(time - now) > LONGEST_SILENCE) {
      warnings.add(
          Kind.TIME_GAP,
          time,
          "the time leaps by over "
              + LONGEST_SILENCE
              + " s; the track starts anew at the next fix");
      filter = null;
      odometry.advance(LONGEST_SILENCE, Double.NaN, Double.NaN, 0, 1);
      now = time;
    }
  }

  private double possible(double value, boolean isPossible, String sensor) {
    if (!isPossible) {
      warnings.add(Kind.IMPOSSIBLE_VALUE, now, "a " + sensor + " that no vehicle has is ignored");
    }
    return isPossible ? value : Double.NaN;
  }

  private void advance(double time, double speed, double yawRate) {
    while (time - now > LONGEST_STEP + SAME_TIME) {
      move(LONGEST_STEP, Double.NaN, Double.NaN, 0);
      now += LONGEST_STEP;
    }
    move(Math.max(0, time - now), speed, yawRate, age(time));
    now = Math.max(now, time);
  }

  /** Seconds by which a time lies back. */
  private double age(double time) {
    return now - time > SAME_TIME ? now - time : 0;
  }

  private void move(double seconds, double speed, double yawRate, double age) {
    Step motion = odometry.advance(seconds, speed, yawRate, age, ground.scale());
    if (filter != null) {
      filter.move(motion);
    }
  }

  private void correct(SensorSample sample) {
    Point place = place(sample);
    if (place == null) {
      fixUse = filter == null ? FixUse.NONE : FixUse.REJECTED;
      return;
    }
    double sigma =
        sample.sigma() > 0
            ? Math.max(LEAST_SIGMA, Math.min(MOST_SIGMA, sample.sigma()))
            : usualSigma(sample.quality());
    if (filter == null) {
      firstRowTime = sample.time();
      rows = (long) Math.ceil((age(firstRowTime) - SAME_TIME) * options.rate());
    }
    // What a filter has learnt from a faulty sensor is worthless.
    if (odometry.check().compare(place, sigma) || filter == null) {
      warnings.addFaults(odometry.check(), now);
      filter = newFilter();
    }
    double age = age(sample.time()) + options.gnssDelay();
    Fix fix =
        new Fix(
            place.x(),
            place.y(),
            sample.height(),
            sigma,
            age,
            options.hasGnssDelay() || separateSamples <= 0,
            odometry.distanceIn(age),
            odometry.turnIn(age));
    fixUse = filter.correct(fix) ? FixUse.USED : FixUse.REJECTED;
    warnings.add(filter.diagnosis(), now);
  }

  private @Nullable Point place(SensorSample fix) {
    if (Math.abs(fix.lat()) > 90 || Math.abs(fix.lon()) > 360) {
      warnings.add(Kind.IMPOSSIBLE_VALUE, now, "a position that is not on Earth is ignored");
      return null;
    }
    if (map.segments().isEmpty() && (filter == null || fixesBeyondPlane >= FIXES_TO_MOVE_PLANE)) {
      map = emptyMap(fix.lat(), fix.lon());
      ground = new Ground(map);
      filter = filter == null ? null : newFilter();
    }
    Point place = ground.place(fix.lat(), fix.lon());
    fixesBeyondPlane = place == null ? fixesBeyondPlane + 1 : 0;
    if (place == null && !map.segments().isEmpty()) {
      warnings.add(Kind.IMPOSSIBLE_VALUE, now, "a position over 1,000 km from the map is ignored");
    }
    return place;
  }

  /** Metres per axis that a solution of this kind is usually good to. */
  private static double usualSigma(FixQuality quality) {
    return switch (quality) {
      case FIXED -> 0.03;
      case FLOAT -> 0.4;
      case DIFFERENTIAL -> 0.8;
      case SINGLE, UNKNOWN, DEAD_RECKONING -> 1.5;
    };
  }

  private PositionFilter newFilter() {
    return switch (options.filter()) {
      case ROBUST -> new RobustFilter(map, options.filterSettings());
      case PAPER ->
          new PaperFilter(map.segments().isEmpty() ? null : map, options.filterSettings());
    };
  }

  private static Emap emptyMap(double lat, double lon) {
    return new Emap(MapPlane.centredOn(lat, lon), List.of(), 1, "EPSG:4326");
  }

  private double nextRowTime() {
    return firstRowTime + rows / options.rate();
  }

  private Estimate estimate(PositionFilter source) {
    Belief belief = source.belief();
    List<LaneHypothesis> lanes = new ArrayList<>(belief.lanes().size());
    for (LaneShare share : belief.lanes()) {
      Segment s = share.segment();
      lanes.add(
          new LaneHypothesis(
              s.id(), share.station(), share.offset(), s.lane(), s.lanes(), share.probability()));
    }
    IntegrityCase state =
        IntegrityCase.of(
            belief.onMap() && lanes.get(0).probability() >= options.muThreshold(),
            belief.lppl() <= options.lpplThreshold());
    Estimate estimate =
        new Estimate(
            nextRowTime(),
            ground.locate(belief.x(), belief.y()),
            ground.heading(belief.heading()),
            belief.onMap() ? Optional.of(lanes.get(0)) : Optional.empty(),
            lanes,
            new ProtectionLevels(belief.lppl(), belief.lateral(), belief.along()),
            state,
            options.alarm().firesIn(state),
            fixUse,
            belief.speed() / ground.scale(),
            ground.covariance(belief.xx(), belief.yy(), belief.xy()));
    rows++;
    fixUse = FixUse.NONE;
    return estimate;
  }
}
