package org.emap.logs.row;

import java.util.Arrays;

/**
 * Finds the numbers by which one channel of a log says that it has no value. Each could be a real
 * reading, so it counts as none only if the channel's real readings do not lead up to it.
 */
public final class Sentinels {
  /** Rows of nines, and the largest values of 16 bits in the usual scales. */
  private static final double[] LARGE = {
    327.67, 327.68, 655.35, 999, 999.9, 999.99, 3276.7, 3276.8, 6553.5, 9999, 9999.9, 9999.99,
    32_767, 32_768, 65_535, 99_999, 999_999
  };

  /** The share of its size by which a real reading may differ from the one before. */
  private static final double NEAR = 0.2;

  /** Metres above any road. */
  private static final double HIGHEST_ROAD = 6000;

  private final String channel;
  private final boolean anyValue;
  private final Tally tally;
  private double last = Double.NaN;
  private boolean signed;

  /**
   * For a channel that messages call by this name; {@code anyValue} if -1 and 999 are ordinary in
   * it.
   */
  public Sentinels(String channel, boolean anyValue, Tally tally) {
    this.channel = channel;
    this.anyValue = anyValue;
    this.tally = tally;
  }

  /** The number as it is written in this line, or NaN if it means that there is none. */
  public double filter(double number, long line) {
    if (isSentinel(number)) {
      tally.remark(line, channel + " has a number that stands for no value, such as -1 or 9999");
      return Double.NaN;
    }
    if (!Double.isNaN(number)) {
      last = number;
      signed |= number < 0;
    }
    return number;
  }

  private boolean isSentinel(double number) {
    double size = Math.abs(number);
    if (number == -1) {
      return !anyValue && !signed;
    }
    if (size < LARGE[0]
        || Math.abs(number - last) < NEAR * size
        || (anyValue && number > 0 && number < HIGHEST_ROAD)) {
      return false;
    }
    return size >= Integer.MAX_VALUE || Arrays.binarySearch(LARGE, size) >= 0;
  }
}
