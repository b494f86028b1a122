package org.emap.exchange.geojson;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.emap.format.Crs;
import org.emap.format.EmapException;
import org.emap.format.LatLon;
import org.emap.format.MapPlane;
import org.emap.format.Point;
import org.emap.format.internal.StationedLine;
import org.jspecify.annotations.Nullable;

/**
 * The LineStrings and MultiLineStrings of a GeoJSON file. Coordinates are WGS 84 degrees, unless
 * the file names another system in the {@code crs} member that GIS tools still write.
 *
 * @param <T> what the caller keeps of a feature's properties
 */
public final class LineFile<T> {
  /** The name under which a feature's own {@code id} member is put among its properties. */
  public static final String FEATURE_ID = "@id";

  /** Metres from the plane's origin; there, east or west of it, lengths are 1.2 % too long. */
  private static final double MAX_REACH = 1e6;

  /** Metres up or down. Beyond any road, so a mark for "no height", such as -9999 or -1e38. */
  private static final double MAX_HEIGHT = 9000;

  private static final Pattern EPSG_CODE = Pattern.compile("(?i)EPSG(?:[:/][\\d.]*)?[:/](\\d+)");

  /** WGS 84 in degrees with and without heights. */
  private static final Pattern WGS84 = Pattern.compile("(?i).*CRS:?84h?|EPSG:(4326|4979)");

  private final Path file;
  private final JsonNode members;
  private final List<Feature<T>> features;
  private final List<Integer> skipped;
  private final @Nullable Crs crs;

  /**
   * One feature with lines.
   *
   * @param line of the file on which it starts
   * @param properties what the caller made of them
   * @param parts in the file's coordinates, each of two or more vertices
   */
  public record Feature<T>(int line, T properties, List<StationedLine> parts) {}

  LineFile(Path file, JsonNode members, List<Feature<T>> features, List<Integer> skipped) {
    if (features.isEmpty()) {
      throw new EmapException(file + ": holds no LineString or MultiLineString");
    }
    this.file = file;
    this.members = members;
    this.features = features;
    this.skipped = skipped;
    crs = crs(file, members.path("crs"));
  }

  /**
   * Reads a file with at least one line.
   *
   * @param reader takes the properties of each feature; to an {@link EmapException} that it throws,
   *     file and line are added
   */
  public static <T> LineFile<T> read(Path file, Function<JsonNode, T> reader) {
    return FeatureParser.parse(file, reader);
  }

  private static @Nullable Crs crs(Path file, JsonNode member) {
    if (member.isMissingNode() || member.isNull()) {
      return null;
    }
    JsonNode properties = member.path("properties");
    String name =
        properties.has("code")
            ? "EPSG:" + properties.path("code").asText()
            : properties.path("name").asText(member.asText());
    Matcher code = EPSG_CODE.matcher(name);
    name = code.find() ? "EPSG:" + code.group(1) : name;
    try {
      return WGS84.matcher(name).matches() ? null : Crs.parse(name);
    } catch (EmapException e) {
      throw new EmapException(
          file + ": its coordinate system '" + name + "' is unknown; save it in EPSG:4326", e);
    }
  }

  /** The features with lines, in the file's order; never empty. */
  public List<Feature<T>> features() {
    return features;
  }

  /** The lines of the file on which features with another geometry, or none, start. */
  public List<Integer> skipped() {
    return skipped;
  }

  /** A member of the collection that is text or a number; else a missing node. */
  public JsonNode member(String name) {
    return members.path(name);
  }

  /** The name of the file's coordinate system. */
  public String crsName() {
    return crs == null ? Crs.WGS84 : crs.name();
  }

  /** Whether the file's coordinates are degrees. */
  public boolean isGeographic() {
    return crs == null || crs.isGeographic();
  }

  /** Where a feature starts; refuses a place that is not on Earth. */
  public LatLon start(Feature<T> feature) {
    return position(feature, feature.parts.get(0), 0);
  }

  /** A feature's lines in WGS 84. */
  public List<List<LatLon>> inDegrees(Feature<T> feature) {
    return feature.parts.stream()
        .map(p -> IntStream.range(0, p.size()).mapToObj(i -> position(feature, p, i)).toList())
        .toList();
  }

  /** A feature's lines in a plane; refuses one too far away for it. */
  public List<StationedLine> inPlane(Feature<T> feature, MapPlane plane) {
    List<StationedLine> parts = new ArrayList<>();
    for (StationedLine part : feature.parts) {
      double[] xyz = new double[3 * part.size()];
      for (int i = 0; i < part.size(); i++) {
        LatLon at = position(feature, part, i);
        if (at.distanceTo(plane.origin()) > MAX_REACH) {
          throw refusal(
              feature.line,
              String.format(
                  Locale.ROOT,
                  "longitude %.5f, latitude %.5f is over %.0f km from the middle of the map",
                  at.lon(),
                  at.lat(),
                  MAX_REACH / 1000));
        }
        Point point = plane.toPlane(at.lat(), at.lon());
        xyz[3 * i] = point.x();
        xyz[3 * i + 1] = point.y();
        xyz[3 * i + 2] = Math.abs(part.z(i)) < MAX_HEIGHT ? part.z(i) : Double.NaN;
      }
      parts.add(StationedLine.ofTriples(xyz));
    }
    return parts;
  }

  private LatLon position(Feature<T> feature, StationedLine part, int vertex) {
    double x = part.x(vertex);
    double y = part.y(vertex);
    LatLon at = crs == null ? new LatLon(y, x) : crs.toWgs84(x, y);
    // A line across the antimeridian runs on beyond 180 degrees.
    if (!(Math.abs(at.lat()) <= 90 && Math.abs(at.lon()) <= 360)) {
      String expected =
          crs == null
              ? "a longitude and a latitude; save the file in EPSG:4326, or with its 'crs' member"
              : "a position in " + crs.name();
      throw refusal(
          feature.line, String.format(Locale.ROOT, "%.9g, %.9g is not ", x, y) + expected);
    }
    return at;
  }

  /** A message about one line of a file. */
  public static String at(Path file, int line, String text) {
    return file + ", line " + line + ": " + text;
  }

  /** A refusal of the file for what is on one line of it, to be thrown. */
  public EmapException refusal(int line, String cause) {
    return refusal(file, line, cause);
  }

  static EmapException refusal(Path file, int line, String cause) {
    return new EmapException(at(file, line, cause));
  }
}
