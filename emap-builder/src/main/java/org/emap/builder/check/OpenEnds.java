package org.emap.builder.check;

import static org.emap.builder.check.Findings.metres;

import java.util.Optional;
import org.emap.builder.check.Findings.Rank;
import org.emap.format.Emap;
import org.emap.format.LinkKind;
import org.emap.format.Point;
import org.emap.format.Segment;

/**
 * Lanes that cannot be left at their end, or entered at their start. Every map has some at its
 * edge, so only one with a lane right in line with it is a warning: a link is missing there.
 */
final class OpenEnds {
  /** Metres before or behind an open end in which a lane in line with it is sought. */
  private static final double REACH = 20;

  /** Metres to the side within which a lane is in line: under half a lane. */
  private static final double IN_LINE = 1.5;

  /** Metres from an end within which a side link makes it a lane that is dropped or added. */
  private static final double TAPER = 20;

  /** Metres within which two ends were meant to meet. */
  private static final double SNAPPED = 0.2;

  /** Radians (150°) from which two directions are opposite. */
  private static final double OPPOSED = 2.6;

  private OpenEnds() {}

  static void deadEnds(Emap map, Findings findings) {
    for (Segment segment : map.segments()) {
      if (segment.neighbours(LinkKind.FRONT).length == 0) {
        report(map, segment, segment.length(), "leads nowhere", findings);
      }
    }
  }

  static void noEntries(Emap map, Findings findings) {
    for (Segment segment : map.segments()) {
      if (map.predecessors(segment.id()).length == 0) {
        report(map, segment, 0, "nothing leads here", findings);
      }
    }
  }

  private static void report(
      Emap map, Segment segment, double end, String fact, Findings findings) {
    Optional<Emap.Match> inLine = laneInLine(map, segment, end);
    Optional<Segment> opposed = headOn(map, segment, end);
    if (opposed.isPresent()) {
      String why = ", and it meets segment " + opposed.get().id() + " head-on; is one reversed?";
      findings.add(Rank.WARNING, segment, end, fact + why);
    } else if (inLine.isPresent()) {
      String away = metres(inLine.get().place().distance());
      String why =
          ", though segment " + inLine.get().segment().id() + " is in line " + away + " away";
      findings.add(Rank.WARNING, segment, end, fact + why);
    } else if (!hasSideLink(segment, end)) {
      findings.add(Rank.INFO, segment, end, fact);
    }
  }

  /** A line drawn the wrong way ends where the one before it ends, and starts with the next. */
  private static Optional<Segment> headOn(Emap map, Segment segment, double end) {
    Point at = segment.curve().point(end);
    for (Emap.Match match : map.near(at.x(), at.y(), SNAPPED)) {
      Segment other = match.segment();
      double same = end == 0 ? 0 : other.length();
      if (Alignment.angle(segment, end, other, same) > OPPOSED
          && other.curve().point(same).distanceTo(at) < SNAPPED) {
        return Optional.of(other);
      }
    }
    return Optional.empty();
  }

  /** Looks straight on from the end, starting far enough out not to find the lane itself. */
  private static Optional<Emap.Match> laneInLine(Emap map, Segment segment, double end) {
    Point from = segment.curve().point(end);
    double outward = segment.curve().heading(end) + (end == 0 ? Math.PI : 0);
    for (double out = 2 * IN_LINE; out <= REACH; out += IN_LINE) {
      double x = from.x() + out * Math.cos(outward);
      double y = from.y() + out * Math.sin(outward);
      for (Emap.Match match : map.near(x, y, IN_LINE)) {
        if (Alignment.runTogether(segment, end, match.segment(), match.place().station())) {
          return Optional.of(
              new Emap.Match(match.segment(), match.segment().curve().project(from.x(), from.y())));
        }
      }
    }
    return Optional.empty();
  }

  private static boolean hasSideLink(Segment segment, double end) {
    return segment.links().stream()
        .filter(link -> link.kind() == LinkKind.LEFT || link.kind() == LinkKind.RIGHT)
        .anyMatch(link -> link.from() - TAPER <= end && end <= link.to() + TAPER);
  }
}
