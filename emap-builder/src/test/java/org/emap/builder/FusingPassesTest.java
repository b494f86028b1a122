package org.emap.builder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FusingPassesTest {
  private static Car road(double y) {
    return Car.east(0, y).straight(300);
  }

  @Test
  void twoPassesGiveTheLineBetweenThem() {
    Built built = Built.from(road(0.3), road(-0.3));

    assertThat(built.length()).isCloseTo(300, within(0.5));
    assertThat(built.distance(road(0))).isLessThan(0.02);
    assertThat(built.at(150, 0).passes()).isEqualTo(2);
    assertThat(built.result().spread().median()).isCloseTo(0.3, within(0.005));
    assertThat(built.result().spread().sharedLength()).isCloseTo(300, within(3.0));
  }

  @Test
  void passesThatNeverComeCloserThanAMetreAndAHalfAreOneLane() {
    assertThat(Built.from(road(0.75), road(-0.75)).length()).isCloseTo(300, within(0.5));
  }

  @Test
  void narrowLanesAndTheOncomingLaneStayApart() {
    Built built = Built.from(road(0), road(2.7), Car.at(300, 3.7, 180).straight(300));

    assertThat(built.length()).isCloseTo(900, within(0.5));
    assertThat(built.junctions()).isZero();
  }

  @Test
  void oneStrayPassDoesNotDragTheLaneEvenIfItComesFirst() {
    Built built = Built.from(Car.east(-1, 1.5).straight(302), road(0.05), road(-0.05));

    assertThat(built.distance(road(0))).isLessThan(0.06);
  }

  @Test
  void aPassThatStartsAndEndsMidwayLeavesNoStep() {
    Built built = Built.from(road(0), Car.east(100, 0.8).straight(100));

    assertThat(built.distance(150, 0.4)).isLessThan(0.06);
    assertThat(built.distance(80, 0)).isLessThan(0.06);
    assertThat(built.worstKink()).isLessThan(3.5);
    assertThat(built.junctions()).isZero();
  }

  @Test
  void passesThatEndAFewMetresApartLeaveNoHook() {
    Built built =
        Built.from(road(0.4), Car.east(-2, -0.4).straight(303), Car.east(1, 0).straight(297));

    assertThat(built.distance(Car.east(-1, 0).straight(301))).isLessThan(0.1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-20, -2, 0, 1, 4})
  void aDriveSplitIntoTwoFilesIsOneLane(double gap) {
    Built built = Built.from(road(0), Car.east(300 + gap, 0.3).straight(200));

    assertThat(built.deadEnds()).hasSize(1);
    assertThat(built.junctions()).isZero();
    assertThat(built.worstKink()).isLessThan(4);
  }

  @ParameterizedTest
  @ValueSource(doubles = {8, 60, 700})
  void aDriveThatLapsItselfIsOneLoop(double radius) {
    Built built = Built.from(Car.east(0, 0).grade(1e-5).turn(radius, 3 * 360));

    assertThat(built.length()).isCloseTo(2 * Math.PI * radius, within(0.5));
    assertThat(built.deadEnds()).isEmpty();
    assertThat(built.junctions()).isZero();
    assertThat(built.at(0, 2 * radius).passes()).isEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(doubles = {100, 137, 201, 260})
  void everyLaneOfARingRoadIsClosed(double radius) {
    Built built =
        Built.from(
            IntStream.range(0, 3)
                .mapToObj(
                    lane ->
                        Car.east(0, -3.5 * lane)
                            .grade(0)
                            .turn(radius + 3.5 * lane, 500 + 17 * lane))
                .toArray(Car[]::new));
    assertThat(built.deadEnds()).isEmpty();
    assertThat(built.junctions()).isZero();
  }

  @Test
  void aLoopThatEndsJustShortOfItsStartIsClosed() {
    Built built = Built.from(Car.east(0, 0).turn(50, 358));

    assertThat(built.deadEnds()).isEmpty();
    assertThat(built.length()).isCloseTo(100 * Math.PI, within(0.5));
  }

  @Test
  void aSpiralRampIsNotALap() {
    Built built = Built.from(Car.east(0, 0).grade(0.05).turn(15, 3 * 360));

    assertThat(built.length()).isCloseTo(90 * Math.PI, within(0.5));
  }

  @Test
  void theFloorsOfACarParkStayApartInEveryDrive() {
    Supplier<Car> climb =
        () -> {
          Car car = Car.east(0, 0);
          for (int floor = 0; floor < 3; floor++) {
            car.grade(0).straight(40).turn(8, 180).grade(0.07).straight(40).grade(0).turn(8, 180);
          }
          return car;
        };
    Built built = Built.from(climb.get(), climb.get().edit(fix -> fix.moved(0.2, 0.1, 0.5)));
    assertThat(built.length()).isCloseTo(3 * (80 + 16 * Math.PI), within(2.0));
    assertThat(built.junctions()).isZero();
  }

  @Test
  void lanesWithTooFewPassesAreLeftOutAndTheirPointsCounted() {
    Car[] cars = {road(0), road(0.1), Car.east(0, 0).straight(100).turn(10, 90).straight(150)};
    Built built = Built.from(BuildOptions.defaults().withMinPasses(2), cars);
    assertThat(built.length()).isCloseTo(300, within(0.5));
    assertThat(built.count(Fate.OUTLIER)).isBetween(160L, 170L);
    assertThatThrownBy(() -> Built.from(BuildOptions.defaults().withMinPasses(4), cars))
        .hasMessageContaining("no lane was driven 4 times");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void anAntennaOffTheAxleIsTakenOutWithOrWithoutAHeading(boolean heading) {
    Supplier<Car> axle = () -> Car.east(0, 0).straight(60).turn(12, 180).straight(60);
    Car antenna =
        axle.get()
            .edit(
                fix ->
                    fix.moved(
                        1.5 * Math.cos(fix.heading()) - 0.6 * Math.sin(fix.heading()),
                        1.5 * Math.sin(fix.heading()) + 0.6 * Math.cos(fix.heading()),
                        0));
    Built built =
        Built.from(
            BuildOptions.defaults().withAntenna(1.5, 0.6),
            heading ? antenna : antenna.withoutClockOrHeading());
    assertThat(built.distance(axle.get())).isLessThan(heading ? 0.06 : 0.12);
  }

  @Test
  void passesTwoAndAHalfMetresApartInHeightAreOneLaneWithoutARamp() {
    Built built = Built.from(road(0), Car.east(100, 0.2).height(102.6).straight(400));

    assertThat(built.length()).isCloseTo(500, within(0.5));
    assertThat(built.height(20, 0)).isCloseTo(101.27, within(0.15));
    assertThat(built.height(480, 0)).isCloseTo(101.73, within(0.15));
  }

  @Test
  void aDeckAboveTheRoadIsAnotherLane() {
    Built built = Built.from(road(0), Car.east(0, 0.2).height(105).straight(300));

    assertThat(built.length()).isCloseTo(600, within(0.5));
  }

  @Test
  void heightsInAnotherDatumAreShiftedAndNamed() {
    Built built = Built.from(road(0), Car.east(10, 0.2).height(147).straight(280));

    assertThat(built.length()).isCloseTo(300, within(0.5));
    assertThat(built.result().warnings())
        .singleElement()
        .asString()
        .startsWith("car1: heights are 47.0 m above");
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, 0})
  void aPassWithUnknownOrConstantHeightTakesThatOfTheOthers(double filler) {
    Built built = Built.from(road(0.2), Car.east(-5, -0.2).height(filler).grade(0).straight(310));

    assertThat(built.length()).isCloseTo(310, within(0.5));
    assertThat(built.height(150, 0)).isCloseTo(100.15, within(0.1));
  }

  @Test
  void aSurveyWithNoHeightAtAllGivesAMapWithNone() {
    Built built =
        Built.from(
            Car.east(0, 0).height(Double.NaN).straight(300),
            Car.east(0, 0.2).height(Double.NaN).straight(300));

    assertThat(built.length()).isCloseTo(300, within(0.5));
    assertThat(built.at(150, 0).heights().isKnown()).isFalse();
  }

  @Test
  void cuttingCornersDoesNotBraidALane() {
    Car[] cars =
        IntStream.of(6, 8, 9, 10, 11, 12, 14)
            .mapToObj(r -> Car.east(0, 0).straight(100 - r).turn(r, 90).straight(100 - r))
            .toArray(Car[]::new);
    Built built = Built.from(cars);

    assertThat(built.junctions()).isZero();
    assertThat(built.distance(cars[3])).isLessThan(0.3);
  }

  @Test
  void aSwerveRoundAParkedCarIsNoLane() {
    Car swerving =
        Car.east(0, 0).straight(100).shift(3.5, 30).straight(10).shift(-3.5, 30).straight(130);
    Built built = Built.from(swerving, road(0));

    assertThat(built.junctions()).isZero();
    assertThat(built.distance(road(0))).isLessThan(0.15);
    assertThat(built.count(Fate.OUTLIER)).isBetween(30L, 75L);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 200})
  void theLaneIsTrueBetweenPointsAtAnyRate(double rate) {
    Built built = Built.from(Car.east(0, 0).hertz(rate).turn(60, 180).withoutClockOrHeading());

    // The chords of the 1 Hz points are 0.21 m inside the bend.
    assertThat(built.distance(Car.east(0, 0).turn(60, 180))).isLessThan(0.06);
    assertThat(built.count(Fate.USED)).isEqualTo(built.result().points());
  }
}
