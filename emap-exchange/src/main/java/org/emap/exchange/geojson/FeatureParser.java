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
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.emap.exchange.geojson.LineFile.Feature;
import org.emap.format.EmapException;
import org.emap.format.internal.StationedLine;

/**
 * Streams a GeoJSON file: of each feature it keeps the coordinates, and what the caller makes of
 * the properties. Members may come in any order.
 */
final class FeatureParser<T> {
  /** GeoJSON needs seven levels; the rest is room for nested properties. */
  private static final int MAX_DEPTH = 32;

  /** Characters of one string; room for a list of ids written as text. */
  private static final int MAX_TEXT = 1_000_000;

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

  private final Path file;
  private final Function<JsonNode, T> reader;
  private final JsonParser json;
  private final List<Feature<T>> features = new ArrayList<>();
  private final List<Integer> skipped = new ArrayList<>();
  private final ObjectNode members = MAPPER.createObjectNode();

  /** The members of a feature or of a bare geometry, as they come. */
  private static final class Draft {
    String type = "";
    List<StationedLine> parts = new ArrayList<>();
    ObjectNode properties = MAPPER.createObjectNode();
    JsonNode id = MAPPER.nullNode();
  }

  private FeatureParser(Path file, Function<JsonNode, T> reader, JsonParser json) {
    this.file = file;
    this.reader = reader;
    this.json = json;
  }

  static <T> LineFile<T> parse(Path file, Function<JsonNode, T> reader) {
    try (InputStream in = Files.newInputStream(file);
        JsonParser json = MAPPER.createParser(in)) {
      return new FeatureParser<>(file, reader, json).parse();
    } catch (IOException e) {
      throw EmapException.of(file, e);
    }
  }

  private LineFile<T> parse() throws IOException {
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
      if (e.getOriginalMessage().contains("'SQLite'")) {
        throw new EmapException(
            file
                + ": a GeoPackage must be saved as GeoJSON first, as with"
                + " 'ogr2ogr lanes.geojson FILE.gpkg centrelines'",
            e);
      }
      // Jackson goes on to name its own options and classes.
      throw refusal("not valid JSON: " + e.getOriginalMessage().split("[:(\n]", 2)[0].strip());
    }
    return new LineFile<>(file, members, features, skipped);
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
    draft.properties.set(LineFile.FEATURE_ID, draft.id);
    try {
      features.add(new Feature<>(line, reader.apply(draft.properties), List.copyOf(draft.parts)));
    } catch (EmapException e) {
      throw LineFile.refusal(file, line, String.valueOf(e.getMessage()));
    }
  }

  private int line() {
    JsonLocation location = json.currentTokenLocation();
    return Math.max(1, location.getLineNr());
  }

  private EmapException refusal(String cause) {
    return LineFile.refusal(file, Math.max(1, json.currentLocation().getLineNr()), cause);
  }
}
