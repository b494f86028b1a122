package org.emap.builder.export;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.emap.format.Emap;
import org.emap.format.Emap.Match;
import org.emap.format.Frenet;
import org.emap.format.Link;
import org.emap.format.LinkKind;
import org.emap.format.Point;
import org.emap.format.Segment;
import org.locationtech.jts.geom.Coordinate;

/**
 * Compares written lanes with the map by geometry alone. Each lane, and each pair that follow one
 * another, is driven on the map: the nearest sequence of segments that obeys the front links.
 */
final class Agreement {
  /** Metres between the points that are compared. */
  private static final double STEP = 1;

  /** Metres within which a point may belong to a segment. */
  private static final double REACH = 0.15;

  /** Metres driven before and after a link, to tell branches apart that start alike. */
  private static final double CONTEXT = 25;

  /** Metres: the two directions of a side link may end 5 m apart, and a cut may move by 2 m. */
  private static final double UNLINKED = 7;

  /**
   * Metres by which a lane may be drawn on beyond an open end, to end square with its neighbours.
   */
  private static final double DRAWN_ON = 3;

  /** Lanes, or links between lanes, that cannot be driven on the map. */
  final List<String> falseFronts = new ArrayList<>();

  /** Places where a car may change lanes and the map has no such link. */
  final List<String> falseSides = new ArrayList<>();

  /** Metres from the map, across and in height. */
  double worstDistance;

  double worstHeight;

  private final Emap map;
  private final Map<WrittenLane, List<List<Match>>> candidates = new HashMap<>();
  private final Map<WrittenLane, List<WrittenLane>> previous = new HashMap<>();
  private final Map<WrittenLane, List<Match>> places = new HashMap<>();
  private final Set<List<Integer>> drivenFronts = new HashSet<>();
  private final Map<Integer, List<Double>> drivenStations = new HashMap<>();
  private final Map<List<Object>, Double> sideLengths = new HashMap<>();

  /** One point of a drive; {@code via} are the segments entered since the point before. */
  private record Step(Match match, double cost, List<Integer> via, Step before) {}

  Agreement(Emap map, List<WrittenLane> lanes) {
    this.map = map;
    for (WrittenLane lane : lanes) {
      candidates.put(lane, lane.samples(STEP).stream().map(p -> near(map, p, REACH)).toList());
      previous.put(lane, new ArrayList<>());
    }
    lanes.forEach(lane -> lane.next.forEach(next -> previous.get(next).add(lane)));
    for (WrittenLane lane : lanes) {
      places.put(lane, drive(List.of(lane)));
      lane.next.forEach(next -> drive(List.of(lane, next)));
    }
    for (WrittenLane lane : lanes) {
      measure(lane);
      lane.left.forEach(other -> compareSide(lane, other, LinkKind.LEFT));
      lane.right.forEach(other -> compareSide(lane, other, LinkKind.RIGHT));
    }
  }

  /** The places of the map near a point, nearest first. Straight on from an open end, that end. */
  static List<Match> near(Emap map, Coordinate point, double reach) {
    List<Match> matches = new ArrayList<>();
    for (Match match : map.near(point.x, point.y, DRAWN_ON)) {
      Segment segment = match.segment();
      Frenet place = match.place();
      boolean beyond =
          (place.station() == 0 && map.predecessors(segment.id()).length == 0)
              || (place.station() == segment.length() && segment.links(LinkKind.FRONT).isEmpty());
      double distance = beyond ? Math.abs(place.offset()) : place.distance();
      if (distance <= reach) {
        matches.add(new Match(segment, new Frenet(place.station(), place.offset(), distance)));
      }
    }
    matches.sort(Comparator.comparingDouble(match -> match.place().distance()));
    return matches;
  }

  /** Front links that no written lane or link takes. */
  List<String> missingFronts() {
    List<String> missing = new ArrayList<>();
    for (Segment segment : map.segments()) {
      for (int next : segment.neighbours(LinkKind.FRONT)) {
        if (!drivenFronts.contains(List.of(segment.id(), next))) {
          missing.add(segment.id() + " -> " + next);
        }
      }
    }
    return missing;
  }

