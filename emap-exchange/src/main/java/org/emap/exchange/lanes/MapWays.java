package org.emap.exchange.lanes;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.emap.format.Emap;
import org.emap.format.Link;
import org.emap.format.LinkKind;
import org.emap.format.Point;
import org.emap.format.Segment;

/**
 * Where a car can drive on a map, by front links and side links. Each segment is divided where a
 * side link begins or ends, so that no way leads backwards along a long neighbour.
 */
final class MapWays {
  private final Emap map;

  /** For each segment, the nodes by the station at which they start. */
  private final List<NavigableMap<Double, Integer>> nodes = new ArrayList<>();

  private final List<List<Integer>> next = new ArrayList<>();

  MapWays(Emap map) {
    this.map = map;
    map.segments().forEach(this::divide);
    for (Segment segment : map.segments()) {
      for (int node = first(segment.id()); node < last(segment.id()); node++) {
        next.get(node).add(node + 1);
      }
      for (Link link : segment.links()) {
        if (link.kind() == LinkKind.FRONT) {
          next.get(last(segment.id())).add(first(link.target()));
        } else if (link.kind() != LinkKind.ONCOMING) {
          change(segment, link);
        }
      }
    }
  }

  private void divide(Segment segment) {
    SortedSet<Double> stations = new TreeSet<>(List.of(0.0));
    segment.links().forEach(link -> stations.addAll(List.of(link.from(), link.to())));
    NavigableMap<Double, Integer> own = new TreeMap<>();
    for (double station : stations.headSet(segment.length())) {
      own.put(station, next.size());
      next.add(new ArrayList<>(2));
    }
    nodes.add(own);
  }

  /** Each node changes at its middle, which is clear of the ends of other links. */
  private void change(Segment segment, Link link) {
    NavigableMap<Double, Integer> own = nodesOf(segment.id());
    own.subMap(link.from(), link.to())
        .forEach(
            (start, node) -> {
              double end = Objects.requireNonNullElse(own.higherKey(start), segment.length());
              Point here = segment.curve().point((start + end) / 2);
              double there =
                  map.segment(link.target()).curve().project(here.x(), here.y()).station();
              next.get(node)
                  .add(Objects.requireNonNull(nodesOf(link.target()).floorEntry(there)).getValue());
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
