package org.emap.builder.importer;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.emap.builder.importer.DraftLane.Tip;
import org.emap.builder.importer.ImportWarnings.Topic;
import org.emap.builder.network.Centreline;
import org.emap.format.Point;

/** Moves the ends of linked lines onto one point, since successive segments must share it. */
final class GapCloser {
  /** Metres over which a line is eased for each metre that its end moves; leaves no hook. */
  private static final double EASING = 20;

  private GapCloser() {}

  /** Closes every gap up to {@link FrontLinker#SNAP} at which a line can move. */
  static void close(List<DraftLane> lines, ImportWarnings warnings) {
    for (List<Tip> joint : joints(lines)) {
      Point point = meetingPoint(joint);
      double height =
          joint.stream()
              .mapToDouble(Tip::height)
              .filter(Double::isFinite)
              .findFirst()
              .orElse(Double.NaN);
      for (Tip tip : joint) {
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
              line.fileLine(),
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
  private static List<List<Tip>> joints(List<DraftLane> lines) {
    Map<Tip, List<Tip>> ties = new LinkedHashMap<>();
    for (DraftLane line : lines) {
      for (DraftLane next : line.front()) {
        if (line.end().point().distanceTo(next.start().point()) <= FrontLinker.SNAP) {
          ties.computeIfAbsent(line.end(), tip -> new ArrayList<>()).add(next.start());
          ties.computeIfAbsent(next.start(), tip -> new ArrayList<>()).add(line.end());
        }
      }
    }
    List<List<Tip>> joints = new ArrayList<>();
    Set<Tip> seen = new HashSet<>();
    for (Tip first : ties.keySet()) {
      List<Tip> joint = new ArrayList<>();
      for (Deque<Tip> open = new ArrayDeque<>(List.of(first)); !open.isEmpty(); ) {
        Tip tip = open.remove();
        if (seen.add(tip)) {
          joint.add(tip);
          open.addAll(ties.getOrDefault(tip, List.of()));
        }
      }
      if (!joint.isEmpty()) {
        joints.add(joint);
      }
    }
    return joints;
  }

  /** On a curve that is known if there is one, else in the middle. */
  private static Point meetingPoint(List<Tip> joint) {
    Point first = joint.get(0).point();
    double dx = 0;
    double dy = 0;
    for (Tip tip : joint) {
      if (tip.line().fixed() != null) {
        return tip.point();
      }
      dx += tip.point().x() - first.x();
      dy += tip.point().y() - first.y();
    }
    return new Point(first.x() + dx / joint.size(), first.y() + dy / joint.size());
  }

  /** Also gives the tip the joint's height if it has none. */
  private static void move(Tip tip, Point to, double height) {
    Centreline shape = tip.line().shape();
    int vertex = tip.vertex();
    double[] stations = shape.stations();
    double dx = to.x() - shape.x(vertex);
    double dy = to.y() - shape.y(vertex);
    double reach = Math.min(EASING * Math.hypot(dx, dy), stations[shape.size() - 1]);
    double[] weights = new double[shape.size()];
    for (int i = 0; i < weights.length; i++) {
      double along = Math.abs(stations[i] - stations[vertex]);
      weights[i] = along < reach ? (1 + Math.cos(Math.PI * along / reach)) / 2 : 0;
    }
    Centreline moved =
        DrawnShapes.of(
            shape.size(),
            i -> i == vertex ? to.x() : shape.x(i) + weights[i] * dx,
            i -> i == vertex ? to.y() : shape.y(i) + weights[i] * dy,
            i -> i == vertex && Double.isNaN(shape.z(i)) ? height : shape.z(i));
    if (moved.length() >= SourceReader.MIN_LENGTH) {
      tip.line().reshape(moved);
    }
  }
}
