package org.emap.builder.link;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.emap.builder.carriageway.Carriageways;
import org.emap.format.Frenet;
import org.emap.format.Link;
import org.emap.format.LinkKind;
import org.emap.format.Point;
import org.emap.format.Segment;
import org.emap.format.internal.Angles;
import org.jspecify.annotations.Nullable;

/**
 * Reads lane number, lane count and width off the side links. A segment on which they change, as
 * one of a map that was not cut at cross sections, gets what holds on most of it.
 */
public final class LanePlaces {
  /** Shares of a segment's length at which it is looked at. The first decides a tie. */
  private static final double[] SHARES = {1 / 2.0, 1 / 6.0, 5 / 6.0};

  /** Metres. Paths nearer than this were driven off centre, or are the tip of a taper. */
  private static final double MIN_WIDTH = 2.5;

  /** Metres. Paths farther apart have a painted island or a median between them. */
  private static final double MAX_WIDTH = 4.5;

  /** Radians. Spacing is a poor measure of width where a neighbour parts by more, on a taper. */
  private static final double PARALLEL = Math.toRadians(2);

  private final Map<Integer, Segment> byId = new HashMap<>();

  private record Numbering(int lane, int lanes) {}

  /** A station of a segment, and the distance to it from the lane that it was reached from. */
  private record Spot(Segment segment, double station, double gap) {
    double heading() {
      return segment.curve().heading(station);
    }
  }

  private LanePlaces(List<Segment> segments) {
    segments.forEach(segment -> byId.put(segment.id(), segment));
  }

  /** The same segments with their places; one without a neighbour keeps its width. */
  public static List<Segment> assign(List<Segment> segments) {
    return segments.parallelStream().map(new LanePlaces(segments)::placed).toList();
  }

  private Segment placed(Segment segment) {
    List<Numbering> places = new ArrayList<>();
    List<Spot> spots = new ArrayList<>();
    for (double share : SHARES) {
      Spot spot = new Spot(segment, share * segment.length(), 0);
      int right = count(spot, LinkKind.RIGHT);
      places.add(new Numbering(right + 1, right + 1 + count(spot, LinkKind.LEFT)));
      spots.add(spot);
    }
    Numbering place =
        Collections.max(places, Comparator.comparingInt(p -> Collections.frequency(places, p)));
    return segment.withPlace(place.lane, place.lanes, width(spots));
  }

  private int count(Spot from, LinkKind kind) {
    int count = 0;
    for (Spot spot = next(from, kind);
        spot != null && count < Carriageways.MAX_LANES_A_SIDE;
        spot = next(spot, kind)) {
      count++;
    }
    return count;
  }

  /**
   * The mean spacing to the neighbours that show it best: the oncoming lane may lie beyond a
   * median.
   */
  private double width(List<Spot> spots) {
    double width = meanGap(spots, PARALLEL, LinkKind.LEFT, LinkKind.RIGHT);
    if (Double.isNaN(width)) {
      width = meanGap(spots, Math.PI, LinkKind.LEFT, LinkKind.RIGHT, LinkKind.ONCOMING);
    }
    return Double.isNaN(width)
        ? spots.get(0).segment.width()
        : Math.max(MIN_WIDTH, Math.min(MAX_WIDTH, width));
  }

  /** NaN if no neighbour of these kinds is within {@code maxAngle} radians of parallel. */
  private double meanGap(List<Spot> spots, double maxAngle, LinkKind... kinds) {
    double sum = 0;
    int count = 0;
    for (Spot spot : spots) {
      for (LinkKind kind : kinds) {
        Spot next = next(spot, kind);
        if (next != null
            && Angles.between(2 * next.heading(), 2 * spot.heading()) / 2 <= maxAngle) {
          sum += next.gap;
          count++;
        }
      }
    }
    return sum / count;
  }

  private @Nullable Spot next(Spot spot, LinkKind kind) {
    // Ranges are rounded to the millimetre, and a projection often lands on the very end.
    double slack = 0.001;
    for (Link link : spot.segment.links()) {
      if (link.kind() == kind
          && spot.station >= link.from() - slack
          && spot.station <= link.to() + slack) {
        Segment neighbour = Objects.requireNonNull(byId.get(link.target()));
        Point here = spot.segment.curve().point(spot.station);
        Frenet there = neighbour.curve().project(here.x(), here.y());
        return new Spot(neighbour, there.station(), Math.abs(there.offset()));
      }
    }
    return null;
  }

  /** The ids of some segments, and of all that are reached from them by going left, or right. */
  public static Set<Integer> across(Collection<Integer> ids, Map<Integer, Segment> byId) {
    Set<Integer> found = new HashSet<>();
    for (LinkKind side : List.of(LinkKind.LEFT, LinkKind.RIGHT)) {
      Set<Integer> reached = new HashSet<>(ids);
      for (Deque<Integer> open = new ArrayDeque<>(ids); !open.isEmpty(); ) {
        Arrays.stream(Objects.requireNonNull(byId.get(open.pop())).neighbours(side))
            .filter(reached::add)
            .forEach(open::push);
      }
      found.addAll(reached);
    }
    return found;
  }
}
