package org.emap.logs.io;

import java.nio.charset.StandardCharsets;

/**
 * Reads decimal numbers from bytes without making garbage, and remembers how the last one was
 * written. Up to 15 significant digits give the nearest double; more are within two units in the
 * last place. Unlike {@link Double#parseDouble}, it takes no {@code 1d}, {@code 0x1p3} or {@code
 * Infinity}.
 */
public final class NumberParser {
  /** Digits beyond this would overflow a long, and a double does not hold them. */
  private static final long FULL = 100_000_000_000_000_000L;

  private static final long EXACT = 1L << 53;
  private static final int LARGEST_EXPONENT = 999;
  private static final double[] POWERS = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22
  };

  private char mark;
  private int decimals;

  /** As for bytes; spaces around the number are ignored. */
  public double parse(String text) {
    byte[] bytes = text.strip().getBytes(StandardCharsets.UTF_8);
    return parse(bytes, 0, bytes.length);
  }

  /** A finite number with a decimal point or comma and an optional exponent; else NaN. */
  public double parse(byte[] text, int from, int to) {
    boolean negative = from < to && text[from] == '-';
    int i = negative || (from < to && text[from] == '+') ? from + 1 : from;
    int start = i;
    int point = -1;
    long digits = 0;
    int exponent = 0;
    for (; i < to; i++) {
      int digit = text[i] - '0';
      if (digit >= 0 && digit <= 9) {
        if (digits < FULL) {
          digits = digits * 10 + digit;
        } else {
          exponent++;
        }
      } else if (point < 0 && (text[i] == '.' || text[i] == ',')) {
        point = i;
      } else {
        break;
      }
    }
    mark = point < 0 ? 0 : (char) text[point];
    decimals = point < 0 ? 0 : i - point - 1;
    if (i - start == (point < 0 ? 0 : 1)) {
      return Double.NaN;
    }
    int written = i < to ? exponent(text, i, to) : 0;
    if (written > LARGEST_EXPONENT) {
      return Double.NaN;
    }
    double value = scaled(digits, exponent - decimals + written);
    return !Double.isFinite(value) ? Double.NaN : negative ? -value : value;
  }

  /** More than the largest exponent if the text is not one. */
  private static int exponent(byte[] text, int from, int to) {
    boolean signed = from + 1 < to && (text[from + 1] == '-' || text[from + 1] == '+');
    int first = from + (signed ? 2 : 1);
    if ((text[from] != 'e' && text[from] != 'E') || first == to || to - first > 3) {
      return Integer.MAX_VALUE;
    }
    int value = 0;
    for (int i = first; i < to; i++) {
      if (text[i] < '0' || text[i] > '9') {
        return Integer.MAX_VALUE;
      }
      value = value * 10 + text[i] - '0';
    }
    return text[from + 1] == '-' ? -value : value;
  }

  private static double scaled(long digits, int exponent) {
    long whole = digits;
    int power = exponent;
    // Zeros that pad a number must not change it.
    while (whole > EXACT && whole % 10 == 0) {
      whole /= 10;
      power++;
    }
    int size = Math.abs(power);
    double scale = size < POWERS.length ? POWERS[size] : StrictMath.pow(10, size);
    return power < 0 ? (double) whole / scale : (double) whole * scale;
  }

  /** The decimal mark of the last number, or 0 if it had none. */
  public char mark() {
    return mark;
  }

  /** The digits after the mark in the last number. */
  public int decimals() {
    return decimals;
  }
}
