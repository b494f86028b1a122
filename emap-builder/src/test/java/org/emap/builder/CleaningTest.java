package org.emap.builder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.emap.format.FixQuality;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CleaningTest {
  private static final BuildOptions AS_DRIVEN = BuildOptions.defaults().withAsDriven(true);

  private static void assertOneStraightLane(Built built, double length) {
    assertThat(built.junctions()).isZero();
    assertThat(built.deadEnds()).hasSize(1);
    assertThat(built.length()).isCloseTo(length, within(1.0));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aStopLeavesNoKnotWithOrWithoutAClock(boolean timed) {
    Car car = Car.east(0, 0).straight(100).stop(30).straight(100);
    Built built = Built.from(timed ? car : car.withoutClockOrHeading());

    assertOneStraightLane(built, 200);
    assertThat(built.map().segments()).hasSize(1);
    assertThat(built.count(Fate.STATIONARY)).isBetween(280L, 300L);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.8, 15, 40})
  void backingUpAndDrivingOnLeavesOneLane(double metres) {
    Built built =
        Built.from(
            Car.east(0, 0)
                .straight(100)
                .stop(1)
                .reverse(metres)
                .stop(1)
                .straight(100 + metres)
                .withoutClockOrHeading());

    assertOneStraightLane(built, 200);
    assertThat((double) built.count(Fate.REVERSING)).isCloseTo(metres, within(8.0));
  }

  @Test
  void theHeadingShowsThatALongStretchWasReversed() {
    Built built = Built.from(Car.east(0, 0).straight(300).reverse(150));

    assertOneStraightLane(built, 300);
    assertThat(built.count(Fate.REVERSING)).isEqualTo(150);
  }

  @Test
  void asDrivenKeepsReversingAndLaneChanges() {
    Car car =
        Car.east(0, 0).straight(100).shift(3.5, 50).stop(2).reverseTurn(6, 90).stop(2).straight(40);
    Built built = Built.from(AS_DRIVEN, car, Car.east(0, 0.2).straight(150));

    assertThat(built.distance(car)).isLessThan(0.06);
    assertThat(built.deadEnds()).hasSize(4);
    assertThat(built.count(Fate.USED) + built.count(Fate.STATIONARY))
        .isEqualTo(built.result().points());
  }

  @Test
  void asDrivenKeepsEveryDriveOfACrowdAndLinksWithinEachBatch() {
    Car[] cars =
        IntStream.range(0, 80)
            .mapToObj(i -> Car.east(0, 3.5 * (i % 2)).straight(100 + 0.1 * i))
            .toArray(Car[]::new);
    Built built = Built.from(AS_DRIVEN, cars);
    assertThat(built.deadEnds()).hasSize(80);
    assertThat(built.map().segments())
        .filteredOn(segment -> !segment.links().isEmpty())
        .hasSizeGreaterThanOrEqualTo(6);
  }

  @Test
  void aReversalThatDriftHasRoundedIsStillCut() {
    Car car = Car.east(0, 0).hertz(100).straight(30).turn(0.2, 180).straight(30);

    assertThat(Built.from(AS_DRIVEN, car).deadEnds()).hasSize(2);
  }

  @Test
  void parkingInABayLeavesNoStub() {
    Car car =
        Car.east(0, 0)
            .straight(100)
            .turn(6, -90)
            .straight(5)
            .stop(5)
            .reverse(5)
            .reverseTurn(6, 90)
            .stop(1)
            .straight(100);
    Built built = Built.from(car);

    assertOneStraightLane(built, 200);
    assertThat(built.count(Fate.OUTLIER)).isBetween(10L, 25L);
  }

  @Test
  void pullingInAtTheKerbAtTheEndOfALogLeavesNoStub() {
    Built built =
        Built.from(
            Car.east(0, 0).straight(200),
            Car.east(0, 0).straight(100).shift(-3, 20).straight(5).stop(5));

    assertOneStraightLane(built, 200);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.8, 20, 5000, 8e6})
  void aSpikeOfAnySizeIsOneOutlier(double metres) {
    Built built =
        Built.from(
            Car.east(0, 0)
                .straight(200)
                .edit(fix -> fix.x() == 100 ? fix.moved(0, -metres, 0) : fix));

    assertOneStraightLane(built, 200);
    assertThat(built.distance(100, 0)).isLessThan(0.01);
    assertThat(built.count(Fate.OUTLIER)).isEqualTo(1);
  }

  @Test
  void aSpikeAlongTheRoadIsNotAReversal() {
    Built built =
        Built.from(
            Car.east(0, 0).straight(200).edit(fix -> fix.x() == 100 ? fix.moved(20, 0, 0) : fix));

    assertOneStraightLane(built, 200);
    assertThat(built.count(Fate.REVERSING)).isZero();
  }

  @Test
  void multipathThatJumpsAsideAndBackIsNoLane() {
    Car car = Car.east(0, 0).straight(100).jump(0, 3).straight(30).jump(0, -3).straight(100);
    Built built = Built.from(car);
    assertThat(Built.from(AS_DRIVEN, car).distance(car)).isLessThan(0.06);

    assertOneStraightLane(built, 230);
    assertThat(built.count(Fate.OUTLIER)).isEqualTo(30);
  }

  @Test
  void aJumpThatLastsIsEasedOutOfTheLane() {
    Built built = Built.from(Car.east(0, 0).straight(100).jump(0, 0.8).straight(100));

    assertOneStraightLane(built, 200);
    assertThat(built.worstKink()).isLessThan(4);
  }

  @Test
  void aGapOfOverFiftyMetresIsNotBridged() {
    assertThat(Built.from(Car.east(0, 0).straight(100).jump(45, 0).straight(100)).deadEnds())
        .hasSize(1);
    assertThat(Built.from(Car.east(0, 0).straight(100).jump(55, 0).straight(100)).deadEnds())
        .hasSize(2);
  }

  @Test
  void floatFixesInAFixedDriveAreSetAside() {
    Car car = Car.east(0, 0).fix(FixQuality.FIXED, Double.NaN).straight(100);
    car.fix(FixQuality.FLOAT, Double.NaN)
        .shift(0.5, 10)
        .shift(-0.5, 10)
        .fix(FixQuality.FIXED, Double.NaN)
        .straight(100);
    Built built = Built.from(car);

    assertThat(built.count(Fate.POOR_FIX)).isEqualTo(20);
    assertThat(built.distance(110, 0)).isLessThan(0.01);
  }

  @Test
  void aLargeSigmaIsPoorButASurveyThatCallsItselfUncorrectedIsNot() {
    Car car = Car.east(0, 0).fix(FixQuality.SINGLE, 0.02).straight(100);
    car.fix(FixQuality.SINGLE, 0.9).straight(10).fix(FixQuality.SINGLE, 0.02).straight(100);

    assertThat(Built.from(car).count(Fate.POOR_FIX)).isEqualTo(10);
  }

  @Test
  void aRoughSurveyIsMappedWithAWarningThatMeasuresIt() {
    Built built = Built.from(Car.east(0, 0).turn(800, 90).noise(0.1));

    assertThat(built.result().warnings())
        .singleElement()
        .asString()
        .matches("car0: positions scatter by 0\\.(09|10).*");
    assertThat(built.deadEnds()).hasSize(1);
    assertThat(built.distance(Car.east(0, 0).turn(800, 90))).isLessThan(0.4);
  }

  @Test
  void theBendsOfASparseSurveyAreNotRoughness() {
    Car car = Car.east(0, 0).hertz(1);
    for (int i = 0; i < 10; i++) {
      car.straight(60).turn(20, 86).straight(40).turn(20, -86);
    }

    assertThat(Built.from(car.noise(0.005)).result().warnings()).isEmpty();
  }
}
