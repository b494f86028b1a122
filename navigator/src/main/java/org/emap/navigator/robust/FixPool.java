package org.emap.navigator.robust;

import java.util.Objects;
import org.emap.format.Point;
import org.emap.navigator.filter.Fix;
import org.jspecify.annotations.Nullable;

/**
 * The fixes since the last correction, averaged into one. A fast receiver's errors change little
 * within a second, so taking each of its fixes as news would only cost time and overstate them.
 */
final class FixPool {
  /** Metres, and claimed σ, by which a fix must leave the path of the one before to be a jump. */
  private static final double JUMP_METRES = 2;

  private static final double JUMP_SIGMAS = 4;

  /** Metres a second that no road vehicle exceeds. */
  static final double TOP_SPEED = 70;

  private final Leg leg;

  /** The latest fix, and the leg's distance and duration when it came. */
  private @Nullable Fix latest;

  private double latestDistance;
  private double latestDuration;

  int count;

  /** Means over the fixes: where they are, and their claim. */
  double x;

  double y;
  double sigma;

  /** Means of where, when and how turned the vehicle was on the leg at each. */
  private double forward;

  private double left;
  private double time;
  private double turn;

  FixPool(Leg leg) {
    this.leg = leg;
  }

  Fix latest() {
    return Objects.requireNonNull(latest);
  }

  /** Whether a fix does not belong in one mean with the fix before. */
  boolean jumps(Fix fix) {
    double driven = Math.abs(leg.distance - latestDistance);
    double step = Math.hypot(fix.x() - latest().x(), fix.y() - latest().y());
    double miss =
        leg.hasDistance
            ? Math.abs(step - driven)
            : step - TOP_SPEED * (leg.duration - latestDuration);
    return miss > JUMP_METRES + JUMP_SIGMAS * fix.sigma();
  }

  void add(Fix fix) {
    latest = fix;
    latestDistance = leg.distance;
    latestDuration = leg.duration;
    double since = fix.age();
    if (leg.hasDistance) {
      since = Double.isNaN(fix.distanceSince()) ? leg.previousSpeed * since : fix.distanceSince();
    }
    double swing = Double.isNaN(fix.turnSince()) ? 0 : fix.turnSince();
    double share = 1.0 / ++count;
    x += share * (fix.x() - x);
    y += share * (fix.y() - y);
    sigma += share * (fix.sigma() - sigma);
    forward += share * (leg.forward - since * Math.cos(leg.turn - swing / 2) - forward);
    left += share * (leg.left - since * Math.sin(leg.turn - swing / 2) - left);
    time += share * (leg.duration - fix.age() - time);
    turn += share * (leg.turn - swing - turn);
  }

  /** Empties the pool; to be called before the leg restarts. */
  void restart() {
    count = 0;
    latestDistance -= leg.distance;
    latestDuration -= leg.duration;
  }

  /** Seconds since the mean fix. */
  double age() {
    return leg.duration - time;
  }

  /** Radians turned since then. */
  double turnSince() {
    return leg.turn - turn;
  }

  /** Where the vehicle was then, in lengths of the leg ahead of where it is now. */
  double ahead() {
    return (forward - leg.forward) * Math.cos(leg.turn) + (left - leg.left) * Math.sin(leg.turn);
  }

  /** The same to the left. */
  double aside() {
    return (left - leg.left) * Math.cos(leg.turn) - (forward - leg.forward) * Math.sin(leg.turn);
  }

  /** Where the vehicle was then, by dead reckoning that is never corrected. */
  Point reckoned() {
    return new Point(leg.freeX(forward, left), leg.freeY(forward, left));
  }
}
