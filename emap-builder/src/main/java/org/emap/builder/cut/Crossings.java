package org.emap.builder.cut;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.emap.builder.network.Centreline;
import org.emap.builder.network.LaneNetwork;
import org.emap.format.Point;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;

/** Where the lines that a user drew cross lanes. */
final class Crossings {
  /** Metres. A line this near a joint or another line means that one; no hand draws better. */
  private static final double MIN_PIECE = 1;

  private final STRtree index = new STRtree();
  private final int lines;

  private record Edge(int line, LineSegment shape) {}

  private record Crossing(int line, double station) {}

  Crossings(List<List<Point>> cuts) {
    lines = cuts.size();
    for (int line = 0; line < lines; line++) {
      List<Point> points = cuts.get(line);
      for (int i = 1; i < points.size(); i++) {
        LineSegment shape = between(points.get(i - 1), points.get(i));
        index.insert(new Envelope(shape.p0, shape.p1), new Edge(line, shape));
      }
    }
    index.build();
  }

  /** For each lane, the rising stations in metres at which to cut it. */
  List<List<Double>> stations(LaneNetwork network) {
    return network.lanes().parallelStream().map(lane -> stations(lane.line())).toList();
  }

  private List<Double> stations(Centreline lane) {

    List<Double> stations = new ArrayList<>();
    double last = 0;
    for (Crossing crossing : crossings(lane)) {
      double station = crossing.station;
      if (Math.min(station - last, lane.length() - station) >= MIN_PIECE) {
        stations.add(station);
        last = station;
      }
    }
    return stations;
  }

  int countIdle(LaneNetwork network) {
    long used =
        network.lanes().parallelStream()
            .flatMap(lane -> crossings(lane.line()).stream())
            .map(Crossing::line)
            .distinct()
            .count();
    return lines - (int) used;
  }

  private List<Crossing> crossings(Centreline lane) {
    List<Crossing> found = new ArrayList<>();
    for (int i = 1; lines > 0 && i < lane.size(); i++) {
      LineSegment step = between(lane.point(i - 1), lane.point(i));
      double start = lane.station(i - 1);
      index.query(
          new Envelope(step.p0, step.p1),
          item -> {
            Edge edge = (Edge) item;
            Coordinate at = step.intersection(edge.shape);
            if (at != null) {
              found.add(new Crossing(edge.line, start + at.distance(step.p0)));
            }
          });
    }
    found.sort(Comparator.comparingDouble(Crossing::station));
    return found;
  }

  private static LineSegment between(Point from, Point to) {
    return new LineSegment(from.x(), from.y(), to.x(), to.y());
  }
}
