package org.emap.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.emap.format.Decimals;
import org.emap.format.Emap;
import org.emap.format.LatLon;
import org.emap.format.Link;
import org.emap.format.LinkKind;
import org.emap.format.Point;
import org.emap.format.Segment;

/**
 * A map as an OSM file for a road router: each segment a one-way way with its id and a node every 2
 * m, and short service ways for changing lane.
 */
final class LaneGraph {
  private static final double NODE_SPACING = 2;

  /** Metres between lane-change links, and by which each moves forward. */
  private static final double CHANGE_SPACING = 20;

  private static final double CHANGE_LENGTH = 6;

  private final Emap map;

  /** Keyed by position to the centimetre, which makes joined segments share their end node. */
  private final Map<Point, Integer> nodes = new LinkedHashMap<>();

  private final Map<Integer, int[]> nodesOfSegment = new HashMap<>();
  private final StringBuilder ways = new StringBuilder();
  private long nextLinkId = 1L << 30;

  private LaneGraph(Emap map) {
    this.map = map;
  }

  static void write(Emap map, Path file) throws IOException {
    LaneGraph graph = new LaneGraph(map);
    for (Segment segment : map.segments()) {
      graph.addWay(segment.id(), "primary", graph.nodesOf(segment));
    }
    map.segments().forEach(graph::addLaneChanges);
    Files.writeString(
        file, "<osm version='0.6'>\n" + graph.nodeElements() + graph.ways + "</osm>\n");
  }

  private int[] nodesOf(Segment segment) {
    int edges = (int) Math.ceil(segment.length() / NODE_SPACING);
    int[] front = segment.neighbours(LinkKind.FRONT);
    Point end = front.length > 0 ? map.segment(front[0]).curve().start() : segment.curve().end();
    return nodesOfSegment.computeIfAbsent(
        segment.id(),
        id ->
            IntStream.rangeClosed(0, edges)
                .mapToObj(
                    i -> i == edges ? end : segment.curve().point(segment.length() * i / edges))
                .map(
                    at ->
                        new Point(
                            Math.round(at.x() * 100) / 100.0, Math.round(at.y() * 100) / 100.0))
                .mapToInt(at -> nodes.computeIfAbsent(at, unused -> nodes.size() + 1))
                .toArray());
  }

  private int nodeAt(Segment segment, double station) {
    int[] ids = nodesOf(segment);
    return ids[(int) Math.round(Math.min(1, station / segment.length()) * (ids.length - 1))];
  }

  private void addLaneChanges(Segment segment) {
    for (Link link : segment.links()) {
      if (link.kind() == LinkKind.LEFT || link.kind() == LinkKind.RIGHT) {
        Segment target = map.segment(link.target());
        for (double at = link.from(); at + CHANGE_LENGTH < link.to(); at += CHANGE_SPACING) {
          Point ahead = segment.curve().point(at + CHANGE_LENGTH);
          double arrival = target.curve().project(ahead.x(), ahead.y()).station();
          addWay(nextLinkId++, "service", nodeAt(segment, at), nodeAt(target, arrival));
        }
      }
    }
  }

  private void addWay(long id, String highway, int... nodeIds) {
    ways.append("<way id='").append(id).append("'>");
    for (int node : nodeIds) {
      ways.append("<nd ref='").append(node).append("'/>");
    }
    ways.append("<tag k='highway' v='").append(highway).append("'/>");
    ways.append("<tag k='oneway' v='yes'/></way>\n");
  }

  private String nodeElements() {
    StringBuilder text = new StringBuilder();
    nodes.forEach(
        (point, id) -> {
          LatLon at = map.plane().toGeographic(point.x(), point.y());
          text.append("<node id='").append(id);
          text.append("' lat='").append(Decimals.format(at.lat(), 9));
          text.append("' lon='").append(Decimals.format(at.lon(), 9)).append("'/>\n");
        });
    return text.toString();
  }
}