  /**
   * The share of the map's routes from an entry to an exit, lane changes allowed, that the file
   * has.
   */
  double routeShare() {
    Map<Integer, Set<WrittenLane>> holders = new HashMap<>();
    places.forEach(
        (lane, matches) ->
            matches.forEach(
                m -> holders.computeIfAbsent(m.segment().id(), id -> new HashSet<>()).add(lane)));
    int all = 0;
    int kept = 0;
    for (Segment entry : map.segments()) {
      if (map.predecessors(entry.id()).length == 0 && holders.containsKey(entry.id())) {
        Set<WrittenLane> driven =
            closure(
                holders.get(entry.id()),
                lane -> Stream.of(lane.next, lane.left, lane.right).flatMap(List::stream));
        for (int id : reachedFrom(entry)) {
          if (map.segment(id).neighbours(LinkKind.FRONT).length == 0 && holders.containsKey(id)) {
            all++;
            kept += Collections.disjoint(driven, holders.get(id)) ? 0 : 1;
          }
        }
      }
    }
    return all == 0 ? 1 : (double) kept / all;
  }

  /** A lane change needs a metre of its link ahead of where the car came onto the segment. */
  private Set<Integer> reachedFrom(Segment entry) {
    Map<Integer, Double> earliest = new HashMap<>(Map.of(entry.id(), 0.0));
    for (Deque<Integer> open = new ArrayDeque<>(List.of(entry.id())); !open.isEmpty(); ) {
      Segment at = map.segment(open.remove());
      for (Link link : at.links()) {
        double station = Math.max(link.from(), earliest.get(at.id()));
        boolean front = link.kind() == LinkKind.FRONT;
        if (front || (mayChange(at, link) && link.to() - station > STEP)) {
          Point here = at.curve().point(station);
          double there =
              front ? 0 : map.segment(link.target()).curve().project(here.x(), here.y()).station();
          if (there < earliest.getOrDefault(link.target(), Double.MAX_VALUE) - STEP / 2) {
            earliest.put(link.target(), there);
            open.add(link.target());
          }
        }
      }
    }
    return earliest.keySet();
  }

  private static <T> Set<T> closure(Set<T> starts, Function<T, Stream<T>> onwards) {
    Set<T> reached = new HashSet<>(starts);
    for (Deque<T> open = new ArrayDeque<>(starts); !open.isEmpty(); ) {
      onwards.apply(open.remove()).filter(reached::add).forEach(open::add);
    }
    return reached;
  }

  /** The longest stretch of a segment, in metres, on which no written lane lies. */
  double longestHole() {
    double longest = 0;
    for (Segment segment : map.segments()) {
      List<Double> stations = new ArrayList<>(List.of(0.0, segment.length()));
      stations.addAll(drivenStations.getOrDefault(segment.id(), List.of()));
      Collections.sort(stations);
      for (int i = 1; i < stations.size(); i++) {
        longest = Math.max(longest, stations.get(i) - stations.get(i - 1));
      }
    }
    return longest;
  }

  /** Side links along which no car may change lanes, of those that a shared border can hold. */
  List<String> missingSides() {
    List<String> missing = new ArrayList<>();
    for (Segment segment : map.segments()) {
      for (Link link : sideLinks(segment)) {
        if (canShareBorder(segment, link)
            && !sideLengths.containsKey(List.of(segment.id(), link))) {
          missing.add(segment.id() + " " + link);
        }
      }
    }
    return missing;
  }

  /** Both ways, the link is longer than cuts are moved, and no other claims the same side. */
  private boolean canShareBorder(Segment holder, Link link) {
    Segment target = map.segment(link.target());
    return isLongAndAlone(holder, link)
        && sideLinks(target).stream()
            .filter(back -> back.target() == holder.id())
            .allMatch(back -> isLongAndAlone(target, back));
  }

  private static boolean isLongAndAlone(Segment holder, Link link) {
    return link.to() - link.from() > 3 * STEP
        && holder.links(link.kind()).stream()
            .filter(
                other ->
                    Math.min(other.to(), link.to()) - Math.max(other.from(), link.from()) > STEP)
            .allMatch(link::equals);
  }

  /** The share of the length of the side links along which a car may change lanes. */
  double sideShare() {
    double all =
        map.segments().stream()
            .flatMap(segment -> sideLinks(segment).stream())
            .mapToDouble(link -> link.to() - link.from())
            .sum();
    return all == 0 ? 1 : sideLengths.values().stream().mapToDouble(d -> d).sum() / all;
  }

  private static List<Link> sideLinks(Segment segment) {
    return segment.links().stream().filter(link -> mayChange(segment, link)).toList();
  }

  private static boolean mayChange(Segment segment, Link link) {
    Object allowed =
        segment.attributes().get("lane_change_" + link.kind().name().toLowerCase(Locale.ROOT));
    return (link.kind() == LinkKind.LEFT || link.kind() == LinkKind.RIGHT)
        && !Boolean.FALSE.equals(allowed);
  }

