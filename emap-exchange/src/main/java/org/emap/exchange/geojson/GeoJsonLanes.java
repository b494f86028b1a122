package org.emap.exchange.geojson;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.emap.exchange.FilePlaces;
import org.emap.exchange.LaneFile;
import org.emap.exchange.PlainLane;
import org.emap.exchange.columns.LaneColumns;
import org.emap.format.Crs;
import org.emap.format.EmapException;
import org.emap.format.internal.StationedLine;
import org.jspecify.annotations.Nullable;

/**
 * Streams the LineStrings and MultiLineStrings of a GeoJSON file, whose members may come in any
 * order. Coordinates are WGS 84 degrees, unless the file names another system in the {@code crs}
 * member that GIS tools still write.
 */
public final class GeoJsonLanes {
  private static final Pattern EPSG_CODE = Pattern.compile("(?i)EPSG(?:[:/][\\d.]*)?[:/](\\d+)");

  /** WGS 84 in degrees with and without heights. */
  private static final Pattern WGS84 = Pattern.compile("(?i).*CRS:?84h?|EPSG:(4326|4979)");

  /** GeoJSON needs seven levels; the rest is room for nested properties. */
  private static final int MAX_DEPTH = 32;

  /** Characters of one string; room for the fingerprints of a million drives. */
  private static final int MAX_TEXT = 20_000_000;

  /** Vertices of one line: 500 km with one every half metre. */
  private static final int MAX_VERTICES = 1_000_000;

  private static final ObjectMapper MAPPER =
      new ObjectMapper(
          JsonFactory.builder()
              .streamReadConstraints(
                  StreamReadConstraints.builder()
                      .maxNestingDepth(MAX_DEPTH)
                      .maxStringLength(MAX_TEXT)
                      .build())
              .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
              // GDAL writes a missing height as NaN.
              .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
              .build());

  private final FilePlaces places;
  private final JsonParser json;
  private final List<PlainLane> lanes = new ArrayList<>();
  private final List<Integer> skipped = new ArrayList<>();
  private final ObjectNode members = MAPPER.createObjectNode();

