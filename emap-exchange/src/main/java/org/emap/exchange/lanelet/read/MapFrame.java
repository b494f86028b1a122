package org.emap.exchange.lanelet.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.emap.exchange.FilePlaces;
import org.emap.exchange.foreign.Omissions;
import org.emap.exchange.lanelet.read.OsmFile.OsmPoint;
import org.emap.exchange.xml.XmlNode;
import org.emap.format.Crs;
import org.emap.format.EmapException;
import org.emap.format.LatLon;
import org.emap.format.MapPlane;
import org.emap.format.Point;
import org.jspecify.annotations.Nullable;

/**
 * The plane in which a map's points are measured. Latitudes and longitudes count if every point has
 * them. Otherwise the map is Autoware's, whose local coordinates need a system from the user, from
 * the points' MGRS squares, or from the projector file beside the map.
 *
 * @param system that of the lanes which are handed on
 * @param toPlane from a point of the file to metres
 * @param toSystem from those metres to the system
 */
record MapFrame(Crs system, Function<OsmPoint, Point> toPlane, UnaryOperator<Point> toSystem) {
  private static final String PROJECTOR = "map_projector_info.yaml";
  private static final int PROJECTOR_BYTES = 1 << 16;

  private static final String BANDS = "CDEFGHJKLMNPQRSTUVWX";
  private static final String COLUMNS = "ABCDEFGHJKLMNPQRSTUVWXYZ";
  private static final Pattern SQUARE =
      Pattern.compile("(0?[1-9]|[1-5]\\d|60)([C-HJ-NP-X])([A-HJ-NP-Z])([A-HJ-NP-V])\\d*");

  /**
   * Metres: the side of an MGRS square, the cycle of their rows, and a degree of latitude in UTM.
   */
  private static final double SIDE = 1e5;

  private static final double ROW_CYCLE = 2e6;
  private static final double DEGREE = 110_900;

  /** For a map whose lanes use these points, of which there is at least one. */
  static MapFrame of(Path file, List<OsmPoint> points, @Nullable Crs given, Omissions omissions) {
    boolean local = points.stream().allMatch(point -> !Double.isNaN(point.x() + point.y()));
    if (given != null && !given.isGeographic() && local) {
      return inGrid(given, point -> new Point(0, 0));
    }
    OsmPoint unplaced =
        points.stream()
            .filter(point -> !(Math.abs(point.lat()) <= 90 && Math.abs(point.lon()) <= 180))
            .findFirst()
            .orElse(null);
    OsmPoint first = points.get(0);
    // Some writers fill the place of the degrees with one and the same number.
    boolean placed =
        unplaced == null
            && (!local
                || points.stream()
                    .anyMatch(point -> point.lat() != first.lat() || point.lon() != first.lon()));
    if (placed) {
      return inDegrees(first, given, omissions);
    }
    if (!local) {
      throw FilePlaces.lines(file)
          .refusal(
              unplaced == null ? first.line() : unplaced.line(),
              "the node has no valid lat and lon, and not all nodes have local_x and local_y");
    }
    if (points.stream().allMatch(point -> SQUARE.matcher(point.square()).matches())) {
      return inGrid(zoneOf(first.square()), point -> cornerOf(point.square()));
    }
    return ofProjector(file, omissions);
  }

  private static MapFrame inDegrees(OsmPoint first, @Nullable Crs given, Omissions omissions) {
    if (given != null && !given.isGeographic()) {
      omissions.note(
          "--crs is not used, as the map has latitudes and longitudes and no local_x and local_y");
    }
    if (Math.abs(first.lat()) < 1 && Math.abs(first.lon()) < 1) {
      omissions.note(
          "it lies in the sea near 0, 0, so its latitudes and longitudes are likely made up");
    }
    MapPlane plane = MapPlane.centredOn(first.lat(), first.lon());
    return new MapFrame(
        given != null && given.isGeographic() ? given : Crs.parse(Crs.WGS84),
        point -> plane.toPlane(point.lat(), point.lon()),
        point -> {
          LatLon at = plane.toGeographic(point.x(), point.y());
          return new Point(at.lon(), at.lat());
        });
  }

  private static MapFrame inGrid(Crs system, Function<OsmPoint, Point> origin) {
    return new MapFrame(
        system,
        point ->
            new Point(origin.apply(point).x() + point.x(), origin.apply(point).y() + point.y()),
        UnaryOperator.identity());
  }

