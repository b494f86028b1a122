package org.emap.exchange.opendrive;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.emap.exchange.TrafficRules;

/**
 * The cross sections at which a new lane section, and a new road, starts. Both lists run from 0 to
 * the last cross section.
 *
 * <p>A section ends where an attribute or a rule changes. For most readers that would do. But SUMO
 * gives a lane one width for a whole section, so outside junctions a section also ends where that
 * would move a lane too far.
 */
record SectionBreaks(List<Integer> sections, List<Integer> roads) {
  /**
   * Metres. A change nearer than this to another, or to an end, belongs to the same cross section.
   */
  private static final double MIN_SECTION = 2;

  /** Metres by which a lane may move for keeping the widths that its section starts with. */
  private static final double HELD = 0.05;

  /** Metres. No section is shorter for SUMO's sake, which takes up to 4 m from each end of one. */
  private static final double MIN_HELD = 4;

  /**
   * Radians that a road with several sections may turn. SUMO places sections by distance along the
   * inner border, so in a bend they slip by about half a lane width for each radian.
   */
  private static final double MAX_TURN = 0.3;

  /** For a connecting road, which must stay one road. */
  static SectionBreaks inJunction(CrossSectionSamples samples, TrafficRules rules) {
    return new SectionBreaks(
        sections(samples, (from, i) -> changes(samples, rules, from, i)),
        List.of(0, samples.steps()));
  }

  /**
   * For lanes between junctions; a {@code loop} returns to the junction that it came from, and is
   * halved.
   */
  static SectionBreaks outside(
      CrossSectionSamples samples, LaneStack stack, TrafficRules rules, boolean loop) {
    int half = loop ? samples.steps() / 2 : -1;
    List<Integer> sections =
        sections(
            samples,
            (from, i) ->
                i == half || changes(samples, rules, from, i) || strays(samples, stack, from, i));
    List<Integer> roads = new ArrayList<>(List.of(0));
    double turn = 0;
    for (int k = 1; k < sections.size(); k++) {
      int from = sections.get(k - 1);
      double own =
          samples.reference().part(samples.station(from), samples.station(sections.get(k))).sweep();
      if (from > 0 && (turn + own > MAX_TURN || from == half)) {
        roads.add(from);
        turn = 0;
      }
      turn += own;
    }
    roads.add(samples.steps());
    return new SectionBreaks(sections, roads);
  }

  private static List<Integer> sections(
      CrossSectionSamples samples, BiPredicate<Integer, Integer> endsAt) {
    List<Integer> sections = new ArrayList<>(List.of(0));
    for (int i = 1; i < samples.steps(); i++) {
      if (endsAt.test(sections.get(sections.size() - 1), i)) {
        sections.add(i);
      }
    }
    sections.add(samples.steps());
    return sections;
  }

  private static boolean hasRoom(CrossSectionSamples samples, int from, int i, double metres) {
    return Math.min(i - from, samples.steps() - i) * samples.step() > metres;
  }

  private static boolean changes(CrossSectionSamples samples, TrafficRules rules, int from, int i) {
    return hasRoom(samples, from, i, MIN_SECTION)
        && IntStream.range(0, samples.lanes().size())
            .anyMatch(k -> !rules.areAlike(samples.segment(k, i - 1), samples.segment(k, i)));
  }

  private static boolean strays(CrossSectionSamples samples, LaneStack stack, int from, int i) {
    return hasRoom(samples, from, i, MIN_HELD)
        && IntStream.range(0, samples.lanes().size())
            .anyMatch(k -> Math.abs(middle(stack, k, i) - middle(stack, k, from)) > HELD);
  }

  /** Metres from the line that the lanes stack from to the middle of one. */
  private static double middle(LaneStack stack, int lane, int i) {
    return (stack.inner(lane)[i] + stack.outer(lane)[i]) / 2 - stack.inner(0)[i];
  }
}
