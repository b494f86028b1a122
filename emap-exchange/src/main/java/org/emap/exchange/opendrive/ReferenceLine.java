package org.emap.exchange.opendrive;

import java.util.ArrayList;
import java.util.List;
import org.emap.exchange.lanes.LanePath;
import org.emap.exchange.lanes.Pose;
import org.emap.exchange.lanes.Range;
import org.emap.format.Clothoid;
import org.emap.format.internal.Angles;
import org.emap.format.internal.Clothoids;

/**
 * A road's reference line: the curves of one of its lanes, rounded wherever they kink or bend too
 * sharply for the road's width. There every border would tear or fold, while a lane that is given
 * by its offset from the rounded line keeps its place.
 */
final class ReferenceLine {
  /** Radians of kink, and metres of gap, that move no border by more than a millimetre or two. */
  private static final double NEGLIGIBLE = 1e-4;

  /** Metres over which a kink is rounded, unless the road is wider than this. */
  private static final double MIN_FILLET = 5;

  /** Share of a bend's radius that the lanes inside it may take. */
  private static final double MAX_INSIDE = 0.6;

  /** Metres. No shorter piece of the lane's own curve is left between two rounded ones. */
  private static final double MIN_OWN = 0.5;

  private final List<Clothoid> curves = new ArrayList<>();

  /** The lane's station at the start of each curve, and at the end of the last. */
  private final List<Double> laneStations = new ArrayList<>();

  private final LanePath path;

  /**
   * The line along a part of a lane from one pose to another, which lie at its ends.
   *
   * @param across the offsets of the farthest other lanes: to the right, which is negative, and to
   *     the left
   */
  ReferenceLine(LanePath whole, Range part, Pose first, Pose last, Range across) {
    LanePath lane = whole.part(part.from(), part.to());
    laneStations.add(0.0);
    double fillet = Math.max(MIN_FILLET, Math.max(-across.from(), across.to()));
    double done = 0;
    for (Range rough : rough(lane, first, last, across, fillet)) {
      double from = rough.from() < MIN_OWN ? 0 : rough.from();
      double to = rough.to() > lane.length() - MIN_OWN ? lane.length() : rough.to();
      addOwn(lane, done, from);
      int pieces = (int) Math.ceil((to - from) / fillet - NEGLIGIBLE);
      double pitch = (to - from) / pieces;
      Pose before = from == 0 ? first : lane.pose(from);
      for (int i = 1; i <= Math.max(1, pieces); i++) {
        Pose after =
            i < pieces
                ? averaged(lane, from + i * pitch, pitch / 2)
                : to == lane.length() ? last : lane.pose(to);
        if (before.point().distanceTo(after.point()) > NEGLIGIBLE) {
          curves.add(
              Clothoids.between(before.point(), before.heading(), after.point(), after.heading()));
          laneStations.add(i < pieces ? from + i * pitch : to);
        }
        before = after;
      }
      done = to;
    }
    addOwn(lane, curves.isEmpty() ? 0 : done, lane.length());
    laneStations.replaceAll(station -> part.from() + station);
    path = LanePath.of(curves);
  }

  LanePath path() {
    return path;
  }

  /** About the station of the lane that is abreast of a station of this line. */
  double laneStation(double station) {
    int i = path.spanAt(station);
    double share = (station - path.start(i)) / curves.get(i).length();
    return laneStations.get(i) + share * (laneStations.get(i + 1) - laneStations.get(i));
  }

  private static List<Range> rough(
      LanePath lane, Pose first, Pose last, Range across, double fillet) {
    List<Range> rough = new ArrayList<>();
    if (differ(first, lane.pose(0))) {
      rough.add(new Range(0, fillet));
    }
    if (differ(last, lane.pose(lane.length()))) {
      rough.add(new Range(lane.length() - fillet, lane.length()));
    }
    for (int i = 0; i < lane.spans().size(); i++) {
      LanePath.Span span = lane.spans().get(i);
      if (i > 0
          && differ(
              lane.spans().get(i - 1).pose(lane.spans().get(i - 1).to()), span.pose(span.from()))) {
        rough.add(new Range(lane.start(i) - fillet / 2, lane.start(i) + fillet / 2));
      }
      for (double station : new double[] {span.from(), span.to()}) {
        double curvature = span.segment().curve().curvature(station);
        if (Math.max(curvature * across.from(), curvature * across.to()) > MAX_INSIDE) {
          rough.add(new Range(lane.start(i) - fillet / 2, lane.start(i + 1) + fillet / 2));
        }
      }
    }
    return Range.joined(rough, MIN_OWN);
  }

  private static boolean differ(Pose one, Pose another) {
    return Math.abs(one.turnTo(another)) > NEGLIGIBLE
        || one.point().distanceTo(another.point()) > 10 * NEGLIGIBLE;
  }

  private static Pose averaged(LanePath lane, double station, double reach) {
    return new Pose(
        lane.pose(station).point(),
        Angles.direction(lane.pose(station - reach).point(), lane.pose(station + reach).point()));
  }

  private void addOwn(LanePath lane, double from, double to) {
    if (to > from) {
      double station = from;
      for (LanePath.Span span : lane.part(from, to).spans()) {
        station += span.length();
        curves.add(span.curve());
        laneStations.add(station);
      }
    }
  }
}
