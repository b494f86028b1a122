package org.emap.exchange.lanelet.read;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import org.emap.exchange.lanelet.read.OsmFile.OsmWay;
import org.jspecify.annotations.Nullable;

/**
 * A border or a centreline: one way, or several end to end, each of which may be drawn either way.
 */
record LaneletBound(List<WayUse> ways) {
  /** A way, followed as it is drawn or against that. */
  record WayUse(OsmWay way, boolean reversed) {
    String start() {
      return way.points().get(reversed ? way.points().size() - 1 : 0);
    }

    String end() {
      return turned().start();
    }

    WayUse turned() {
      return new WayUse(way, !reversed);
    }
  }

  /**
   * The ways of these ids in a row; null if there is none, one is missing, or they do not join up.
   */
  static @Nullable LaneletBound of(List<String> ids, OsmFile file) {
    List<WayUse> loose = new ArrayList<>();
    for (String id : new LinkedHashSet<>(ids)) {
      OsmWay way = file.ways.get(id);
      if (way == null
          || way.points().isEmpty()
          || !file.points.keySet().containsAll(way.points())) {
        return null;
      }
      loose.add(new WayUse(way, false));
    }
    if (loose.isEmpty()) {
      return null;
    }
    Deque<WayUse> row = new ArrayDeque<>(List.of(loose.remove(0)));
    while (loose.removeIf(next -> attach(row, next) || attach(row, next.turned()))) {
      // Each round may bring the ends to further ways.
    }
    return loose.isEmpty() ? new LaneletBound(List.copyOf(row)) : null;
  }

  private static boolean attach(Deque<WayUse> row, WayUse next) {
    if (row.getLast().end().equals(next.start())) {
      return row.offerLast(next);
    }
    return row.getFirst().start().equals(next.end()) && row.offerFirst(next);
  }

  LaneletBound turned() {
    List<WayUse> turned = new ArrayList<>(ways.stream().map(WayUse::turned).toList());
    Collections.reverse(turned);
    return new LaneletBound(turned);
  }

  String start() {
    return ways.get(0).start();
  }

  String end() {
    return ways.get(ways.size() - 1).end();
  }

  /** The ids of its points in order. */
  List<String> points() {
    List<String> points = new ArrayList<>(List.of(start()));
    for (WayUse use : ways) {
      List<String> own = use.way.points();
      for (int i = 1; i < own.size(); i++) {
        points.add(own.get(use.reversed ? own.size() - 1 - i : i));
      }
    }
    return points;
  }
}
