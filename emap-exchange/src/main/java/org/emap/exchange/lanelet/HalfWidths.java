package org.emap.exchange.lanelet;

import java.util.HashMap;
import java.util.Map;
import org.emap.exchange.lanes.LanePath;
import org.emap.exchange.lanes.LanePath.Span;
import org.emap.exchange.lanes.Piece;
import org.emap.exchange.lanes.Pose;
import org.emap.format.Clothoid;
import org.emap.format.Emap;
import org.emap.format.Link;
import org.emap.format.LinkKind;
import org.emap.format.internal.Side;

/**
 * How far out a border lies that no neighbour shares: half the lane's width, but short of the
 * middle between it and an oncoming lane. Lanelet2 takes any overlap for a conflict, however thin.
 */
final class HalfWidths {
  /** Metres left free on each side of that middle, for the chords of both borders. */
  private static final double CLEARANCE = 0.02;

  /** Metres. Lanes that need more than this do overlap, as on a narrow road. */
  private static final double MAX_NARROWING = 0.35;

  /** Metres between the places where the spacing is measured. */
  private static final double STEP = 4;

  private record Flank(Piece piece, Side side) {}

  private final Emap map;
  private final Map<Flank, Double> known = new HashMap<>();

  HalfWidths(Emap map) {
    this.map = map;
  }

  /** Metres from the centreline of a piece to its border on one side. */
  double of(Piece piece, Side side) {
    return known.computeIfAbsent(new Flank(piece, side), unused -> measure(piece.path(), side));
  }

  private double measure(LanePath path, Side side) {
    double half = path.width() / 2;
    double room = half;
    for (Span span : path.spans()) {
      for (Link link : span.segment().links(LinkKind.ONCOMING)) {
        room = Math.min(room, leastSpacing(span, link, side) / 2 - CLEARANCE);
      }
    }
    return Math.max(room, Math.max(half - MAX_NARROWING, half / 2));
  }

  /** Infinite if the link holds elsewhere on the segment, or on the other side. */
  private double leastSpacing(Span span, Link link, Side side) {
    Clothoid oncoming = map.segment(link.target()).curve();
    double from = Math.max(span.from(), link.from());
    double length = Math.min(span.to(), link.to()) - from;
    int steps = (int) Math.ceil(length / STEP);
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; length > 0 && i <= steps; i++) {
      Pose pose = span.pose(from + length * i / steps);
      double station = oncoming.project(pose.point().x(), pose.point().y()).station();
      double spacing = side.sign() * pose.left(oncoming.point(station));
      least = spacing > 0 ? Math.min(least, spacing) : least;
    }
    return least;
  }
}
