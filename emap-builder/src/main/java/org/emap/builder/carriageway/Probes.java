package org.emap.builder.carriageway;

import java.util.function.IntFunction;
import org.emap.format.Point;
import org.emap.format.internal.Strand;
import org.locationtech.jts.geom.Envelope;

/** Evenly spaced points along a strand, from each of which the search looks left and right. */
final class Probes {
  /** Metres between probes at most. Their polyline misses a bend of 10 m radius by 5 cm. */
  static final double MAX_STEP = 2;

  private final double step;
  private final double[] x;
  private final double[] y;
  private final float[] z;

  Probes(Strand strand, IntFunction<Course> courses) {
    int steps = Math.max(1, (int) Math.ceil(strand.length() / MAX_STEP));
    step = strand.length() / steps;
    x = new double[steps + 1];
    y = new double[steps + 1];
    z = new float[steps + 1];
    int probe = 0;
    for (int k = 0; k < strand.size(); k++) {
      Course course = courses.apply(strand.piece(k));
      boolean last = k == strand.size() - 1;
      for (; probe <= steps && (last || probe * step < strand.joint(k + 1)); probe++) {
        double station = probe * step - strand.joint(k);
        Point point = course.point(station);
        x[probe] = point.x();
        y[probe] = point.y();
        z[probe] = (float) course.height(station);
      }
    }
  }

  /** At least two. */
  int size() {
    return x.length;
  }

  /** Metres between probes. */
  double step() {
    return step;
  }

  double x(int probe) {
    return x[probe];
  }

  double y(int probe) {
    return y[probe];
  }

  /** NaN where unknown. */
  double z(int probe) {
    return z[probe];
  }

  /** The unit vector of the driving direction; NaN on a strand with no extent. */
  Point direction(int probe) {
    int before = Math.max(0, probe - 1);
    int after = Math.min(x.length - 1, probe + 1);
    double dx = x[after] - x[before];
    double dy = y[after] - y[before];
    double size = Math.sqrt(dx * dx + dy * dy);
    return new Point(dx / size, dy / size);
  }

  /** The box around the probes from {@code first} to {@code last}, both included. */
  Envelope box(int first, int last) {
    Envelope box = new Envelope();
    for (int probe = first; probe <= last; probe++) {
      box.expandToInclude(x[probe], y[probe]);
    }
    return box;
  }
}
