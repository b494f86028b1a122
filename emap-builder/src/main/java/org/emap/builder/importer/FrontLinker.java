package org.emap.builder.importer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.emap.builder.importer.DraftLane.LineEnd;
import org.emap.builder.importer.ImportWarnings.Topic;
import org.emap.format.LinkKind;
import org.emap.format.Point;
import org.emap.format.RemovedLink;
import org.emap.format.Segment;
import org.emap.format.internal.Angles;
import org.emap.format.internal.Levels;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Decides which line follows which: as the file lists it, and where it cannot say, by position. */
final class FrontLinker {
  /** Metres between ends that are meant to meet: half the least spacing of two lanes. */
  static final double SNAP = 1;

  /** Metres between ends that are one point, as in an export. */
  static final double SHARED = 0.01;

  /** Radians. A turn drawn as one edge meets its lanes at 45 degrees; a crossing lane, at more. */
  static final double MAX_KINK = Math.toRadians(60);

  /** Metres by which a start may be farther from an end than the nearest is, and still follow. */
  private static final double AS_NEAR = 0.05;

  private record Meeting(DraftLane from, DraftLane to, double gap) {
    static Meeting of(DraftLane from, DraftLane to) {
      return new Meeting(from, to, from.end().point().distanceTo(to.start().point()));
    }
  }

  private FrontLinker() {}

  /** Gives every line its successors; the rules look only at {@code lines}. */
  static void link(List<Source> sources, List<DraftLane> lines, ImportWarnings warnings) {
    for (Source source : sources) {
      for (Source target : source.listed(LinkKind.FRONT)) {
        Meeting best = nearest(source, target);
        if (source.isSettledWith(target) || best.gap <= SNAP || wasOpen(source, target, best)) {
          best.from.leadTo(best.to);
        } else {
          warnings.add(
              Topic.UNFOUNDED,
              best.from.drawing().line(),
              "front link from %s to %s dropped: it does not end where that starts"
                  .formatted(source.name(), target.name()));
        }
      }
    }
    for (Meeting meeting : meetings(lines)) {
      Source source = meeting.from.source();
      Source target = meeting.to.source();
      if (!source.forbids(LinkKind.FRONT, target, originalGap(source, target) <= SHARED)) {
        meeting.from.leadTo(meeting.to);
      }
    }
  }

  /** The links between fitted lines that their shapes suggest, whether they have them or not. */
  static List<RemovedLink> suggested(List<DraftLane> lines) {
    return meetings(lines).stream()
        .map(
            m ->
                new RemovedLink(
                    m.from.segments().get(m.from.segments().size() - 1).id(),
                    LinkKind.FRONT,
                    m.to.segments().get(0).id()))
        .toList();
  }

  /** The start of each line that no line ends near, and each end that none starts near. */
  static List<LineEnd> looseTips(List<DraftLane> lines) {
    Map<LineEnd, Double> nearest = nearestGaps(meetings(lines));
    return lines.stream()
        .flatMap(line -> List.of(line.start(), line.end()).stream())
        .filter(tip -> !nearest.containsKey(tip))
        .toList();
  }

  /** Whether the link had its gap when it was exported, so that the edit is not to blame. */
  private static boolean wasOpen(Source source, Source target, Meeting now) {
    return Math.abs(now.gap - originalGap(source, target)) <= SNAP
        && originalGap(source, target) > SHARED;
  }

  /** Metres between the exported curves; NaN unless both were exported. */
  private static double originalGap(Source source, Source target) {
    Segment from = source.original();
    Segment to = target.original();
    return from == null || to == null
        ? Double.NaN
        : from.curve().end().distanceTo(to.curve().start());
  }

  private static Meeting nearest(Source source, Source target) {
    return source.lines().stream()
        .flatMap(from -> target.lines().stream().map(to -> Meeting.of(from, to)))
        .min(Comparator.comparingDouble(Meeting::gap))
        .orElseThrow();
  }

  /** Ends and starts that meet. Only the nearest count, or a short line would be leapt over. */
  private static List<Meeting> meetings(List<DraftLane> lines) {
    STRtree starts = new STRtree();
    for (int i = 0; i < lines.size(); i++) {
      starts.insert(around(lines.get(i).start().point(), 0), i);
    }
    List<Meeting> meetings = new ArrayList<>();
    for (DraftLane from : lines) {
      List<Integer> near = new ArrayList<>();
      starts.query(around(from.end().point(), SNAP), item -> near.add((Integer) item));
      near.stream()
          .sorted()
          .map(i -> Meeting.of(from, lines.get(i)))
          .filter(FrontLinker::isDrivable)
          .forEach(meetings::add);
    }
    Map<LineEnd, Double> nearest = nearestGaps(meetings);
    meetings.removeIf(
        m ->
            m.gap > nearest.getOrDefault(m.from.end(), 0.0) + AS_NEAR
                && m.gap > nearest.getOrDefault(m.to.start(), 0.0) + AS_NEAR);
    return meetings;
  }

  private static Map<LineEnd, Double> nearestGaps(List<Meeting> meetings) {
    Map<LineEnd, Double> nearest = new HashMap<>();
    for (Meeting meeting : meetings) {
      nearest.merge(meeting.from.end(), meeting.gap, Math::min);
      nearest.merge(meeting.to.start(), meeting.gap, Math::min);
    }
    return nearest;
  }

  private static boolean isDrivable(Meeting meeting) {
    LineEnd end = meeting.from.end();
    LineEnd start = meeting.to.start();
    boolean movable = meeting.from.fixed() == null || meeting.to.fixed() == null;
    // The ends of a short line are near each other without its being a ring.
    boolean itself = meeting.from == meeting.to && meeting.to.shape().length() < 4 * SNAP;
    return meeting.gap <= (movable ? SNAP : SHARED)
        && !itself
        && Angles.between(start.heading(), end.heading()) <= MAX_KINK
        && Levels.same(end.height(), start.height());
  }

  static Envelope around(Point point, double radius) {
    return new Envelope(
        point.x() - radius, point.x() + radius, point.y() - radius, point.y() + radius);
  }
}