  /** The place on the map of each sample of these lanes; empty if they cannot be driven. */
  private List<Match> drive(List<WrittenLane> lanes) {
    List<List<Match>> points = new ArrayList<>();
    for (WrittenLane lane : context(lanes.get(0), previous::get)) {
      points.addAll(0, candidates.get(lane));
    }
    int first = points.size();
    lanes.forEach(lane -> points.addAll(candidates.get(lane)));
    int last = points.size();
    for (WrittenLane lane : context(lanes.get(lanes.size() - 1), at -> at.next)) {
      points.addAll(candidates.get(lane));
    }
    List<Step> steps = points.get(0).stream().map(m -> new Step(m, 0, List.of(), null)).toList();
    for (List<Match> matches : points.subList(1, points.size())) {
      steps = advance(steps, matches);
    }
    if (steps.isEmpty()) {
      falseFronts.add(lanes.toString());
      return List.of();
    }
    List<Match> driven = new ArrayList<>();
    Step best = Collections.min(steps, Comparator.comparingDouble(Step::cost));
    for (Step step = best; step != null; step = step.before()) {
      driven.add(step.match());
      int from = step.before() == null ? -1 : step.before().match().segment().id();
      for (int to : step.via()) {
        drivenFronts.add(List.of(from, to));
        from = to;
      }
    }
    Collections.reverse(driven);
    return driven.subList(first, last);
  }

  /** The lanes that must come next in one direction, as there is no other way. */
  private static List<WrittenLane> context(
      WrittenLane from, Function<WrittenLane, List<WrittenLane>> onwards) {
    List<WrittenLane> lanes = new ArrayList<>();
    double length = 0;
    for (WrittenLane at = from; length < CONTEXT && onwards.apply(at).size() == 1; ) {
      at = onwards.apply(at).get(0);
      lanes.add(at);
      length += at.length() + 0.1;
    }
    return lanes;
  }

  private List<Step> advance(List<Step> steps, List<Match> matches) {
    List<Step> advanced = new ArrayList<>();
    for (Match match : matches) {
      List<Step> ways = new ArrayList<>();
      for (Step step : steps) {
        double from = step.match().place().station();
        addWays(step, step.match().segment(), -from, List.of(), match, ways);
      }
      ways.stream().min(Comparator.comparingDouble(Step::cost)).ifPresent(advanced::add);
    }
    return advanced;
  }

  /** Follows front links from a segment that starts {@code start} metres on from the last point. */
  private void addWays(
      Step step, Segment segment, double start, List<Integer> via, Match goal, List<Step> ways) {
    double distance = start + goal.place().station();
    if (segment.id() == goal.segment().id() && distance > -STEP && distance < 3 * STEP) {
      ways.add(new Step(goal, step.cost() + goal.place().distance(), via, step));
    }
    if (start + segment.length() < 3 * STEP) {
      for (int next : segment.neighbours(LinkKind.FRONT)) {
        List<Integer> onwards = new ArrayList<>(via);
        onwards.add(next);
        addWays(step, map.segment(next), start + segment.length(), onwards, goal, ways);
      }
    }
  }

  private void measure(WrittenLane lane) {
    List<Coordinate> samples = lane.samples(STEP);
    for (int i = 0; i < places.get(lane).size(); i++) {
      Match match = places.get(lane).get(i);
      double station = match.place().station();
      worstDistance =
          Math.max(worstDistance, candidates.get(lane).get(i).get(0).place().distance());
      double rise = Math.abs(match.segment().heights().at(station) - samples.get(i).getZ());
      worstHeight = Double.isNaN(rise) ? worstHeight : Math.max(worstHeight, rise);
      drivenStations.computeIfAbsent(match.segment().id(), id -> new ArrayList<>()).add(station);
    }
  }

  private void compareSide(WrittenLane lane, WrittenLane other, LinkKind kind) {
    Set<Integer> targets = new HashSet<>();
    candidates.get(other).forEach(near -> near.forEach(m -> targets.add(m.segment().id())));
    List<Coordinate> samples = lane.samples(STEP);
    double unlinked = 0;
    for (int i = 0; i < places.get(lane).size(); i++) {
      Match match = places.get(lane).get(i);
      double station = match.place().station();
      Coordinate here = samples.get(i);
      double weight =
          (here.distance(samples.get(Math.max(0, i - 1)))
                  + here.distance(samples.get(Math.min(samples.size() - 1, i + 1))))
              / 2;
      unlinked += weight;
      for (Link link : match.segment().links(kind)) {
        if (targets.contains(link.target())
            && station > link.from() - 0.01
            && station < link.to() + 0.01) {
          sideLengths.merge(List.of(match.segment().id(), link), weight, Double::sum);
          unlinked = 0;
          break;
        }
      }
      if (unlinked > UNLINKED) {
        falseSides.add(lane + " " + kind + " " + other);
        return;
      }
    }
  }
}
