package org.emap.navigator.robust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.emap.navigator.robust.Gaussian.HEADING;
import static org.emap.navigator.robust.Gaussian.SIZE;
import static org.emap.navigator.robust.Gaussian.X;
import static org.emap.navigator.robust.Gaussian.Y;

import java.util.function.ToDoubleFunction;
import org.emap.navigator.filter.Fix;
import org.emap.navigator.filter.Step;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The linearisations of the motion and of the fix, against central differences. */
class JacobianTest {
  private static final double DELTA = 1e-5;
  private static final double[] MEAN = {
    30, -20, 0.7, 9, 0.01, 0.03, 1.5, 0.2, -0.15, 1, -2, 0.5, 3, 0.3, 0.1
  };

  private final Leg leg = new Leg();
  private final DeadReckoning reckoning = new DeadReckoning(leg, 0.6);

  /** A second of speeding up through a bend. */
  JacobianTest() {
    for (int i = 0; i < 10; i++) {
      double speed = 8 + 0.2 * i;
      leg.add(new Step(0.1, 0.1 * speed, 0.03, new Step.Speed(speed, speed, 0.1, 0.01, 0), 0.1));
    }
  }

  private static Hypothesis at(Wheels wheels, int nudged, double by) {
    Hypothesis h = new Hypothesis();
    System.arraycopy(MEAN, 0, h.state.mean, 0, SIZE);
    h.state.mean[nudged] += by;
    h.wheels = wheels;
    return h;
  }

  private static double slope(Wheels wheels, int state, ToDoubleFunction<Hypothesis> function) {
    double above = function.applyAsDouble(at(wheels, state, DELTA));
    return (above - function.applyAsDouble(at(wheels, state, -DELTA))) / (2 * DELTA);
  }

  private Gaussian moved(Hypothesis h) {
    reckoning.apply(h, reckoning.plan(h));
    return h.state;
  }

  /** A state that alone is uncertain and is not changed hands its column of the Jacobian on. */
  @ParameterizedTest
  @EnumSource
  void motion(Wheels wheels) {
    for (int source = 0; source < SIZE; source++) {
      for (int target : new int[] {X, Y, HEADING}) {
        // A copy of the source in a state that the motion leaves alone marks what becomes of it.
        int marker = source == Gaussian.HABIT ? Gaussian.OFFSET : Gaussian.HABIT;
        Hypothesis h = at(wheels, source, 0);
        h.state.addNoise(source, 1);
        h.state.addNoise(marker, 1);
        h.state.addCovariance(source, marker, 1);

        assertThat(moved(h).covariance(target, marker))
            .as("state %d by state %d", target, source)
            .isCloseTo(slope(wheels, source, nudged -> moved(nudged).mean[target]), within(1e-3));
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void lateFix(Wheels wheels) {
    Fix fix = new Fix(28, -19, Double.NaN, 1, 0.4, true, 3.5, 0.12);
    ReceiverNoise noise = new ReceiverNoise();
    noise.start(fix);
    ReceiverModel receiver = new ReceiverModel(leg, reckoning, noise, new Mixture(50, 1e-6, 1));
    for (int source = 0; source < SIZE; source++) {
      double[] unit = new double[SIZE];
      unit[source] = 1;
      FixView view = receiver.view(at(wheels, source, 0), fix);

      assertThat(view.axis(new Observation(), 0.6, 0.8).apply(unit))
          .as("by state %d", source)
          .isCloseTo(
              -slope(wheels, source, h -> receiver.view(h, fix).miss(h.state, 0.6, 0.8)),
              within(1e-6));
    }
  }
}
