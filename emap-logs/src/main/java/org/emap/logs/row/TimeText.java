package org.emap.logs.row;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A date, a time of day or both, as ISO 8601 or a spreadsheet writes them.
 *
 * @param midnight Unix time of the date's start; NaN without a date
 * @param seconds from midnight, less the zone's offset; NaN without a time of day
 * @param zoned whether the text named its zone
 */
public record TimeText(double midnight, double seconds, boolean zoned) {
  private static final Pattern FORM =
      Pattern.compile(
          "(?:(?<a>\\d{1,4})(?<mark>[-/. ])(?<b>\\d{1,2}|[a-z]{3,9})\\k<mark>(?<c>\\d{1,4})"
              + "|(?<basic>\\d{8}))?(?:^|$|[t_]|,? +)"
              + "(?:(?<hour>\\d\\d?)(?::(?<minute>\\d\\d?)(?::(?<second>\\d\\d?(?:[.,]\\d*)?))?"
              + "|(?<=t\\d\\d)(?<packed>\\d{4}(?:[.,]\\d+)?)) ?(?<half>[ap]m)?)? ?"
              + "(?<utc>z|utc|gmt)? ?(?:(?<east>[+-]\\d\\d?):?(?<part>\\d\\d)?)?(?: utc)?");
  private static final List<String> MONTHS =
      List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");
  private static final int LONGEST = 64;

  /** Two-digit years from this on are 19xx: GPS began in 1980. */
  private static final int FIRST_SHORT_YEAR = 80;

  /** The order of a date's numbers. */
  public enum Order {
    /** Not stated: only a date that can be read in one way is taken. */
    EVIDENT,
    YMD,
    DMY,
    MDY
  }

  /** A date such as 01/02/2024 whose order was not stated. */
  public static final class AmbiguousDate extends Exception {
    private static final long serialVersionUID = 1;
  }

  /** The parts of a text; null if it is no date or time. */
  public static @Nullable TimeText parse(String text, Order order) throws AmbiguousDate {
    if (text.length() > LONGEST) {
      return null;
    }
    Matcher parts = FORM.matcher(text.strip().toLowerCase(Locale.ROOT));
    if (!parts.matches()) {
      return null;
    }
    try {
      double midnight = midnightOf(parts, order);
      double seconds = parts.group("hour") == null ? Double.NaN : secondsOf(parts);
      boolean zoned = parts.group("utc") != null || parts.group("east") != null;
      boolean empty = Double.isNaN(midnight) && Double.isNaN(seconds);
      return empty ? null : new TimeText(midnight, seconds, zoned);
    } catch (DateTimeException noSuchDay) {
      return null;
    }
  }

  /** Unix time of a date with a time of day, in UTC unless it names a zone; else NaN. */
  public static double instant(String text) {
    try {
      TimeText time = parse(text, Order.EVIDENT);
      return time == null ? Double.NaN : GpsTime.rounded(time.midnight + time.seconds);
    } catch (AmbiguousDate e) {
      return Double.NaN;
    }
  }

  /** Unix time of the start of a day, whose year may have two digits; NaN if there is none. */
  public static double midnight(int year, int month, int day) {
    try {
      return startOf(year, month, day);
    } catch (DateTimeException noSuchDay) {
      return Double.NaN;
    }
  }

  /** Seconds from midnight for a number written hhmmss.ss; NaN if it is not a time. */
  public static double unpack(double packed) {
    double hours = Math.floor(packed / 10_000);
    // The remainder operator on doubles would cost more than the rest of an NMEA sentence.
    double minutes = Math.floor(packed / 100) - 100 * hours;
    double seconds = packed - 100 * Math.floor(packed / 100);
    boolean valid = packed >= 0 && hours < 24 && minutes < 60 && seconds < 61;
    return valid ? GpsTime.rounded(hours * 3600 + minutes * 60 + seconds) : Double.NaN;
  }

  private static double startOf(int year, int month, int day) {
    int full = year >= 100 ? year : year + (year >= FIRST_SHORT_YEAR ? 1900 : 2000);
    return (double) LocalDate.of(full, month, day).toEpochDay() * GpsTime.DAY;
  }

  private static double midnightOf(Matcher parts, Order order) throws AmbiguousDate {
    if (parts.group("basic") != null) {
      int date = Integer.parseInt(parts.group("basic"));
      return startOf(date / 10_000, date / 100 % 100, date % 100);
    }
    if (parts.group("a") == null) {
      return Double.NaN;
    }
    String middle = parts.group("b");
    boolean named = Character.isLetter(middle.charAt(0));
    int a = Integer.parseInt(parts.group("a"));
    int b = named ? MONTHS.indexOf(middle.substring(0, 3)) + 1 : Integer.parseInt(middle);
    int c = Integer.parseInt(parts.group("c"));
    if (parts.group("a").length() == 4 || order == Order.YMD) {
      return startOf(a, b, c);
    }
    if (order != Order.EVIDENT && !named) {
      return order == Order.DMY ? startOf(c, b, a) : startOf(c, a, b);
    }
    // Nobody who puts the month first writes points between the numbers.
    boolean dayFirst = named || parts.group("mark").equals(".");
    if (!dayFirst && (c < 100 || (a <= 12 && b <= 12 && a != b))) {
      throw new AmbiguousDate();
    }
    return dayFirst || a > 12 ? startOf(c, b, a) : startOf(c, a, b);
  }

  private static double secondsOf(Matcher parts) {
    double hour = number(parts, "hour");
    double minute = number(parts, "minute") + Math.floor(number(parts, "packed") / 100);
    double second = number(parts, "second") + number(parts, "packed") % 100;
    if (hour > 24 || minute >= 60 || second >= 61) {
      throw new DateTimeException("no such time of day");
    }
    if (parts.group("half") != null) {
      hour = hour % 12 + (parts.group("half").equals("pm") ? 12 : 0);
    }
    double east = number(parts, "east");
    double offset = east * 3600 + Math.copySign(number(parts, "part") * 60, east);
    return hour * 3600 + minute * 60 + second - offset;
  }

  private static double number(Matcher parts, String group) {
    String text = parts.group(group);
    return text == null ? 0 : Double.parseDouble(text.replace(',', '.'));
  }
}
