package org.emap.navigator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.emap.navigator.Trial.END;

import java.util.Random;
import java.util.function.Function;
import org.emap.format.Emap;
import org.emap.format.FixQuality;
import org.emap.format.LatLon;
import org.emap.format.Point;
import org.emap.format.SensorSample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The robust filter with receivers that drift, jump and lie. */
class ReceiverErrorTest {
  /** A lane with a corner every 300 m, and a drive of 200 s along it. */
  private static final Emap CORNERS = corners();

  private static Emap corners() {
    Roads roads = new Roads().line(1, -100, 0, 400);
    for (int i = 0; i < 6; i++) {
      roads
          .arc(2 * i + 1, 2 * i + 2, i % 2 == 0 ? 90 : -90, 20)
          .straight(2 * i + 2, 2 * i + 3, 300);
    }
    return roads.map();
  }

  private static Trial roundTheCorners() {
    Route route = new Route(0, 0).flying(10);
    for (int i = 0; i < 6; i++) {
      route.straight(300).turn(i % 2 == 0 ? 90 : -90, 20);
    }
    return new Trial(route);
  }

  @Test
  void steadyErrorOfMetresIsFoundAtTheFirstCorner() {
    Trial trial =
        roundTheCorners()
            .claim(Double.NaN, FixQuality.UNKNOWN)
            .displace(0, END, t -> new Point(3, -2))
            .on(CORNERS);

    assertThat(trial.worstError(36, END)).isLessThan(1.2);
    assertThat(trial.trusted(70, END)).doesNotContain(0);
  }

  @Test
  void motorwaySpeedRulesOutReflectionsThatTownSpeedLeavesOpen() {
    Function<Double, Double> level =
        speed ->
            new Trial(new Route(0, 0).flying(speed).straight(45 * speed))
                .claim(Double.NaN, FixQuality.UNKNOWN)
                .on(Roads.twoLanes())
                .last()
                .levels()
                .lateral();

    // The other lane is 3.5 m away, and only reflections could hide it.
    assertThat(level.apply(30.0)).isLessThan(2);
    assertThat(level.apply(10.0)).isGreaterThan(3);
  }

  @Test
  void shortBurstOfMultipathIsRejected() {
    Trial trial = roundTheCorners().displace(50, 54, t -> new Point(6, 8)).on(CORNERS);

    assertThat(trial.row(50).gnss()).isEqualTo(FixUse.REJECTED);
    assertThat(trial.row(55).gnss()).isEqualTo(FixUse.USED);
    assertThat(trial.worstError(10, END)).isLessThan(1);
  }

  @ParameterizedTest
  @CsvSource({"30, 25", "-15, 4", "0, 60"})
  void ridesOutAStepOfTensOfMetresForAMinuteAndAHalf(double east, double north) {
    Trial trial = roundTheCorners().displace(50, 140, t -> new Point(east, north)).on(CORNERS);

    assertThat(trial.worstError(10, END)).isLessThan(Math.hypot(east, north) / 4);
    assertThat(trial.unprotected(0, END)).isZero();
    assertThat(trial.row(150).gnss()).isEqualTo(FixUse.USED);
  }

  @Test
  void receiverThatAgreesWithDeadReckoningForMinutesIsNotThirtyMetresOff() {
    Trial trial =
        new Trial(new Route(0, 0).flying(14).straight(2400))
            .displace(0, 20, t -> new Point(30, 0))
            .on(Roads.twoLanes());

    assertThat(trial.worstError(150, END)).isLessThan(5);
  }

  @Test
  void ridesOutAStepAlongAStraightRoad() {
    Trial trial =
        new Trial(new Route(0, 0).flying(14).straight(2400))
            .displace(60, 80, t -> new Point(30, 0))
            .on(Roads.twoLanes());

    assertThat(trial.worstError(10, END)).isLessThan(3);
    assertThat(trial.unprotected(0, END)).isZero();
  }

  @Test
  void ridesOutASlideThatTheSigmaDoesNotShow() {
    Trial trial =
        roundTheCorners()
            .displace(
                50,
                170,
                t ->
                    new Point(
                        35 * Math.sin((t - 50) * Math.PI / 120),
                        12 * Math.sin((t - 50) * Math.PI / 40)))
            .on(CORNERS);

    assertThat(trial.worstError(10, END)).isLessThan(2.5);
    assertThat(trial.unprotected(0, END)).isLessThan(0.01);
  }

