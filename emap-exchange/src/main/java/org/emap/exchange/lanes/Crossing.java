package org.emap.exchange.lanes;

import java.util.ArrayList;
import java.util.List;
import org.emap.format.Point;
import org.emap.format.internal.Levels;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateXYM;
import org.locationtech.jts.noding.BasicSegmentString;
import org.locationtech.jts.noding.MCIndexNoder;
import org.locationtech.jts.noding.SegmentIntersector;
import org.locationtech.jts.noding.SegmentString;

/**
 * A place where two lanes cross on the same level, so that cars on them must give way.
 *
 * @param sine of the angle between the lanes
 */
public record Crossing(
    Branch first, double firstStation, Branch second, double secondStation, double sine) {

  /** The sine of 15°. Lanes that meet at less are weaving, or two drives of one lane. */
  private static final double MIN_SINE = 0.26;

  /** Metres between a curve and the polyline that is searched for it. */
  private static final double CHORD = 0.1;

  /** Metres. Shorter edges only cost memory. */
  private static final double MAX_EDGE = 200;

  /** Metres. Lanes that touch this near their ends are meeting at a fork or a merge. */
  private static final double END_MARGIN = 0.2;

  /** Every crossing of these branches, with each other or themselves. */
  public static List<Crossing> among(List<Branch> branches) {
    Collector collector = new Collector();
    new MCIndexNoder(collector).computeNodes(branches.stream().map(Crossing::polyline).toList());
    return collector.crossings;
  }

  /** The measure of each vertex is its station. */
  private static SegmentString polyline(Branch branch) {
    LanePath path = branch.path();
    List<Coordinate> vertices = new ArrayList<>();
    for (int i = 0; i < path.spans().size(); i++) {
      double[] stations = path.spans().get(i).curve().stations(CHORD, MAX_EDGE);
      for (int k = i == 0 ? 0 : 1; k < stations.length; k++) {
        Point point = path.pose(path.start(i) + stations[k]).point();
        vertices.add(new CoordinateXYM(point.x(), point.y(), path.start(i) + stations[k]));
      }
    }
    return new BasicSegmentString(vertices.toArray(Coordinate[]::new), branch);
  }

  private static final class Collector implements SegmentIntersector {
    private final LineIntersector lines = new RobustLineIntersector();
    private final List<Crossing> crossings = new ArrayList<>();

    @Override
    public void processIntersections(SegmentString a, int i, SegmentString b, int k) {
      lines.computeIntersection(
          a.getCoordinate(i), a.getCoordinate(i + 1), b.getCoordinate(k), b.getCoordinate(k + 1));
      if (!lines.hasIntersection()) {
        return;
      }
      Branch first = (Branch) a.getData();
      Branch second = (Branch) b.getData();
      double s = station(a, i);
      double t = station(b, k);
      double sine = Math.abs(Math.sin(first.path().pose(s).turnTo(second.path().pose(t))));
      boolean sameVertex = first == second && Math.abs(s - t) < END_MARGIN;
      boolean bridge = !Levels.same(first.path().height(s), second.path().height(t));
      if (sine >= MIN_SINE && !sameVertex && !bridge && !(atEnd(first, s) && atEnd(second, t))) {
        crossings.add(new Crossing(first, s, second, t, sine));
      }
    }

    private double station(SegmentString line, int edge) {
      Coordinate from = line.getCoordinate(edge);
      return from.getM() + from.distance(lines.getIntersection(0));
    }

    private static boolean atEnd(Branch branch, double station) {
      return Math.min(station, branch.path().length() - station) < END_MARGIN;
    }

    @Override
    public boolean isDone() {
      return false;
    }
  }
}
