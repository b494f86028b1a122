package org.emap.navigator;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.emap.navigator.filter.FilterSettings;
import org.jspecify.annotations.Nullable;

/**
 * The settings of a {@link Navigator}. Immutable: each {@code with} method returns a copy, and
 * throws {@link IllegalArgumentException} for a value out of range.
 */
public final class NavigatorOptions {
  /** Keeps a mistyped count from filling the heap; far more than any drive gains from. */
  private static final int MAX_PARTICLES = 100_000;

  /** Fewer cannot hold the headings of an unknown start. */
  private static final int MIN_PARTICLES = 50;

  /** Estimates a second; with the longest gap that is bridged it bounds what one step returns. */
  private static final double MAX_RATE = 200;

  /** Metres; the length of an articulated lorry. */
  private static final double MAX_LEVER_ARM = 20;

  /** Seconds; receivers and their cables add well under one. */
  private static final double MAX_GNSS_DELAY = 5;

  private FilterKind filter = FilterKind.ROBUST;
  private int particles = 1000;
  private long seed = 1;
  private double rate = 10;
  private double missedDetection = 0.01;
  private @Nullable AlarmRule alarm;
  private double muThreshold = 0.86;
  private double lpplThreshold = 1.5;
  private double antennaForward;
  private double antennaLeft;
  private double gnssDelay = Double.NaN;
  private List<Mask> masks = List.of();

  private record Mask(double from, double to) {}

  private NavigatorOptions() {}

  /** The robust filter, with the paper's particle count, rate and thresholds. */
  public static NavigatorOptions defaults() {
    return new NavigatorOptions();
  }

  /** With this filter. */
  public NavigatorOptions withFilter(FilterKind filter) {
    return with(copy -> copy.filter = filter);
  }

  /** With 50 to 100,000 particles. The robust filter holds fewer while fewer are distinct. */
  public NavigatorOptions withParticles(int particles) {
    require(
        particles >= MIN_PARTICLES && particles <= MAX_PARTICLES,
        "the number of particles must be from " + MIN_PARTICLES + " to " + MAX_PARTICLES);
    return with(copy -> copy.particles = particles);
  }

  /** With this seed; the same seed and samples give the same estimates. */
  public NavigatorOptions withSeed(long seed) {
    return with(copy -> copy.seed = seed);
  }

  /** With this many estimates a second, up to 200. */
  public NavigatorOptions withRate(double rate) {
    require(rate > 0 && rate <= MAX_RATE, "the rate must be above 0 and at most " + (int) MAX_RATE);
    return with(copy -> copy.rate = rate);
  }

  /** With the paper's P_md: the probability with which an error may exceed a protection level. */
  public NavigatorOptions withMissedDetection(double probability) {
    require(
        probability > 0 && probability < 1,
        "the probability of missed detection must be between 0 and 1");
    return with(copy -> copy.missedDetection = probability);
  }

  /** With this alarm rule, whichever the filter. */
  public NavigatorOptions withAlarm(AlarmRule alarm) {
    return with(copy -> copy.alarm = alarm);
  }

  /** With the least μLO at which the lane counts as sure. */
  public NavigatorOptions withMuThreshold(double probability) {
    require(probability >= 0 && probability <= 1, "the mu threshold must be from 0 to 1");
    return with(copy -> copy.muThreshold = probability);
  }

  /** With the largest LPPL at which the position counts as sure. */
  public NavigatorOptions withLpplThreshold(double metres) {
    require(metres > 0, "the LPPL threshold must be above 0 m");
    return with(copy -> copy.lpplThreshold = metres);
  }

  /** With the antenna this many metres ahead of the middle of the rear axle, and to its left. */
  public NavigatorOptions withAntenna(double forward, double left) {
    require(
        Math.hypot(forward, left) <= MAX_LEVER_ARM,
        "the antenna must be within " + (int) MAX_LEVER_ARM + " m of the rear axle");
    return with(copy -> copy.antennaForward = forward).with(copy -> copy.antennaLeft = left);
  }

  /**
   * With fixes that are stamped up to 5 seconds later than the antenna was there. The delay is
   * believed, 0 too; without one the robust filter estimates it.
   */
  public NavigatorOptions withGnssDelay(double seconds) {
    require(
        seconds >= 0 && seconds <= MAX_GNSS_DELAY,
        "the GNSS delay must be from 0 to " + (int) MAX_GNSS_DELAY + " s");
    return with(copy -> copy.gnssDelay = seconds);
  }

  /**
   * With one more stretch in which fixes are ignored, in seconds from the first sample: {@code
   * from} is in it and {@code to} is not.
   */
  public NavigatorOptions withMask(double from, double to) {
    require(from >= 0 && from < to, "a mask must start at 0 s or later and end after it starts");
    List<Mask> more = Stream.concat(masks.stream(), Stream.of(new Mask(from, to))).toList();
    return with(copy -> copy.masks = more);
  }

  /** The filter; robust by default. */
  public FilterKind filter() {
    return filter;
  }

  /** The number of particles; 1,000 by default. */
  public int particles() {
    return particles;
  }

  /** The seed; 1 by default. */
  public long seed() {
    return seed;
  }

  /** Estimates a second; 10 by default. */
  public double rate() {
    return rate;
  }

  /** The probability of missed detection; 0.01 by default. */
  public double missedDetection() {
    return missedDetection;
  }

  /** The alarm rule; by default LANE for the robust filter and BOTH for the paper's. */
  public AlarmRule alarm() {
    return Objects.requireNonNullElse(
        alarm, filter == FilterKind.PAPER ? AlarmRule.BOTH : AlarmRule.LANE);
  }

  /** The threshold on μLO; 0.86 by default. */
  public double muThreshold() {
    return muThreshold;
  }

  /** The threshold on LPPL in metres; 1.5 by default. */
  public double lpplThreshold() {
    return lpplThreshold;
  }

  double gnssDelay() {
    return Double.isNaN(gnssDelay) ? 0 : gnssDelay;
  }

  boolean hasGnssDelay() {
    return !Double.isNaN(gnssDelay);
  }

  boolean masks(double secondsFromStart) {
    return !masks.isEmpty()
        && masks.stream().anyMatch(m -> secondsFromStart >= m.from && secondsFromStart < m.to);
  }

  FilterSettings filterSettings() {
    return new FilterSettings(particles, seed, missedDetection, antennaForward, antennaLeft);
  }

  private NavigatorOptions with(Consumer<NavigatorOptions> change) {
    NavigatorOptions copy = new NavigatorOptions();
    copy.filter = filter;
    copy.particles = particles;
    copy.seed = seed;
    copy.rate = rate;
    copy.missedDetection = missedDetection;
    copy.alarm = alarm;
    copy.muThreshold = muThreshold;
    copy.lpplThreshold = lpplThreshold;
    copy.antennaForward = antennaForward;
    copy.antennaLeft = antennaLeft;
    copy.gnssDelay = gnssDelay;
    copy.masks = masks;
    change.accept(copy);
    return copy;
  }

  private static void require(boolean holds, String message) {
    if (!holds) {
      throw new IllegalArgumentException(message);
    }
  }
}
