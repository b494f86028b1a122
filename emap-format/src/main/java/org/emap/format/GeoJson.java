package org.emap.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Writes a map as RFC 7946 GeoJSON, streamed: one LineString a segment, and one feature a line. A
 * segment across the antimeridian is a MultiLineString that is cut there.
 */
public final class GeoJson {
  /** A tenth of a millimetre. */
  private static final int DEGREE_DECIMALS = 9;

  private static final int HEIGHT_DECIMALS = 3;

  private GeoJson() {}

  /**
   * Writes atomically, with every line within {@code chord} metres of its curve. It refuses the
   * chords that {@link Clothoid#stations} refuses.
   */
  public static void write(Emap map, double chord, Path file) {
    AtomicFile.write(
        file,
        out -> {
          try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
            json.setPrettyPrinter(new FeaturePerLine());
            writeCollection(map, chord, json);
            json.writeRaw('\n');
          }
        });
  }

  private static void writeCollection(Emap map, double chord, JsonGenerator json)
      throws IOException {
    json.writeStartObject();
    json.writeStringField("type", "FeatureCollection");
    json.writeStringField("plane", map.plane().projString());
    json.writeNumberField("tolerance", map.tolerance());
    json.writeNumberField("chord", chord);
    json.writeStringField("survey_crs", map.surveyCrs());
    json.writeNumberField("next_id", map.nextId());
    json.writeStringField(
        "drives",
        map.drives().stream().map(HexFormat.of()::toHexDigits).collect(Collectors.joining(" ")));
    json.writeArrayFieldStart("features");
    for (Segment segment : map.segments()) {
      json.writeStartObject();
      json.writeStringField("type", "Feature");
      writeProperties(segment, json);
      writeGeometry(Antimeridian.parts(segment, chord, map.plane()), json);
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static void writeProperties(Segment segment, JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("properties");
    json.writeNumberField("id", segment.id());
    // GDAL turns `id` into the feature number on the way through a GeoPackage; this one survives.
    json.writeNumberField("segment", segment.id());
    for (LinkKind kind : LinkKind.values()) {
      int[] ids = segment.neighbours(kind);
      json.writeFieldName(kind.name().toLowerCase(Locale.ROOT));
      json.writeArray(ids, 0, ids.length);
    }
    json.writeNumberField("lane", segment.lane());
    json.writeNumberField("lanes", segment.lanes());
    Clothoid curve = segment.curve();
    json.writeNumberField("length", curve.length());
    json.writeNumberField("x0", curve.x0());
    json.writeNumberField("y0", curve.y0());
    json.writeNumberField("tau0", curve.tau0());
    json.writeNumberField("kappa0", curve.kappa0());
    json.writeNumberField("curvature_rate", curve.curvatureRate());
    json.writeNumberField("width", segment.width());
    json.writeNumberField("passes", segment.passes());
    json.writeNumberField("max_deviation", segment.maxDeviation());
    json.writeNumberField("spread", segment.details().spread());
    json.writeNumberField("position_error", segment.details().positionError());
    json.writeBooleanField("hand_work", segment.details().isHandWork());
    for (Map.Entry<String, Object> attribute : segment.attributes().entrySet()) {
      json.writeObjectField(attribute.getKey(), attribute.getValue());
    }
    json.writeEndObject();
  }

  private static void writeGeometry(List<List<Antimeridian.Position>> parts, JsonGenerator json)
      throws IOException {
    json.writeObjectFieldStart("geometry");
    json.writeStringField("type", parts.size() == 1 ? "LineString" : "MultiLineString");
    json.writeFieldName("coordinates");
    if (parts.size() == 1) {
      writeLine(parts.get(0), json);
    } else {
      json.writeStartArray();
      for (List<Antimeridian.Position> part : parts) {
        writeLine(part, json);
      }
      json.writeEndArray();
    }
    json.writeEndObject();
  }

  private static void writeLine(List<Antimeridian.Position> line, JsonGenerator json)
      throws IOException {
    json.writeStartArray();
    for (Antimeridian.Position vertex : line) {
      json.writeStartArray();
      json.writeNumber(Decimals.format(vertex.lon(), DEGREE_DECIMALS));
      json.writeNumber(Decimals.format(vertex.lat(), DEGREE_DECIMALS));
      if (!Double.isNaN(vertex.height())) {
        json.writeNumber(Decimals.format(vertex.height(), HEIGHT_DECIMALS));
      }
      json.writeEndArray();
    }
    json.writeEndArray();
  }

  /** Lets diff, grep and a line number in a message each point at one segment. */
  private static final class FeaturePerLine extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1;

    /** The collection is at depth 1. */
    private static final int FEATURE_DEPTH = 3;

    @Override
    public void writeStartObject(JsonGenerator json) throws IOException {
      json.writeRaw(json.getOutputContext().getNestingDepth() == FEATURE_DEPTH ? "\n{" : "{");
    }
  }
}
