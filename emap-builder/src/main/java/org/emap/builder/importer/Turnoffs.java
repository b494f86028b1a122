package org.emap.builder.importer;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.emap.builder.cut.LaneSplitter;
import org.emap.builder.importer.DraftLane.LineEnd;
import org.emap.builder.importer.ImportWarnings.Topic;
import org.emap.builder.importer.Source.State;
import org.emap.builder.network.Centreline;
import org.emap.format.Point;
import org.emap.format.Segment;
import org.emap.format.internal.Angles;
import org.emap.format.internal.Levels;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Divides a line where a drawn one leaves or joins it on the way, since front links join ends only.
 * Whoever draws a ramp starts it on the lane, and does not look for a joint.
 */
final class Turnoffs {
  /** Metres from the lane within which a loose end is on it, and not the tip of a taper beside. */
  private static final double ON_LANE = 0.5;

  private record Touch(DraftLane host, double station, double distance) {}

  private Turnoffs() {}

  static void divideHosts(List<DraftLane> lines, ImportWarnings warnings) {
    List<LineEnd> tips =
        FrontLinker.looseTips(lines).stream()
            .filter(tip -> !tip.line().source().isSettled())
            .filter(tip -> !hasStayed(tip))
            .toList();
    if (tips.isEmpty()) {
      return;
    }
    STRtree index = new STRtree();
    lines.forEach(line -> index.insert(line.box(), line));
    Map<DraftLane, TreeSet<Double>> cuts = new LinkedHashMap<>();
    for (LineEnd tip : tips) {
      List<Touch> touches = new ArrayList<>();
      index.query(
          FrontLinker.around(tip.point(), ON_LANE),
          item -> touches(tip, (DraftLane) item, touches));
      touches.stream()
          .min(Comparator.comparingDouble(Touch::distance))
          .ifPresent(t -> cuts.computeIfAbsent(t.host, host -> new TreeSet<>()).add(t.station));
    }
    cuts.forEach((host, stations) -> divide(host, stations, warnings));
  }

  /** Whether an edited line still ends where it did when exported: that end was loose before. */
  private static boolean hasStayed(LineEnd tip) {
    Segment original = tip.line().source().original();
    return original != null
        && tip.point().distanceTo(original.curve().point(tip.isEnd() ? original.length() : 0))
            < ON_LANE;
  }

  private static void touches(LineEnd tip, DraftLane host, List<Touch> found) {
    Centreline shape = host.shape();

    Point point = tip.point();
    Coordinate at = new Coordinate(point.x(), point.y());
    for (int i = 1; i < shape.size(); i++) {
      LineSegment edge = new LineSegment(shape.x(i - 1), shape.y(i - 1), shape.x(i), shape.y(i));
      double distance = edge.distance(at);
      if (distance > ON_LANE || edge.getLength() == 0) {
        continue;
      }
      double share = edge.segmentFraction(at);
      double station = shape.station(i - 1) + share * edge.getLength();
      double height = shape.z(i - 1) + share * (shape.z(i) - shape.z(i - 1));
      double kink = Angles.between(edge.angle(), tip.heading());
      double fromTip = tip.isEnd() ? shape.length() - station : station;
      if (kink <= FrontLinker.MAX_KINK
          && Levels.same(height, tip.height())
          && (host != tip.line() || fromTip > 4 * FrontLinker.SNAP)) {
        found.add(new Touch(host, station, distance));
      }
    }
  }

  private static void divide(DraftLane host, Collection<Double> wanted, ImportWarnings warnings) {
    Segment fixed = host.fixed();
    double length = host.shape().length();
    length = fixed == null ? length : Math.min(length, fixed.length());
    List<Double> cuts = new ArrayList<>();
    double last = 0;
    for (double station : wanted) {
      if (Math.min(station - last, length - station) > ON_LANE) {
        cuts.add(station);
        last = station;
      }
    }
    if (cuts.isEmpty()) {
      return;
    }
    Source source = host.source();
    List<Centreline> shapes = LaneSplitter.splitDrawn(host.shape(), cuts);
    List<DraftLane> parts = new ArrayList<>();
    for (int i = 0; i < shapes.size(); i++) {
      parts.add(new DraftLane(source, host.drawing(), shapes.get(i), part(fixed, cuts, i)));
    }
    int place = source.lines().indexOf(host);
    source.lines().remove(place);
    source.lines().addAll(place, parts);
    if (source.state() == State.UNTOUCHED) {
      source.become(State.EDITED);
    }
    warnings.add(
        Topic.DIVIDED,
        host.drawing().line(),
        source.name() + " is divided where another line joins it");
  }

  private static @Nullable Segment part(@Nullable Segment whole, List<Double> cuts, int i) {
    if (whole == null) {
      return null;
    }
    double from = i == 0 ? 0 : cuts.get(i - 1);
    double to = i == cuts.size() ? whole.length() : cuts.get(i);
    return whole.part(from, to);
  }
}
