package org.emap.builder;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.emap.format.Emap;
import org.emap.format.LatLon;
import org.emap.format.LinkKind;
import org.emap.format.Point;
import org.emap.format.Segment;

/** A map built from {@link Car}s, to be asked questions in the cars' own coordinates. */
record Built(BuildResult result) {
  static Built from(Car... cars) {
    return from(BuildOptions.defaults(), cars);
  }

  static Built from(BuildOptions options, Car... cars) {
    return new Built(
        MapBuilder.build(
            IntStream.range(0, cars.length)
                .mapToObj(i -> cars[i].drive("car" + i, Car.PLANE))
                .toList(),
            options));
  }

  Emap map() {
    return result.map();
  }

  double length() {
    return map().length();
  }

  long count(Fate fate) {
    return result.count(fate);
  }

  List<Point> forks() {
    return places(
        segment -> segment.neighbours(LinkKind.FRONT).length > 1, segment -> segment.curve().end());
  }

  List<Point> merges() {
    return places(
        segment -> map().predecessors(segment.id()).length > 1, segment -> segment.curve().start());
  }

  List<Point> deadEnds() {
    return places(
        segment -> segment.neighbours(LinkKind.FRONT).length == 0,
        segment -> segment.curve().end());
  }

  int junctions() {
    return forks().size() + merges().size();
  }

  private List<Point> places(Predicate<Segment> test, Function<Segment, Point> place) {
    List<Point> found = new ArrayList<>();
    for (Segment segment : map().segments()) {
      if (test.test(segment)) {
        LatLon at = map().plane().toGeographic(place.apply(segment).x(), place.apply(segment).y());
        found.add(Car.PLANE.toPlane(at.lat(), at.lon()));
      }
    }
    return found;
  }

  private Emap.Match nearest(double x, double y) {
    LatLon at = Car.PLANE.toGeographic(x, y);
    Point point = map().plane().toPlane(at.lat(), at.lon());
    return map().near(point.x(), point.y(), 30).get(0);
  }

  Segment at(double x, double y) {
    return nearest(x, y).segment();
  }

  /** Metres from a point to the nearest lane. */
  double distance(double x, double y) {
    return nearest(x, y).place().distance();
  }

  /** Metres from the map to the point of a car's log that is furthest from it. */
  double distance(Car car) {
    return car.log().stream().mapToDouble(fix -> distance(fix.x(), fix.y())).max().orElseThrow();
  }

  double height(double x, double y) {
    return at(x, y).heights().at(nearest(x, y).place().station());
  }

  /** Whether front links lead from the lane at one point to that at another. */
  boolean leads(double fromX, double fromY, double toX, double toY) {
    Set<Integer> seen = new HashSet<>();
    Deque<Integer> open = new ArrayDeque<>(List.of(at(fromX, fromY).id()));
    while (!open.isEmpty()) {
      int id = open.pop();
      if (seen.add(id)) {
        IntStream.of(map().segment(id).neighbours(LinkKind.FRONT)).forEach(open::push);
      }
    }
    return seen.contains(at(toX, toY).id());
  }

  /** The largest turn in degrees from a segment to one that follows it. */
  double worstKink() {
    double worst = 0;
    for (Segment segment : map().segments()) {
      for (int next : segment.neighbours(LinkKind.FRONT)) {
        double turn =
            map().segment(next).curve().tau0() - segment.curve().heading(segment.length());
        worst = Math.max(worst, Math.abs(Math.IEEEremainder(turn, 2 * Math.PI)));
      }
    }
    return Math.toDegrees(worst);
  }
}
