package org.emap.builder.clean;

import org.emap.format.Trajectory;

/** Finds the points at which the car stands: by speed where there is a clock, else by progress. */
final class Standstill {
  /** Metres a second: slower than any driving, faster than the drift of a standing receiver. */
  private static final double MIN_SPEED = 0.4;

  /** Seconds either side over which speed is taken, so that noise at 200 Hz is not motion. */
  private static final double WINDOW = 0.5;

  /** Points either side over which progress is taken when there is no clock. */
  private static final int UNTIMED_WINDOW = 4;

  /** A moving car gets this share of its path length away from where it was; noise does not. */
  private static final double MIN_DIRECTNESS = 0.7;

  /** Even a car that is pulling away covers this share of such a window in its first step. */
  private static final double MIN_STEP_SHARE = 0.05;

  /** Metres. A car that creeps this far has moved, however slowly. */
  private static final double CREEP = 1;

  /** Metres within which a position is a repeat of the last. */
  private static final double REPEAT = 0.001;

  /** Noise alone puts two points this many σ apart. */
  private static final double NOISE_SPAN = 5;

  private final Trajectory source;
  private final Drive drive;
  private final int[] points;
  private final double noise;
  private int behind;
  private int ahead;

  private Standstill(Trajectory source, Drive drive) {
    this.source = source;
    this.drive = drive;
    points = drive.used();
    noise = NOISE_SPAN * drive.roughness();
  }

  /** Marks the standing points among those still used. */
  static void mark(Trajectory source, Drive drive) {
    new Standstill(source, drive).mark();
  }

  private void mark() {
    int kept = 0;
    for (int i = 0; i < points.length; i++) {
      double moved = drive.distance(points[kept], points[i]);
      boolean repeat = i > 0 && moved < REPEAT;
      if (repeat || (moved < CREEP + 2 * noise && (isTimed(i) ? isSlow(i) : isAimless(i)))) {
        drive.mark(points[i], PointFate.STATIONARY);
      } else {
        kept = i;
      }
    }
  }

  private boolean isTimed(int i) {
    return time(Math.min(i + 1, points.length - 1)) > time(Math.max(i - 1, 0));
  }

  private boolean isSlow(int i) {
    while (behind + 1 < i && !(time(i) - time(behind + 1) < WINDOW)) {
      behind++;
    }
    while (ahead + 1 < points.length && (ahead <= i || time(ahead) - time(i) < WINDOW)) {
      ahead++;
    }
    return !outruns(behind, i) && !outruns(i, ahead);
  }

  private boolean outruns(int from, int to) {
    return drive.distance(points[from], points[to]) > MIN_SPEED * (time(to) - time(from)) + noise;
  }

  private boolean isAimless(int i) {
    return !advances(i, -1) && !advances(i, 1);
  }

  /** Whether the window on one side of a point shows motion, and not only at its far end. */
  private boolean advances(int from, int way) {
    int to = Math.max(0, Math.min(points.length - 1, from + way * UNTIMED_WINDOW));
    double path = 0;
    for (int i = from; i != to; i += way) {
      path += drive.distance(points[i], points[i + way]);
    }
    if (to == from || drive.distance(points[from], points[from + way]) < MIN_STEP_SHARE * path) {
      return false;
    }
    double direct = drive.distance(points[from], points[to]);
    return direct > MIN_DIRECTNESS * path && direct > UNTIMED_WINDOW * REPEAT + noise;
  }

  private double time(int i) {
    return source.time(points[i]);
  }
}
