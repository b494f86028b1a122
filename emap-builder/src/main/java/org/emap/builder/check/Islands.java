package org.emap.builder.check;

import static org.emap.builder.check.Findings.metres;

import java.util.Arrays;
import java.util.List;
import org.emap.builder.check.Defect.Gravity;
import org.emap.format.Emap;
import org.emap.format.Link;
import org.emap.format.Segment;

/** Parts of the map that no link of any kind, in either direction, ties to the longest part. */
final class Islands {
  /** Metres. A shorter part is likely debris; a longer one is another road or carriageway. */
  private static final double DEBRIS = 100;

  private Islands() {}

  static void find(Emap map, Findings findings) {
    List<Segment> segments = map.segments();
    int[] parent = new int[segments.size()];
    Arrays.setAll(parent, i -> i);
    for (int i = 0; i < parent.length; i++) {
      for (Link link : segments.get(i).links()) {
        int one = root(parent, i);
        int other = root(parent, map.indexOf(link.target()));
        parent[Math.max(one, other)] = Math.min(one, other);
      }
    }
    double[] lengths = new double[parent.length];
    int mainland = 0;
    for (int i = 0; i < parent.length; i++) {
      int part = root(parent, i);
      lengths[part] += segments.get(i).length();
      mainland = lengths[part] > lengths[mainland] ? part : mainland;
    }
    for (int i = 0; i < parent.length; i++) {
      if (lengths[i] > 0 && i != mainland) {
        findings.add(
            lengths[i] < DEBRIS ? Gravity.WARNING : Gravity.INFO,
            segments.get(i),
            segments.get(i).length() / 2,
            metres(lengths[i]) + " of lane have no link to the rest of the map");
      }
    }
  }

  private static int root(int[] parent, int member) {
    int at = member;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }
}
