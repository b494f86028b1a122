package org.emap.exchange.opendrive;

import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.emap.format.internal.Cubic;

/**
 * Few cubics that keep close to evenly spaced samples. They pass through the samples at their ends,
 * and are continuous in value and slope.
 */
final class CubicFit {
  private final double[] samples;
  private final double step;
  private final double tolerance;
  private final NavigableMap<Integer, Cubic> cubics = new TreeMap<>();

  /** A new cubic starts at each of the {@code breaks}, which run from 0 to the last sample. */
  CubicFit(double[] samples, double step, List<Integer> breaks, double tolerance) {
    this.samples = samples;
    this.step = step;
    this.tolerance = tolerance;
    for (int k = 1; k < breaks.size(); k++) {
      for (int from = breaks.get(k - 1); from < breaks.get(k); ) {
        int to = farthest(from, breaks.get(k));
        cubics.put(from, between(from, to));
        from = to;
      }
    }
  }

  /** The fitted value at a sample. */
  double at(int i) {
    return Objects.requireNonNull(cubics.floorEntry(i)).getValue().at(i * step);
  }

  /** The cubics from one break to another, times a factor, with stations counted from the first. */
  List<Cubic> part(int from, int to, double factor) {
    return cubics.subMap(from, to).values().stream()
        .map(cubic -> cubic.rebased(from * step, factor))
        .toList();
  }

  /** Doubles the reach until it fails, then halves the difference. */
  private int farthest(int from, int limit) {
    int good = from + 1;
    int bad = limit + 1;
    while (bad - good > 1) {
      int trial = bad > limit ? Math.min(limit, 2 * good - from) : (good + bad) / 2;
      Cubic cubic = between(from, trial);
      if (IntStream.range(from, trial)
          .allMatch(i -> Math.abs(cubic.at(i * step) - samples[i]) <= tolerance)) {
        good = trial;
      } else {
        bad = trial;
      }
    }
    return good;
  }

  private Cubic between(int from, int to) {
    return Cubic.through(
        from * step, (to - from) * step, samples[from], slope(from), samples[to], slope(to));
  }

  private double slope(int i) {
    int before = Math.max(0, i - 1);
    int after = Math.min(samples.length - 1, i + 1);
    return (samples[after] - samples[before]) / ((after - before) * step);
  }
}
