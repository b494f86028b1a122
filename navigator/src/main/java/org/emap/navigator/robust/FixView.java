package org.emap.navigator.robust;

import static org.emap.navigator.robust.Gaussian.BIAS;
import static org.emap.navigator.robust.Gaussian.DRIFT;
import static org.emap.navigator.robust.Gaussian.HEADING;
import static org.emap.navigator.robust.Gaussian.LEVER;
import static org.emap.navigator.robust.Gaussian.SCALE;
import static org.emap.navigator.robust.Gaussian.SPEED;
import static org.emap.navigator.robust.Gaussian.X;
import static org.emap.navigator.robust.Gaussian.Y;
import static org.emap.navigator.robust.Gaussian.square;
import static org.emap.navigator.robust.Parameters.SPEED_WALK;

import org.emap.navigator.filter.Fix;

/**
 * A fix as one hypothesis sees it. A fix with an age is of a place that the vehicle has left, which
 * is found by reckoning backwards along an arc.
 *
 * @param cos of the heading; and {@code sin}
 * @param back metres from the vehicle to that place along the arc
 * @param source the state that those grow with: the odometer's scale, or else the speed
 * @param perSource their slope by that state
 * @param turn radians turned since
 * @param alongNoise variance in m² of the white error along the heading; and {@code acrossNoise}
 */
record FixView(
    Fix fix,
    double cos,
    double sin,
    double back,
    int source,
    double perSource,
    double turn,
    double lever,
    double alongNoise,
    double acrossNoise) {

  static FixView of(Hypothesis h, Fix fix, DeadReckoning reckoning, Leg leg, double scatter) {
    boolean measured = reckoning.isMeasured(h) && !Double.isNaN(fix.distanceSince());
    double perSource = measured ? -fix.distanceSince() * h.wheels.gear() : -fix.age();
    double unseen = SPEED_WALK * square(fix.age()) * fix.age() / 3;
    return new FixView(
        fix,
        h.cos(),
        h.sin(),
        perSource * (measured ? 1 + h.state.mean[SCALE] : h.state.mean[SPEED]),
        measured ? SCALE : SPEED,
        perSource,
        Double.isNaN(fix.turnSince()) ? 0 : fix.turnSince(),
        h.state.mean[LEVER],
        scatter + (measured ? leg.distanceDoubt() : unseen),
        scatter + (leg.hasTurn ? 0 : unseen));
  }

  /** Metres from the expected fix to the real one in the direction of a unit vector. */
  double miss(Gaussian state, double x, double y) {
    double[] mean = state.mean;
    return x * (fix.x() - mean[X] - mean[DRIFT] - mean[BIAS])
        + y * (fix.y() - mean[Y] - mean[DRIFT + 1] - mean[BIAS + 1])
        - behind(x, y);
  }

  /** The fix as it would be now, had its error stayed the same. */
  Fix carriedOn() {
    double x = fix.x() - behind(1, 0);
    double y = fix.y() - behind(0, 1);
    return new Fix(x, y, fix.height(), fix.sigma(), 0, fix.timed(), 0, 0);
  }

  /** The expected fix in that direction, linearised in the state; it is built in {@code form}. */
  Observation axis(Observation form, double x, double y) {
    form.ofPosition(x, y).plus(DRIFT, x).plus(DRIFT + 1, y).plus(BIAS, x).plus(BIAS + 1, y);
    return fix.age() == 0
        ? form
        : form.plus(HEADING, behind(y, -x))
            .plus(source, perSource * chord(x, y))
            .plus(LEVER, -turn * (cos * y - sin * x));
  }

  /** The way from the antenna to where it was at the fix, in a direction. */
  private double behind(double x, double y) {
    return back * chord(x, y) - lever * turn * (cos * y - sin * x);
  }

  /** The chord of a metre of that arc, in a direction. */
  private double chord(double x, double y) {
    return (1 - square(turn) / 6) * (cos * x + sin * y) - turn / 2 * (cos * y - sin * x);
  }
}
