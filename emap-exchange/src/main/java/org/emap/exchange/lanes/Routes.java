package org.emap.exchange.lanes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntToLongFunction;
import java.util.stream.Collectors;
import org.emap.format.Emap;
import org.emap.format.LinkKind;
import org.emap.format.Segment;

/**
 * The lanes of a file as they are written, to find the routes of the map that the file lacks. A
 * route leads from a segment that nothing leads into to one that leads nowhere, by front links and
 * side links, whatever the paint allows.
 */
public final class Routes {
  /** Entries, and exits of each, that a warning names. */
  private static final int NAMED = 100;

  private final Emap map;

  private final List<List<Integer>> next = new ArrayList<>();

  /** By a segment's id, the written lanes that hold some of it. */
  private final Map<Integer, List<Integer>> holders = new HashMap<>();

  /** No lanes yet. */
  public Routes(Emap map) {
    this.map = map;
  }

  /** Adds a written lane, and returns its number. */
  public int add(LanePath lane) {
    lane.spans()
        .forEach(
            span ->
                holders
                    .computeIfAbsent(span.segment().id(), id -> new ArrayList<>(2))
                    .add(next.size()));
    next.add(new ArrayList<>(2));
    return next.size() - 1;
  }

  /** Says that a car may go on, or change, from one written lane to another. */
  public void connect(int from, int to) {
    next.get(from).add(to);
  }

  /** A line for each entry from which a route is lost, after one that counts them; or none. */
  public List<String> warnings() {
    List<Segment> entries =
        map.segments().stream().filter(s -> map.predecessors(s.id()).length == 0).toList();
    List<Segment> exits =
        map.segments().stream().filter(s -> s.neighbours(LinkKind.FRONT).length == 0).toList();
    RoutingGraph ways = new RoutingGraph(map);
    Reachability inMap = new Reachability(ways.edges());
    Reachability inFile = new Reachability(next);
    SortedMap<Integer, List<Integer>> named = new TreeMap<>();
    long all = 0;
    long lost = 0;
    for (int first = 0; first < entries.size(); first += Long.SIZE) {
      List<Segment> batch = entries.subList(first, Math.min(entries.size(), first + Long.SIZE));
      IntToLongFunction wanted =
          inMap.from(batch.stream().map(s -> List.of(ways.first(s.id()))).toList());
      IntToLongFunction kept = inFile.from(batch.stream().map(s -> holding(s)).toList());
      for (Segment exit : exits) {
        long missing = wanted.applyAsLong(ways.last(exit.id()));
        all += Long.bitCount(missing);
        for (int lane : missing == 0 ? List.<Integer>of() : holding(exit)) {
          missing &= ~kept.applyAsLong(lane);
        }
        lost += Long.bitCount(missing);
        for (; missing != 0; missing &= missing - 1) {
          int entry = batch.get(Long.numberOfTrailingZeros(missing)).id();
          if (named.size() < NAMED || named.containsKey(entry)) {
            named.computeIfAbsent(entry, id -> new ArrayList<>()).add(exit.id());
          }
        }
      }
    }
    List<String> lines = new ArrayList<>();
    if (lost > 0) {
      lines.add(
          lost
              + " of "
              + all
              + " routes from an entry to an exit are lost, because they need a lane change that the format cannot hold");
    }
    named.forEach(
        (entry, ends) ->
            lines.add(
                "no route from segment "
                    + entry
                    + " to "
                    + ends.stream()
                        .limit(NAMED)
                        .map(String::valueOf)
                        .collect(Collectors.joining(", "))
                    + (ends.size() > NAMED ? " and " + (ends.size() - NAMED) + " more" : "")));
    return lines;
  }

  /** None for a stub that was left out. */
  private List<Integer> holding(Segment segment) {
    return holders.getOrDefault(segment.id(), List.of());
  }
}
