package org.emap.exchange.lanelet.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.emap.exchange.foreign.ForeignLane.LanePoint;
import org.emap.format.Point;
import org.emap.format.internal.StationedLine;

/** The middle and the width of the strip between two borders that run the same way. */
final class Midline {
  /**
   * Metres between the places on a border that are paired, and between the vertices that are kept.
   */
  private static final double STEP = 0.1;

  private static final double SPACING = 0.5;

  /** Metres by which a border is taken to go on, for the width at an end that is cut aslant. */
  private static final double OVERHANG = 5;

  private final StationedLine left;
  private final StationedLine right;

  private record Nearest(double distance, double height) {}

  Midline(StationedLine left, StationedLine right) {
    this.left = left;
    this.right = right;
  }

  /**
   * The middle, from that of the first edge to that of the last. Two points move along the borders,
   * each time the one that leaves them closer, so they stay abreast however unlike the borders are.
   */
  StationedLine middle() {
    int lefts = 1 + (int) (left.length() / STEP);
    int rights = 1 + (int) (right.length() / STEP);
    List<Point> points = new ArrayList<>();
    for (int l = 0, r = 0; l < lefts || r < rights; ) {
      Point a = left.pointAt(left.length() * l / lefts);
      Point b = right.pointAt(right.length() * r / rights);
      Point middle = between(a, b);
      if (points.isEmpty() || points.get(points.size() - 1).distanceTo(middle) >= SPACING) {
        points.add(middle);
      }
      if (r == rights
          || (l < lefts
              && left.pointAt(left.length() * (l + 1) / lefts).distanceTo(b)
                  < a.distanceTo(right.pointAt(right.length() * (r + 1) / rights)))) {
        l++;
      } else {
        r++;
      }
    }
    Point end = between(left.point(left.size() - 1), right.point(right.size() - 1));
    if (points.size() > 1 && points.get(points.size() - 1).distanceTo(end) < SPACING / 2) {
      points.remove(points.size() - 1);
    }
    points.add(end);
    return StationedLine.ofTriples(
        points.stream()
            .flatMapToDouble(at -> DoubleStream.of(at.x(), at.y(), Double.NaN))
            .toArray());
  }

  private static Point between(Point a, Point b) {
    return new Point((a.x() + b.x()) / 2, (a.y() + b.y()) / 2);
  }

  /** The strip along a centreline, whose missing heights are those of the borders. */
  List<LanePoint> along(StationedLine centre, Map<String, Object> attributes) {
    List<LanePoint> vertices = new ArrayList<>();
    for (int i = 0; i < centre.size(); i++) {
      // A long edge is divided: the width may change along it, and the fit is bound only at
      // vertices.
      double edge = i + 1 < centre.size() ? centre.station(i + 1) - centre.station(i) : 0;
      int parts = 1 + (int) (edge / (2 * SPACING));
      for (int part = 0; part < parts; part++) {
        double station = centre.station(i) + edge * part / parts;
        Point at = centre.pointAt(station);
        Nearest a = nearestOn(left, at);
        Nearest b = nearestOn(right, at);
        double height =
            Double.isNaN(centre.heightAt(station))
                ? (a.height + b.height) / 2
                : centre.heightAt(station);
        vertices.add(
            new LanePoint(
                at.x(),
                at.y(),
                height,
                a.distance + b.distance,
                centre.length() > 0 ? station / centre.length() : i,
                attributes));
      }
    }
    return vertices;
  }

  private static Nearest nearestOn(StationedLine border, Point at) {
    int nearest = 0;
    double least = Double.POSITIVE_INFINITY;
    double along = 0;
    for (int i = 0; i + 1 < border.size(); i++) {
      double dx = border.x(i + 1) - border.x(i);
      double dy = border.y(i + 1) - border.y(i);
      double share =
          dx == 0 && dy == 0
              ? 0
              : ((at.x() - border.x(i)) * dx + (at.y() - border.y(i)) * dy) / (dx * dx + dy * dy);
      double within = Math.max(0, Math.min(1, share));
      double east = border.x(i) + within * dx - at.x();
      double north = border.y(i) + within * dy - at.y();
      if (east * east + north * north < least) {
        least = east * east + north * north;
        nearest = i;
        along = share;
      }
    }
    double from = border.station(nearest);
    double to = border.station(nearest + 1);
    double station =
        Math.max(
            nearest == 0 ? -OVERHANG : from,
            Math.min(
                nearest + 2 == border.size() ? to + OVERHANG : to, from + along * (to - from)));
    return new Nearest(
        border.pointAt(station).distanceTo(at),
        border.heightAt(Math.max(from, Math.min(to, station))));
  }
}
