package org.emap.exchange.foreign;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Speed limits as maps write them. */
public final class SpeedLimit {
  private static final Pattern FORM = Pattern.compile("([-+.\\de]+?) *(km/h|kmh|kph|mph|m/s|mps|)");

  private SpeedLimit() {}

  /** Kilometres an hour for a number with its unit, which is km/h if none is given; else NaN. */
  public static double parse(String text) {
    Matcher parts = FORM.matcher(text.strip().toLowerCase(Locale.ROOT));
    if (!parts.matches()) {
      return Double.NaN;
    }
    double factor =
        switch (parts.group(2)) {
          case "mph" -> 1.609344;
          case "m/s", "mps" -> 3.6;
          default -> 1;
        };
    // 13.89 m/s is meant to be 50 km/h.
    double limit = Math.rint(10 * factor * XmlNode.parse(parts.group(1))) / 10;
    return limit > 0 && Double.isFinite(limit) ? limit : Double.NaN;
  }
}
