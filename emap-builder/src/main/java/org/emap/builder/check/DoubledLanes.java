package org.emap.builder.check;

import static org.emap.builder.check.Findings.metres;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.emap.builder.check.Findings.Rank;
import org.emap.format.Clothoid;
import org.emap.format.Emap;
import org.emap.format.Frenet;
import org.emap.format.LinkKind;
import org.emap.format.Point;
import org.emap.format.Segment;
import org.emap.format.internal.Parallel;
import org.emap.format.internal.Strand;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * Stretches where two lanes run the same way so close together that they are one. The branches of a
 * fork or merge do that for a while and are let be, unless they rejoin without ever parting: see
 * {@link Braids}.
 */
final class DoubledLanes {
  /** Metres between centrelines; no two cars fit side by side. */
  private static final double TOO_CLOSE = 1.5;

  /** Metres between probes, at most. */
  private static final double STEP = 5;

  /** Metres. A shorter overlap is where lanes touch, or cross at a flat angle. */
  private static final double MIN_LENGTH = 20;

  /** Metres in which the branches of a motorway's exit have parted. */
  private static final double MAX_TAPER = 150;

  /** Metres by which a probe may lie beyond the end of a segment and still be beside it. */
  private static final double ABREAST = 0.01;

  private DoubledLanes() {}

  /** A place that stands for {@code length} metres of lane, and the segment too close to it. */
  private record Probe(Segment segment, double station, double length, @Nullable Segment twin) {}

  static void find(Emap map, Findings findings) {
    for (List<Probe> overlaps :
        Parallel.map(Strand.unbranched(map), lane -> overlaps(map, lane.of(map.segments())))) {
      for (Probe middle : overlaps) {
        int twin = Objects.requireNonNull(middle.twin).id();
        String message = "overlaps segment " + twin + "'s lane for " + metres(middle.length);
        findings.add(Rank.WARNING, middle.segment, middle.station, message);
      }
    }
  }

  /** The middle of each overlap, which stands for its whole length. */
  private static List<Probe> overlaps(Emap map, List<Segment> lane) {
    Optional<Segment> braid = Braids.twin(map, lane);
    if (braid.isPresent()) {
      Segment middle = lane.get(lane.size() / 2);
      double length = lane.stream().mapToDouble(Segment::length).sum();
      return List.of(new Probe(middle, middle.length() / 2, length, braid.get()));
    }
    List<Probe> probes = new ArrayList<>();
    lane.forEach(segment -> probe(map, segment, probes));
    int[] before = map.predecessors(lane.get(0).id());
    int[] after = lane.get(lane.size() - 1).neighbours(LinkKind.FRONT);
    List<Probe> overlaps = new ArrayList<>();
    for (int from = 0, to = 0; from < probes.size(); from = ++to) {
      double length = 0;
      for (; to < probes.size() && probes.get(to).twin != null; to++) {
        length += probes.get(to).length;
      }
      boolean tapers =
          (from == 0 && before.length > 0) || (to == probes.size() && after.length > 0);
      if (length >= (tapers ? MAX_TAPER : MIN_LENGTH)) {
        Probe middle = probes.get((from + to) / 2);
        overlaps.add(new Probe(middle.segment, middle.station, length, middle.twin));
      }
    }
    return overlaps;
  }

  private static void probe(Emap map, Segment segment, List<Probe> probes) {
    Point[] points = new Point[(int) Math.ceil(segment.length() / STEP)];
    double step = segment.length() / points.length;
    Envelope box = new Envelope();
    for (int i = 0; i < points.length; i++) {
      points[i] = segment.curve().point((i + 0.5) * step);
      box.expandToInclude(points[i].x(), points[i].y());
    }
    box.expandBy(TOO_CLOSE);
    @Nullable Segment[] twins = new Segment[points.length];
    for (Segment other :
        map.candidates(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY())) {
      boolean possible = other.id() != segment.id() && Alignment.mayRunTogether(segment, other);
      for (int i = 0; possible && i < points.length; i++) {
        Frenet place = other.curve().project(points[i].x(), points[i].y());
        if (place.distance() < Math.min(TOO_CLOSE, Math.abs(place.offset()) + ABREAST)
            && Alignment.runTogether(segment, (i + 0.5) * step, other, place.station())) {
          twins[i] = other;
        }
        // The probes that cannot have come close enough yet are skipped.
        i += (int) Math.max(0, (place.distance() - TOO_CLOSE) / step);
        i = lastClear(other.curve(), place.station(), points, i);
      }
    }
    for (int i = 0; i < points.length; i++) {
      probes.add(new Probe(segment, (i + 0.5) * step, step, twins[i]));
    }
  }

  /**
   * The last of the points after one that are certainly not too close to a curve. At s metres from
   * a station, a clothoid is within |curvature rate| · s³ / 6 of its osculating circle there.
   */
  private static int lastClear(Clothoid curve, double station, Point[] points, int after) {
    double halfTurn = curve.maxCurvature() * curve.length() / 2;
    if (halfTurn > 1) {
      return after;
    }
    // No arc of the curve is longer than this many times its chord.
    double arcPerChord = 1 / (1 - halfTurn * halfTurn / 6);
    Point foot = curve.point(station);
    double cos = Math.cos(curve.heading(station));
    double sin = Math.sin(curve.heading(station));
    double curvature = curve.curvature(station);
    int last = after;
    for (; last + 1 < points.length; last++) {
      Point next = points[last + 1];
      double left = (next.y() - foot.y()) * cos - (next.x() - foot.x()) * sin;
      double chord = next.distanceTo(foot);
      double power = curvature * chord * chord - 2 * left;
      double offCircle = Math.abs(power) / (1 + Math.sqrt(Math.max(0, 1 + curvature * power)));
      double arc = arcPerChord * (chord + TOO_CLOSE);
      if (offCircle - Math.abs(curve.curvatureRate()) * arc * arc * arc / 6 < TOO_CLOSE) {
        break;
      }
    }
    return last;
  }
}
