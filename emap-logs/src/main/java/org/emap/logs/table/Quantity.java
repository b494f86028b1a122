package org.emap.logs.table;

import static org.emap.logs.row.Units.FOOT;
import static org.emap.logs.row.Units.KMH;
import static org.emap.logs.row.Units.KNOT;
import static org.emap.logs.row.Units.MILE;
import static org.emap.logs.row.Units.MPH;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** A kind of value and the units it is written in, spelt as {@link Title#normalise} leaves them. */
enum Quantity {
  NONE,
  TIME,
  ANGLE,
  LENGTH,
  SPEED,
  TURN_RATE;

  private static final Pattern PACKED = Pattern.compile("d+m+s*");
  private static final Map<String, Double> FACTORS = new HashMap<>();

  static {
    TIME.define(1, "s sec secs second seconds utc z unix epoch iso iso8601 hms mdy dmy ymd");
    TIME.define(1e-3, "ms msec msecs millis millisecond milliseconds");
    TIME.define(1e-6, "us usec usecs micros microsecond microseconds");
    TIME.define(1e-9, "ns nsec nsecs nanosec nanosecs nanos nanosecond nanoseconds");
    TIME.define(60, "minutes");
    TIME.define(3600, "hours");
    TIME.define(86_400, "days");
    ANGLE.define(1, "deg degs degree degrees dd decdeg decimal decimaldegrees wgs84 dms ddmm");
    ANGLE.define(1, "degn dege degnorth degeast degreesnorth degreeseast degt degtrue true");
    ANGLE.define(180 / Math.PI, "rad radian radians");
    ANGLE.define(0.9, "gon");
    ANGLE.define(1e-7, "e7 dege7");
    LENGTH.define(1, "m meter meters metre metres");
    LENGTH.define(1e-3, "mm");
    LENGTH.define(1e-2, "cm");
    LENGTH.define(1e3, "km");
    LENGTH.define(FOOT, "ft foot feet");
    LENGTH.define(1200.0 / 3937, "usft ftus");
    LENGTH.define(MILE, "mi mile miles");
    SPEED.define(1, "ms mps msec ms1 mpers meterspersecond metrespersecond");
    SPEED.define(KMH, "kmh kph kmph kmhr kmh1 kmperh kmperhour");
    SPEED.define(MPH, "mph mih");
    SPEED.define(KNOT, "kn kt kts knot knots");
    SPEED.define(1e-2, "cms");
    SPEED.define(1e-3, "mms");
    SPEED.define(FOOT, "fts fps");
    TURN_RATE.define(1, "rads radps radsec rads1 radpers radpersec radianspersecond");
    TURN_RATE.define(Math.PI / 180, "degs dps degps degsec degs1 degpers degpersec");
    TURN_RATE.define(Math.PI / 180, "degreess degreessec degreespersecond");
    TURN_RATE.define(1e-3, "mrads");
  }

  private void define(double factor, String spellings) {
    for (String spelling : spellings.split(" ", -1)) {
      FACTORS.put(name().concat(spelling), factor);
    }
  }

  /** One of this unit in seconds, degrees or SI; 1 for no unit, and NaN for an unknown one. */
  double factor(String unit) {
    if (unit.isEmpty()
        || this == NONE
        || (this == TIME && isDatePattern(unit))
        || (this == ANGLE && isPacked(unit))) {
      return 1;
    }
    return FACTORS.getOrDefault(name().concat(unit), Double.NaN);
  }

  /** Whether a title may end in this unit without brackets around it. */
  boolean hasSuffix(String unit) {
    return unit.isEmpty() || FACTORS.containsKey(name().concat(unit));
  }

  private static boolean isDatePattern(String unit) {
    return unit.contains("yy") || unit.contains("hhmm");
  }

  /** Whether an angle's unit is degrees and minutes, with or without seconds, as in ddmm.mmmm. */
  static boolean isPacked(String unit) {
    return unit.contains("dm") && PACKED.matcher(unit).matches();
  }
}
