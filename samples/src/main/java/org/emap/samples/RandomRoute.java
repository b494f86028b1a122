package org.emap.samples;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ListSampler;
import org.emap.format.Emap;
import org.emap.format.Frenet;
import org.emap.format.Link;
import org.emap.format.LinkKind;
import org.emap.format.Point;
import org.emap.format.Segment;

/** The route of a driver who changes lane now and then, and at a fork takes the less known way. */
final class RandomRoute {
  /** Mean metres from the end of one lane change to the wish for the next. */
  private static final double BETWEEN_CHANGES = 350;

  /** Starts tried on a map with dead ends. */
  private static final int ATTEMPTS = 50;

  private final Emap map;
  private final UniformRandomProvider random;
  private final int[] visits;
  private final List<RouteLeg> legs = new ArrayList<>();
  private double length;

  private RandomRoute(Emap map, UniformRandomProvider random) {
    this.map = map;
    this.random = random;
    visits = new int[map.segments().size()];
  }

  /** A route of at least this many metres, or the longest found if all meet a dead end. */
  static List<RouteLeg> of(Emap map, double metres, UniformRandomProvider random) {
    RandomRoute best = new RandomRoute(map, random);
    for (int i = 0; i < ATTEMPTS && best.length < metres; i++) {
      RandomRoute route = new RandomRoute(map, random);
      route.walk(map.segments().get(random.nextInt(map.segments().size())), metres);
      best = route.length > best.length ? route : best;
    }
    return best.legs;
  }

  private void walk(Segment start, double metres) {
    double nextChange = BETWEEN_CHANGES;
    Optional<RouteLeg> next = Optional.of(RouteLeg.whole(start));
    while (next.isPresent() && length < metres) {
      RouteLeg leg = next.get();
      Segment segment = leg.segment();
      visits[map.indexOf(segment.id())]++;
      double station = leg.from() + Math.max(0, nextChange - length);
      next = laneChange(segment, station);
      if (next.isPresent()) {
        leg = new RouteLeg(segment, leg.from(), station, leg.entryOffset());
        double pause = 2 * BETWEEN_CHANGES * random.nextDouble();
        nextChange = length + leg.length() + RouteLeg.LANE_CHANGE + pause;
      } else {
        next = leastVisitedSuccessor(segment).map(RouteLeg::whole);
      }
      legs.add(leg);
      length += leg.length();
    }
  }

  private Optional<RouteLeg> laneChange(Segment segment, double station) {
    List<Link> sides = new ArrayList<>(segment.links(LinkKind.LEFT));
    sides.addAll(segment.links(LinkKind.RIGHT));
    sides.removeIf(side -> station < side.from() || station + RouteLeg.LANE_CHANGE > side.to());
    if (sides.isEmpty()) {
      return Optional.empty();
    }
    Segment target = map.segment(sides.get(random.nextInt(sides.size())).target());
    Point here = segment.curve().point(station);
    Frenet entry = target.curve().project(here.x(), here.y());
    return Optional.of(new RouteLeg(target, entry.station(), target.length(), entry.offset()));
  }

  private Optional<Segment> leastVisitedSuccessor(Segment segment) {
    List<Integer> ids =
        new ArrayList<>(Arrays.stream(segment.neighbours(LinkKind.FRONT)).boxed().toList());
    ListSampler.shuffle(random, ids);
    return ids.stream()
        .min(Comparator.comparingInt(id -> visits[map.indexOf(id)]))
        .map(map::segment);
  }
}
