package org.emap.builder.importer;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.emap.builder.link.LanePlaces;
import org.emap.exchange.LaneProperties;
import org.emap.format.LinkKind;
import org.emap.format.Segment;

/**
 * Counts lanes anew across each carriageway on which something changed. Elsewhere the file's
 * numbers stay, for an engineer may know of lanes that were never surveyed. A width that the file
 * gives always stays.
 */
final class Renumbering {
  private Renumbering() {}

  static List<Segment> apply(
      List<Segment> linked, List<DraftLane> lines, Predicate<Source> changed) {
    Map<Integer, Segment> counted = new HashMap<>();
    LanePlaces.assign(linked).forEach(segment -> counted.put(segment.id(), segment));
    List<Integer> seeds = new ArrayList<>();
    for (DraftLane line : lines) {
      if (changed.test(line.source())) {
        line.segments().forEach(segment -> seeds.add(segment.id()));
      }
    }
    Set<Integer> stale = across(seeds, LinkKind.LEFT, counted);
    stale.addAll(across(seeds, LinkKind.RIGHT, counted));
    List<Segment> result = new ArrayList<>();
    for (DraftLane line : lines) {
      LaneProperties stated = line.properties();
      for (Segment own : line.segments()) {
        Segment segment = Objects.requireNonNull(counted.get(own.id()));
        Segment numbers = stated.numbered() && !stale.contains(own.id()) ? own : segment;
        double width = line.widths().of(own).orElse(segment.width());
        result.add(segment.withPlace(numbers.lane(), numbers.lanes(), width));
      }
    }
    return result;
  }

  /** The seeds, and all that is reached from them by going to one side. */
  private static Set<Integer> across(
      List<Integer> seeds, LinkKind side, Map<Integer, Segment> all) {
    Set<Integer> reached = new HashSet<>(seeds);
    for (Deque<Integer> open = new ArrayDeque<>(seeds); !open.isEmpty(); ) {
      for (int next : Objects.requireNonNull(all.get(open.remove())).neighbours(side)) {
        if (reached.add(next)) {
          open.add(next);
        }
      }
    }
    return reached;
  }
}
