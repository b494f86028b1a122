package org.emap.builder.check;

import static org.emap.builder.check.Findings.metres;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.emap.builder.check.Findings.Rank;
import org.emap.builder.network.Support;
import org.emap.format.Emap;
import org.emap.format.Segment;
import org.emap.format.internal.Strand;

/** Stretches of lane that rest on thin evidence: on rough positions, or on one drive. */
public final class ThinLanes {
  /**
   * One such stretch, from a fork or merge to the next at most.
   *
   * @param error the mean positioning error along it, 1σ in metres
   */
  public record Reach(Segment first, double length, double error) {}

  private ThinLanes() {}

  /** Where the passes were positioned too roughly to be sure of the number of lanes. */
  public static List<Reach> rough(Emap map) {
    return reaches(map, segment -> segment.details().positionError() >= Support.ROUGH);
  }

  static void findRough(Emap map, Findings findings) {
    for (Reach reach : rough(map)) {
      String message =
          "positions err by %s on the next %s, too rough to tell lanes apart for certain"
              .formatted(metres(reach.error), metres(reach.length));
      findings.add(Rank.WARNING, reach.first, 0, message);
    }
  }

  /** The wander of that one driver is in the map. */
  static void findSeenOnce(Emap map, Findings findings) {
    for (Reach reach : reaches(map, segment -> segment.passes() == 1)) {
      String message = "the next " + metres(reach.length) + " were driven only once";
      findings.add(Rank.INFO, reach.first, 0, message);
    }
  }

  private static List<Reach> reaches(Emap map, Predicate<Segment> thin) {
    List<Reach> reaches = new ArrayList<>();
    for (Strand strand : Strand.unbranched(map)) {
      List<Segment> lane = strand.of(map.segments());
      for (int from = 0, to = 0; from < lane.size(); from = ++to) {
        double sum = 0;
        for (; to < lane.size() && thin.test(lane.get(to)); to++) {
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
}
