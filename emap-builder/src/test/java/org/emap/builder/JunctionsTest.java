package org.emap.builder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.emap.format.LinkKind;
import org.emap.format.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JunctionsTest {
  private static Car road(double y) {
    return Car.east(0, y).straight(400);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.3, 0, 0.3})
  void aTurnForksWhereItBeginsWithNoStepOrKink(double side) {
    Built built = Built.from(road(0), Car.east(0, side).straight(200).turn(10, 90).straight(100));

    assertThat(built.forks())
        .singleElement()
        .extracting(Point::x)
        .satisfies(x -> assertThat(x).isBetween(196.0, 202.0));
    assertThat(built.merges()).isEmpty();
    assertThat(built.worstKink()).isLessThan(5);
    assertThat(built.distance(road(0))).isLessThan(0.22);
  }

  @Test
  void aRampLeavesAndRejoinsWhereItsGentleBendsBegin() {
    Car ramp = Car.east(0, 0).straight(50).shift(-15, 120).straight(60).shift(15, 120).straight(50);
    Built built = Built.from(road(0), ramp);

    assertThat(built.forks())
        .singleElement()
        .extracting(Point::x)
        .satisfies(x -> assertThat(x).isBetween(45.0, 62.0));
    assertThat(built.merges())
        .singleElement()
        .extracting(Point::x)
        .satisfies(x -> assertThat(x).isBetween(338.0, 355.0));
    assertThat(built.distance(ramp)).isLessThan(0.25);
  }

  @ParameterizedTest
  @ValueSource(doubles = {4, 15, 90})
  void lanesThatCrossAreNotJoined(double degrees) {
    double angle = Math.toRadians(degrees);
    Built built =
        Built.from(
            road(0),
            Car.at(200 - 150 * Math.cos(angle), -150 * Math.sin(angle), degrees).straight(300));

    assertThat(built.junctions()).isZero();
    assertThat(built.length()).isCloseTo(700, within(0.5));
  }

  @ParameterizedTest
  @ValueSource(doubles = {12, 40})
  void aBendThatTouchesALaneIsNotJoinedToIt(double radius) {
    Built built =
        Built.from(
            road(0),
            Car.at(200 - radius, radius + 50, -90).straight(50).turn(radius, 180).straight(50));

    assertThat(built.junctions()).isZero();
  }

  @Test
  void aBridgeAlongTheRoadBeneathIsNotJoinedToIt() {
    Car bridge =
        Car.at(140, 60, -90)
            .height(105)
            .straight(40)
            .turn(20, 90)
            .straight(60)
            .turn(20, -90)
            .straight(40);

    assertThat(Built.from(road(0), bridge).junctions()).isZero();
  }

  @Test
  void aShortSharedPieceConnectsTheRoutesThatNobodyDrove() {
    Car dogleg =
        Car.at(180, 60, -90).straight(50).turn(10, 90).straight(15).turn(10, -90).straight(50);
    Built built = Built.from(road(0), dogleg);

    assertThat(built.leads(180, 50, 390, 0)).isTrue();
    assertThat(built.leads(10, 0, 215, -50)).isTrue();
  }

  @Test
  void aRoundaboutThatNobodyCircledIsARing() {
    // Each car enters by a right turn of 60 degrees, and leaves by the opposite arm.
    Car[] cars = new Car[4];

    for (int arm = 0; arm < 4; arm++) {
      double cos = Math.cos(arm * Math.PI / 2);
      double sin = Math.sin(arm * Math.PI / 2);
      double x = -50 - 15 * Math.sqrt(3);
      double y = -5;
      cars[arm] =
          Car.at(x * cos - y * sin, x * sin + y * cos, 90 * arm)
              .straight(50)
              .turn(10, -60)
              .turn(20, 120)
              .turn(10, -60)
              .straight(50);
    }
    Built built = Built.from(cars);

    assertThat(built.forks()).hasSize(4);
    assertThat(built.merges()).hasSize(4);
    assertThat(built.leads(0, -20, 0, 20) && built.leads(0, 20, 0, -20)).isTrue();
    assertThat(built.distance(Car.east(0, -20).turn(20, 360))).isLessThan(0.15);
  }

  @Test
  void aTurnIntoTheFarLaneOfADoubleTurnIsNotALaneChange() {
    Built built =
        Built.from(
            Car.east(0, 0).straight(100).turn(14, 90).straight(100),
            Car.east(0, -3.5).straight(100).turn(17.5, 90).straight(100),
            Car.east(0, 0).straight(101).turn(16.5, 90).straight(90));

    assertThat(built.leads(10, 0, 117.5, 100)).isTrue();
    assertThat(built.leads(10, -3.5, 114, 100)).isFalse();
  }

  @Test
  void aUTurnJoinsTheTwoDirectionsOnlyWhereItWasDriven() {
    Car turning = Car.east(0, 0).straight(200).turn(4, 180).straight(200);
    Built built = Built.from(road(0), Car.at(400, 8, 180).straight(400), turning);

    assertThat(built.junctions()).isEqualTo(2);
    assertThat(built.leads(10, 0, 10, 8)).isTrue();
    assertThat(built.leads(250, 0, 10, 8)).isFalse();
    assertThat(built.count(Fate.REVERSING)).isZero();
  }

  @Test
  void aLaneThatIsAddedAndDroppedChangesTheCount() {
    Built built =
        Built.from(
            road(0),
            Car.east(0, 0).straight(50).shift(-3.5, 40).straight(200).shift(3.5, 40).straight(70));

    assertThat(built.junctions()).isEqualTo(2);
    assertThat(List.of(built.at(20, 0).lanes(), built.at(200, 0).lanes(), built.at(380, 0).lanes()))
        .containsExactly(1, 2, 1);
    assertThat(built.at(200, -3.5).lane()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {380, 420})
  void aLaneChangeIsNeitherLaneNorFrontLinkWhetherItIsSeenFirstOrLast(double length) {
    Built built =
        Built.from(
            road(0), road(3.5), Car.east(0, 0).straight(150).shift(3.5, 60).straight(length - 210));

    assertThat(built.junctions()).isZero();
    assertThat(built.distance(180, 1.75)).isGreaterThan(1.6);
    assertThat(built.at(180, 0).neighbours(LinkKind.LEFT)).isNotEmpty();
    assertThat(built.count(Fate.LANE_CHANGE)).isBetween(45L, 65L);
  }

  @Test
  void aChangeAcrossTwoLanesGoesToo() {
    Built built =
        Built.from(
            road(0), road(3.5), road(7), Car.east(-5, 0).straight(150).shift(7, 100).straight(160));

    assertThat(built.junctions()).isZero();
    assertThat(built.count(Fate.LANE_CHANGE)).isGreaterThan(70);
  }

  @Test
  void aChangeAcrossALaneThatNobodyDroveIsTheOnlyEvidenceAndStays() {
    Built built =
        Built.from(road(0), road(7), Car.east(0, 0).straight(150).shift(7, 100).straight(150));

    assertThat(built.leads(10, 0, 390, 7)).isTrue();
    assertThat(built.count(Fate.LANE_CHANGE)).isZero();
  }

  @Test
  void aChangeOutOfALaneThatIsNotSeenAgainStays() {
    Built built = Built.from(road(3.5), Car.east(0, 0).straight(150).shift(3.5, 60).straight(190));

    assertThat(built.leads(10, 0, 390, 3.5)).isTrue();
  }

  @Test
  void aRoadOnWhichEveryCarChangesLanesIsStillTwoLanes() {
    Random random = new Random(3);
    Car[] cars = new Car[40];
    for (int i = 0; i < cars.length; i++) {
      double before = 20 + 280 * random.nextDouble();
      double during = 40 + 40 * random.nextDouble();
      cars[i] =
          Car.east(0, 3.5 * (i % 2) + 0.2 * random.nextGaussian())
              .straight(before)
              .shift(i % 2 == 0 ? 3.5 : -3.5, during)
              .straight(400 - before - during);
    }
    Built built = Built.from(cars);

    assertThat(built.junctions()).isZero();
    assertThat(built.length()).isCloseTo(800, within(2.0));
    assertThat(built.distance(road(0))).isLessThan(0.25);
  }

  @Test
  void aMirroredSurveyGivesTheMirroredMap() {
    Supplier<List<Car>> cars =
        () ->
            List.of(
                road(0),
                road(3.5),
                Car.at(400, 7, 180).straight(400),
                Car.east(0, 0).straight(200).turn(12, -90).straight(80));
    Built right = Built.from(cars.get().toArray(Car[]::new));
    Built left = Built.from(cars.get().stream().map(Car::mirrored).toArray(Car[]::new));

    assertThat(left.length()).isCloseTo(right.length(), within(0.1));
    assertThat(left.forks().get(0).x()).isCloseTo(right.forks().get(0).x(), within(0.1));
    assertThat(List.of(right.at(100, 0).lane(), left.at(100, 0).lane())).containsExactly(1, 2);
    assertThat(left.at(100, -3.5).neighbours(LinkKind.ONCOMING)).isNotEmpty();
  }
}
