package org.emap.exchange.foreign;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.emap.exchange.FilePlaces;
import org.emap.exchange.PlainLane;
import org.emap.exchange.foreign.ForeignLane.LanePoint;
import org.emap.format.EmapException;
import org.emap.format.LinkKind;
import org.emap.format.Point;
import org.emap.format.internal.StationedLine;

/**
 * Cuts a file's lanes where ours end. One of ours has the same attributes all along and is wide
 * enough for a car, and it does not end merely because the file begins a new section.
 */
public final class LaneAssembly {
  /** Metres; in a narrower lane there is no room for a car. */
  private static final double DRIVABLE = 2;

  /** Metres. A narrow stretch that comes down to this is a taper, and any other a narrow street. */
  private static final double TAPER = 1;

  /** Metres; a shorter lane has no shape of its own, and is joined to one that it continues. */
  private static final double SHORT = 0.5;

  /** Metres between the ends of lanes that may be joined, and the least length of a lane. */
  private static final double TOUCHING = 0.02;

  private final Omissions omissions;
  private final Set<ForeignLane> lanes = new LinkedHashSet<>();
  private final Map<ForeignLane, Set<ForeignLane>> behind = new HashMap<>();

  private LaneAssembly(Omissions omissions) {
    this.omissions = omissions;
  }

  /**
   * Our lanes for those of a file.
   *
   * @param place takes a point to the file's coordinate system
   * @param up is added to each height; NaN if the heights mean nothing
   */
  public static List<PlainLane> assemble(
      Path file,
      List<ForeignLane> given,
      UnaryOperator<Point> place,
      double up,
      Omissions omissions) {
    LaneAssembly assembly = new LaneAssembly(omissions);
    assembly.split(given);
    assembly.dropTapers();
    assembly.join();
    boolean linked = given.stream().anyMatch(lane -> !lane.front.isEmpty());
    if (!linked && assembly.lanes.size() > 1) {
      omissions.note(
          "no lane is linked to one that follows it, so lanes are linked where they meet");
    }
    return assembly.plain(FilePlaces.lines(file), place, up, linked);
  }

  private void split(List<ForeignLane> given) {
    Map<ForeignLane, List<ForeignLane>> pieces = new HashMap<>();
    for (ForeignLane lane : given) {
      pieces.put(lane, piecesOf(lane));
      lanes.addAll(pieces.get(lane));
    }
    Function<ForeignLane, List<ForeignLane>> of = lane -> pieces.getOrDefault(lane, List.of());
    for (ForeignLane lane : given) {
      List<ForeignLane> own = of.apply(lane);
      for (int i = 1; i < own.size(); i++) {
        link(own.get(i - 1), own.get(i));
      }
      lane.front.forEach(next -> link(own.get(own.size() - 1), of.apply(next).get(0)));
      for (ForeignLane piece : own) {
        lane.left.stream()
            .flatMap(other -> of.apply(other).stream())
            .filter(other -> areAbreast(piece, other))
            .forEach(piece::haveOnLeft);
      }
    }
  }

  private static List<ForeignLane> piecesOf(ForeignLane lane) {
    List<ForeignLane> pieces = new ArrayList<>();
    List<LanePoint> vertices = new ArrayList<>(List.of(lane.first()));
    for (int i = 1; i < lane.vertices.size(); i++) {
      LanePoint from = lane.vertices.get(i - 1);
      LanePoint to = lane.vertices.get(i);
      if ((from.width() < DRIVABLE) != (to.width() < DRIVABLE)) {
        LanePoint limit = from.toward(to, (DRIVABLE - from.width()) / (to.width() - from.width()));
        vertices.add(limit);
        pieces.add(new ForeignLane(lane.line, lane.id, vertices));
        vertices = new ArrayList<>(List.of(limit));
      }
      vertices.add(to);
      if (i == lane.vertices.size() - 1 || !to.attributes().equals(from.attributes())) {
        pieces.add(new ForeignLane(lane.line, lane.id, vertices));
        vertices = new ArrayList<>(List.of(to));
      }
    }
    return pieces;
  }

  private static boolean areAbreast(ForeignLane one, ForeignLane other) {
    double low = Math.min(one.first().along(), one.last().along());
    double high = Math.max(one.first().along(), one.last().along());
    double shared =
        Math.min(high, Math.max(other.first().along(), other.last().along()))
            - Math.max(low, Math.min(other.first().along(), other.last().along()));
    return shared / (high - low) * one.length() > SHORT;
  }

  private void link(ForeignLane from, ForeignLane to) {
    from.front.add(to);
    behind(to).add(from);
  }

  private Set<ForeignLane> behind(ForeignLane lane) {
    return behind.computeIfAbsent(lane, absent -> new LinkedHashSet<>());
  }

