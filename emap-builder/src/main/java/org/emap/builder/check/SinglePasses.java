package org.emap.builder.check;

import static org.emap.builder.check.Findings.metres;

import java.util.List;
import org.emap.builder.check.Defect.Gravity;
import org.emap.format.Emap;
import org.emap.format.Segment;
import org.emap.format.internal.Strand;

/** Stretches of lane that rest on one drive, so that its driver's wander is in the map. */
final class SinglePasses {
  private SinglePasses() {}

  static void find(Emap map, Findings findings) {
    for (Strand strand : Strand.unbranched(map)) {
      List<Segment> lane = strand.of(map.segments());
      int first = 0;
      double length = 0;
      for (int i = 0; i <= lane.size(); i++) {
        if (i < lane.size() && lane.get(i).passes() == 1) {
          length += lane.get(i).length();
          continue;
        }
        if (length > 0) {
          findings.add(
              Gravity.INFO,
              lane.get(first),
              0,
              "the next " + metres(length) + " were driven only once");
        }
        first = i + 1;
        length = 0;
      }
    }
  }
}
