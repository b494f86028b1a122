package org.emap.builder.check;

import static org.emap.builder.check.Findings.metres;

import java.util.Locale;
import org.emap.builder.check.Findings.Rank;
import org.emap.format.Clothoid;
import org.emap.format.Emap;
import org.emap.format.HeightProfile;
import org.emap.format.Link;
import org.emap.format.LinkKind;
import org.emap.format.Segment;

/** What must hold for each segment and its own links. */
final class SegmentRules {
  /** Metres. The middle of a small car's rear axle turns on about 3.5 m. */
  private static final double MIN_RADIUS = 3;

  /** Radians (6°). Where the too tight part turns by less, no driver would notice it. */
  private static final double NOTICEABLE = 0.1;

  /** Rise over run. The steepest streets have about 35 %. */
  private static final double MAX_GRADE = 0.4;

  /** Metres beyond that grade which the noise of surveyed heights does not explain. */
  private static final double HEIGHT_NOISE = 0.5;

  /** Metres; a map holds deviations to the millimetre. */
  private static final double ROUNDING = 0.0005;

  private SegmentRules() {}

  static void oneSidedLinks(Emap map, Findings findings) {
    for (Segment segment : map.segments()) {
      for (Link link : segment.links()) {
        if (link.kind() != LinkKind.FRONT && !isReturned(map, segment, link)) {
          String kind = link.kind().name().toLowerCase(Locale.ROOT);
          findings.add(
              Rank.WARNING,
              segment,
              Math.min(segment.length(), (link.from() + link.to()) / 2),
              "its " + kind + " neighbour, segment " + link.target() + ", does not link back");
        }
      }
    }
  }

  private static boolean isReturned(Emap map, Segment holder, Link link) {
    LinkKind opposite =
        switch (link.kind()) {
          case LEFT -> LinkKind.RIGHT;
          case RIGHT -> LinkKind.LEFT;
          default -> link.kind();
        };
    return map.segment(link.target()).links().stream()
        .anyMatch(back -> back.kind() == opposite && back.target() == holder.id());
  }

  static void tightRadii(Emap map, Findings findings) {
    for (Segment segment : map.segments()) {
      Clothoid curve = segment.curve();
      double sharpest = curve.maxCurvature();
      double excess = sharpest - 1 / MIN_RADIUS;
      if (excess > 0) {
        double rate = Math.abs(curve.curvatureRate());
        double length = Math.min(curve.length(), excess / rate);
        if (length * (sharpest - rate * length / 2) > NOTICEABLE) {
          findings.add(
              Rank.WARNING,
              segment,
              Math.abs(curve.kappa0()) == sharpest ? 0 : curve.length(),
              "a radius of " + metres(1 / sharpest) + " is tighter than a car can turn");
        }
      }
    }
  }

  /** The worst in each segment, since a spike has two flanks. */
  static void steepGrades(Emap map, Findings findings) {
    for (Segment segment : map.segments()) {
      HeightProfile heights = segment.heights();
      int worst = 0;
      double most = HEIGHT_NOISE;
      for (int knot = 1; knot < heights.size(); knot++) {
        double excess = rise(heights, knot) - MAX_GRADE * run(heights, knot);
        if (excess > most) {
          most = excess;
          worst = knot;
        }
      }
      if (worst > 0) {
        findings.add(
            Rank.WARNING,
            segment,
            Math.min(segment.length(), heights.station(worst - 1)),
            "the height changes by "
                + metres(rise(heights, worst))
                + " within "
                + metres(run(heights, worst)));
      }
    }
  }

  private static double rise(HeightProfile heights, int toKnot) {
    return Math.abs(heights.height(toKnot) - heights.height(toKnot - 1));
  }

  private static double run(HeightProfile heights, int toKnot) {
    return heights.station(toKnot) - heights.station(toKnot - 1);
  }

  static void exceededTolerance(Emap map, Findings findings) {
    for (Segment segment : map.segments()) {
      if (segment.maxDeviation() > map.tolerance() + ROUNDING) {
        findings.add(
            Rank.ERROR,
            segment,
            segment.length() / 2,
            "deviates by "
                + metres(segment.maxDeviation())
                + " where the tolerance is "
                + metres(map.tolerance()));
      }
    }
  }
}