  private void remove(ForeignLane lane) {
    lanes.remove(lane);
    lane.front.forEach(next -> behind(next).remove(lane));
    behind(lane).forEach(before -> before.front.remove(lane));
    lane.left.forEach(other -> other.right.remove(lane));
    lane.right.forEach(other -> other.left.remove(lane));
  }

  private static double narrowest(ForeignLane lane) {
    return lane.vertices.stream().mapToDouble(LanePoint::width).min().orElseThrow();
  }

  /**
   * A lane that grows out of nothing is entered from its neighbour, where it has become wide
   * enough.
   */
  private void dropTapers() {
    for (ForeignLane tip : List.copyOf(lanes)) {
      if (narrowest(tip) >= TAPER || !lanes.contains(tip)) {
        continue;
      }
      omissions.fault(tip.line, "a lane that tapers is left out where it is narrower than 2 m");
      for (Deque<ForeignLane> open = new ArrayDeque<>(List.of(tip)); !open.isEmpty(); ) {
        ForeignLane lane = open.remove();
        if (lanes.contains(lane) && narrowest(lane) < DRIVABLE - 1e-6) {
          open.addAll(lane.front);
          open.addAll(behind(lane));
          remove(lane);
        }
      }
    }
  }

  private void join() {
    for (ForeignLane lane : List.copyOf(lanes)) {
      while (lanes.contains(lane)
          && lane.front.size() == 1
          && continues(lane, lane.front.iterator().next())) {
        append(lane, lane.front.iterator().next());
      }
    }
    for (ForeignLane lane : List.copyOf(lanes)) {
      if (lane.length() < TOUCHING) {
        remove(lane);
        for (ForeignLane before : behind(lane)) {
          lane.front.forEach(next -> link(before, next));
        }
      }
    }
  }

  private boolean continues(ForeignLane lane, ForeignLane next) {
    return next != lane
        && behind(next).size() == 1
        && lane.last().distanceTo(next.first()) < TOUCHING
        && (lane.first().attributes().equals(next.first().attributes())
            || next.length() < SHORT
            || lane.length() < SHORT);
  }

  private void append(ForeignLane lane, ForeignLane next) {
    if (lane.length() < Math.min(SHORT, next.length())) {
      LanePoint start = lane.first();
      lane.vertices.set(
          0,
          new LanePoint(
              start.x(),
              start.y(),
              start.z(),
              start.width(),
              start.along(),
              next.first().attributes()));
    }
    lane.vertices.addAll(next.vertices.subList(1, next.vertices.size()));
    remove(next);
    next.front.forEach(after -> link(lane, after));
    next.left.stream().filter(other -> other != lane).forEach(lane::haveOnLeft);
    next.right.stream().filter(other -> other != lane).forEach(other -> other.haveOnLeft(lane));
  }

  private List<PlainLane> plain(
      FilePlaces places, UnaryOperator<Point> place, double up, boolean linked) {
    Map<ForeignLane, String> ids = new HashMap<>();
    Map<String, Integer> uses = new HashMap<>();
    for (ForeignLane lane : lanes) {
      int use = uses.merge(lane.id, 1, Integer::sum);
      ids.put(lane, use == 1 ? lane.id : lane.id + " (part " + use + ")");
    }
    List<PlainLane> plain = new ArrayList<>();
    for (ForeignLane lane : lanes) {
      Map<LinkKind, List<String>> links = new EnumMap<>(LinkKind.class);
      links.put(LinkKind.LEFT, lane.left.stream().map(ids::get).toList());
      links.put(LinkKind.RIGHT, lane.right.stream().map(ids::get).toList());
      if (linked) {
        links.put(LinkKind.FRONT, lane.front.stream().map(ids::get).toList());
      }
      double[] xyz = new double[3 * lane.vertices.size()];
      for (int i = 0; i < lane.vertices.size(); i++) {
        LanePoint vertex = lane.vertices.get(i);
        Point at = place.apply(new Point(vertex.x(), vertex.y()));
        xyz[3 * i] = at.x();
        xyz[3 * i + 1] = at.y();
        xyz[3 * i + 2] = vertex.z() + up;
      }
      double[] widths = lane.vertices.stream().mapToDouble(LanePoint::width).toArray();
      try {
        plain.add(
            PlainLane.of(
                lane.line,
                ids.getOrDefault(lane, ""),
                StationedLine.ofTriples(xyz),
                widths,
                links,
                lane.first().attributes()));
      } catch (EmapException pastALimit) {
        throw places.refusal(lane.line, String.valueOf(pastALimit.getMessage()));
      }
    }
    return plain;
  }
}
