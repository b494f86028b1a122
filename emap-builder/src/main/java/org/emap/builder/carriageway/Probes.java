package org.emap.builder.carriageway;

import java.util.List;
import org.emap.builder.network.Centreline;
import org.emap.builder.network.Support;
import org.emap.format.Point;
import org.emap.format.internal.Strand;

/** Evenly spaced points along a strand, from each of which the search looks left and right. */
final class Probes extends Centreline {
  /** Metres between probes at most. Their polyline misses a bend of 10 m radius by 5 cm. */
  private static final double MAX_STEP = 2;

  /** Metres of the strand between probes. */
  final double step;

  private Probes(double[] x, double[] y, double[] z, double step) {
    super(x, y, z, Support.NONE);
    this.step = step;
  }

  static Probes along(Strand strand, List<LaneShape> courses) {
    int steps = Math.max(1, (int) Math.ceil(strand.length() / MAX_STEP));
    double step = strand.length() / steps;
    double[][] xyz = new double[3][steps + 1];
    for (int k = 0, probe = 0; k < strand.size(); k++) {
      LaneShape course = courses.get(strand.piece(k));
      boolean last = k == strand.size() - 1;
      for (; probe <= steps && (last || probe * step < strand.joint(k + 1)); probe++) {
        double station = probe * step - strand.joint(k);
        Point point = course.point().apply(station);
        xyz[0][probe] = point.x();
        xyz[1][probe] = point.y();
        xyz[2][probe] = course.height().applyAsDouble(station);
      }
    }
    return new Probes(xyz[0], xyz[1], xyz[2], step);
  }

  /** The unit vector of the driving direction; NaN on a strand with no extent. */
  Point direction(int probe) {
    int before = Math.max(0, probe - 1);
    int after = Math.min(size() - 1, probe + 1);
    double dx = x(after) - x(before);
    double dy = y(after) - y(before);
    double size = Math.sqrt(dx * dx + dy * dy);
    return new Point(dx / size, dy / size);
  }
}