  /** The members of a feature or of a bare geometry, as they come. */
  private static final class Draft {
    String type = "";
    List<StationedLine> parts = new ArrayList<>();
    ObjectNode properties = MAPPER.createObjectNode();
    JsonNode id = MAPPER.nullNode();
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
      // GDAL's GeoJSONSeq and `jq` write one feature after another, with no collection.
      while (json.nextToken() != null) {
        readObject(true);
      }
    } catch (JsonEOFException e) {
      throw refusal("the file ends in the middle; it is cut off");
    } catch (StreamConstraintsException e) {
      throw refusal("a value is too long or nested too deeply");
    } catch (JsonProcessingException e) {

      // Jackson goes on to name its own options and classes.
      throw refusal("not valid JSON: " + e.getOriginalMessage().split("[:(\n]", 2)[0].strip());
    }
    Map<String, String> texts = new HashMap<>();
    members.properties().stream()
        .filter(e -> !e.getValue().isNull())
        .forEach(e -> texts.put(e.getKey(), e.getValue().asText()));
    return new LaneFile(
        places,
        crs == null ? statedCrs(members.path("crs")) : crs,
        lanes,
        false,
        texts,
        skipped,
        List.of());
  }

  private Crs statedCrs(JsonNode member) {
    JsonNode properties = member.path("properties");
    String name =
        properties.has("code")
            ? "EPSG:" + properties.path("code").asText()
            : properties.path("name").asText(member.asText());
    Matcher code = EPSG_CODE.matcher(name);
    name = code.find() ? "EPSG:" + code.group(1) : name;
    try {
      return Crs.parse(
          member.isMissingNode() || member.isNull() || WGS84.matcher(name).matches()
              ? Crs.WGS84
              : name);
    } catch (EmapException e) {
      throw new EmapException(
          places.file() + ": its coordinate system '" + name + "' is unknown; save it in EPSG:4326",
          e);
    }
  }

  /** A feature or a geometry; at the top of the file, a collection too. */
  private void readObject(boolean top) throws IOException {
    if (!json.isExpectedStartObjectToken()) {
      throw refusal(top ? "not GeoJSON: it must start with {" : "a feature must be an object");
    }
    int line = line();
    Draft draft = new Draft();
    boolean collection = false;
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String name = json.currentName();
      json.nextToken();
      if (top && name.equals("features")) {
        collection = true;
        readFeatures();
      } else if (!readFeatureMember(name, draft)) {
        if (top && (name.equals("crs") || json.currentToken().isScalarValue())) {
          members.set(name, json.readValueAsTree());
        } else {
          json.skipChildren();
        }
      }
    }
    if (!collection) {
      finish(draft, line);
    }
  }

  private void readFeatures() throws IOException {
    if (!json.isExpectedStartArrayToken()) {
      throw refusal("'features' must be an array");
    }
    while (json.nextToken() != JsonToken.END_ARRAY) {
      readObject(false);
    }
  }

  private boolean readFeatureMember(String name, Draft draft) throws IOException {
    if (name.equals("properties") && json.isExpectedStartObjectToken()) {
      draft.properties = json.readValueAsTree();
    } else if (name.equals("id")) {
      draft.id = json.readValueAsTree();
    } else if (name.equals("geometry") && json.isExpectedStartObjectToken()) {
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        String member = json.currentName();
        json.nextToken();
        if (!readGeometryMember(member, draft)) {
          json.skipChildren();
        }
      }
    } else {
      return readGeometryMember(name, draft);
    }
    return true;
  }

  private boolean readGeometryMember(String name, Draft draft) throws IOException {
    if (name.equals("type") && json.hasToken(JsonToken.VALUE_STRING)) {
      draft.type = json.getText().startsWith("Feature") ? draft.type : json.getText();
      return true;
    }
    if (name.equals("coordinates") && json.isExpectedStartArrayToken()) {
      readArray(DoubleStream.builder(), draft.parts);
      return true;
    }
    return false;
  }

  /**
   * Reads one array of any depth. A position goes to {@code line}, an array of positions to {@code
   * parts}.
   *
   * @return whether it was a position
   */
  private boolean readArray(DoubleStream.Builder line, List<StationedLine> parts)
      throws IOException {
    JsonToken token = json.nextToken();
    if (token != JsonToken.START_ARRAY && token != JsonToken.END_ARRAY) {
      readPosition(line);
      return true;
    }
    DoubleStream.Builder own = DoubleStream.builder();
    int count = 0;
    for (; token != JsonToken.END_ARRAY; token = json.nextToken()) {
      if (token != JsonToken.START_ARRAY) {
        throw refusal("a position must be an array of numbers");
      }
      if (readArray(own, parts) && ++count > MAX_VERTICES) {
        throw refusal("a line has more than " + MAX_VERTICES + " vertices");
      }
    }
    if (count >= 2) {
      parts.add(StationedLine.ofTriples(own.build().toArray()));
    }
    return false;
  }

  private void readPosition(DoubleStream.Builder line) throws IOException {
    double[] position = {Double.NaN, Double.NaN, Double.NaN};
    for (int axis = 0; !json.hasToken(JsonToken.END_ARRAY); axis++, json.nextToken()) {
      if (!json.currentToken().isNumeric() && !json.hasToken(JsonToken.VALUE_NULL)) {
        throw refusal("a position must be an array of numbers");
      }
      if (axis < position.length && json.currentToken().isNumeric()) {
        position[axis] = json.getDoubleValue();
      }
    }
    if (!Double.isFinite(position[0] + position[1])) {
      throw refusal("a position needs two finite numbers");
    }
    line.add(position[0]).add(position[1]).add(position[2]);
  }

  private void finish(Draft draft, int line) {
    boolean isLine = draft.type.equals("LineString") || draft.type.equals("MultiLineString");
    if (!isLine || draft.parts.isEmpty()) {
      skipped.add(line);
      return;
    }
    draft.properties.set(LaneColumns.FEATURE_ID, draft.id);
    try {
      lanes.add(
          new PlainLane(
              line, List.copyOf(draft.parts), List.of(), LaneColumns.read(draft.properties)));
    } catch (EmapException e) {
      throw places.refusal(line, String.valueOf(e.getMessage()));
    }
  }

  private int line() {
    JsonLocation location = json.currentTokenLocation();
    return Math.max(1, location.getLineNr());
  }

  private EmapException refusal(String cause) {
    return places.refusal(Math.max(1, json.currentLocation().getLineNr()), cause);
  }
}
