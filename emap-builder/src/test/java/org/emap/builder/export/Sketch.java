package org.emap.builder.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.emap.builder.link.SideLinker;
import org.emap.format.Clothoid;
import org.emap.format.Crs;
import org.emap.format.Emap;
import org.emap.format.HeightProfile;
import org.emap.format.Link;
import org.emap.format.MapPlane;
import org.emap.format.Point;
import org.emap.format.Segment;

/** Draws lanes with a pen. Segments are numbered from 1, and linked as a built map would be. */
final class Sketch {
  private final List<Segment> segments = new ArrayList<>();
  private Point at = new Point(0, 0);
  private double heading;
  private double height = Double.NaN;
  private double grade;

  /** Lifts the pen, and sets it down heading east. */
  Sketch from(double x, double y) {
    return from(x, y, 0);
  }

  /** Lifts the pen, and sets it down heading so many degrees anticlockwise from east. */
  Sketch from(double x, double y, double degrees) {
    at = new Point(x, y);
    heading = Math.toRadians(degrees);
    return this;
  }

  Sketch climbing(double height, double grade) {
    this.height = height;
    this.grade = grade;
    return this;
  }

  Sketch kink(double degrees) {
    heading += Math.toRadians(degrees);
    return this;
  }

  Sketch straight(double length) {
    return curve(0, 0, length);
  }

  /** Positive degrees turn left. */
  Sketch bend(double radius, double degrees) {
    return curve(Math.signum(degrees) / radius, 0, radius * Math.toRadians(Math.abs(degrees)));
  }

  /** Two arcs that move so far to the left while going so far ahead. */
  Sketch shift(double left, double ahead) {
    double radius = (left * left + ahead * ahead) / (4 * Math.abs(left));
    double degrees = Math.toDegrees(2 * Math.atan2(left, ahead));
    return bend(radius, degrees).bend(radius, -degrees);
  }

  Sketch curve(double curvature, double rate, double length) {
    Clothoid curve = new Clothoid(at.x(), at.y(), heading, curvature, rate, length);
    Segment segment = Segment.of(segments.size() + 1, curve);
    double[] heights = {height, height + grade * length};
    segments.add(
        Double.isNaN(height)
            ? segment
            : segment.withHeights(HeightProfile.of(new double[] {0, length}, heights)));
    at = curve.end();
    heading = curve.heading(length);
    height = heights[1];
    return this;
  }

  /** The same map with attributes on one segment. */
  static Emap with(Emap map, int id, Map<String, ?> attributes) {
    return map.withSegments(
        map.segments().stream()
            .map(s -> s.id() == id ? s.withDetails(s.details().withAttributes(attributes)) : s)
            .toList());
  }

  Emap map() {
    return mapWithout((segment, link) -> false);
  }

  /** The map once an engineer has removed some links. */
  Emap mapWithout(BiPredicate<Segment, Link> removed) {
    List<Segment> chained = new ArrayList<>();
    for (Segment segment : segments) {
      Point end = segment.curve().end();
      chained.add(
          segment.withLinks(
              segments.stream()
                  .filter(next -> next.curve().start().distanceTo(end) < 1e-3)
                  .map(next -> Link.front(next.id()))
                  .toList()));
    }
    List<Segment> linked =
        SideLinker.link(chained).stream()
            .map(s -> s.withLinks(s.links().stream().filter(l -> !removed.test(s, l)).toList()))
            .toList();
    return new Emap(MapPlane.centredOn(52.42, 10.74), linked, 0.05, Crs.WGS84);
  }
}
