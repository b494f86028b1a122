package org.emap.exchange.lanes;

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

  /** A GIS column of text may hold it too, perhaps with a unit. */
  private static final Pattern SPEED =
      Pattern.compile("(?i)\\s*(\\d{1,4}(?:\\.\\d+)?)\\s*(km/?h|kph|(mph))?\\s*");

  private static final double KMH_PER_MPH = 1.609344;
  private static final Set<String> NO = Set.of("false", "no", "0");

  private record Flank(int segment, Side side) {}

  /** Where a neighbour links to a segment that has no link back. */
  private final Set<Flank> unlinked = new HashSet<>();

  /** The rules of one map. */
  public TrafficRules(Emap map) {
    for (Segment segment : map.segments()) {
      for (Side side : Side.values()) {
        for (int id : segment.neighbours(kind(side))) {
          if (map.segment(id).neighbours(kind(side.opposite())).length == 0) {
            unlinked.add(new Flank(id, side.opposite()));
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
    Matcher speed = SPEED.matcher(String.valueOf(segment.attributes().get(SPEED_LIMIT)));
    double kmh =
        speed.matches()
            ? Double.parseDouble(speed.group(1)) * (speed.group(3) == null ? 1 : KMH_PER_MPH)
            : 0;
    return kmh > 0 ? OptionalDouble.of(kmh) : OptionalDouble.empty();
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
    return unlinked.isEmpty() || !unlinked.contains(new Flank(segment.id(), side));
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
