package org.emap.logs.row;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Latitudes and longitudes that are not written as plain degrees. */
public final class Sexagesimal {
  private static final String NUMBER = "(\\d{1,3}(?:[.,]\\d{1,20})?)";
  private static final Pattern FORM =
      Pattern.compile(
          "([-+A-Z])? {0,3}"
              + NUMBER
              + "(?:[°ºd: ]{1,4}"
              + NUMBER
              + "(?:['′’m: ]{1,4}"
              + NUMBER
              + ")?)?[°º'′’\"″” ]{0,4}([A-Z])?");

  private Sexagesimal() {}

  /**
   * Degrees for a text such as {@code 48°59'50.4"N}, {@code -0 30 15.2} or {@code W 8.5}; else NaN.
   *
   * @param positive the letter of the northern or eastern hemisphere
   * @param negative the letter of the other
   */
  public static double parse(String text, char positive, char negative) {
    Matcher parts = FORM.matcher(text);
    if (!parts.matches() || (parts.group(1) != null && parts.group(5) != null)) {
      return Double.NaN;
    }
    String side = parts.group(1) != null ? parts.group(1) : parts.group(5);
    char sign = side == null ? '+' : side.charAt(0);
    double degrees = 0;
    double unit = 1;
    for (int group = 2; group <= 4 && parts.group(group) != null; group++, unit *= 60) {
      double part = Double.parseDouble(parts.group(group).replace(',', '.'));
      boolean followed = group < 4 && parts.group(group + 1) != null;
      if ((group > 2 && part > 60) || (followed && part != Math.rint(part))) {
        return Double.NaN;
      }
      degrees += part / unit;
    }
    if (sign == '-' || sign == negative) {
      return -degrees;
    }
    return sign == '+' || sign == positive ? degrees : Double.NaN;
  }

  /** Degrees for a number written dddmm.mmmm, as NMEA has it; infinite past 60 minutes. */
  public static double unpack(double packed) {
    double minutes = packed % 100;
    return Math.abs(minutes) > 60
        ? Double.POSITIVE_INFINITY
        : Math.rint((packed - minutes) / 100) + minutes / 60;
  }

  /** Degrees for a number written dddmmss.ss; infinite past 60 minutes or seconds. */
  public static double unpackSeconds(double packed) {
    // The product that made the number may lie just below a whole minute.
    double tidy = Math.rint(packed * 1e7) / 1e7;
    double seconds = tidy % 100;
    return Math.abs(seconds) > 60
        ? Double.POSITIVE_INFINITY
        : unpack(Math.rint((tidy - seconds) / 100) + seconds / 60);
  }
}
