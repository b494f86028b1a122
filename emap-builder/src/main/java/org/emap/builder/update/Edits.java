package org.emap.builder.update;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.emap.builder.fuse.Contradiction;
import org.emap.builder.update.Edit.Action;
import org.emap.format.Decimals;
import org.emap.format.Point;
import org.emap.format.Segment;

/** Lists how heirs differ from the segments that they replace. */
public final class Edits {
  /** Metres by which the line of an edit may leave its curve, and between its points at most. */
  private static final double CHORD = 0.02;

  private static final double STEP = 10;

  /** Metres of a segment that must be missing for a part of it to count as removed. */
  private static final double MISSING = 0.4;

  private Edits() {}

  /** By action, and then by id. */
  public static List<Edit> of(Neighbourhood near, Heirs heirs, List<Contradiction> contradictions) {
    List<Edit> edits = new ArrayList<>();
    for (List<Segment> lane : heirs.added()) {
      edits.add(
          new Edit(Action.ADDED, ids(lane), line(lane), metres(length(lane), 0) + " of new lane"));
    }
    for (Segment old : near.segments()) {
      compare(old, heirs.of(old.id()), edits);
    }
    for (Contradiction found : contradictions) {
      List<Segment> disputed = found.lanes().stream().map(near.segments()::get).toList();
      String outcome =
          found.replaced()
              ? "; the map now follows them"
              : disputed.stream().anyMatch(each -> each.details().isHandWork())
                  ? "; hand work is kept"
                  : "; the map is kept";
      edits.add(new Edit(Action.CONTRADICTED, ids(disputed), found.line(), found.fact() + outcome));
    }
    edits.sort(Comparator.comparing(Edit::action).thenComparing(edit -> edit.ids().get(0)));
    return edits;
  }

  private static void compare(Segment old, List<Segment> heirs, List<Edit> edits) {
    List<Integer> id = List.of(old.id());
    if (heirs.size() == 1 && heirs.get(0).curve().equals(old.curve())) {
      return;
    }
    double covered = 0;
    for (Segment heir : heirs) {
      covered += station(old, heir.curve().end()) - station(old, heir.curve().start());
    }
    if (heirs.isEmpty() || old.length() - covered > MISSING) {
      String message =
          heirs.isEmpty()
              ? metres(old.length(), 0) + " of lane; its id is retired"
              : metres(old.length() - covered, 1) + " of it; the rest keeps the id";
      edits.add(new Edit(Action.REMOVED, id, line(List.of(old)), message));
    }
    if (heirs.size() > 1) {
      List<Integer> ids = Stream.concat(id.stream(), ids(heirs).stream()).distinct().toList();
      String message = "into " + heirs.size() + " parts; the longest keeps id " + old.id();
      edits.add(new Edit(Action.DIVIDED, ids, line(heirs), message));
    }
    double moved =
        line(heirs).stream()
            .mapToDouble(point -> Math.abs(old.curve().project(point.x(), point.y()).offset()))
            .max()
            .orElse(0);
    if (moved >= 0.001) {
      edits.add(new Edit(Action.MOVED, id, line(heirs), "by up to " + metres(moved, 3)));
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
