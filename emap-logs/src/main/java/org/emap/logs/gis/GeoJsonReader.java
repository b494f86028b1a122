package org.emap.logs.gis;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import org.emap.format.Crs;
import org.emap.format.EmapException;
import org.emap.logs.io.Limits;
import org.emap.logs.row.BadRecord;
import org.emap.logs.row.Clock;
import org.emap.logs.row.Reading;
import org.emap.logs.row.Row;
import org.emap.logs.row.RowSource;
import org.emap.logs.row.Tally;
import org.emap.logs.table.ColumnChoices;
import org.jspecify.annotations.Nullable;

/**
 * The lines of GeoJSON, one feature in memory at a time; each line is a drive. A file without lines
 * is read as a {@link PointLayer}. It takes a collection, a feature, a bare geometry, or a sequence
 * of those.
 */
public final class GeoJsonReader implements RowSource {
  private final JsonParser json;
  private final GeoJsonObject object;
  private final Reading reading;
  private final Tally tally;
  private final PointLayer points;
  private @Nullable Crs crs;
  private boolean crsIsStated;
  private boolean inRoot;
  private boolean inFeatures;
  private boolean ended;
  private boolean begun;
  private boolean hasLines;
  private long pointCount;
  private String rootType = "";
  private int position;

  /** Reads UTF-8, with what the user says about properties and the system. */
  public GeoJsonReader(InputStream bytes, ColumnChoices columns, @Nullable Crs crs, Reading reading)
      throws IOException {
    points = new PointLayer(columns, reading);
    StreamReadConstraints limits =
        StreamReadConstraints.builder()
            .maxNestingDepth(Limits.DEPTH)
            .maxStringLength(Limits.LINE_BYTES)
            .build();
    json =
        JsonFactory.builder()
            .streamReadConstraints(limits)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .build()
            .createParser(new InputStreamReader(bytes, StandardCharsets.UTF_8));
    object = new GeoJsonObject(json);
    this.crs = crs;
    this.reading = reading;
    tally = reading.tally();
    reading.recognise("GeoJSON", "");
    reading.makeTimeOptional();
    reading.explainEmptiness("it has no line or point with a position");
  }

  @Override
  public boolean next(Row row) throws IOException {
    while (!ended) {
      if (position == object.size()) {
        readObject();
        continue;
      }
      try {
        boolean point = object.isPoint(position);
        pointCount += point ? 1 : 0;
        if (point && hasLines) {
          position++;
          continue;
        }
        read(position++, row);
        if (!point) {
          hasLines = true;
          return true;
        }
        points.add(row, object.properties());
      } catch (BadRecord fault) {
        tally.skip(row.line, fault);
      }
    }
    return !hasLines && points.next(row);
  }

  private void read(int at, Row row) throws BadRecord {
    begun = true;
    row.clear((long) object.get(at, GeoJsonObject.LINE));
    row.drive = (int) object.get(at, GeoJsonObject.PART);

    row.height = object.get(at, GeoJsonObject.HEIGHT);
    row.time = object.time(at);
    row.clock = Clock.UTC;
    reading.locateDrawn(
        row, crs, crsIsStated, object.get(at, GeoJsonObject.X), object.get(at, GeoJsonObject.Y));
  }

  private void readObject() throws IOException {
    object.clear();
    position = 0;
    try {
      while (!ended && !step()) {
        // Members of the root that hold no line.
      }
    } catch (StreamConstraintsException e) {
      throw tally.refusal(
          line(),
          "the JSON is past the limits of "
              + Limits.DEPTH
              + " levels or "
              + Limits.LINE_BYTES
              + " characters in a value");
    } catch (JsonProcessingException e) {
      String cause = String.valueOf(e.getOriginalMessage());
      if (!cause.contains("end-of-input") || !begun) {
        throw tally.refusal(line(), "the JSON is malformed: " + cause.split("[\\r\\n(]", -1)[0]);
      }
      tally.skip(line(), "the file is cut off, and its last feature is lost");
      ended = true;
    }
    long others = object.polygons() + (hasLines ? pointCount : 0);
    if (ended && others > 0) {
      tally.warn(others + " points or polygons are passed over");
    }
  }

  /** Reads on; true when a feature or the root object is complete. */
  private boolean step() throws IOException {
    JsonToken token = json.nextToken();
    if (token == null) {
      ended = true;
    } else if (inFeatures && token == JsonToken.START_OBJECT) {
      object.read();
      return true;
    } else if (inFeatures || !inRoot) {
      inFeatures &= token != JsonToken.END_ARRAY;
      inRoot |= token == JsonToken.START_OBJECT;
      if (token == JsonToken.START_ARRAY) {
        json.skipChildren();
      }
    } else if (token == JsonToken.END_OBJECT) {
      object.finish(rootType, 0);
      rootType = "";
      inRoot = false;
      return true;
    } else if ("features".equals(json.currentName())) {
      inFeatures = json.nextToken() == JsonToken.START_ARRAY;
      if (!inFeatures) {
        json.skipChildren();
      }
    } else if ("crs".equals(json.currentName())) {
      readCrs();
    } else {
      rootType = object.readMember(rootType);
    }
    return false;
  }

  /** RFC 7946 dropped this member, but GIS tools still write it for a projected layer. */
  private void readCrs() throws IOException {
    String name = "CRS84";
    int depth = 0;
    do {
      JsonToken token = json.nextToken();
      depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
      if (token == JsonToken.VALUE_STRING && "name".equals(json.currentName())) {
        name = json.getText();
      }
    } while (depth > 0);
    String code = name.substring(name.lastIndexOf(':') + 1);
    if (code.equals("CRS84") || code.equals("4326") || code.equals("4979")) {
      return;
    }
    if (begun && (crs == null || !crs.name().equals("EPSG:" + code))) {
      throw tally.refusal(line(), "it names its system after its lines; give --crs EPSG:" + code);
    }
    try {
      crs = Crs.parse("EPSG:" + code);
      crsIsStated = true;
    } catch (EmapException unknown) {
      if (crs == null) {
        throw tally.refusal(
            line(), "its system " + Tally.quote(name) + " is not known; give --crs");
      }
    }
  }

  private long line() {
    return json.currentLocation().getLineNr();
  }
}
