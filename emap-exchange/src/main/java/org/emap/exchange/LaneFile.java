package org.emap.exchange;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.emap.format.Crs;
import org.emap.format.EmapException;
import org.emap.format.LatLon;
import org.emap.format.MapPlane;
import org.emap.format.Point;
import org.emap.format.internal.StationedLine;

/**
 * All that a reader gives to the importer.
 *
 * @param crs the system of the lanes' coordinates
 * @param lanes in the file's order
 * @param linksAreOwn whether the format has links of its own, so that a lane with none has none. In
 *     a GIS layer such a lane was just drawn, and is linked by its position.
 * @param members what an export says about its whole map, such as {@code plane} and {@code
 *     tolerance}
 * @param notLines the places of the features that are skipped because they are no line
 * @param warnings whatever else was skipped or assumed, counted, in one line a kind
 */
public record LaneFile(
    FilePlaces places,
    Crs crs,
    List<PlainLane> lanes,
    boolean linksAreOwn,
    Map<String, String> members,
    List<Integer> notLines,
    List<String> warnings) {
  /** Metres from the plane's origin; there, east or west of it, lengths are 1.2 % too long. */
  public static final double MAX_REACH = 1e6;

  /** Metres up or down. Beyond any road, so a mark for "no height", such as -9999 or -1e38. */
  private static final double MAX_HEIGHT = 9000;

  /** Refuses a file with no lane. */
  public LaneFile {
    if (lanes.isEmpty()) {
      throw new EmapException(
          places.file()
              + (linksAreOwn
                  ? ": holds no lane for cars"
                  : ": holds no LineString or MultiLineString"));
    }
  }

  /** Somebody else's map, in a text format with links of its own. */
  public static LaneFile of(Path file, Crs crs, List<PlainLane> lanes, List<String> warnings) {
    return new LaneFile(FilePlaces.lines(file), crs, lanes, true, Map.of(), List.of(), warnings);
  }

  /** A member that is a number; else NaN. */
  public double number(String name) {
    try {
      return Double.parseDouble(members.getOrDefault(name, "NaN"));
    } catch (NumberFormatException text) {
      return Double.NaN;
    }
  }

  /** Where a lane starts; refuses a place that is not on Earth. */
  public LatLon start(PlainLane lane) {
    return position(lane, lane.parts().get(0), 0);
  }

  /** A lane's parts in WGS 84. */
  public List<List<LatLon>> inDegrees(PlainLane lane) {
    return lane.parts().stream()
        .map(p -> IntStream.range(0, p.size()).mapToObj(i -> position(lane, p, i)).toList())
        .toList();
  }

  /** A lane's parts in a plane; refuses one too far away for it. */
  public List<StationedLine> inPlane(PlainLane lane, MapPlane plane) {
    List<StationedLine> parts = new ArrayList<>();
    for (StationedLine part : lane.parts()) {
      double[] xyz = new double[3 * part.size()];
      for (int i = 0; i < part.size(); i++) {
        LatLon at = position(lane, part, i);
        if (at.distanceTo(plane.origin()) > MAX_REACH) {
          throw places.refusal(
              lane.place(),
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

  private LatLon position(PlainLane lane, StationedLine part, int vertex) {
    double x = part.x(vertex);
    double y = part.y(vertex);
    boolean degrees = crs.name().equals(Crs.WGS84);
    // A line across the antimeridian may run on beyond 180 degrees.
    if (!crs.isGeographic() || (Math.abs(y) <= 90 && Math.abs(x) <= 360)) {
      LatLon at = degrees ? new LatLon(y, x) : crs.toWgs84(x, y);
      if (!Double.isNaN(at.lat())) {
        return at;
      }
    }
    String expected =
        degrees
            ? "a longitude and a latitude; save the file in EPSG:4326, or with its 'crs' member, or name its system with --crs"
            : "a position in " + crs.name();
    throw places.refusal(
        lane.place(), String.format(Locale.ROOT, "%.9g, %.9g is not ", x, y) + expected);
  }
}
