package org.emap.logs.table;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the title of a column says.
 *
 * @param text as written
 * @param role null for a name that is not known
 * @param unit normalised; empty if none is given
 * @param doubt 0 for our own name, less for one that goes before it, and more the less sure the
 *     name is
 */
record Title(String text, @Nullable Role role, String unit, int doubt) {
  static final int SURE = 1;
  private static final int MEASURED = -3;
  static final int DOUBTFUL = 3;

  /** Longer text is prose, and not worth searching for a name. */
  static final int LONGEST = 80;

  /** Words before a name that only say which device the value is from. */
  private static final List<String> DEVICES =
      List.of(
          "gps gnss rtk ins imu can vehicle veh position pos location field utc".split(" ", -1));

  /** The sign, its look-alikes, and its bytes in other code pages when read as Windows-1252. */
  private static final List<String> DEGREE_SIGNS =
      List.of("Â°", "°", "º", "˚", "¡ã", "¡Æ", "¢X", "\uFFFD‹", "¡", "ø");

  private static final Map<String, Title> NAMES = new HashMap<>();

  static {
    for (Role role : Role.values()) {
      for (String name : role.doubtfulNames().split(" ", -1)) {
        NAMES.put(name, new Title(name, role, "", DOUBTFUL));
      }
      for (String name : role.sureNames().split(" ", -1)) {
        NAMES.put(name, new Title(name, role, "", name.equals(normalise(role.label())) ? 0 : SURE));
      }
    }
    NAMES.remove("");
    // A ROS message says when it was measured, which goes before when it was received.
    NAMES.put("headerstamp", new Title("headerstamp", Role.TIME, "", MEASURED));
  }

  /** Reads a title such as {@code Latitude (deg)}, {@code speed_kmh} or {@code gps.lat}. */
  static Title of(String text) {
    int bracket = 0;
    while (bracket < text.length() && "([{".indexOf(text.charAt(bracket)) < 0) {
      bracket++;
    }
    String name = normalise(text.substring(0, bracket));
    String unit = normalise(text.substring(bracket));
    if (text.length() > LONGEST) {
      return new Title(text, null, unit, 0);
    }
    // Brackets may hold part of the name, as in "Time (GPS)", or all of it.
    Title whole = find(name.concat(unit));
    Title known = whole != null || unit.isEmpty() ? whole : find(name);
    if (known == null) {
      return new Title(text, null, unit, 0);
    }
    return new Title(text, known.role, whole == null ? unit : known.unit, known.doubt);
  }

  /** Whether it has a role that means something without other columns. */
  boolean isMain() {
    return role != null && !role.isAuxiliary();
  }

  /** This title with the unit that a row of units gives it, unless it has its own. */
  Title withUnit(String written) {
    return unit.isEmpty() ? new Title(text, role, normalise(written), doubt) : this;
  }

  /** Only the letters and digits, in lower case, with signs that belong to units spelt out. */
  static String normalise(String text) {
    StringBuilder kept = new StringBuilder();
    String lower = text;
    for (String sign : DEGREE_SIGNS) {
      lower = lower.replace(sign, "deg");
    }
    lower = lower.toLowerCase(Locale.ROOT);
    for (int i = 0; i < lower.length(); i++) {
      char c = lower.charAt(i);
      if (c == 'µ' || c == 'μ') {
        kept.append('u');
      } else if (Character.isLetterOrDigit(c)) {
        kept.append(c);
      }
    }
    return kept.toString();
  }

  private static @Nullable Title find(String normalised) {
    Title plain = findWithSuffix(normalised, 0);
    for (int i = 0; plain == null && i < DEVICES.size(); i++) {
      if (normalised.startsWith(DEVICES.get(i))) {
        plain = findWithSuffix(normalised.substring(DEVICES.get(i).length()), 2);
      }
    }
    return plain;
  }

  private static @Nullable Title findWithSuffix(String normalised, int extraDoubt) {
    for (int end = normalised.length(); end > 0; end--) {
      Title name = NAMES.get(normalised.substring(0, end));
      String unit = normalised.substring(end);
      if (name != null && name.role != null && name.role.quantity().hasSuffix(unit)) {
        return new Title(normalised, name.role, unit, name.doubt + extraDoubt);
      }
    }
    return null;
  }
}
