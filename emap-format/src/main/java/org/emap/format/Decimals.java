package org.emap.format;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.stream.LongStream;

/** Numbers as fixed-point text: a point in every locale, no exponent and no negative zero. */
public final class Decimals {
  /** Below this, a double holds a whole number with bits to spare for rounding it. */
  private static final double EXACT = 1e15;

  private static final long[] POWERS =
      LongStream.iterate(1, power -> power * 10).limit(16).toArray();

  private Decimals() {}

  /**
   * The value with 0 to 15 decimals; empty if it is not finite, as an absent cell is. Another
   * number of decimals is an {@link IllegalArgumentException}.
   */
  public static String format(double value, int decimals) {
    return append(new StringBuilder(24), value, decimals).toString();
  }

  /** Appends what {@link #format} returns. */
  public static StringBuilder append(StringBuilder text, double value, int decimals) {
    if (decimals < 0 || decimals >= POWERS.length) {
      throw new IllegalArgumentException("a number can have 0 to 15 decimals, not " + decimals);
    }
    if (!Double.isFinite(value)) {
      return text;
    }
    long unit = POWERS[decimals];
    if (Math.abs(value) * unit >= EXACT) {
      return text.append(
          BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString());
    }
    long scaled = Math.round(Math.abs(value) * unit);
    text.append(value < 0 && scaled > 0 ? "-" : "").append(scaled / unit);
    if (decimals > 0) {
      // The leading 1 keeps the fraction's zeros, and its place becomes the point.
      int point = text.length();
      text.append(unit + scaled % unit).setCharAt(point, '.');
    }
    return text;
  }
}
