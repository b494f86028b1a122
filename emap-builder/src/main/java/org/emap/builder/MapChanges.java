package org.emap.builder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.emap.builder.MapChange.Kind;
import org.emap.builder.fuse.Contradiction;
import org.emap.builder.update.Neighbourhood;
import org.emap.builder.update.Replacements;
import org.emap.format.Decimals;
import org.emap.format.Point;
import org.emap.format.Segment;

/** Lists how replacements differ from the segments that they replace. */
final class MapChanges {
  /** Metres by which the line of a change may leave its curve, and between its points at most. */
  private static final double CHORD = 0.02;

  private static final double STEP = 10;

  /** Metres of a segment that must be missing for a part of it to count as removed. */
  private static final double MISSING = 0.4;

  private MapChanges() {}

  /** By kind, and then by id. */
  static List<MapChange> of(
      Neighbourhood near, Replacements replacements, List<Contradiction> contradictions) {
    List<MapChange> changes = new ArrayList<>();
    for (List<Segment> lane : replacements.added()) {
      changes.add(
          new MapChange(
              Kind.ADDED, ids(lane), line(lane), metres(length(lane), 0) + " of new lane"));
    }
    for (Segment old : near.segments()) {
      compare(old, replacements.of(old.id()), changes);
    }
    for (Contradiction found : contradictions) {
      List<Segment> disputed = found.lanes().stream().map(near.segments()::get).toList();
      String outcome =
          found.replaced()
              ? "; the map now follows them"
              : disputed.stream().anyMatch(each -> each.details().isHandWork())
                  ? "; hand work is kept"
                  : "; the map is kept";
      changes.add(
          new MapChange(Kind.CONTRADICTED, ids(disputed), found.line(), found.fact() + outcome));
    }
    changes.sort(
        Comparator.comparing(MapChange::kind).thenComparing(change -> change.ids().get(0)));
    return changes;
  }

  private static void compare(Segment old, List<Segment> replacements, List<MapChange> changes) {
    List<Integer> id = List.of(old.id());
    if (replacements.size() == 1 && replacements.get(0).curve().equals(old.curve())) {
      return;
    }
    double covered = 0;
    for (Segment replacement : replacements) {
      covered +=
          station(old, replacement.curve().end()) - station(old, replacement.curve().start());
    }
    if (replacements.isEmpty() || old.length() - covered > MISSING) {
      String message =
          replacements.isEmpty()
              ? metres(old.length(), 0) + " of lane; its id is retired"
              : metres(old.length() - covered, 1) + " of it; the rest keeps the id";
      changes.add(new MapChange(Kind.REMOVED, id, line(List.of(old)), message));
    }
    if (replacements.size() > 1) {
      List<Integer> ids =
          Stream.concat(id.stream(), ids(replacements).stream()).distinct().toList();
      String message = "into " + replacements.size() + " parts; the longest keeps id " + old.id();
      changes.add(new MapChange(Kind.DIVIDED, ids, line(replacements), message));
    }
    double moved =
        line(replacements).stream()
            .mapToDouble(point -> Math.abs(old.curve().project(point.x(), point.y()).offset()))
            .max()
            .orElse(0);
    if (moved >= 0.001) {
      changes.add(
          new MapChange(Kind.MOVED, id, line(replacements), "by up to " + metres(moved, 3)));
    }
  }

  private static double station(Segment segment, Point point) {
    return segment.curve().project(point.x(), point.y()).station();
  }

  private static List<Integer> ids(List<Segment> segments) {
    return segments.stream().map(Segment::id).toList();
  }

  private static double length(List<Segment> segments) {
    return segments.stream().mapToDouble(Segment::length).sum();
  }

  private static List<Point> line(List<Segment> segments) {
    return segments.stream()
        .flatMap(
            each -> Arrays.stream(each.curve().stations(CHORD, STEP)).mapToObj(each.curve()::point))
        .toList();
  }

  private static String metres(double value, int decimals) {
    return Decimals.format(value, decimals) + " m";
  }
}
