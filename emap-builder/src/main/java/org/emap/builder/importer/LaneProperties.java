package org.emap.builder.importer;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.emap.exchange.geojson.LineFile;
import org.emap.format.Clothoid;
import org.emap.format.HeightProfile;
import org.emap.format.LinkKind;
import org.emap.format.Segment;
import org.jspecify.annotations.Nullable;

/**
 * What the properties of a feature say about its lane. All of it is optional.
 *
 * @param id by which links name the feature
 * @param exportedId the id that it had when it was exported
 * @param links the lists that the feature has, empty ones too
 * @param width metres, or NaN
 * @param oddWidth whether it states a width that cannot be metres
 * @param numbered whether {@code exported} has its lane number and count from the file
 * @param exported the segment that was exported, without id, heights and links
 */
record LaneProperties(
    @Nullable String id,
    @Nullable String exportedId,
    Map<LinkKind, IdList> links,
    double width,
    boolean oddWidth,
    boolean numbered,
    @Nullable Segment exported) {

  /** A Shapefile keeps this many letters of a name. */
  private static final int SHORT_NAME = 10;

  /** Metres; a width outside these is in another unit, or stands for "unknown". */
  private static final double MIN_WIDTH = 0.5;

  private static final double MAX_WIDTH = 20;

  /** Metres. No export has a longer segment, and a damaged one must not cause endless work. */
  private static final double MAX_LENGTH = 1e5;

  /** Properties by name in any case, whole or as a Shapefile cuts it. */
  private record Table(Map<String, JsonNode> values) {
    JsonNode get(String name) {
      JsonNode value = values.get(name);
      String shortName = name.substring(0, Math.min(name.length(), SHORT_NAME));
      return value != null ? value : values.getOrDefault(shortName, MissingNode.getInstance());
    }

    /** NaN unless it is a number, or the text of one. */
    double number(String name) {
      return get(name).asDouble(Double.NaN);
    }

    @Nullable String firstName(String... names) {
      for (String name : names) {
        String found = IdList.name(get(name));
        if (found != null) {
          return found;
        }
      }
      return null;
    }
  }

  static LaneProperties of(JsonNode properties) {
    Table table = new Table(new HashMap<>());
    properties
        .properties()
        .forEach(e -> table.values.putIfAbsent(e.getKey().toLowerCase(Locale.ROOT), e.getValue()));
    Map<LinkKind, IdList> links = new EnumMap<>(LinkKind.class);
    for (LinkKind kind : LinkKind.values()) {
      if (!table.get(property(kind)).isMissingNode()) {
        links.put(kind, IdList.of(property(kind), table.get(property(kind))));
      }
    }
    double width = table.number("width");
    boolean metres = width >= MIN_WIDTH && width <= MAX_WIDTH;
    boolean stated = !table.get("width").asText("").isBlank() && !(width <= 0);
    boolean numbered = table.number("lane") >= 1 && table.number("lanes") >= table.number("lane");
    return new LaneProperties(
        table.firstName("id", "segment", LineFile.FEATURE_ID),
        table.firstName("segment"),
        links,
        metres ? width : Double.NaN,
        stated && !metres,
        numbered,
        exported(table, numbered));
  }

  /** The name of the property that lists links of a kind. */
  static String property(LinkKind kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }

  private static @Nullable Segment exported(Table table, boolean numbered) {
    if (!(table.number("length") <= MAX_LENGTH) || Double.isNaN(table.number("x0"))) {
      return null;
    }
    double deviation = table.number("max_deviation");
    try {
      return new Segment(
          0,
          new Clothoid(
              table.number("x0"),
              table.number("y0"),
              table.number("tau0"),
              table.number("kappa0"),
              table.number("curvature_rate"),
              table.number("length")),
          HeightProfile.UNKNOWN,
          Segment.DEFAULT_WIDTH,
          numbered ? (int) table.number("lane") : 1,
          numbered ? (int) table.number("lanes") : 1,
          Math.max(0, (int) table.number("passes")),
          deviation >= 0 ? deviation : 0,
          List.of());
    } catch (IllegalArgumentException notACurve) {
      // The line is there all the same, and will be fitted.
      return null;
    }
  }
}
