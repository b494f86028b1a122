package org.emap.builder.fuse;

import static org.emap.builder.fuse.NodeGraph.FORWARD;

/** The plan of a finished lane, with the means to take steps and kinks out of it. Its ends stay. */
final class Shape {
  /** Metres sideways from which a step is spread out: less is within any usual tolerance. */
  private static final double MIN_STEP = 0.04;

  /** Metres of edge above which that grows in proportion, since true S-bends begin to show. */
  private static final double USUAL_EDGE = 2.5;

  /** Metres of lane, either side, over which each metre of a step is spread; and the least. */
  private static final double SPREAD_PER_METRE = 25;

  private static final double MIN_SPREAD = 4;

  /** Metres between the vertices that give the direction at an end. */
  private static final double TANGENT_BASE = 0.8;

  /** Radians, 1°, of kink that are within the noise of that direction. */
  private static final double MIN_KINK = 0.017;

  /** Radians, 29°, beyond which a kink is a true corner. */
  private static final double MAX_KINK = 0.5;

  /** Metres over which an end is turned. A kink of 6° then moves the lane by 9 cm at most. */
  private static final double TURN_LENGTH = 6;

  private final double[] x;
  private final double[] y;

  /** Keeps the arrays, and changes them. */
  Shape(double[] x, double[] y) {
    this.x = x;
    this.y = y;
  }

  /** Where one pass takes over from another with little overlap, turns the step into a slant. */
  void spreadSteps() {
    for (int i = 1; i + 2 < x.length; i++) {
      double a = sideways(i, i - 1);
      double b = sideways(i, i + 1);
      double least = Math.min(Math.abs(a), Math.abs(b));
      if (a * b > 0 && least > MIN_STEP * Math.max(1, distance(i, i + 1) / USUAL_EDGE)) {
        double step = (a + b) / 2;
        double dx = x[i] - x[i - 1] + x[i + 2] - x[i + 1];
        double dy = y[i] - y[i - 1] + y[i + 2] - y[i + 1];
        double half = step / 2 / Scalars.norm(dx, dy);
        double spread = Math.max(MIN_SPREAD, SPREAD_PER_METRE * Math.abs(step));
        shift(i, -1, -half * dy, half * dx, spread);
        shift(i + 1, 1, half * dy, -half * dx, spread);
      }
    }
  }

  /** Metres that edge i moves to the left of the direction of another. */
  private double sideways(int i, int other) {
    double dx = x[other + 1] - x[other];
    double dy = y[other + 1] - y[other];
    return (dx * (y[i + 1] - y[i]) - dy * (x[i + 1] - x[i])) / Scalars.norm(dx, dy);
  }

  /** Moves a vertex by a vector, and those on one side of it by less and less. */
  private void shift(int from, int step, double east, double north, double spread) {
    int end = beyond(from, step, spread);
    double reach = distance(from, end);
    for (int i = end - step; i != from - step && reach > 0; i -= step) {
      double left = Math.max(0, 1 - distance(from, i) / reach);
      x[i] += east * left * left;
      y[i] += north * left * left;
    }
  }

  /** The driving direction at the end that a way leads to, in radians, from a circle. */
  double direction(int way) {
    int step = way == FORWARD ? -1 : 1;
    int end = way == FORWARD ? x.length - 1 : 0;
    int near = beyond(end, step, TANGENT_BASE);
    int far = beyond(near, step, TANGENT_BASE);
    double chord = bearing(end, near, step);
    return far == near ? chord : chord + wrap(bearing(end, far, step) - bearing(near, far, step));
  }

  /** Bends the last metres before an end so that it has a direction, if that is not far off. */
  void turnEnd(int way, double direction) {
    double kink = wrap(direction - direction(way));
    if (Math.abs(kink) < MIN_KINK || Math.abs(kink) > MAX_KINK) {
      return;
    }
    int step = way == FORWARD ? -1 : 1;
    int end = way == FORWARD ? x.length - 1 : 0;
    int last = beyond(end, step, TURN_LENGTH);
    double reach = distance(end, last);
    for (int i = end + step; i != last && reach > 0; i += step) {
      double along = distance(end, i);
      double left = step * kink * along * Math.pow(Math.max(0, 1 - along / reach), 2);
      x[i] -= left * Math.sin(direction);
      y[i] += left * Math.cos(direction);
    }
  }

  /** The first vertex that is some metres from another, going by a step; or else the end. */
  private int beyond(int from, int step, double metres) {
    int vertex = from;
    while (vertex + step >= 0 && vertex + step < x.length && distance(from, vertex) < metres) {
      vertex += step;
    }
    return vertex;
  }

  private double bearing(int from, int to, int step) {
    return Math.atan2(step * (y[to] - y[from]), step * (x[to] - x[from]));
  }

  private double distance(int from, int to) {
    return Scalars.norm(x[to] - x[from], y[to] - y[from]);
  }

  private static double wrap(double radians) {
    return Math.IEEEremainder(radians, 2 * Math.PI);
  }
}
