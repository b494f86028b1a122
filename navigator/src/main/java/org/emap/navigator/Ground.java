package org.emap.navigator;

import java.util.DoubleSummaryStatistics;
import org.emap.format.Emap;
import org.emap.format.LatLon;
import org.emap.format.MapPlane;
import org.emap.format.Point;
import org.emap.format.internal.Angles;
import org.jspecify.annotations.Nullable;

/** The plane that a drive is computed in, with its scale and convergence near the vehicle. */
final class Ground {
  /** Metres east or west of the origin; beyond them the plane stretches lengths by over 1 %. */
  private static final double USABLE = 1e6;

  /** Metres after which both are looked up again; north turns by 0.002° over them at 50° N. */
  private static final double REFRESH = 200;

  private final MapPlane plane;
  private final double south;
  private final double north;
  private Point anchor = new Point(Double.POSITIVE_INFINITY, 0);
  private double scale = 1;
  private double convergence;

  /** The plane of a map. Unless that is empty, it holds nothing far north or south of its lanes. */
  Ground(Emap map) {
    plane = map.plane();
    DoubleSummaryStatistics lanes =
        map.segments().stream().mapToDouble(s -> s.curve().y0()).summaryStatistics();
    south = lanes.getCount() == 0 ? Double.NEGATIVE_INFINITY : lanes.getMin() - USABLE;
    north = lanes.getCount() == 0 ? Double.POSITIVE_INFINITY : lanes.getMax() + USABLE;
  }

  /** A position in the plane, or null if the plane cannot hold it. */
  @Nullable Point place(double lat, double lon) {
    if (Math.abs(Angles.wrapDegrees(lon - plane.origin().lon())) >= 80) {
      return null;
    }
    Point point = plane.toPlane(lat, lon);
    return Math.abs(point.x()) < USABLE && point.y() > south && point.y() < north ? point : null;
  }

  /** The position of the vehicle, which is from now on what "near" means. */
  LatLon locate(double x, double y) {
    Point here = new Point(x, y);
    if (here.distanceTo(anchor) > REFRESH) {
      anchor = here;
      scale = plane.scale(x, y);
      convergence = plane.convergence(x, y);
    }
    return plane.toGeographic(x, y);
  }

  /** Metres in the plane for one on the ground. */
  double scale() {
    return scale;
  }

  /** Mean squares along the plane's axes as those towards east and north on the ground. */
  PositionCovariance covariance(double xx, double yy, double xy) {
    double cos = Math.cos(convergence) / scale;
    double sin = Math.sin(convergence) / scale;
    return new PositionCovariance(
        cos * cos * xx + 2 * cos * sin * xy + sin * sin * yy,
        sin * sin * xx - 2 * cos * sin * xy + cos * cos * yy,
        cos * sin * (yy - xx) + (cos * cos - sin * sin) * xy);
  }

  /** A direction of the plane as degrees clockwise from true north. */
  double heading(double tau) {
    return ((90 - Math.toDegrees(tau - convergence)) % 360 + 360) % 360;
  }
}
