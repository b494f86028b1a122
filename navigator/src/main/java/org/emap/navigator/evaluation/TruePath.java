package org.emap.navigator.evaluation;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.emap.format.EmapException;
import org.emap.format.LatLon;
import org.emap.format.MapPlane;
import org.emap.format.Point;
import org.emap.format.Trajectory;
import org.emap.format.internal.Angles;

/** The truth in a plane: where the vehicle was, which way it faced, and which times are scored. */
public final class TruePath {
  /** Seconds within which both rows around an epoch must lie; a track coarser is not joined up. */
  public static final double REACH = 0.3;

  /** Seconds of driving that a filter is given to find its heading, which standing cannot show. */
  public static final double SETTLING = 10;

  /** Metres from the start at which the vehicle has moved, well beyond any reference's noise. */
  private static final double MOVED = 3;

  /** Metres a second below which the steps between positions show noise, not a direction. */
  private static final double MOVING = 1;

  /** Epochs a second at most, so that a 200 Hz reference costs and weighs no more than others. */
  private static final int EPOCH_RATE = 10;

  /** Usual steps beyond which two samples have a gap between them. */
  private static final double GAP = 1.5;

  private final Trajectory truth;
  private final MapPlane plane;
  private final PlanePath path;
  private final double[] travel;

  /** Refuses a truth that is empty or whose times are missing or do not rise. */
  public TruePath(Trajectory truth, MapPlane plane) {
    this.truth = truth;
    this.plane = plane;
    path = new PlanePath(timesOf(truth), i -> new LatLon(truth.lat(i), truth.lon(i)), plane);
    travel = directionsOfTravel(path);
  }

  private static Timeline timesOf(Trajectory truth) {
    double[] times = new double[truth.size()];
    if (times.length == 0) {
      throw new EmapException(truth.name() + ": the truth has no point");
    }
    for (int i = 0; i < times.length; i++) {
      times[i] = truth.time(i);
      if (!Double.isFinite(times[i]) || (i > 0 && times[i] <= times[i - 1])) {
        throw new EmapException(
            truth.name() + ", line " + truth.line(i) + ": the truth needs times that rise");
      }
    }
    return new Timeline(times);
  }

  /** A standing vehicle faces the way it came, or at the start the way it will leave. */
  private static double[] directionsOfTravel(PlanePath path) {
    Timeline times = path.times();
    double[] directions = new double[times.size()];
    boolean moved = false;
    for (int i = 0; i < directions.length; i++) {
      int before = Math.max(0, i - 1);
      int after = Math.min(directions.length - 1, i + 1);
      Point from = path.point(before);
      Point to = path.point(after);
      if (from.distanceTo(to) > MOVING * (times.time(after) - times.time(before))) {
        double direction = Angles.direction(from, to);
        Arrays.fill(directions, moved ? i : 0, i + 1, direction);
        moved = true;
      } else {
        directions[i] = directions[before];
      }
    }
    return directions;
  }

  /** When the truth was sampled. */
  public Timeline times() {
    return path.times();
  }

  /** The true position in the plane. */
  public Point at(double time) {
    return path.at(time);
  }

  /** The position of the sample nearest in time. */
  public LatLon nearest(double time) {
    int i = times().nearest(time);
    return new LatLon(truth.lat(i), truth.lon(i));
  }

  /** Radians from the x axis: the truth's heading, or without one the direction of travel. */
  public double direction(double time) {
    int i = times().nearest(time);
    Point point = path.point(i);
    return Double.isFinite(truth.heading(i) + point.x() + point.y())
        ? plane.toTau(point.x(), point.y(), truth.heading(i))
        : travel[i];
  }

  /**
   * The times to score a track at, from {@link #SETTLING} after the vehicle first moves. They are
   * the truth's own, unless the track is too coarse to interpolate and the truth is no coarser:
   * then they are its rows, and the times at which it lacks one.
   */
  public double[] epochs(Timeline track) {
    double from = movesOff() + SETTLING;
    boolean coarse = track.step() > REACH && times().step() < GAP * track.step();
    DoubleStream all = coarse ? rowsDue(track) : ownTimes();
    return all.filter(time -> time >= from).toArray();
  }

  private double movesOff() {
    for (int i = 0; i < times().size(); i++) {
      if (path.point(i).distanceTo(path.point(0)) > MOVED) {
        return times().time(i);
      }
    }
    return times().first();
  }

  private DoubleStream ownTimes() {
    DoubleStream.Builder kept = DoubleStream.builder();
    double last = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < times().size(); i++) {
      // The thousandth keeps 0.3, which is stored as a little less, in its own tenth.
      double slot = Math.floor(times().time(i) * EPOCH_RATE + 1e-3);
      if (slot > last) {
        kept.add(times().time(i));
        last = slot;
      }
    }
    return kept.build();
  }

  private DoubleStream rowsDue(Timeline track) {
    DoubleStream.Builder due = DoubleStream.builder();
    double reach = Math.max(REACH, GAP * times().step());
    for (int i = 0; i < track.size(); i++) {
      double time = track.time(i);
      if (time >= times().first() && time <= times().last() && times().covers(time, reach)) {
        due.add(time);
      }
    }
    double last = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < times().size(); i++) {
      double time = times().time(i);
      double toRow = Math.abs(track.time(track.nearest(time)) - time);
      if (toRow > GAP * track.step() / 2 && time - last > track.step() - times().step() / 2) {
        due.add(time);
        last = time;
      }
    }
    return due.build().sorted().distinct();
  }
}
