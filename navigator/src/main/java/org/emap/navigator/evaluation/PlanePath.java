package org.emap.navigator.evaluation;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.emap.format.LatLon;
import org.emap.format.MapPlane;
import org.emap.format.Point;

/** Timed positions in a plane, joined by straight lines. */
public final class PlanePath {
  private final Timeline times;
  private final Point[] points;

  /** Projects the position of each sample. */
  public PlanePath(Timeline times, IntFunction<LatLon> positions, MapPlane plane) {
    this.times = times;
    points = new Point[times.size()];
    Arrays.setAll(
        points,
        i -> {
          LatLon position = positions.apply(i);
          return plane.toPlane(position.lat(), position.lon());
        });
  }

  /** When the samples were taken. */
  public Timeline times() {
    return times;
  }

  Point point(int sample) {
    return points[sample];
  }

  /** The position at a time. */
  public Point at(double time) {
    return new Point(
        times.interpolate(time, i -> points[i].x()), times.interpolate(time, i -> points[i].y()));
  }
}
