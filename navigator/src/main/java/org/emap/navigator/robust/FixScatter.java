package org.emap.navigator.robust;

import static org.emap.navigator.robust.Gaussian.square;

import org.emap.format.Point;
import org.jspecify.annotations.Nullable;

/**
 * Learns the white part of a receiver's error. Two fixes and the dead-reckoned path predict a third
 * whatever the heading, the odometer's scale and the slow error; what is left over is scatter. It
 * is kept apart along and across the path, since jitter in the time stamps shows only along it.
 */
final class FixScatter {
  /** Metres; below this the odometer's steps and the timing dominate. */
  private static final double LEAST = 0.04;

  /** Fixes that the estimate remembers. */
  private static final int MEMORY = 30;

  /** Fixes that the first guess counts for. */
  private static final int FIRST_GUESS = 3;

  /** Variances at which one residual is cut off, so that a jump does not count as scatter. */
  private static final double CLIP = 6;

  /** Such residuals in a row that a short burst explains; after more, the past is forgotten. */
  private static final int BURST = 4;

  /** Largest ratio of two successive steps that still predicts anything. */
  private static final double UNEVEN = 2.5;

  /** Metres of a step that give it no direction. */
  private static final double SHORT = 0.3;

  private double along;
  private double across;
  private int seen = FIRST_GUESS;
  private int clipped;

  /** The last fix and the step that led to it, and the same by dead reckoning. */
  private @Nullable Point fix;

  private Point reckoned = new Point(0, 0);
  private @Nullable Point fixStep;
  private Point reckonedStep = new Point(0, 0);

  /** Starts from half of a claimed σ. */
  void guess(double claim) {
    along = square(Math.max(LEAST, claim / 2));
    across = along;
  }

  /** Variance along the path, m². */
  double along() {
    return along;
  }

  /** Variance across the path, m². */
  double across() {
    return across;
  }

  /** Learns from the next fix; without a gyro, bends would pass for scatter across the path. */
  void add(Point nextFix, Point nextReckoned, boolean hasTurn) {
    Point step = fix == null ? null : difference(nextFix, fix);
    Point path = difference(nextReckoned, reckoned);
    if (step != null && fixStep != null) {
      compare(fixStep, step, path);
      across = hasTurn ? across : Math.min(across, along);
    }
    fix = nextFix;
    reckoned = nextReckoned;
    fixStep = step;
    reckonedStep = path;
  }

  private void compare(Point before, Point step, Point path) {
    double first = Math.hypot(reckonedStep.x(), reckonedStep.y());
    double second = Math.hypot(path.x(), path.y());
    if (first < SHORT && second < SHORT) {
      // Receivers freeze at rest, so rest can show scatter but not its absence.
      double squared = (square(step.x()) + square(step.y())) / 4;
      if (squared > along) {
        learn(squared, squared);
      }
    } else if (second < UNEVEN * first && first < UNEVEN * second) {
      // As complex numbers, the second step is the first times the ratio of the reckoned ones.
      double re = (path.x() * reckonedStep.x() + path.y() * reckonedStep.y()) / square(first);
      double im = (path.y() * reckonedStep.x() - path.x() * reckonedStep.y()) / square(first);
      double missX = step.x() - (re * before.x() - im * before.y());
      double missY = step.y() - (re * before.y() + im * before.x());
      double gain = 1 + square(1 + re) + square(re) + 2 * square(im);
      double course = Math.atan2(step.y() + before.y(), step.x() + before.x());
      learn(
          square(missX * Math.cos(course) + missY * Math.sin(course)) / gain,
          square(missY * Math.cos(course) - missX * Math.sin(course)) / gain);
    }
  }

  private void learn(double alongSquared, double acrossSquared) {
    seen = Math.min(MEMORY, seen + 1);
    clipped = alongSquared + acrossSquared > CLIP * (along + across) ? clipped + 1 : 0;
    if (clipped > BURST) {
      seen = FIRST_GUESS;
    }
    along = blend(along, alongSquared);
    across = blend(across, acrossSquared);
  }

  private double blend(double variance, double squared) {
    return Math.max(
        square(LEAST), variance + (Math.min(squared, CLIP * variance) - variance) / seen);
  }

  private static Point difference(Point to, Point from) {
    return new Point(to.x() - from.x(), to.y() - from.y());
  }
}
