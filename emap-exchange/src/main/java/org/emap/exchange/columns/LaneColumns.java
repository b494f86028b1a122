package org.emap.exchange.columns;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.emap.exchange.IdList;
import org.emap.exchange.LaneProperties;
import org.emap.format.Clothoid;
import org.emap.format.HeightProfile;
import org.emap.format.LinkKind;
import org.emap.format.Segment;
import org.emap.format.SegmentDetails;
import org.jspecify.annotations.Nullable;

/** Reads the properties of a feature: those that an export writes, and the rest as attributes. */
public final class LaneColumns {
  /** The name under which a feature's own id, if it has one, is put among its properties. */
  public static final String FEATURE_ID = "@id";

  /** What a Shapefile leaves of our longer names, and the row number that a GIS adds. */
  private static final Set<String> NO_ATTRIBUTES =
      Set.of("curvature_", "max_deviat", "position_e", "fid", FEATURE_ID);

  /** Those of our own properties that mean the same in anyone's file. */
  private static final Set<String> UNDERSTOOD =
      Set.of("id", "segment", "front", "left", "right", "oncoming", "width");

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

    /** 0 unless it is a distance. */
    double metres(String name) {
      return number(name) >= 0 ? number(name) : 0;
    }

    @Nullable String firstName(String... names) {
      for (String name : names) {
        String found = IdLists.name(get(name));
        if (found != null) {
          return found;
        }
      }
      return null;
    }
  }

  private LaneColumns() {}

  /**
   * What a JSON object says about a lane.
   *
   * @throws EmapException for a link that is no list of ids, or attributes past their limits
   */
  public static LaneProperties read(JsonNode properties) {
    Table table = new Table(new HashMap<>());
    properties
        .properties()
        .forEach(e -> table.values.putIfAbsent(e.getKey().toLowerCase(Locale.ROOT), e.getValue()));
    Map<LinkKind, IdList> links = new EnumMap<>(LinkKind.class);
    for (LinkKind kind : LinkKind.values()) {
      if (!table.get(LaneProperties.name(kind)).isMissingNode()) {
        links.put(
            kind, IdLists.of(LaneProperties.name(kind), table.get(LaneProperties.name(kind))));
      }
    }
    double width = table.number("width");
    boolean metres = width >= MIN_WIDTH && width <= MAX_WIDTH;
    boolean stated = !table.get("width").asText("").isBlank() && !(width <= 0);
    boolean numbered = table.number("lane") >= 1 && table.number("lanes") >= table.number("lane");
    SegmentDetails details =
        LaneProperties.handWork(attributes(properties, !table.get("x0").isMissingNode()));
    return new LaneProperties(
        table.firstName("id", "segment", FEATURE_ID),
        table.firstName("segment"),
        links,
        metres ? width : Double.NaN,
        stated && !metres,
        numbered,
        exported(table, numbered, details),
        details);
  }

  /** In somebody else's layer, a column such as {@code length} is theirs, and is kept aside. */
  private static Map<String, Object> attributes(JsonNode properties, boolean ourLayer) {
    Map<String, Object> attributes = new HashMap<>();
    for (Map.Entry<String, JsonNode> property : properties.properties()) {
      String name = property.getKey();
      String lower = name.toLowerCase(Locale.ROOT);
      Object value = value(property.getValue());
      if (value == null || NO_ATTRIBUTES.contains(lower)) {
        continue;
      }
      if (!SegmentDetails.isReserved(name)) {
        attributes.put(name, value);
      } else if (!ourLayer
          && (!UNDERSTOOD.contains(lower)
              || (lower.equals("id") && !property.getValue().canConvertToInt()))) {
        attributes.putIfAbsent("source_" + lower, value);
      }
    }
    return attributes;
  }

  /** A list, an object or a number too long to hold stays as its JSON text. */
  private static @Nullable Object value(JsonNode value) {
    if (value.isNull() || (value.isDouble() && !Double.isFinite(value.asDouble()))) {
      return null;
    }
    if (value.isBoolean()) {
      return value.asBoolean();
    }
    if (value.isNumber() && !value.isBigInteger()) {
      return value.numberValue();
    }
    return value.isTextual() ? value.asText() : value.toString();
  }

  private static @Nullable Segment exported(Table table, boolean numbered, SegmentDetails details) {
    if (!(table.number("length") <= MAX_LENGTH) || Double.isNaN(table.number("x0"))) {
      return null;
    }
    int passes = Math.max(0, (int) table.number("passes"));
    JsonNode flag = table.get("hand_work");
    // An export of release 1 has no flag, and there a drawn line has no passes.
    boolean handWork = passes == 0 || flag.asBoolean() || flag.asDouble() != 0;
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
          passes,
          table.metres("max_deviation"),
          List.of(),
          details
              .withHandWork(handWork)
              .withEvidence(table.metres("spread"), table.metres("position_error")));
    } catch (IllegalArgumentException notACurve) {
      // The line is there all the same, and will be fitted.
      return null;
    }
  }
}
