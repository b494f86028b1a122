package org.emap.builder.check;

import static org.emap.builder.check.Findings.metres;

import java.util.ArrayList;
import java.util.List;
import org.emap.builder.check.Defect.Gravity;
import org.emap.format.Emap;
import org.emap.format.Segment;
import org.emap.format.internal.Strand;

/** Stretches of lane whose passes were positioned too roughly to be sure of the number of lanes. */
public final class RoughLanes {
  /** Metres, 1σ, from which one pass in fifty is nearer to the next lane than to its own. */
  private static final double ROUGH = 0.75;

  /**
   * One such stretch, from a fork or merge to the next at most.
   *
   * @param error the mean positioning error along it, 1σ in metres
   */
  public record Reach(Segment first, double length, double error) {}

  private RoughLanes() {}

  /** All of them, in the order of the map. */
  public static List<Reach> of(Emap map) {
    List<Reach> reaches = new ArrayList<>();
    for (Strand strand : Strand.unbranched(map)) {
      List<Segment> lane = strand.of(map.segments());
      for (int from = 0, to = 0; from < lane.size(); from = ++to) {
        double sum = 0;
        for (; to < lane.size() && lane.get(to).details().positionError() >= ROUGH; to++) {
          sum += lane.get(to).length() * lane.get(to).details().positionError();
        }
        double length = strand.joint(to) - strand.joint(from);
        if (to > from) {
          reaches.add(new Reach(lane.get(from), length, sum / length));
        }
      }
    }
    return reaches;
  }

  static void find(Emap map, Findings findings) {
    for (Reach reach : of(map)) {
      findings.add(
          Gravity.WARNING,
          reach.first,
          0,
          "positions err by "
              + metres(reach.error)
              + " on the next "
              + metres(reach.length)
              + ", too rough to tell lanes apart for certain");
    }
  }
}
