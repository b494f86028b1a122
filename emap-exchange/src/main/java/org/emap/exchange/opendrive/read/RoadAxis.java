package org.emap.exchange.opendrive.read;

import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.function.DoubleFunction;
import org.emap.exchange.xml.XmlNode;
import org.emap.format.Clothoid;
import org.emap.format.Point;
import org.emap.format.internal.Cubic;
import org.emap.format.internal.StationedLine;

/** The reference line of a road, of any of the five geometries. */
final class RoadAxis {
  /** Metres of one road, and radians that one geometry may turn; more is damage. */
  static final double MAX_LENGTH = 100_000;

  private static final double MAX_TURN = 100;

  /** Metres between the points by which a polynomial's length is measured. */
  private static final double STEP = 0.25;

  private final Piecewise<DoubleFunction<AxisPoint>> geometries;

  /** A place on the line, with its heading in radians anticlockwise from the x axis. */
  record AxisPoint(double x, double y, double heading) {
    double distanceTo(AxisPoint other) {
      return Math.hypot(other.x - x, other.y - y);
    }
  }

  RoadAxis(XmlNode road) {
    List<XmlNode> elements =
        road.all("planView", "geometry").stream()
            .filter(geometry -> geometry.number("length") > 0)
            .toList();
    geometries = new Piecewise<>(elements, "s", 0, RoadAxis::geometry);
  }

  boolean isEmpty() {
    return geometries.isEmpty();
  }

  NavigableSet<Double> joints() {
    return geometries.stations();
  }

  AxisPoint at(double station) {
    return Objects.requireNonNull(geometries.at(Math.max(station, joints().first())))
        .apply(station);
  }

  private static DoubleFunction<AxisPoint> geometry(XmlNode geometry, double start) {
    double length = geometry.number("length");
    AxisPoint origin =
        new AxisPoint(geometry.number("x"), geometry.number("y"), geometry.number("hdg"));
    if (length > MAX_LENGTH) {
      throw geometry.refusal("the geometry is longer than the limit of 100 km");
    }
    for (XmlNode shape : geometry.children()) {
      DoubleFunction<AxisPoint> local =
          switch (shape.name()) {
            case "line" -> along -> new AxisPoint(along, 0, 0);
            case "arc" ->
                spiral(shape, shape.number("curvature"), shape.number("curvature"), length);
            case "spiral" ->
                spiral(shape, shape.number("curvStart"), shape.number("curvEnd"), length);
            case "poly3" ->
                polynomial(
                    new Cubic(0, 0, 1, 0, 0), Piecewise.cubic(shape, 0, ""), length, length, false);
            case "paramPoly3" -> parametric(shape, length);
            default -> null;
          };
      if (local != null) {
        double cos = StrictMath.cos(origin.heading);
        double sin = StrictMath.sin(origin.heading);
        return station -> {
          AxisPoint at = local.apply(Math.max(0, Math.min(length, station - start)));
          return new AxisPoint(
              origin.x + at.x * cos - at.y * sin,
              origin.y + at.x * sin + at.y * cos,
              origin.heading + at.heading);
        };
      }
    }
    throw geometry.refusal("the geometry is no line, arc, spiral, poly3 or paramPoly3");
  }

  private static DoubleFunction<AxisPoint> spiral(
      XmlNode shape, double first, double last, double length) {
    if (!((Math.abs(first) + Math.abs(last)) / 2 * length < MAX_TURN
        && Double.isFinite((last - first) / length))) {
      throw shape.refusal("the curvature is beyond that of any road");
    }
    Clothoid curve = new Clothoid(0, 0, 0, first, (last - first) / length, length);
    return along -> {
      Point at = curve.point(along);
      return new AxisPoint(at.x(), at.y(), curve.heading(along));
    };
  }

  private static DoubleFunction<AxisPoint> parametric(XmlNode shape, double length) {
    Cubic u = Piecewise.cubic(shape, 0, "U");
    Cubic v = Piecewise.cubic(shape, 0, "V");
    // Writers that leave the range out do not agree on it, so the one that gives the length counts.
    boolean inMetres =
        shape.get("pRange").isEmpty()
            ? Math.abs(trace(u, v, length, length).length() - length)
                < Math.abs(trace(u, v, 1, length).length() - length)
            : shape.get("pRange").equalsIgnoreCase("arcLength");
    return polynomial(u, v, inMetres ? length : 1, length, true);
  }

  /**
   * A curve by its arc length, which its parameter is not.
   *
   * @param whole whether the curve ends where its parameter does, and not where its length is
   *     reached
   */
  private static DoubleFunction<AxisPoint> polynomial(
      Cubic u, Cubic v, double range, double length, boolean whole) {
    StationedLine trace = trace(u, v, range, length);
    double scale = whole ? trace.length() / length : 1;
    return along -> {
      double p = trace.heightAt(along * scale);
      // Where the curve starts from rest, its direction is that just beside the place.
      double q = Math.max(range * 1e-9, Math.min(range * (1 - 1e-9), p));
      return new AxisPoint(u.at(p), v.at(p), StrictMath.atan2(v.slope(q), u.slope(q)));
    };
  }

  /** The curve as a polyline, with its parameter in the place of the height. */
  private static StationedLine trace(Cubic u, Cubic v, double range, double length) {
    int edges = 16 + (int) Math.min(length / STEP, 4000);
    double[] xyz = new double[3 * (edges + 1)];
    for (int i = 0; i <= edges; i++) {
      double p = range * i / edges;
      xyz[3 * i] = u.at(p);
      xyz[3 * i + 1] = v.at(p);
      xyz[3 * i + 2] = p;
    }
    return StationedLine.ofTriples(xyz);
  }
}
