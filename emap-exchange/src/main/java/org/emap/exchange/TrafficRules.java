package org.emap.exchange;

import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.emap.format.Emap;
import org.emap.format.LinkKind;
import org.emap.format.Segment;
import org.emap.format.internal.Side;

/**
 * What a map's links and attributes allow on each segment. Nothing is assumed where they are
 * silent.
 */
public final class TrafficRules {
  /** The attribute that holds a speed limit in km/h. */
  public static final String SPEED_LIMIT = "speed_limit";

  /** A number, and perhaps its unit. */
  private static final Pattern SPEED =
      Pattern.compile("(\\+?\\d{0,4}\\.?\\d+(?:e[-+]?\\d{1,2})?)\\s*(km/?h|kph|mph|m/s|mps|)");

  private static final Set<String> NO = Set.of("false", "no", "0");

  private record SegmentSide(int segment, Side side) {}

  /** Where a neighbour links to a segment that has no link back. */
  private final Set<SegmentSide> unlinked = new HashSet<>();

  /** The rules of one map. */
  public TrafficRules(Emap map) {
    for (Segment segment : map.segments()) {
      for (Side side : Side.values()) {
        for (int id : segment.neighbours(kind(side))) {
          if (map.segment(id).neighbours(kind(side.opposite())).length == 0) {
            unlinked.add(new SegmentSide(id, side.opposite()));
          }
        }
      }
    }
  }

  private static LinkKind kind(Side side) {
    return side == Side.LEFT ? LinkKind.LEFT : LinkKind.RIGHT;
  }

  /** Km/h, if the segment's attribute is a speed above zero. */
  public static OptionalDouble speedLimit(Segment segment) {
    double kmh = speed(String.valueOf(segment.attributes().get(SPEED_LIMIT)));
    return kmh > 0 ? OptionalDouble.of(kmh) : OptionalDouble.empty();
  }

  /** A limit in somebody else's map, to a tenth of a km/h since 13.89 m/s means 50; else NaN. */
  public static double parseLimit(String text) {
    double kmh = Math.rint(10 * speed(text)) / 10;
    return kmh > 0 ? kmh : Double.NaN;
  }

  /** Km/h for a number with its unit, which is km/h if none is given; else NaN. */
  private static double speed(String text) {
    Matcher parts = SPEED.matcher(text.strip().toLowerCase(Locale.ROOT));
    if (!parts.matches()) {
      return Double.NaN;
    }
    return Double.parseDouble(parts.group(1))
        * switch (parts.group(2)) {
          case "mph" -> 1.609344;
          case "m/s", "mps" -> 3.6;
          default -> 1;
        };
  }

  /** The attribute that is false where a solid line on one side must not be crossed. */
  public static String laneChange(Side side) {
    return side == Side.LEFT ? "lane_change_left" : "lane_change_right";
  }

  /** Whether an attribute says that there is a solid line on one side. */
  public static boolean isSolid(Segment segment, Side side) {
    Object allowed = segment.attributes().get(laneChange(side));
    return allowed != null && NO.contains(allowed.toString().toLowerCase(Locale.ROOT));
  }

  /** Whether a segment links to the lane of its direction that is beside it. */
  public boolean isLinked(Segment segment, Side side) {
    return unlinked.isEmpty() || !unlinked.contains(new SegmentSide(segment.id(), side));
  }

  /** Whether a car may change to that lane. */
  public boolean mayLeave(Segment segment, Side side) {
    return isLinked(segment, side) && !isSolid(segment, side);
  }

  /** Whether two segments have the same attributes and rules, so that one record can hold both. */
  public boolean areAlike(Segment one, Segment another) {
    return one.id() == another.id()
        || (one.attributes().equals(another.attributes())
            && mayLeave(one, Side.LEFT) == mayLeave(another, Side.LEFT)
            && mayLeave(one, Side.RIGHT) == mayLeave(another, Side.RIGHT));
  }

  /** The attributes that no format has a field of its own for. */
  public static Map<String, Object> others(Segment segment) {
    Map<String, Object> others = new TreeMap<>(segment.attributes());
    others.keySet().removeAll(Set.of(SPEED_LIMIT, laneChange(Side.LEFT), laneChange(Side.RIGHT)));
    return others;
  }
}
