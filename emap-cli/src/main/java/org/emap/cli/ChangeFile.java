package org.emap.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.emap.builder.MapChange;
import org.emap.format.AtomicFile;
import org.emap.format.Decimals;
import org.emap.format.LatLon;
import org.emap.format.MapPlane;
import org.emap.format.Point;

/** The GeoJSON of {@code --changes}: one line for each change, with its kind, ids and message. */
final class ChangeFile {
  private static final int DEGREE_DECIMALS = 9;

  private ChangeFile() {}

  static void write(List<MapChange> changes, MapPlane plane, Path file) {
    AtomicFile.write(
        file,
        out -> {
          JsonGenerator json = new JsonFactory().createGenerator(out);
          json.writeStartObject();
          json.writeStringField("type", "FeatureCollection");
          json.writeArrayFieldStart("features");
          for (MapChange change : changes) {
            write(change, plane, json);
          }
          json.writeEndArray();
          json.writeEndObject();
          json.writeRaw('\n');
          json.flush();
        });
  }

  private static void write(MapChange change, MapPlane plane, JsonGenerator json)
      throws IOException {
    json.writeStartObject();
    json.writeStringField("type", "Feature");
    json.writeObjectFieldStart("properties");
    json.writeStringField("change", change.kind().label());
    json.writeFieldName("ids");
    json.writeArray(change.ids().stream().mapToInt(id -> id).toArray(), 0, change.ids().size());
    json.writeStringField("message", change.message());
    json.writeEndObject();
    json.writeObjectFieldStart("geometry");
    json.writeStringField("type", "LineString");
    json.writeArrayFieldStart("coordinates");
    for (Point point : change.line()) {
      LatLon at = plane.toGeographic(point.x(), point.y());
      json.writeStartArray();
      json.writeNumber(Decimals.format(at.lon(), DEGREE_DECIMALS));
      json.writeNumber(Decimals.format(at.lat(), DEGREE_DECIMALS));
      json.writeEndArray();
    }
    json.writeEndArray();
    json.writeEndObject();
    json.writeEndObject();
  }
}
