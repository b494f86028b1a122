package org.emap.builder.importer;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.emap.builder.importer.DraftLane.LineEnd;
import org.emap.builder.importer.ImportWarnings.Topic;
import org.emap.builder.network.Centreline;
import org.emap.builder.network.DisjointSets;
import org.emap.format.Point;

/** Moves the ends of linked lines onto one point, since successive segments must share it. */
final class GapCloser {
  /** Metres over which a line is eased for each metre that its end moves; leaves no hook. */
  private static final double EASING = 20;

  private GapCloser() {}

  /** Closes every gap up to {@link FrontLinker#SNAP} at which a line can move. */
  static void close(List<DraftLane> lines, ImportWarnings warnings) {
    for (List<LineEnd> joint : joints(lines)) {
      Point point = meetingPoint(joint);
      double height =
          joint.stream()
              .mapToDouble(LineEnd::height)
              .filter(Double::isFinite)
              .findFirst()
              .orElse(Double.NaN);
      for (LineEnd tip : joint) {
        if (tip.line().fixed() == null) {
          move(tip, point, height);
        }
      }
    }
    for (DraftLane line : lines) {
      for (DraftLane next : line.front()) {
        double gap = line.end().point().distanceTo(next.start().point());
        if (gap > FrontLinker.SHARED) {
          warnings.add(
              Topic.GAP,
              line.drawing().line(),
              String.format(
                  Locale.ROOT,
                  "%s ends %.2f m from the start of %s, which follows it",
                  line.source().name(),
                  gap,
                  next.source().name()));
        }
      }
    }
  }

  /** The groups of tips that front links tie together. */
  private static Collection<List<LineEnd>> joints(List<DraftLane> lines) {
    DisjointSets tied = new DisjointSets(2 * lines.size());
    Map<LineEnd, Integer> places = new LinkedHashMap<>();
    for (DraftLane line : lines) {
      for (DraftLane next : line.front()) {
        if (line.end().point().distanceTo(next.start().point()) <= FrontLinker.SNAP) {
          tied.join(
              places.computeIfAbsent(line.end(), end -> places.size()),
              places.computeIfAbsent(next.start(), end -> places.size()));
        }
      }
    }
    Map<Integer, List<LineEnd>> joints = new LinkedHashMap<>();
    places.forEach(
        (end, place) ->
            joints.computeIfAbsent(tied.root(place), root -> new ArrayList<>()).add(end));
    return joints.values();
  }

  /** On a curve that is known if there is one, else in the middle. */
  private static Point meetingPoint(List<LineEnd> joint) {
    Point first = joint.get(0).point();
    double dx = 0;
    double dy = 0;
    for (LineEnd tip : joint) {
      if (tip.line().fixed() != null) {
        return tip.point();
      }
      dx += tip.point().x() - first.x();
      dy += tip.point().y() - first.y();
    }
    return new Point(first.x() + dx / joint.size(), first.y() + dy / joint.size());
  }

  /** Also gives the tip the joint's height if it has none. */
  private static void move(LineEnd tip, Point to, double height) {
    Centreline shape = tip.line().shape();
    int vertex = tip.vertex();

    double dx = to.x() - shape.x(vertex);
    double dy = to.y() - shape.y(vertex);
    double reach = Math.min(EASING * Math.hypot(dx, dy), shape.length());
    double[] weights = new double[shape.size()];
    for (int i = 0; i < weights.length; i++) {
      double along = Math.abs(shape.span(vertex, i));
      weights[i] = along < reach ? (1 + Math.cos(Math.PI * along / reach)) / 2 : 0;
    }
    Centreline moved =
        Centreline.of(
            shape.size(),
            i -> i == vertex ? to.x() : shape.x(i) + weights[i] * dx,
            i -> i == vertex ? to.y() : shape.y(i) + weights[i] * dy,
            i -> i == vertex && Double.isNaN(shape.z(i)) ? height : shape.z(i),
            shape.support(0));
    if (moved.length() >= SourceReader.MIN_LENGTH) {
      tip.line().reshape(moved);
    }
  }
}