  private static MapFrame ofProjector(Path file, Omissions omissions) {
    Map<String, String> settings = settings(file.resolveSibling(PROJECTOR));
    String type = settings.getOrDefault("projector_type", "");
    String square = settings.getOrDefault("mgrs_grid", "");
    double lat = XmlNode.parse(settings.getOrDefault("latitude", ""));
    double lon = XmlNode.parse(settings.getOrDefault("longitude", ""));
    boolean hasOrigin = Math.abs(lat) <= 90 && Math.abs(lon) <= 180;
    MapFrame frame;
    if (type.equals("MGRS") && SQUARE.matcher(square).matches()) {
      Point corner = cornerOf(square);
      frame = inGrid(zoneOf(square), point -> corner);
    } else if (type.equals("LocalCartesianUTM") && hasOrigin) {
      Crs zone = utm(zoneAt(lat, lon), lat >= 0);
      Point origin = zone.fromWgs84(lat, lon);
      frame = inGrid(zone, point -> origin);
    } else if ((type.equals("TransverseMercator") || type.equals("LocalCartesian")) && hasOrigin) {
      double scale =
          type.equals("LocalCartesian")
              ? 1
              : XmlNode.parse(settings.getOrDefault("scale_factor", "0.9996"));
      frame =
          inGrid(
              Crs.parse(
                  "+proj=tmerc +lat_0="
                      + lat
                      + " +lon_0="
                      + lon
                      + " +k="
                      + scale
                      + " +datum=WGS84"),
              point -> new Point(0, 0));
    } else {
      throw new EmapException(
          file
              + ": it has only local_x and local_y, and so does not say where it lies; put its "
              + PROJECTOR
              + " beside it, or give their system, as in --crs '+proj=tmerc +lat_0=35.9 +lon_0=139.9'");
    }
    omissions.note("it is placed by the " + PROJECTOR + " beside it");
    return frame;
  }

  /** The file is a few lines of a key and a value; none if it is missing. */
  private static Map<String, String> settings(Path projector) {
    Map<String, String> settings = new HashMap<>();
    if (Files.isRegularFile(projector)) {
      try (InputStream in = Files.newInputStream(projector)) {
        Pattern.compile("(?m)^[ \\t]*(\\w+):[ \\t]*[\"']?([\\w.+-]+)")
            .matcher(new String(in.readNBytes(PROJECTOR_BYTES), StandardCharsets.UTF_8))
            .results()
            .forEach(setting -> settings.put(setting.group(1), setting.group(2)));
      } catch (IOException e) {
        throw EmapException.of(projector, e);
      }
    }
    return settings;
  }

  /** The standard zone, with its widening over south-west Norway. */
  private static int zoneAt(double lat, double lon) {
    return lat >= 56 && lat < 64 && lon >= 3 && lon < 6 ? 32 : (int) ((lon + 180) / 6) % 60 + 1;
  }

  private static Crs utm(int zone, boolean north) {
    return Crs.parse("EPSG:" + ((north ? 32_600 : 32_700) + zone));
  }

  private static Matcher parts(String square) {
    Matcher parts = SQUARE.matcher(square);
    if (!parts.matches()) {
      throw new IllegalArgumentException(square);
    }
    return parts;
  }

  private static Crs zoneOf(String square) {
    Matcher parts = parts(square);
    return utm(Integer.parseInt(parts.group(1)), parts.group(2).charAt(0) >= 'N');
  }

  /** The south-west corner of a 100 km square in its UTM zone. */
  private static Point cornerOf(String square) {
    Matcher parts = parts(square);
    int zone = Integer.parseInt(parts.group(1));
    double north = SIDE * (COLUMNS.indexOf(parts.group(4)) - (zone % 2 == 0 ? 5 : 0));
    // The letters of the rows repeat, and the band of latitude tells which cycle is meant.
    double lat = 8 * BANDS.indexOf(parts.group(2)) - 76;
    double middle = lat * DEGREE + (lat < 0 ? 1e7 : 0);
    return new Point(
        SIDE * (COLUMNS.indexOf(parts.group(3)) % 8 + 1),
        north + ROW_CYCLE * Math.rint((middle - north) / ROW_CYCLE));
  }
}
