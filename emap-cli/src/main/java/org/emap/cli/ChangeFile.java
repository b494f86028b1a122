package org.emap.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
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
    List<List<LatLon>> parts = cutAtAntimeridian(change.line(), plane);
    json.writeStringField("type", parts.size() == 1 ? "LineString" : "MultiLineString");
    json.writeFieldName("coordinates");
    if (parts.size() == 1) {
      writeLine(parts.get(0), json);
    } else {
      json.writeStartArray();
      for (List<LatLon> part : parts) {
        writeLine(part, json);
      }
      json.writeEndArray();
    }
    json.writeEndObject();
    json.writeEndObject();
  }

  /** A GIS would otherwise draw the edge that crosses it round the Earth (RFC 7946, 3.1.9). */
  private static List<List<LatLon>> cutAtAntimeridian(List<Point> line, MapPlane plane) {
    List<LatLon> part = new ArrayList<>();
    List<List<LatLon>> parts = new ArrayList<>(List.of(part));
    for (Point point : line) {
      LatLon at = plane.toGeographic(point.x(), point.y());
      LatLon before = part.isEmpty() ? at : part.get(part.size() - 1);
      if (Math.abs(at.lon() - before.lon()) > 180) {
        double cut = Math.copySign(180, before.lon());
        double share = (cut - before.lon()) / (at.lon() + 2 * cut - before.lon());
        double lat = before.lat() + (share > 0 ? share : 0) * (at.lat() - before.lat());
        part.add(new LatLon(lat, cut));
        part = new ArrayList<>(List.of(new LatLon(lat, -cut)));
        parts.add(part);
      }
      part.add(at);
    }
    return parts;
  }

  private static void writeLine(List<LatLon> line, JsonGenerator json) throws IOException {
    json.writeStartArray();
    for (LatLon at : line) {
      json.writeStartArray();
      json.writeNumber(Decimals.format(at.lon(), DEGREE_DECIMALS));
      json.writeNumber(Decimals.format(at.lat(), DEGREE_DECIMALS));
      json.writeEndArray();
    }
    json.writeEndArray();
  }
}
