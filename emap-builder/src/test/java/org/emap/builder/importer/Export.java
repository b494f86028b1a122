package org.emap.builder.importer;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.emap.builder.MapImport;
import org.emap.builder.link.SideLinker;
import org.emap.format.Clothoid;
import org.emap.format.Crs;
import org.emap.format.Emap;
import org.emap.format.GeoJson;
import org.emap.format.HeightProfile;
import org.emap.format.LatLon;
import org.emap.format.Link;
import org.emap.format.MapPlane;
import org.emap.format.Segment;

/** An exported map that a test edits as a GIS would, and imports again. */
final class Export {
  static final MapPlane PLANE = MapPlane.centredOn(52.42, 10.74);

  /**
   * Two lanes east and one west, 300 m long and 100 m up; then a bend to the right.
   *
   * <pre>
   * y = 7      33 <- 32 <- 31
   * y = 3.5    21 -> 22 -> 23
   * y = 0      11 -> 12 -> 13 -> 14
   * </pre>
   */
  static final Emap ROAD = road();

  private final ObjectMapper mapper = new ObjectMapper();
  private final Path file;
  private final ObjectNode root;

  Export(Path folder) {
    this(folder, ROAD, 0.005);
  }

  Export(Path folder, Emap map, double chord) {
    file = folder.resolve("lanes.geojson");
    GeoJson.write(map, chord, file);
    try {
      root = (ObjectNode) mapper.readTree(file.toFile());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Emap road() {
    List<Segment> segments = new ArrayList<>();
    for (int k = 0; k < 3; k++) {
      segments.add(segment(11 + k, new Clothoid(100 * k, 0, 0, 0, 0, 100), true));
      segments.add(segment(21 + k, new Clothoid(100 * k, 3.5, 0, 0, 0, 100), k < 2));
      segments.add(segment(31 + k, new Clothoid(300 - 100 * k, 7, Math.PI, 0, 0, 100), k < 2));
    }
    segments.add(
        segment(14, new Clothoid(300, 0, 0, -0.002, -1.2345e-4, 90), false)
            .withHeights(HeightProfile.of(new double[] {0, 33, 90}, new double[] {100, 101, 99})));
    return new Emap(PLANE, SideLinker.link(segments), 0.05, Crs.WGS84);
  }

  private static Segment segment(int id, Clothoid curve, boolean goesOn) {
    HeightProfile level =
        HeightProfile.of(new double[] {0, curve.length()}, new double[] {100, 100});
    List<Link> front = goesOn ? List.of(Link.front(id + 1)) : List.of();
    return new Segment(id, curve, level, 3.5, 1, 1, 4, 0.031, front);
  }

  Path file() {
    return file;
  }

  ObjectNode collection() {
    return root;
  }

  private ArrayNode features() {
    return (ArrayNode) root.get("features");
  }

  void forEach(Consumer<ObjectNode> edit) {
    features().forEach(feature -> edit.accept((ObjectNode) feature));
  }

  private int place(int id) {
    int place = 0;
    while (features().get(place).at("/properties/id").asInt() != id) {
      place++;
    }
    return place;
  }

  ObjectNode feature(int id) {
    return (ObjectNode) features().get(place(id));
  }

  ObjectNode properties(int id) {
    return feature(id).withObjectProperty("properties");
  }

  ArrayNode vertices(int id) {
    return (ArrayNode) feature(id).at("/geometry/coordinates");
  }

  void delete(int id) {
    features().remove(place(id));
  }

  /** Pastes a feature with all its properties at the top of the file. */
  ObjectNode copy(int id) {
    ObjectNode copy = feature(id).deepCopy();
    features().insert(0, copy);
    return copy;
  }

  /** Adds a feature whose properties are all null. */
  ObjectNode add() {
    ObjectNode feature = features().addObject().put("type", "Feature");
    ObjectNode properties = feature.putObject("properties");
    features().get(0).get("properties").fieldNames().forEachRemaining(properties::putNull);
    return feature;
  }

  /** Gives a feature a line through x, y, x, y... of the plane, at one height. */
  static void draw(ObjectNode feature, double height, double... xy) {
    ArrayNode line =
        feature.putObject("geometry").put("type", "LineString").putArray("coordinates");
    for (int i = 0; i < xy.length; i += 2) {
      LatLon at = PLANE.toGeographic(xy[i], xy[i + 1]);
      line.addArray().add(at.lon()).add(at.lat()).add(height);
    }
  }

  static Iterable<JsonNode> positions(ObjectNode feature) {
    return feature.at("/geometry/coordinates");
  }

  MapImport reimport() {
    try {
      mapper.writeValue(file.toFile(), root);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return MapImport.read(file);
  }
}
