package org.emap.builder.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.emap.builder.network.Centreline;
import org.emap.builder.network.LaneNetwork;
import org.emap.builder.network.Support;
import org.emap.format.Point;
import org.emap.format.Segment;

/** Centrelines of known shape, made and measured without the code under test. */
final class Lines {
  private Lines() {}

  /** Level, driven once. */
  static Centreline through(List<Point> points) {

    return new Centreline(
        points.stream().mapToDouble(Point::x).toArray(),
        points.stream().mapToDouble(Point::y).toArray(),
        new double[points.size()],
        new Support(1, 0, 0));
  }

  /** Points {@code step} apart on the path that starts east from the origin and steers so. */
  static List<Point> drive(double length, double step, DoubleUnaryOperator curvature) {
    List<Point> points = new ArrayList<>(List.of(new Point(0, 0)));
    int substeps = (int) Math.ceil(step / 0.1);
    double h = step / substeps;
    double x = 0;
    double y = 0;
    double heading = 0;
    for (int i = 1; i <= Math.round(length / step) * substeps; i++) {
      double turn = h * curvature.applyAsDouble((i - 0.5) * h);
      x += h * Math.cos(heading + turn / 2);
      y += h * Math.sin(heading + turn / 2);
      heading += turn;
      if (i % substeps == 0) {
        points.add(new Point(x, y));
      }
    }
    return points;
  }

  /** Curvature of a country road: never under 45 m of radius, and never repeating. */
  static double winding(double station) {
    return 0.012 * Math.sin(station / 47)
        + 0.007 * Math.sin(station / 19)
        + 0.003 * Math.sin(station / 7.3);
  }

  static List<Point> noisy(List<Point> points, double sigma, long seed) {
    Random random = new Random(seed);
    return points.stream()
        .map(
            p ->
                new Point(
                    p.x() + sigma * random.nextGaussian(), p.y() + sigma * random.nextGaussian()))
        .toList();
  }

  static List<Segment> fit(List<Point> points, double tolerance, boolean smooth) {
    LaneNetwork.Lane lane = new LaneNetwork.Lane(through(points), List.of());
    return NetworkFitter.fit(
        new LaneNetwork(List.of(lane)), tolerance, smooth ? FitMethod.SMOOTH : FitMethod.TIGHT);
  }

  /** The largest distance from a point to the nearest segment. */
  static double deviation(List<Point> points, List<Segment> segments) {
    double worst = 0;
    for (Point p : points) {
      double nearest = Double.POSITIVE_INFINITY;
      for (Segment s : segments) {
        if (p.distanceTo(s.curve().start()) - s.length() < nearest) {
          nearest = Math.min(nearest, s.curve().project(p.x(), p.y()).distance());
        }
      }
      worst = Math.max(worst, nearest);
    }
    return worst;
  }

  /** The largest gap over all links, metres. */
  static double gap(List<Segment> segments) {
    return segments.stream()
        .flatMapToDouble(
            s ->
                s.links().stream()
                    .mapToDouble(
                        l ->
                            s.curve()
                                .end()
                                .distanceTo(segments.get(l.target() - 1).curve().start())))
        .max()
        .orElse(0);
  }

  /** The largest kink over all links, radians. */
  static double kink(List<Segment> segments) {
    return segments.stream()
        .flatMapToDouble(
            s ->
                s.links().stream()
                    .mapToDouble(
                        l ->
                            s.curve().heading(s.length())
                                - segments.get(l.target() - 1).curve().tau0()))
        .map(turn -> Math.abs(Math.IEEEremainder(turn, 2 * Math.PI)))
        .max()
        .orElse(0);
  }

  static double sharpest(List<Segment> segments) {
    return segments.stream().mapToDouble(s -> s.curve().maxCurvature()).max().orElseThrow();
  }
}
