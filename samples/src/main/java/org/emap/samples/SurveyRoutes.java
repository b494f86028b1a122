package org.emap.samples;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ListSampler;
import org.emap.format.Emap;
import org.emap.format.LinkKind;
import org.emap.format.Segment;

/** Routes that together drive every segment and every front link of a map, with little overlap. */
final class SurveyRoutes {
  /** Metres of lanes already done that a crew drives to reach more work, rather than stop. */
  private static final double DETOUR = 300;

  /** Metres by which a route begins before its work and ends after it. */
  private static final double OVERLAP = 40;

  private final Emap map;
  private final UniformRandomProvider random;
  private final Set<Integer> seen = new HashSet<>();
  private final Set<Joint> driven = new HashSet<>();

  private record Joint(int from, int to) {}

  private record Way(List<Segment> segments, double length) {}

  private SurveyRoutes(Emap map, UniformRandomProvider random) {
    this.map = map;
    this.random = random;
  }

  static List<List<RouteLeg>> cover(Emap map, UniformRandomProvider random) {
    SurveyRoutes planner = new SurveyRoutes(map, random);
    List<Segment> starts = new ArrayList<>(map.segments());
    ListSampler.shuffle(random, starts);
    List<List<RouteLeg>> routes = new ArrayList<>();
    for (Segment start : starts) {
      while (!planner.seen.contains(start.id()) || !planner.wayToWork(start, 0).isEmpty()) {
        routes.add(planner.routeFrom(start));
      }
    }
    return routes;
  }

  private List<RouteLeg> routeFrom(Segment start) {
    Deque<RouteLeg> route = new ArrayDeque<>(List.of(RouteLeg.whole(start)));
    seen.add(start.id());
    Segment last = start;
    for (List<Segment> way = wayToWork(last, 0); !way.isEmpty(); way = wayToWork(last, DETOUR)) {
      for (Segment next : way) {
        driven.add(new Joint(last.id(), next.id()));
        seen.add(next.id());
        route.add(RouteLeg.whole(next));
        last = next;
      }
    }
    int[] before = map.predecessors(start.id());
    if (before.length > 0) {
      Segment lead = map.segment(before[random.nextInt(before.length)]);
      route.addFirst(new RouteLeg(lead, Math.max(0, lead.length() - OVERLAP), lead.length(), 0));
    }
    successors(last).stream()
        .findFirst()
        .ifPresent(tail -> route.add(new RouteLeg(tail, 0, Math.min(tail.length(), OVERLAP), 0)));
    return List.copyOf(route);
  }

  /** The segments after {@code from} up to and across a joint not yet driven; empty if too far. */
  private List<Segment> wayToWork(Segment from, double reach) {
    Deque<Way> open = new ArrayDeque<>(List.of(new Way(List.of(from), 0)));
    Set<Integer> reached = new HashSet<>();
    while (!open.isEmpty()) {
      Way way = open.remove();
      Segment end = way.segments.get(way.segments.size() - 1);
      for (Segment next : successors(end)) {
        List<Segment> longer = new ArrayList<>(way.segments);
        longer.add(next);
        if (!driven.contains(new Joint(end.id(), next.id()))) {
          return longer.subList(1, longer.size());
        }
        if (way.length + next.length() < reach && reached.add(next.id())) {
          open.add(new Way(longer, way.length + next.length()));
        }
      }
    }
    return List.of();
  }

  private List<Segment> successors(Segment segment) {
    List<Segment> successors = new ArrayList<>();
    for (int id : segment.neighbours(LinkKind.FRONT)) {
      successors.add(map.segment(id));
    }
    ListSampler.shuffle(random, successors);
    return successors;
  }
}
