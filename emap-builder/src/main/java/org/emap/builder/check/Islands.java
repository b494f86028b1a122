package org.emap.builder.check;

import static org.emap.builder.check.Findings.metres;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.emap.builder.check.Findings.Rank;
import org.emap.builder.network.DisjointSets;
import org.emap.format.Emap;
import org.emap.format.Segment;

/** Parts of the map that no link of any kind, in either direction, ties to the longest part. */
final class Islands {
  /** Metres. A shorter part is likely debris; a longer one is another road or carriageway. */
  private static final double DEBRIS = 100;

  private Islands() {}

  static void find(Emap map, Findings findings) {
    DisjointSets tied = new DisjointSets(map.segments().size());
    for (Segment segment : map.segments()) {
      segment
          .links()
          .forEach(link -> tied.join(map.indexOf(segment.id()), map.indexOf(link.target())));
    }
    record Island(Segment first, double length) {}
    Map<Integer, Island> parts = new LinkedHashMap<>();
    for (Segment segment : map.segments()) {
      parts.merge(
          tied.root(map.indexOf(segment.id())),
          new Island(segment, segment.length()),
          (part, more) -> new Island(part.first, part.length + more.length));
    }
    parts.values().stream()
        .sorted(Comparator.comparingDouble(Island::length).reversed())
        .skip(1)
        .forEach(
            part ->
                findings.add(
                    part.length < DEBRIS ? Rank.WARNING : Rank.INFO,
                    part.first,
                    part.first.length() / 2,
                    metres(part.length) + " of lane have no link to the rest of the map"));
  }
}
