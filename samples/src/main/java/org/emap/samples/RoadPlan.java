package org.emap.samples;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.emap.format.Clothoid;
import org.emap.format.HeightProfile;
import org.emap.format.Link;
import org.emap.format.LinkKind;
import org.emap.format.Point;
import org.emap.format.Segment;

/** Turns the axes of a few roads into linked lanes, for traffic that keeps to the right. */
final class RoadPlan {
  static final double LANE = Segment.DEFAULT_WIDTH;

  /** Metres between height knots. */
  private static final double KNOT_SPACING = 10;

  /** Metres within which one lane's end is another's start. */
  private static final double JOINED = 1e-3;

  private final List<Segment> segments = new ArrayList<>();
  private final int firstId;
  private final Point shift;

  /** A plan whose ids start at {@code firstId} and whose own origin lies at {@code shift}. */
  RoadPlan(int firstId, Point shift) {
    this.firstId = firstId;
    this.shift = shift;
  }

  /** A one-way road; the axis is the middle of its right lane. */
  void oneWay(SampleAxis axis, int lanes, ToDoubleFunction<Point> height) {
    int pieces = axis.pieces().size();
    for (int lane = 1; lane <= lanes; lane++) {
      for (Clothoid curve : axis.beside((lane - 1) * LANE).pieces()) {
        List<Link> links = new ArrayList<>();
        if (lane < lanes) {
          links.add(new Link(LinkKind.LEFT, nextId() + pieces, 0, curve.length()));
        }
        if (lane > 1) {
          links.add(new Link(LinkKind.RIGHT, nextId() - pieces, 0, curve.length()));
        }
        segments.add(segment(curve, height).withLinks(links).withPlace(lane, lanes, LANE));
      }
    }
  }

  /** A street with one lane each way; the axis is its middle. */
  void twoWay(SampleAxis axis, ToDoubleFunction<Point> height) {
    int toOncoming = axis.pieces().size();
    for (SampleAxis lane : List.of(axis.beside(-LANE / 2), axis.beside(LANE / 2).opposed())) {
      for (Clothoid curve : lane.pieces()) {
        Link oncoming = new Link(LinkKind.ONCOMING, nextId() + toOncoming, 0, curve.length());
        segments.add(segment(curve, height).withLinks(List.of(oncoming)));
      }
      toOncoming = -toOncoming;
    }
  }

  /** All lanes, with a front link wherever one starts on the end of another. */
  List<Segment> segments() {
    List<Segment> linked = new ArrayList<>();
    for (Segment segment : segments) {
      Point end = segment.curve().end();
      List<Link> links = new ArrayList<>(segment.links());
      segments.stream()
          .filter(next -> next.curve().start().distanceTo(end) < JOINED)
          .forEach(next -> links.add(Link.front(next.id())));
      linked.add(segment.withLinks(links));
    }
    return linked;
  }

  private int nextId() {
    return firstId + segments.size();
  }

  private Segment segment(Clothoid curve, ToDoubleFunction<Point> height) {
    int edges = (int) Math.ceil(curve.length() / KNOT_SPACING);
    double[] stations = new double[edges + 1];
    double[] heights = new double[edges + 1];
    for (int knot = 0; knot <= edges; knot++) {
      stations[knot] = curve.length() * knot / edges;
      heights[knot] = height.applyAsDouble(curve.point(stations[knot]));
    }
    Clothoid placed =
        new Clothoid(
            curve.x0() + shift.x(),
            curve.y0() + shift.y(),
            curve.tau0(),
            curve.kappa0(),
            curve.curvatureRate(),
            curve.length());
    return Segment.of(nextId(), placed).withHeights(HeightProfile.of(stations, heights));
  }
}
