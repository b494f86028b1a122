package org.emap.navigator.evaluation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.emap.format.Clothoid;
import org.emap.format.Emap;
import org.emap.format.Frenet;
import org.emap.format.LinkKind;
import org.emap.format.Point;

/**
 * Decides from the true position what the paper's authors decided by eye (Section VII-B): whether
 * the vehicle is clearly in a lane, and whether a given segment is that lane. It works in the
 * plane, so it cannot tell parallel decks of a bridge apart.
 */
public final class TrueLane {
  /** Metres from a centreline within which the vehicle is not astride two lanes. */
  private static final double IN_LANE = 1.5;

  /** Metres from a centreline within which that lane is a right answer: the paper's half lane. */
  private static final double HALF_LANE = 2.25;

  /** Metres from every centreline beyond which the vehicle is clearly off the map. */
  private static final double OFF_MAP = 2.75;

  /** Metres that a lane runs on beyond a segment, so that an error along it is no mismatch. */
  private static final double RUN_ON = 20;

  /** Cosine of about 45°: a lane further off the vehicle's axis crosses its path. */
  private static final double ALIGNED = 0.7;

  private final Emap map;
  private final Map<Integer, List<Clothoid>> lanes = new HashMap<>();

  /** Not safe to share between threads. */
  public TrueLane(Emap map) {
    this.map = map;
  }

  /** Where a vehicle is, as far as the map can say. */
  public enum Place {
    IN_LANE,
    UNCLEAR,
    OFF_MAP
  }

  /** The place of a vehicle whose axis has this direction, in radians from the x axis. */
  public Place place(Point position, double direction) {
    for (Emap.Match match : map.near(position.x(), position.y(), OFF_MAP)) {
      if (runsAlong(match.segment().curve(), match.place(), direction)) {
        return match.place().distance() <= IN_LANE ? Place.IN_LANE : Place.UNCLEAR;
      }
    }
    return Place.OFF_MAP;
  }

  /** Whether the vehicle is in the lane of this segment. */
  public boolean holds(int segment, Point position, double direction) {
    for (Clothoid curve : lanes.computeIfAbsent(segment, this::laneOf)) {
      Frenet place = curve.project(position.x(), position.y());
      if (place.distance() <= HALF_LANE && runsAlong(curve, place, direction)) {
        return true;
      }
    }
    return false;
  }

  private static boolean runsAlong(Clothoid curve, Frenet place, double direction) {
    return Math.abs(Math.cos(curve.heading(place.station()) - direction)) > ALIGNED;
  }

  private List<Clothoid> laneOf(int segment) {
    List<Clothoid> curves = new ArrayList<>(List.of(map.segment(segment).curve()));
    for (boolean ahead : new boolean[] {true, false}) {
      Map<Integer, Double> reached = new HashMap<>();
      runOn(segment, RUN_ON, ahead, reached);
      reached.forEach(
          (id, left) -> {
            Clothoid curve = map.segment(id).curve();
            double length = Math.min(left, curve.length());
            curves.add(
                ahead
                    ? curve.part(0, length)
                    : curve.part(curve.length() - length, curve.length()));
          });
    }
    return curves;
  }

  /** Records, for each segment in reach, the most metres that are left on entering it. */
  private void runOn(int from, double left, boolean ahead, Map<Integer, Double> reached) {
    int[] next = ahead ? map.segment(from).neighbours(LinkKind.FRONT) : map.predecessors(from);
    for (int id : next) {
      // Less than a millimetre is no curve.
      if (left > reached.getOrDefault(id, 1e-3)) {
        reached.put(id, left);
        runOn(id, left - map.segment(id).length(), ahead, reached);
      }
    }
  }
}
