package org.emap.exchange.lanelet.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.emap.exchange.TrafficRules;
import org.emap.exchange.foreign.ForeignLane;
import org.emap.exchange.foreign.Omissions;
import org.emap.exchange.lanelet.read.LaneletBound.WayUse;
import org.emap.exchange.lanelet.read.OsmFile.OsmRelation;
import org.emap.exchange.lanelet.read.OsmFile.OsmWay;

/** What Lanelet2's tags mean for a car. */
final class LaneletTags {
  private static final Set<String> FOR_CARS =
      Set.of("", "lane", "road", "highway", "play_street", "exit");

  /** Germany's sign for a speed limit, which has the limit in its number. */
  private static final Pattern SIGN = Pattern.compile("de274(?:_1)?[-_](\\d\\d+)");

  /** The tags that become the lanes and their rules, and so are not kept as they are. */
  private static final Pattern UNDERSTOOD =
      Pattern.compile("type|speed_limit|(one_way|participant)(:.*)?");

  private LaneletTags() {}

  /** Once any participant is named, the subtype no longer counts. */
  static boolean isForCars(Map<String, String> tags) {
    if (tags.keySet().stream().noneMatch(key -> key.startsWith("participant:"))) {
      return FOR_CARS.contains(tags.getOrDefault("subtype", ""));
    }
    // Autoware's editor lets vehicles onto every shoulder that it draws.
    return isYes(forCars(tags, "participant")) && !"road_shoulder".equals(tags.get("subtype"));
  }

  static boolean isTwoWay(Map<String, String> tags) {
    return forCars(tags, "one_way").matches("(?i)no|false|0");
  }

  /** The value of the most particular form of a tag that applies to cars; else empty. */
  private static String forCars(Map<String, String> tags, String key) {
    return tags.getOrDefault(
        key + ":vehicle:car", tags.getOrDefault(key + ":vehicle", tags.getOrDefault(key, "")));
  }

  private static boolean isYes(String value) {
    return value.matches("(?i)yes|true|1");
  }

  /** Whether a border may be crossed anywhere, to the left or the right of its direction. */
  static boolean mayCross(LaneletBound border, boolean toLeft) {
    return border.ways().stream().anyMatch(use -> mayCross(use, toLeft != use.reversed()));
  }

  private static boolean mayCross(WayUse use, boolean toLeft) {
    Map<String, String> tags = use.way().tags();
    if (tags.containsKey("lane_change")) {
      return isYes(tags.get("lane_change"));
    }
    if (tags.containsKey("lane_change:left") || tags.containsKey("lane_change:right")) {
      return isYes(tags.getOrDefault(toLeft ? "lane_change:left" : "lane_change:right", ""));
    }
    String line =
        tags.getOrDefault("type", "").startsWith("line_") ? tags.getOrDefault("subtype", "") : "";
    return line.equals("dashed") || line.equals(toLeft ? "solid_dashed" : "dashed_solid");
  }

  /** What a lane keeps of its lanelet's tags; the map can be added to. */
  static Map<String, Object> attributes(OsmRelation lanelet, OsmFile file, Omissions omissions) {
    Map<String, String> tags = lanelet.tags();
    Map<String, Object> attributes = new TreeMap<>(Map.of("source_id", lanelet.id()));
    new TreeMap<>(tags)
        .forEach(
            (key, value) -> {
              if (!UNDERSTOOD.matcher(key).matches()) {
                ForeignLane.keep(
                    attributes,
                    key.equals("road_name") && !tags.containsKey("name") ? "name" : key,
                    value,
                    omissions);
              }
            });
    // A sign goes before the tag.
    List<String> limits = new ArrayList<>();
    lanelet.members("regulatory_element").stream()
        .map(file.rules::get)
        .filter(Objects::nonNull)
        .forEach(rule -> limits.add(signOf(rule, file)));
    limits.add(forCars(tags, "speed_limit"));
    for (String text : limits) {
      double limit = TrafficRules.parseLimit(SIGN.matcher(text).replaceFirst("$1"));
      if (!Double.isNaN(limit)) {
        attributes.putIfAbsent(TrafficRules.SPEED_LIMIT, limit);
      } else if (!text.isEmpty()) {
        omissions.fault(
            lanelet.line(), "a speed limit is left out, as it is not a speed that is understood");
      }
    }
    return attributes;
  }

  private static String signOf(OsmRelation rule, OsmFile file) {
    for (String id : rule.members("refers")) {
      OsmWay sign = file.ways.get(id);
      if (sign != null && sign.tags().containsKey("subtype")) {
        return sign.tags().get("subtype");
      }
    }
    return rule.tags().getOrDefault("sign_type", "");
  }
}
