package org.emap.builder.export;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.emap.format.MapPlane;
import org.emap.format.Point;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;

/**
 * A Lanelet2 file with the routing graph that Lanelet2's rules give: the direction of each border
 * is guessed from the other, a successor starts on the same two nodes, and a neighbour has the same
 * way in the same direction, tagged for a lane change.
 */
final class LaneletFile {
  final Xml root;
  final List<Lanelet> lanelets = new ArrayList<>();
  private final Map<String, Coordinate> nodes = new HashMap<>();
  private final Map<String, Xml> ways = new HashMap<>();

  /** A way as one lanelet uses it. */
  record Bound(String way, boolean inverted, List<String> nodes) {
    Bound invert() {
      List<String> reversed = new ArrayList<>(nodes);
      Collections.reverse(reversed);
      return new Bound(way, !inverted, reversed);
    }

    String last() {
      return nodes.get(nodes.size() - 1);
    }
  }

  record Lanelet(WrittenLane lane, Bound left, Bound right, Map<String, String> tags) {}

  LaneletFile(Path file, MapPlane plane) {
    root = Xml.read(file);
    for (Xml node : root.all("node")) {
      Point at = plane.toPlane(node.number("lat"), node.number("lon"));
      double height = Double.parseDouble(tags(node).getOrDefault("ele", "NaN"));
      nodes.put(node.text("id"), new Coordinate(at.x(), at.y(), height));
    }
    root.all("way").forEach(way -> ways.put(way.text("id"), way));
    root.all("relation").forEach(relation -> lanelets.add(lanelet(relation)));
    link();
  }

  static Map<String, String> tags(Xml element) {
    return element.all("tag").stream()
        .collect(Collectors.toMap(t -> t.text("k"), t -> t.text("v")));
  }

  List<WrittenLane> lanes() {
    return lanelets.stream().map(Lanelet::lane).toList();
  }

  List<Coordinate> points(Bound bound) {
    return bound.nodes().stream().map(nodes::get).toList();
  }

  /** Metres by which an end of a centreline is off the line between the borders' ends. */
  double offEnd(Lanelet lanelet) {
    List<Coordinate> left = points(lanelet.left());
    List<Coordinate> right = points(lanelet.right());
    return Math.max(
        new LineSegment(left.get(0), right.get(0)).distance(lanelet.lane().first()),
        new LineSegment(left.get(left.size() - 1), right.get(right.size() - 1))
            .distance(lanelet.lane().last()));
  }

  /** The least metres from a vertex of one border to the other border. */
  double leastWidth(Lanelet lanelet) {
    GeometryFactory factory = new GeometryFactory();
    return factory
        .createLineString(points(lanelet.left()).toArray(Coordinate[]::new))
        .distance(factory.createLineString(points(lanelet.right()).toArray(Coordinate[]::new)));
  }

  /** Up the right border and back down the left. */
  Polygon outline(Lanelet lanelet) {
    List<Coordinate> ring = new ArrayList<>(points(lanelet.right()));
    ring.addAll(points(lanelet.left().invert()));
    ring.add(ring.get(0));
    return new GeometryFactory().createPolygon(ring.toArray(Coordinate[]::new));
  }

  private Lanelet lanelet(Xml relation) {
    Map<String, Bound> members = new HashMap<>();
    for (Xml member : relation.all("member")) {
      List<String> refs =
          ways.get(member.text("ref")).all("nd").stream().map(nd -> nd.text("ref")).toList();
      members.put(member.text("role"), new Bound(member.text("ref"), false, refs));
    }
    Bound left = members.get("left");
    Bound right = members.get("right");
    left = side(left, middle(right)) == Orientation.RIGHT ? left : left.invert();
    right = side(right, middle(left)) == Orientation.LEFT ? right : right.invert();
    WrittenLane lane =
        new WrittenLane("lanelet " + relation.text("id"), points(members.get("centerline")));
    return new Lanelet(lane, left, right, tags(relation));
  }

  private Coordinate middle(Bound bound) {
    List<Coordinate> points = points(bound);
    return points.size() > 2
        ? points.get(points.size() / 2)
        : LineSegment.midPoint(points.get(0), points.get(1));
  }

  /** The side of a bound's nearest edge on which a point lies. */
  private int side(Bound bound, Coordinate point) {
    List<Coordinate> points = points(bound);
    LineSegment nearest = new LineSegment(points.get(0), points.get(1));
    for (int i = 2; i < points.size(); i++) {
      LineSegment edge = new LineSegment(points.get(i - 1), points.get(i));
      nearest = edge.distance(point) < nearest.distance(point) ? edge : nearest;
    }
    return nearest.orientationIndex(point);
  }

  private void link() {
    Map<List<String>, List<Lanelet>> byStart =
        lanelets.stream()
            .collect(
                Collectors.groupingBy(
                    l -> List.of(l.left().nodes().get(0), l.right().nodes().get(0))));
    Map<Bound, List<Lanelet>> byRight =
        lanelets.stream().collect(Collectors.groupingBy(Lanelet::right));
    for (Lanelet lanelet : lanelets) {
      List<String> end = List.of(lanelet.left().last(), lanelet.right().last());
      byStart.getOrDefault(end, List.of()).forEach(next -> lanelet.lane().next.add(next.lane()));
      Map<String, String> border = tags(ways.get(lanelet.left().way()));
      for (Lanelet beside : byRight.getOrDefault(lanelet.left(), List.of())) {
        if (allows(border, "left")) {
          lanelet.lane().left.add(beside.lane());
        }
        if (allows(border, "right")) {
          beside.lane().right.add(lanelet.lane());
        }
      }
    }
  }

  private static boolean allows(Map<String, String> tags, String direction) {
    return "yes".equals(tags.getOrDefault("lane_change", tags.get("lane_change:" + direction)));
  }
}
