package org.emap.logs.gis;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import org.emap.format.Crs;
import org.emap.format.EmapException;
import org.emap.format.internal.GeoJsonFeatures;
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
  private final GeoJsonFeatures feature;
  private final SurveyProperties properties = new SurveyProperties();
  private final Reading reading;
  private final Tally tally;
  private final PointLayer points;
  private @Nullable Crs crs;
  private boolean crsIsStated;

  private boolean ended;
  private boolean begun;
  private boolean hasLines;
  private long pointCount;

  private int position;

  private final class SurveyMembers implements GeoJsonFeatures.Listener {
    @Override
    public void properties(JsonParser json) throws IOException {
      properties.read(json);
    }

    @Override
    public void crs(String name) {
      if (!name.equals(Crs.WGS84)) {
        takeCrs(name);
      }
    }
  }

  /** Reads UTF-8, with what the user says about properties and the system. */
  public GeoJsonReader(InputStream bytes, ColumnChoices columns, @Nullable Crs crs, Reading reading)
      throws IOException {
    points = new PointLayer(columns, reading);
    json =
        GeoJsonFeatures.factory(Limits.DEPTH, Limits.LINE_BYTES)
            .createParser(new InputStreamReader(bytes, StandardCharsets.UTF_8));
    feature = new GeoJsonFeatures(json, new SurveyMembers(), Limits.SURVEY_POINTS);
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
      if (position == feature.size()) {
        readFeature();
        continue;
      }
      try {
        boolean point = feature.isPoint(position);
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
        points.add(row, properties.values());
      } catch (BadRecord fault) {
        tally.skip(row.line, fault);
      }
    }
    return !hasLines && points.next(row);
  }

  private void read(int at, Row row) throws BadRecord {
    begun = true;
    row.clear(feature.line(at));
    row.drive = feature.part(at);

    row.height = feature.coordinate(at, 2);
    row.time = properties.time(at, feature.size());
    row.clock = Clock.UTC;
    reading
        .coordinates()
        .locateFeature(row, crs, crsIsStated, feature.coordinate(at, 0), feature.coordinate(at, 1));
  }

  private void readFeature() throws IOException {
    properties.clear();
    position = 0;
    try {
      ended = !feature.next();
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
    long others = feature.polygons() + (hasLines ? pointCount : 0);
    if (ended && others > 0) {
      tally.warn(others + " points or polygons are passed over");
    }
  }

  private void takeCrs(String name) {
    if (begun && (crs == null || !crs.name().equals(name))) {
      throw tally.refusal(line(), "it names its system after its lines; give --crs " + name);
    }
    try {
      crs = Crs.parse(name);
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
