package org.emap.exchange.lanes;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.emap.format.Emap;
import org.emap.format.Link;
import org.emap.format.LinkKind;
import org.emap.format.Point;
import org.emap.format.Segment;

/**
 * Where a car can drive on a map, by front links and side links. Segments are divided across the
 * whole carriageway wherever a side link begins or ends, so that no way leads backwards along a
 * long neighbour.
 */
final class RoutingGraph {
  /** Metres. A division is not carried across to a lane that has one this near. */
  private static final double SAME_CUT = 0.25;

  private final Emap map;

  /** For each segment, the nodes by the station at which they start. */
  private final List<NavigableMap<Double, Integer>> nodes = new ArrayList<>();

  private final List<List<Integer>> next = new ArrayList<>();

  RoutingGraph(Emap map) {
    this.map = map;
    for (Segment segment : map.segments()) {
      nodes.add(new TreeMap<>());
      divide(segment, 0);
      for (Link link : sideLinks(segment)) {
        divide(segment, link.from());
        divide(segment, link.to());
      }
    }
    for (Segment segment : map.segments()) {
      List.copyOf(nodesOf(segment.id()).keySet()).forEach(station -> carryAcross(segment, station));
    }
    for (Segment segment : map.segments()) {
      int before = first(segment.id());
      for (int node : nodesOf(segment.id()).tailMap(0.0, false).values()) {
        next.get(before).add(node);
        before = node;
      }
      segment
          .links(LinkKind.FRONT)
          .forEach(link -> next.get(last(segment.id())).add(first(link.target())));
      sideLinks(segment).forEach(link -> change(segment, link));
    }
  }

  private static List<Link> sideLinks(Segment segment) {
    return segment.links().stream()
        .filter(link -> link.kind() == LinkKind.LEFT || link.kind() == LinkKind.RIGHT)
        .toList();
  }

  private void divide(Segment segment, double station) {
    if (station < segment.length()
        && nodesOf(segment.id()).putIfAbsent(station, next.size()) == null) {
      next.add(new ArrayList<>(2));
    }
  }

  private void carryAcross(Segment segment, double station) {
    for (Link link : sideLinks(segment)) {
      if (link.from() + SAME_CUT < station && station < link.to() - SAME_CUT) {
        Segment target = map.segment(link.target());
        double there = abreast(segment, station, link);
        if (there < target.length() - SAME_CUT
            && nodesOf(target.id()).subMap(there - SAME_CUT, there + SAME_CUT).isEmpty()) {
          divide(target, there);
          carryAcross(target, there);
        }
      }
    }
  }

  private double abreast(Segment segment, double station, Link link) {
    Point here = segment.curve().point(station);
    return map.segment(link.target()).curve().project(here.x(), here.y()).station();
  }

  /** Each node changes lane at its start, onto the node that starts abreast or else runs past. */
  private void change(Segment segment, Link link) {
    NavigableMap<Double, Integer> targets = nodesOf(link.target());
    nodesOf(segment.id())
        .subMap(link.from(), link.to())
        .forEach(
            (start, node) -> {
              double there = abreast(segment, start, link);
              double before = Objects.requireNonNull(targets.floorKey(there));
              double after = Objects.requireNonNullElse(targets.higherKey(there), Double.MAX_VALUE);
              next.get(node)
                  .add(
                      targets.get(
                          after - there < Math.min(SAME_CUT, there - before) ? after : before));
            });
  }

  private NavigableMap<Double, Integer> nodesOf(int segment) {
    return nodes.get(map.indexOf(segment));
  }

  /** The node at the start of a segment. */
  int first(int segment) {
    return nodesOf(segment).firstEntry().getValue();
  }

  /** The node at its end. */
  int last(int segment) {
    return nodesOf(segment).lastEntry().getValue();
  }

  /** The successors of each node. */
  List<List<Integer>> edges() {
    return next;
  }
}
