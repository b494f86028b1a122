package org.emap.navigator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.emap.navigator.Trial.END;

import java.util.Random;
import org.emap.format.Emap;
import org.emap.format.LatLon;
import org.emap.format.Point;
import org.emap.navigator.NavigationWarning.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Odometer and gyro that are biased, absent, interrupted or set up wrongly. */
class SensorFaultTest {
  private static final double ABSENT = Double.NaN;

  /** A lane that winds left and right; the drive along it takes 113 s. */
  private static final Emap WINDING = winding();

  private static Emap winding() {
    Roads roads = new Roads().line(1, -100, 0, 250);
    for (int i = 0; i < 6; i++) {
      roads
          .arc(2 * i + 1, 2 * i + 2, i % 2 == 0 ? 72 : -72, 60)
          .straight(2 * i + 2, 2 * i + 3, 150);
    }
    return roads.map();
  }

  private static Route route() {
    Route route = new Route(0, 0).flying(12);
    for (int i = 0; i < 6; i++) {
      route.straight(150).turn(i % 2 == 0 ? 72 : -72, 60);
    }
    return route;
  }

  @Test
  void gyroBiasIsLearntAtRest() {
    // The heading is found in the first 3 s of driving, far too few to show the bias.
    Route route = new Route(0, 0).stop(60).flying(15).straight(495);
    Trial trial =
        new Trial(route)
            .change(0, END, s -> s.withMotion(s.speed(), s.yawRate() + 0.012))
            .noFixes(63.5, END)
            .withoutMap();

    // Unlearnt, 15 mrad/s would turn it by 26° and put it 100 m off.
    assertThat(trial.last().heading()).isCloseTo(90, within(2.0));
    assertThat(trial.error(trial.last())).isLessThan(10);
  }

  @Test
  void odometerScaleIsLearnt() {
    Trial trial =
        new Trial(new Route(0, 0).flying(15).straight(1800))
            .speedTimes(1.03, 0, END)
            .noFixes(90, END)
            .on(Roads.oneLane());

    // Unlearnt, 4 % of the last 450 m would be 18 m.
    assertThat(trial.error(trial.last())).isLessThan(1.5);
  }

  @Test
  void holeInEachStream() {
    Trial trial =
        new Trial(route())
            .speedTimes(ABSENT, 20, 35)
            .yawRateTimes(ABSENT, 45, 60)
            .noFixes(70, 85)
            .on(WINDING);

    assertThat(trial.rows(0, END)).hasSize((int) Math.round(route().time() * 10) + 1);
    assertThat(trial.worstError(5, END)).isLessThan(1.5);
    assertThat(trial.unprotected(0, END)).isZero();
  }

  @Test
  void holeInAllStreamsAtOnce() {
    Trial trial =
        new Trial(route())
            .speedTimes(ABSENT, 40, 60)
            .yawRateTimes(ABSENT, 40, 60)
            .noFixes(40, 60)
            .on(WINDING);

    assertThat(trial.unprotected(0, END)).isZero();
    assertThat(trial.worstError(65, END)).isLessThan(1.5);
  }

  @Test
  void gnssAloneFollowsALaneChange() {
    Route route = new Route(0, 0).flying(15).straight(450).shift(3.5).straight(450);
    Trial trial =
        new Trial(route)
            .speedTimes(ABSENT, 0, END)
            .yawRateTimes(ABSENT, 0, END)
            .on(Roads.twoLanes());

    assertThat(trial.trusted(10, 30)).containsExactly(1);
    assertThat(trial.trusted(37, END)).containsExactly(2);
    assertThat(trial.unprotected(0, END)).isLessThan(0.01);
  }

  @Test
  void gnssAloneWithoutAMap() {
    Trial trial =
        new Trial(route()).speedTimes(ABSENT, 0, END).yawRateTimes(ABSENT, 0, END).withoutMap();

    assertThat(trial.worstError(5, END)).isLessThan(4);
    assertThat(trial.unprotected(0, END)).isLessThan(0.01);
  }

  @Test
  void gnssAloneFindsItsHeadingAfterTurningUnseen() {
    Route route =
        new Route(0, 0).flying(10).straight(300).turn(90, 20).stop(120).at(10).straight(400);
    Trial trial =
        new Trial(route)
            .speedTimes(ABSENT, 0, END)
            .yawRateTimes(ABSENT, 0, END)
            .noFixes(28, 45)
            .withoutMap();

    assertThat(trial.worstError(165, END)).isLessThan(3);
    assertThat(trial.last().levels().lppl()).isLessThan(15);
  }

  @ParameterizedTest
  @CsvSource({
    "3.6, 1, SPEED_UNIT",
    "2.237, 1, SPEED_UNIT",
    "1, -1, GYRO_SIGN",
    "1, 57.3, GYRO_UNIT",
    "0, 1, SENSOR_STUCK",
    "1, 0, SENSOR_STUCK"
  })
  void wrongSensorIsNamedAndWorkedAround(double speedFactor, double yawFactor, Kind kind) {
    Trial trial =
        new Trial(route())
            .speedTimes(speedFactor, 0, END)
            .yawRateTimes(yawFactor, 0, END)
            .on(WINDING);

    assertThat(trial.warningKinds()).containsExactly(kind);
    assertThat(trial.worstError(60, END)).isLessThan(1.5);
  }

  @Test
  void multipathIsNotBlamedOnTheSensors() {
    Random random = new Random(5);
    Trial trial =
        new Trial(route())
            .displace(
                0,
                END,
                t -> new Point(20 * Math.sin(t / 6) + random.nextGaussian(), 15 * Math.sin(t / 4)))
            .on(WINDING);

    assertThat(trial.warningKinds()).isEmpty();
  }

  @Test
  void scatterOnAStraightRoadIsNotTakenForAStuckGyro() {
    Random random = new Random(5);
    Trial trial =
        new Trial(new Route(0, 0).flying(15).straight(2500))
            .displace(0, END, t -> new Point(3 * random.nextGaussian(), 3 * random.nextGaussian()))
            .withoutMap();

    assertThat(trial.warningKinds()).isEmpty();
  }

  @Test
  void leverArmIsAppliedInATurnWithoutFixes() {
    Route route = new Route(0, 0).antenna(3, 0.8).flying(6).straight(300).turn(180, 8).straight(10);

    Trial told = new Trial(route).noFixes(49, END).with(o -> o.withAntenna(3, 0.8)).withoutMap();
    Trial untold = new Trial(route).noFixes(49, END).withoutMap();

    assertThat(told.error(told.last())).isLessThan(0.8);
    assertThat(untold.error(untold.last())).isGreaterThan(5);
  }

  @Test
  void convergenceAndScaleApplyFarFromThePlanesCentre() {
    // 700 km east the plane stretches by 0.6 %, and its north is 8° off.
    Emap map = new Roads().line(1, 699_900, 0, 2000).map();
    Route route = new Route(700_000, 0).flying(20).straight(1000);
    Trial trial = new Trial(route).speedTimes(1 / 1.01, 0, END).noFixes(0.5, END).on(map);

    LatLon from = Route.PLANE.toGeographic(700_990, 0);
    LatLon to = Route.PLANE.toGeographic(701_010, 0);
    double east = (to.lon() - from.lon()) * Math.cos(Math.toRadians(to.lat()));
    double bearing = Math.toDegrees(Math.atan2(east, to.lat() - from.lat()));
    assertThat(bearing).isGreaterThan(97);
    assertThat(trial.last().heading()).isCloseTo(bearing, within(0.5));
    assertThat(trial.error(trial.last())).isLessThan(2);
  }
}
