package org.emap.builder.importer;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.emap.exchange.PlainLane;
import org.emap.format.Point;
import org.emap.format.Segment;
import org.emap.format.internal.StationedLine;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** The width that a file gives a lane: one for all of it, one at each vertex, or none. */
final class LaneWidths {
  /** Metres. The tip of a taper has no width, and a segment must have some. */
  private static final double LEAST = 0.5;

  /** Places on a segment whose widths are averaged. */
  private static final int SAMPLES = 5;

  private final StationedLine line;
  private final List<Double> atVertices;
  private final double stated;

  /** For a lane that lies in the plane as {@code line} does. */
  LaneWidths(StationedLine line, PlainLane lane) {
    this.line = line;
    atVertices = lane.widths();
    stated = lane.properties().width();
  }

  /** Metres, over the stretch that one of the lane's segments covers. */
  OptionalDouble of(Segment segment) {
    if (atVertices.isEmpty()) {
      return Double.isNaN(stated) ? OptionalDouble.empty() : OptionalDouble.of(stated);
    }
    return IntStream.range(0, SAMPLES)
        .mapToDouble(i -> near(segment.curve().point(segment.length() * (i + 0.5) / SAMPLES)))
        .filter(Double::isFinite)
        .map(width -> Math.max(LEAST, width))
        .average();
  }

  private double near(Point point) {
    Coordinate at = new Coordinate(point.x(), point.y());
    double nearest = Double.POSITIVE_INFINITY;
    double width = Double.NaN;
    for (int i = 1; i < line.size(); i++) {
      LineSegment edge = new LineSegment(line.x(i - 1), line.y(i - 1), line.x(i), line.y(i));
      double distance = edge.distance(at);
      if (distance < nearest) {
        nearest = distance;
        width =
            atVertices.get(i - 1)
                + edge.segmentFraction(at) * (atVertices.get(i) - atVertices.get(i - 1));
      }
    }
    return width;
  }
}
