package org.emap.navigator;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.emap.format.Clothoid;
import org.emap.format.Emap;
import org.emap.format.HeightProfile;
import org.emap.format.Link;
import org.emap.format.LinkKind;
import org.emap.format.Point;
import org.emap.format.Segment;

/** Small maps of lines and arcs in the plane of {@link Route}. Each lane starts heading east. */
final class Roads {
  private final Map<Integer, Segment> segments = new HashMap<>();

  /** Lane 1 on the x axis from -100 m to 3 km, and lane 2 on its left. */
  static Emap twoLanes() {
    return new Roads().line(1, -100, 0, 3100).line(2, -100, 3.5, 3100).beside(1, 2).map();
  }

  /** Segment 1 on the x axis from -100 m to 3 km. */
  static Emap oneLane() {
    return new Roads().line(1, -100, 0, 3100).map();
  }

  Roads line(int id, double x, double y, double metres) {
    return add(id, new Clothoid(x, y, 0, 0, 0, metres));
  }

  Roads add(int id, Clothoid curve) {
    segments.put(id, Segment.of(id, curve));
    return this;
  }

  /** Continues a segment by an arc, to the left for positive degrees. */
  Roads arc(int from, int id, double degrees, double radius) {
    return next(
        from, id, Math.signum(degrees) / radius, Math.toRadians(Math.abs(degrees)) * radius);
  }

  Roads straight(int from, int id, double metres) {
    return next(from, id, 0, metres);
  }

  private Roads next(int from, int id, double curvature, double metres) {
    Clothoid before = segments.get(from).curve();
    Point end = before.end();
    add(id, new Clothoid(end.x(), end.y(), before.heading(before.length()), curvature, 0, metres));
    return link(from, Link.front(id));
  }

  Roads beside(int right, int left) {
    segments.compute(right, (id, segment) -> segment.withPlace(1, 2, 3.5));
    segments.compute(left, (id, segment) -> segment.withPlace(2, 2, 3.5));
    return side(right, LinkKind.LEFT, left).side(left, LinkKind.RIGHT, right);
  }

  Roads opposite(int one, int other) {
    return side(one, LinkKind.ONCOMING, other).side(other, LinkKind.ONCOMING, one);
  }

  Roads heights(int id, double start, double end) {
    Segment segment = segments.get(id);
    segments.put(
        id,
        segment.withHeights(
            HeightProfile.of(new double[] {0, segment.length()}, new double[] {start, end})));
    return this;
  }

  private Roads side(int from, LinkKind kind, int to) {
    return link(from, new Link(kind, to, 0, segments.get(from).length()));
  }

  private Roads link(int from, Link link) {
    Segment segment = segments.get(from);
    segments.put(
        from, segment.withLinks(Stream.concat(segment.links().stream(), Stream.of(link)).toList()));
    return this;
  }

  Emap map() {
    return new Emap(Route.PLANE, List.copyOf(segments.values()), 0.05, "EPSG:4326");
  }
}
