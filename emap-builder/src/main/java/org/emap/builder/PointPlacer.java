package org.emap.builder;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.emap.builder.clean.Drive;
import org.emap.builder.clean.PointFate;
import org.emap.format.Emap;
import org.emap.format.Segment;
import org.emap.format.internal.Levels;

/** Places survey points on a finished map: on the nearest segment of their direction and level. */
record PointPlacer(Emap map) {
  /** Metres within which a point is beside a segment: a lane and a half. */
  private static final double REACH = 5;

  /** Metres within which most used points lie; searching there first spares the other lanes. */
  private static final double CLOSE = 0.5;

  /** The cosine of the largest angle, 45°, between a moving car and its segment. */
  private static final double ALIGNED = 0.7;

  /** Metres of path that give a point its direction, and the most points looked through for it. */
  private static final double BASE = 0.3;

  private static final int MAX_BASE_POINTS = 100;

  /** Points placed at once on all cores, before they are handed over in order. */
  private static final int BATCH = 8192;

  void visit(List<Drive> drives, int stride, Consumer<SurveyPoint> visitor) {
    long next = 0;
    for (Drive drive : drives) {
      while (next < drive.size()) {
        int first = (int) next;
        int count = Math.min(BATCH, (drive.size() - 1 - first) / stride + 1);
        IntStream.range(0, count)
            .parallel()
            .mapToObj(i -> place(drive, first + i * stride))
            .toList()
            .forEach(visitor);
        next += (long) count * stride;
      }
      next -= drive.size();
    }
  }

  private SurveyPoint place(Drive drive, int point) {
    double x = drive.x(point);
    double y = drive.y(point);
    double direction = direction(drive, point);
    double z = drive.hasMeasuredHeight() ? drive.z(point) : Double.NaN;
    List<Emap.Match> near = map.near(x, y, CLOSE);
    int best = firstFitting(near, direction, z);
    if (best < 0) {
      near = map.near(x, y, REACH);
      best = firstFitting(near, direction, z);
      best = best >= 0 ? best : firstFitting(near, direction, Double.NaN);
      best = best >= 0 ? best : firstFitting(near, Double.NaN, Double.NaN);
    }
    return new SurveyPoint(
        drive.name(),
        drive.line(point),
        map.plane().toGeographic(x, y),
        Fate.valueOf(drive.fate(point).name()),
        best < 0 ? 0 : near.get(best).segment().id(),
        best < 0 ? Double.NaN : near.get(best).place().offset());
  }

  /** The place of the first match that neither direction nor height, if known, rules out; or -1. */
  private static int firstFitting(List<Emap.Match> matches, double direction, double z) {
    for (int i = 0; i < matches.size(); i++) {
      Segment segment = matches.get(i).segment();
      double station = matches.get(i).place().station();
      boolean across = Math.cos(segment.curve().heading(station) - direction) < ALIGNED;
      if (!across && Levels.same(segment.heights().at(station), z)) {
        return i;
      }
    }
    return -1;
  }

  /** Radians from the x axis in which the car moves, or NaN for a point that is not driving. */
  private static double direction(Drive drive, int point) {
    PointFate fate = drive.fate(point);
    if (fate != PointFate.USED && fate != PointFate.LANE_CHANGE) {
      return Double.NaN;
    }
    for (int step = 1; step <= MAX_BASE_POINTS; step++) {
      int from = point - step >= 0 && drive.fate(point - step) == fate ? point - step : point;
      int to =
          point + step < drive.size() && drive.fate(point + step) == fate ? point + step : point;
      if (drive.distance(from, to) >= BASE) {
        return Math.atan2(drive.y(to) - drive.y(from), drive.x(to) - drive.x(from));
      }
    }
    return Double.NaN;
  }
}
