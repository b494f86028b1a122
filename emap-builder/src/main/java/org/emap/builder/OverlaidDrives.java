package org.emap.builder;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.emap.builder.link.SideLinker;
import org.emap.format.Point;
import org.emap.format.Segment;

/**
 * Links the lanes of a map as driven. The linker compares every lane with all those beside it, so
 * where hundreds lie on top of one another it is given them in batches, and time stays linear.
 */
final class OverlaidDrives {
  /** Metres: the cells in which lanes are counted. */
  private static final double CELL = 20;

  /** Lanes through one cell that are linked with each other: more than any road has. */
  private static final int BATCH = 32;

  private record GridCell(long column, long row) {}

  private OverlaidDrives() {}

  /** The segments with their side links. They come lane by lane, with rising ids and no branch. */
  static List<Segment> link(List<Segment> segments) {
    Map<GridCell, Integer> crowding = new HashMap<>();
    Map<Integer, List<Segment>> batches = new TreeMap<>();
    Set<GridCell> cells = new HashSet<>();
    for (int from = 0, to = 0; to < segments.size(); to++) {
      Segment segment = segments.get(to);
      for (double station : segment.curve().stations(CELL, CELL)) {
        Point at = segment.curve().point(station);
        cells.add(new GridCell(Math.round(at.x() / CELL), Math.round(at.y() / CELL)));
      }
      if (segment.links().isEmpty()) {
        int before = 0;
        for (GridCell cell : cells) {
          before = Math.max(before, crowding.merge(cell, 1, Integer::sum) - 1);
        }
        batches
            .computeIfAbsent(before / BATCH, batch -> new ArrayList<>())
            .addAll(segments.subList(from, to + 1));
        cells = new HashSet<>();
        from = to + 1;
      }
    }
    return batches.values().stream()
        .flatMap(batch -> SideLinker.link(batch).stream())
        .sorted(Comparator.comparingInt(Segment::id))
        .toList();
  }
}
