package org.emap.builder.importer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.emap.builder.link.LanePlaces;
import org.emap.exchange.LaneProperties;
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
    Set<Integer> stale = LanePlaces.across(seeds, counted);
    List<Segment> result = new ArrayList<>();
    for (DraftLane line : lines) {
      LaneProperties stated = line.drawing().properties();
      for (Segment own : line.segments()) {
        Segment segment = Objects.requireNonNull(counted.get(own.id()));
        Segment numbers = stated.numbered() && !stale.contains(own.id()) ? own : segment;
        double width = line.drawing().widths().of(own).orElse(segment.width());
        result.add(segment.withPlace(numbers.lane(), numbers.lanes(), width));
      }
    }
    return result;
  }
}