  @Test
  void scatterFarAboveTheClaimIsLearnt() {
    Random random = new Random(3);
    Trial trial =
        roundTheCorners()
            .displace(0, END, t -> new Point(3 * random.nextGaussian(), 3 * random.nextGaussian()))
            .on(CORNERS);

    // The fixes themselves are 3.8 m off on average.
    assertThat(trial.rows(40, END).stream().mapToDouble(trial::error).average().orElseThrow())
        .isLessThan(1.2);
    assertThat(trial.unprotected(40, END)).isLessThan(0.01);
  }

  @ParameterizedTest
  @ValueSource(doubles = {20, 300, 50_000})
  void wrongFirstFixesDoNotLockOutTheGoodOnes(double metres) {
    Trial trial = roundTheCorners().displace(0, 10, t -> new Point(0, metres)).on(CORNERS);

    assertThat(trial.worstError(36, END)).isLessThan(1.5);
    assertThat(trial.rows(30, END)).noneMatch(row -> row.gnss() == FixUse.REJECTED);
  }

  @Test
  void findsItselfAfterBeingCarriedWithTheWheelsStill() {
    Trial trial =
        roundTheCorners().noFixes(40, 90).speedTimes(0, 40, 90).yawRateTimes(0, 40, 90).on(CORNERS);

    assertThat(trial.worstError(108, END)).isLessThan(1.5);
    assertThat(trial.unprotected(91, END)).isLessThan(0.01);
  }

  @Test
  void withoutAMapTheErrorOfABadStartFadesWithTheReceivers() {
    Trial trial = roundTheCorners().displace(0, 40, t -> new Point(0, 40 - t)).withoutMap();

    // The fixes are right from 40 s on.
    assertThat(trial.worstError(190, END)).isLessThan(3);
    assertThat(trial.unprotected(45, END)).isZero();
  }

  @Test
  void withoutAMapAPathAnchoredByGoodFixesRidesOutAShortStep() {
    Trial trial = roundTheCorners().displace(130, 139, t -> new Point(30, 25)).withoutMap();

    // The fixes are 39 m off.
    assertThat(trial.worstError(120, END)).isLessThan(8);
    assertThat(trial.unprotected(120, END)).isZero();
  }

  @Test
  void fixQualityStandsInForAMissingSigma() {
    Function<FixQuality, Double> level =
        quality ->
            new Trial(new Route(0, 0).flying(10).straight(400))
                .claim(Double.NaN, quality)
                .withoutMap()
                .last()
                .levels()
                .lppl();

    assertThat(level.apply(FixQuality.FIXED)).isLessThan(level.apply(FixQuality.SINGLE) / 1.5);
  }

  @Test
  void centimetreFixesAreBelievedFromTheFirstRow() {
    LatLon here = Route.PLANE.toGeographic(0, 0);
    Trial trial =
        new Trial(new Route(0, 0).stop(10))
            .change(
                0,
                END,
                s ->
                    s.hasFix()
                        ? SensorSample.fix(s.time(), here.lat(), here.lon(), 0.01).withMotion(0, 0)
                        : s)
            .withoutMap();

    assertThat(trial.rows(0, 10)).allMatch(row -> row.levels().lppl() < 1.5);
  }

  @Test
  void falseCentimetreFixesAtTheStartDoNotLockOutTheGoodOnes() {
    Trial trial =
        roundTheCorners()
            .displace(0, 10, t -> new Point(0, 20))
            .claim(0.02, FixQuality.FIXED)
            .on(CORNERS);

    assertThat(trial.worstError(36, END)).isLessThan(1.5);
  }

  @Test
  void positionThatTheReceiverOnlyReckonedIsNoFix() {
    Trial trial =
        roundTheCorners()
            .change(
                50,
                60,
                s ->
                    new SensorSample(
                        s.time(),
                        s.lat(),
                        s.lon(),
                        0,
                        1,
                        FixQuality.DEAD_RECKONING,
                        s.speed(),
                        s.yawRate()))
            .on(CORNERS);

    assertThat(trial.rows(50, 60)).allMatch(row -> row.gnss() == FixUse.NONE);
  }
}
