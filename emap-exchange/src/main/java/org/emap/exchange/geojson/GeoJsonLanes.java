package org.emap.exchange.geojson;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.emap.exchange.FilePlaces;
import org.emap.exchange.LaneFile;
import org.emap.exchange.PlainLane;
import org.emap.exchange.columns.LaneColumns;
import org.emap.format.Crs;
import org.emap.format.EmapException;
import org.emap.format.internal.GeoJsonFeatures;
import org.emap.format.internal.StationedLine;
import org.jspecify.annotations.Nullable;

/**
 * Reads the LineStrings and MultiLineStrings of a GeoJSON file. Coordinates are WGS 84 degrees,
 * unless the file names another system.
 */
public final class GeoJsonLanes {
  /** GeoJSON needs seven levels; the rest is room for nested properties. */
  private static final int MAX_DEPTH = 32;

  /** Characters of one string; room for the fingerprints of a million drives. */
  private static final int MAX_TEXT = 20_000_000;

  /** Vertices of one feature: 500 km with one every half metre. */
  private static final int MAX_VERTICES = 1_000_000;

  private static final ObjectMapper MAPPER =
      new ObjectMapper(GeoJsonFeatures.factory(MAX_DEPTH, MAX_TEXT));

  private final FilePlaces places;
  private final JsonParser json;
  private final List<PlainLane> lanes = new ArrayList<>();
  private final List<Integer> notLines = new ArrayList<>();
  private final Map<String, String> members = new HashMap<>();
  private String system = Crs.WGS84;

  /** Of the feature that is being read. */
  private ObjectNode properties = MAPPER.createObjectNode();

  private final class Members implements GeoJsonFeatures.Listener {
    @Override
    public void properties(JsonParser json) throws IOException {
      properties.setAll(json.<ObjectNode>readValueAsTree());
    }

    @Override
    public void crs(String name) {
      system = name;
    }

    @Override
    public void member(String name, JsonParser json, boolean root) throws IOException {
      if (name.equals("id")) {
        properties.set(LaneColumns.FEATURE_ID, json.readValueAsTree());
      } else if (root
          && json.currentToken().isScalarValue()
          && !json.hasToken(JsonToken.VALUE_NULL)) {
        members.put(name, json.getText());
      } else {
        json.skipChildren();
      }
    }

    @Override
    public void malformed(String cause) {
      throw refusal(cause);
    }
  }

  private GeoJsonLanes(Path file, JsonParser json) {
    places = FilePlaces.lines(file);
    this.json = json;
  }

  /**
   * Reads a file with at least one line.
   *
   * @param crs the system of its coordinates, whatever it says itself; or null
   */
  public static LaneFile read(Path file, @Nullable Crs crs) {
    try (InputStream in = Files.newInputStream(file);
        JsonParser json = MAPPER.createParser(in)) {
      return new GeoJsonLanes(file, json).parse(crs);
    } catch (IOException e) {
      throw EmapException.of(file, e);
    }
  }

  private LaneFile parse(@Nullable Crs crs) throws IOException {
    try {
      for (GeoJsonFeatures feature = new GeoJsonFeatures(json, new Members(), MAX_VERTICES);
          feature.next(); ) {
        add(feature);
        properties = MAPPER.createObjectNode();
      }
    } catch (JsonEOFException e) {
      throw refusal("the file ends in the middle; it is cut off");
    } catch (StreamConstraintsException e) {
      throw refusal("a value is too long or nested too deeply");
    } catch (JsonProcessingException e) {
      // Jackson goes on to name its own options and classes.
      throw refusal("not valid JSON: " + e.getOriginalMessage().split("[:(\n]", 2)[0].strip());
    }
    return new LaneFile(
        places, crs == null ? statedCrs() : crs, lanes, false, members, notLines, List.of());
  }

  private void add(GeoJsonFeatures feature) {
    List<StationedLine> parts = new ArrayList<>();
    for (int first = 0, end = 1; end <= feature.size(); end++) {
      if (end == feature.size()
          || feature.part(end) != feature.part(first)
          || feature.isPoint(end)) {
        if (end - first >= 2) {
          parts.add(
              StationedLine.ofTriples(
                  IntStream.range(3 * first, 3 * end)
                      .mapToDouble(i -> feature.coordinate(i / 3, i % 3))
                      .toArray()));
        }
        first = end;
      }
    }
    if (parts.isEmpty()) {
      notLines.add(feature.firstLine());
      return;
    }
    try {
      lanes.add(new PlainLane(feature.firstLine(), parts, List.of(), LaneColumns.read(properties)));
    } catch (EmapException e) {
      throw places.refusal(feature.firstLine(), String.valueOf(e.getMessage()));
    }
  }

  private Crs statedCrs() {
    try {
      return Crs.parse(system);
    } catch (EmapException e) {
      throw new EmapException(
          places.file()
              + ": its coordinate system '"
              + system
              + "' is unknown; save it in EPSG:4326",
          e);
    }
  }

  private EmapException refusal(String cause) {
    return places.refusal(Math.max(1, json.currentLocation().getLineNr()), cause);
  }
}
