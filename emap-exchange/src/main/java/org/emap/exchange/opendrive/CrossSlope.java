package org.emap.exchange.opendrive;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The straight line across a road that keeps closest to the heights of its lanes, at each cross
 * section.
 */
final class CrossSlope {
  /** Rise a metre. Lanes that differ by more were surveyed in different height systems. */
  private static final double MAX_BANK = 0.5;

  /** Metres: 15 cm, less what writing the surface as records, and fitting it again, adds. */
  private static final double TOLERANCE = 0.12;

  private final double[] heights;
  private final double[] banks;
  private double worst;

  CrossSlope(CrossSectionSamples samples) {
    heights = new double[samples.steps() + 1];
    banks = new double[heights.length];
    for (int i = 0; i < heights.length; i++) {
      level(samples, i);
    }
    // A lane that was drawn without heights keeps the level of the one before it.
    double known = Arrays.stream(heights).filter(Double::isFinite).findFirst().orElse(Double.NaN);
    for (int i = 0; i < heights.length; i++) {
      known = Double.isNaN(heights[i]) ? known : heights[i];
      heights[i] = known;
    }
  }

  /**
   * The best line is parallel to that through some two lanes, and midway between the highest and
   * the lowest.
   */
  private void level(CrossSectionSamples samples, int i) {
    int[] known =
        IntStream.range(0, samples.lanes().size())
            .filter(k -> !Double.isNaN(samples.height(k, i)))
            .toArray();
    double[] offsets = Arrays.stream(known).mapToDouble(k -> samples.offset(k, i)).toArray();
    double[] levels = Arrays.stream(known).mapToDouble(k -> samples.height(k, i)).toArray();
    heights[i] = Double.NaN;
    double least = Double.POSITIVE_INFINITY;
    for (int a = 0; a < known.length; a++) {
      for (int b = 0; b <= a; b++) {
        double bank =
            a == b
                ? 0
                : Math.max(
                    -MAX_BANK,
                    Math.min(MAX_BANK, (levels[a] - levels[b]) / (offsets[a] - offsets[b])));
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < known.length; k++) {
          low = Math.min(low, levels[k] - bank * offsets[k]);
          high = Math.max(high, levels[k] - bank * offsets[k]);
        }
        if (high - low < least) {
          least = high - low;
          banks[i] = bank;
          heights[i] = (low + high) / 2;
        }
      }
    }
    worst = Math.max(worst, known.length == 0 ? 0 : least / 2);
  }

  /** Metres on the reference line, which the caller may change; all NaN if no lane has a height. */
  double[] heights() {
    return heights;
  }

  /** Rise for each metre outwards, which the caller may change. */
  double[] banks() {
    return banks;
  }

  /** Whether every lane is close to the surface. */
  boolean holdsEveryLane() {
    return worst <= TOLERANCE;
  }
}
