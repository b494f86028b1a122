package org.emap.builder.importer;

import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** The part of a map that the geometric rules must see; after a few edits to a region, little. */
final class Vicinity {
  /** Metres: beyond the longest lapse that the side link rule bridges. */
  private static final double REACH = 150;

  private Vicinity() {}

  /** The lines in whose links the rules have a say and those around them, in the same order. */
  static List<DraftLane> of(List<DraftLane> lines) {
    if (lines.stream().allMatch(line -> line.source().needsRules())) {
      return lines;
    }
    STRtree changed = new STRtree();
    for (DraftLane line : lines) {
      if (line.source().needsRules()) {
        Envelope box = line.box();
        box.expandBy(REACH);
        changed.insert(box, line);
      }
    }
    return lines.stream().filter(line -> !changed.query(line.box()).isEmpty()).toList();
  }
}
