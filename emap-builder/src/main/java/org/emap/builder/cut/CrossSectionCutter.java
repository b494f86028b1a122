package org.emap.builder.cut;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.emap.builder.network.Centreline;
import org.emap.builder.network.LaneNetwork;
import org.emap.format.Point;
import org.emap.format.internal.Parallel;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Cuts lanes so that number and count of lanes are the same all along each piece (the paper's
 * Section III, where an operator does it). The pieces of a lane take its place in the network, in
 * driving order, and share their end vertices exactly.
 */
public final class CrossSectionCutter {
  /** Metres. A line this near a joint or another line means that one; no hand draws better. */
  private static final double MIN_PIECE = 1;

  private final STRtree index = new STRtree();
  private final int lines;

  private record Edge(int line, LineSegment shape) {}

  private record LaneCut(int line, double station) {}

  /** With the lines of the map's plane at which a user wants lanes cut, on whatever level. */
  public CrossSectionCutter(List<List<Point>> cuts) {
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

  /** Cuts at the user's lines, and across the carriageway wherever a lane joins or leaves it. */
  public LaneNetwork cut(LaneNetwork network) {
    return LaneSplitter.split(network, stations(network));
  }

  /** Cuts at the user's lines only. */
  public LaneNetwork cutAtLines(LaneNetwork network) {
    return LaneSplitter.split(network, atLines(network));
  }

  /** For each lane, the rising stations in metres at which {@link #cut} cuts it. */
  public List<List<Double>> stations(LaneNetwork network) {
    return LaneCountChanges.of(network, atLines(network));
  }

  private List<List<Double>> atLines(LaneNetwork network) {
    return Parallel.map(network.lanes(), lane -> stations(lane.line()));
  }

  private List<Double> stations(Centreline lane) {

    List<Double> stations = new ArrayList<>();
    double last = 0;
    for (LaneCut crossing : crossings(lane)) {
      double station = crossing.station;
      if (Math.min(station - last, lane.length() - station) >= MIN_PIECE) {
        stations.add(station);
        last = station;
      }
    }
    return stations;
  }

  /** The number of lines that cross no lane, which their author will want to know. */
  public int countIdle(LaneNetwork network) {
    long used =
        network.lanes().parallelStream()
            .flatMap(lane -> crossings(lane.line()).stream())
            .map(LaneCut::line)
            .distinct()
            .count();
    return lines - (int) used;
  }

  private List<LaneCut> crossings(Centreline lane) {
    List<LaneCut> found = new ArrayList<>();
    for (int i = 1; lines > 0 && i < lane.size(); i++) {
      LineSegment step = between(lane.point(i - 1), lane.point(i));
      double start = lane.station(i - 1);
      index.query(
          new Envelope(step.p0, step.p1),
          item -> {
            Edge edge = (Edge) item;
            Coordinate at = step.intersection(edge.shape);
            if (at != null) {
              found.add(new LaneCut(edge.line, start + at.distance(step.p0)));
            }
          });
    }
    found.sort(Comparator.comparingDouble(LaneCut::station));
    return found;
  }

  private static LineSegment between(Point from, Point to) {
    return new LineSegment(from.x(), from.y(), to.x(), to.y());
  }
}
