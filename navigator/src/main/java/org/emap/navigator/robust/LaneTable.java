package org.emap.navigator.robust;

import java.util.Arrays;
import org.emap.format.Clothoid;
import org.emap.format.Link;
import org.emap.format.LinkKind;
import org.emap.format.Point;
import org.emap.format.Segment;

/** A segment prepared for the filter's loop: its centreline tabulated, its links as arrays. */
final class LaneTable {
  /** Metres and radians between knots at most; a series from the nearest is then right to 1 mm. */
  private static final double MAX_STEP = 4;

  private static final double MAX_TURN = 0.1;

  final Segment segment;
  final double length;
  final int[] successors;
  final int[] predecessors;

  /** The links to the left, to the right and to oncoming lanes. */
  final Link[] sides;

  /** For each of those, the neighbour's station at the link's start; NaN until it is needed. */
  final double[] sideStations;

  final double step;
  final double knotsPerMetre;
  final double[] x;
  final double[] y;
  final double[] cos;
  final double[] sin;

  LaneTable(Segment segment, int[] predecessors) {
    this.segment = segment;
    this.predecessors = predecessors;
    length = segment.length();
    successors = segment.neighbours(LinkKind.FRONT);
    sides = segment.links().stream().filter(l -> l.kind() != LinkKind.FRONT).toArray(Link[]::new);
    sideStations = new double[sides.length];
    Arrays.fill(sideStations, Double.NaN);
    Clothoid curve = segment.curve();
    int steps = (int) Math.ceil(length * Math.max(1 / MAX_STEP, curve.maxCurvature() / MAX_TURN));
    step = length / steps;
    knotsPerMetre = steps / length;
    x = new double[steps + 1];
    y = new double[steps + 1];
    cos = new double[steps + 1];
    sin = new double[steps + 1];
    Point at = curve.start();
    for (int i = 0; i <= steps; i++) {
      double tau = curve.heading(i * step);
      x[i] = at.x();
      y[i] = at.y();
      cos[i] = Math.cos(tau);
      sin[i] = Math.sin(tau);
      at =
          new Clothoid(x[i], y[i], tau, curve.curvature(i * step), curve.curvatureRate(), step)
              .end();
    }
  }

  /** The station of the knot nearest to a point. */
  double stationNear(double px, double py) {
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < x.length; i++) {
      double squared = Gaussian.square(x[i] - px) + Gaussian.square(y[i] - py);
      if (squared < least) {
        least = squared;
        best = i;
      }
    }
    return best * step;
  }
}
