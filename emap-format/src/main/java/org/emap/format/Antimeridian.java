package org.emap.format;

import java.util.ArrayList;
import java.util.List;

/** Draws a segment in degrees, cut where it crosses longitude 180 (RFC 7946, section 3.1.9). */
final class Antimeridian {
  /** Halvings that find the crossing on an edge of 50 m to under a micrometre. */
  private static final int HALVINGS = 26;

  /** Degrees that a part must span, or nine decimals would not tell it from a point on the cut. */
  private static final double LEAST_SPAN = 1e-9;

  record Position(double lon, double lat, double height) {}

  private Antimeridian() {}

  /** One or more lines, each of which starts where the one before ends. */
  static List<List<Position>> parts(Segment segment, double chord, MapPlane plane) {
    Polyline line = new Polyline(segment, chord);
    List<List<Position>> parts = new ArrayList<>();
    List<Position> part = new ArrayList<>();
    for (int i = 0; i < line.size(); i++) {
      LatLon at = plane.toGeographic(line.point(i).x(), line.point(i).y());
      double before = i == 0 ? at.lon() : part.get(part.size() - 1).lon();
      if (Math.abs(at.lon() - before) > 180) {
        Position cut =
            crossing(segment, plane, line.station(i - 1), line.station(i), Math.signum(before));
        part.add(cut);
        parts.add(part);
        part = new ArrayList<>(List.of(new Position(-cut.lon, cut.lat, cut.height)));
      }
      part.add(new Position(at.lon(), at.lat(), line.height(i)));
    }
    parts.add(part);
    // A segment that only starts or ends on the antimeridian is not divided by it.
    for (int end : new int[] {parts.size() - 1, 0}) {
      if (parts.size() > 1
          && parts.get(end).size() == 2
          && parts.get(end).stream().allMatch(v -> 180 - Math.abs(v.lon) < LEAST_SPAN)) {
        parts.remove(end);
      }
    }
    return parts;
  }

  /** The point of the curve itself, so that an import finds the line untouched. */
  private static Position crossing(
      Segment segment, MapPlane plane, double from, double to, double side) {
    double station = (from + to) / 2;
    double lat = 0;
    for (int i = 0; i < HALVINGS; i++) {
      Point point = segment.curve().point(station);
      LatLon at = plane.toGeographic(point.x(), point.y());
      lat = at.lat();
      station += Math.scalb(to - from, -2 - i) * (at.lon() * side > 0 ? 1 : -1);
    }
    return new Position(180 * side, lat, segment.heights().at(station));
  }
}
