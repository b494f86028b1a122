package org.emap.samples;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.emap.format.Point;

/**
 * The line that a car takes along a route: the lanes' middle, lane changes and a driver's wander.
 * It is a cubic spline through nodes about a metre apart; {@code u} counts nodes.
 */
final class DrivenPath {
  private static final double NODE_SPACING = 1;

  /** Metres; the wander is a sine of each, so that it is smooth and does not repeat. */
  private static final double[] WAVELENGTHS = {83, 151, 277};

  /** Metres a second on a road of several lanes, and on any other. */
  static final double FAST = 22;

  private static final double SLOW = 12;

  private final double[] x;
  private final double[] y;
  private final double[] z;
  private final double[] speedLimit;

  /** The car at one place; {@code pace} is metres of path for each unit of {@code u}. */
  record Pose(double x, double y, double z, double tau, double pace) {}

  /** The path along a route, wandering by {@code wander} metres rms. */
  DrivenPath(List<RouteLeg> route, double wander, UniformRandomProvider random) {
    double length = route.stream().mapToDouble(RouteLeg::length).sum();
    int nodes = 2 + (int) (length / NODE_SPACING);
    x = new double[nodes];
    y = new double[nodes];
    z = new double[nodes];
    speedLimit = new double[nodes];
    double[] phases = random.doubles(WAVELENGTHS.length, 0, 2 * Math.PI).toArray();
    int leg = 0;
    double legStart = 0;
    double changeStart = 0;
    double changeOffset = 0;
    for (int node = 0; node < nodes; node++) {
      double along = length * node / (nodes - 1);
      while (leg + 1 < route.size() && along > legStart + route.get(leg).length()) {
        legStart += route.get(leg++).length();
        if (route.get(leg).entryOffset() != 0) {
          changeStart = legStart;
          changeOffset = route.get(leg).entryOffset();
        }
      }
      double offset =
          changeOffset * remaining((along - changeStart) / RouteLeg.LANE_CHANGE)
              + wander * unitWander(along, phases);
      place(node, route.get(leg), along - legStart, offset);
    }
  }

  private void place(int node, RouteLeg leg, double intoLeg, double offset) {
    double station = leg.from() + intoLeg;
    Point at = leg.segment().curve().point(station, offset);
    x[node] = at.x();
    y[node] = at.y();
    z[node] = leg.segment().heights().at(station);
    speedLimit[node] = leg.segment().lanes() > 1 ? FAST : SLOW;
  }

  /** Falls from 1 to 0 with no jump in heading or curvature. */
  private static double remaining(double share) {
    return share >= 1 ? 0 : 1 - share + Math.sin(2 * Math.PI * share) / (2 * Math.PI);
  }

  private static double unitWander(double along, double[] phases) {
    double sum = 0;
    for (int i = 0; i < phases.length; i++) {
      sum += Math.sin(2 * Math.PI * along / WAVELENGTHS[i] + phases[i]);
    }
    return sum * Math.sqrt(2.0 / phases.length);
  }

  /** The largest {@code u}. */
  int end() {
    return x.length - 1;
  }

  double speedLimit(int node) {
    return speedLimit[node];
  }

  Pose at(double u) {
    int node = Math.min((int) u, end() - 1);
    double t = u - node;
    double dx = slope(x, node, t);
    double dy = slope(y, node, t);
    double height = z[node] + t * (z[node + 1] - z[node]);
    return new Pose(
        value(x, node, t), value(y, node, t), height, Math.atan2(dy, dx), Math.hypot(dx, dy));
  }

  // Cubic Hermite between two nodes, with central differences for the tangents (Catmull-Rom).

  private double value(double[] c, int node, double t) {
    double rest = 1 - t;
    double ends = t * rest * (rest * tangent(c, node) - t * tangent(c, node + 1));
    return c[node] + t * t * (3 - 2 * t) * (c[node + 1] - c[node]) + ends;
  }

  private double slope(double[] c, int node, double t) {
    double ends = (1 - t) * (1 - 3 * t) * tangent(c, node) + t * (3 * t - 2) * tangent(c, node + 1);
    return 6 * t * (1 - t) * (c[node + 1] - c[node]) + ends;
  }

  private double tangent(double[] c, int node) {
    int before = Math.max(0, node - 1);
    int after = Math.min(end(), node + 1);
    return (c[after] - c[before]) / (after - before);
  }
}
