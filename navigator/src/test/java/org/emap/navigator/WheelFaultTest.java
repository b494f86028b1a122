package org.emap.navigator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.emap.navigator.Trial.END;

import org.emap.navigator.NavigationWarning.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A speed that is wrong while the receiver is right. */
class WheelFaultTest {
  private static Route stopAndGo() {
    Route route = new Route(0, 0).stop(2);
    for (int i = 0; i < 4; i++) {
      route.at(14).straight(400).stop(5);
    }
    return route;
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1.5})
  void dropOutOrSpinIsNamedAndNotFollowed(double factor) {
    Trial trial = new Trial(stopAndGo()).speedTimes(factor, 60.35, 63.35).on(Roads.oneLane());

    // Followed, it would be 42 m or 21 m.
    assertThat(trial.worstError(10, END)).isLessThan(2);
    assertThat(trial.unprotected(0, END)).isZero();
    assertThat(trial.warningKinds()).containsExactly(Kind.SPEED_FAULT);
    assertThat(trial.row(70).levels().along()).isLessThan(1.5 * trial.row(60).levels().along());
  }

  @Test
  void emergencyStopIsNoFault() {
    Trial trial =
        new Trial(new Route(0, 0).flying(25).straight(600).braking(9).stop(10)).on(Roads.oneLane());

    assertThat(trial.warningKinds()).isEmpty();
    assertThat(trial.unprotected(0, END)).isZero();
  }

  @Test
  void creepingBelowTheDeadBandIsCovered() {
    Route route = new Route(0, 0).flying(10).straight(400).stop(3).at(0.4).straight(20).stop(3);
    Trial trial =
        new Trial(route.at(10).straight(200))
            .change(0, END, s -> s.withMotion(s.speed() < 0.5 ? 0 : s.speed(), s.yawRate()))
            .on(Roads.oneLane());

    assertThat(trial.unprotected(0, END)).isLessThan(0.02);
    assertThat(trial.worstError(5, END)).isLessThan(6);
  }

  @Test
  void polledSpeedRepeatedInEachRowIsAsGoodAsWithoutTheRepeats() {
    Route route = stopAndGo();
    Trial trial =
        new Trial(route)
            .change(
                0,
                END,
                s -> {
                  double polled = route.pose(Math.floor(s.time())).speed();
                  return s.withMotion(Math.rint(polled * 3.6) / 3.6, s.yawRate());
                })
            .on(Roads.oneLane());

    // Taken for new, the repeats lag by half a second, which is 7 m.
    assertThat(trial.worstError(20, END)).isLessThan(3.5);
    assertThat(trial.unprotected(0, END)).isLessThan(0.01);
    assertThat(trial.warningKinds()).isEmpty();
  }
}
