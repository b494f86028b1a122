package org.emap.builder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.emap.builder.Car.Fix;
import org.emap.format.FixQuality;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What real-time receivers and loggers do to a drive along one lane. */
class ReceiverFaultsTest {
  private static final double NO_SIGMA = Double.NaN;

  private static void assertUnbroken(Built built) {
    assertThat(built.junctions()).isZero();
    assertThat(built.deadEnds()).hasSize(1);
  }

  private static Car fixed() {
    return Car.east(0, 0).fix(FixQuality.FIXED, NO_SIGMA).straight(100);
  }

  private static Car fixedAgain(Car car) {
    return car.fix(FixQuality.FIXED, NO_SIGMA).straight(100);
  }

  @Test
  void aCorrectionBackwardsIsNoReversal() {
    Car car = Car.east(0, 0).straight(100).jump(-1.5, 0).straight(15).jump(-3, 2).straight(100);
    Built built = Built.from(car);

    assertUnbroken(built);
    assertThat(built.count(Fate.REVERSING)).isZero();
    assertThat(built.length()).isCloseTo(210.5, within(1.0));
  }

  @Test
  void aJumpBeforeATurnOffDoesNotCutTheTurnFromItsRoad() {
    Car turning = Car.east(0, 0).straight(100).shift(2.6, 40).straight(20).shift(-1, 20);
    turning.jump(-1.5, -0.5).straight(6).turn(10, 90).straight(100);
    Built built = Built.from(Car.east(0, 0).straight(500), turning);

    assertThat(built.leads(10, 0, 194.5, 100)).isTrue();
  }

  @Test
  void aJumpOfAWholeLaneInventsNoLink() {
    Car car = Car.east(0, 0).straight(100).jump(0, 3.5).straight(100);

    assertThat(Built.from(car).deadEnds()).hasSize(2);
  }

  @Test
  void aLongExcursionWithinTheLaneDoesNotBreakIt() {
    Car car = Car.east(0, 0).straight(100).jump(0, 1).straight(120).jump(0, -1).straight(100);

    assertUnbroken(Built.from(car));
    assertThat(Built.from(car, Car.east(0, 0).straight(320)).distance(160, 0)).isLessThan(0.06);
  }

  @Test
  void floatFixesCarryALaneButYieldToAGoodPass() {
    Car car =
        fixedAgain(
            fixed().fix(FixQuality.FLOAT, NO_SIGMA).shift(0.6, 40).straight(70).shift(-0.6, 40));
    Built alone = Built.from(car);

    assertUnbroken(alone);
    assertThat(alone.result().warnings()).singleElement().asString().contains("150 doubtful");
    assertThat(Built.from(car, Car.east(0, 0).straight(350)).distance(175, 0)).isLessThan(0.06);
  }

  @Test
  void floatFixesInACornerKeepItsShape() {
    Car car =
        fixedAgain(fixed().fix(FixQuality.FLOAT, NO_SIGMA).straight(15).turn(8, 90).straight(15));

    assertThat(Built.from(car).distance(car)).isLessThan(0.1);
  }

  @ParameterizedTest
  @CsvSource({"FLOAT, NaN, 600", "SINGLE, NaN, 100", "FLOAT, 2, 100"})
  void fixesThatAreTooPoorOrTooManyLeaveAGap(FixQuality quality, double sigma, int metres) {
    Car car = Car.east(0, 0).fix(FixQuality.FIXED, 0.02).straight(200);
    Built built = Built.from(fixedAgain(car.fix(quality, sigma).straight(metres)));

    assertThat(built.deadEnds()).hasSize(2);
    assertThat(built.count(Fate.POOR_FIX)).isEqualTo(metres);
  }

  @Test
  void floatFixesInTheNextLaneMakeNoLane() {
    Car car = fixed().fix(FixQuality.FLOAT, NO_SIGMA).jump(0, 4).straight(300).jump(0, -4);

    assertThat(Built.from(fixedAgain(car)).length()).isCloseTo(200, within(2.0));
  }

  @Test
  void aFewGoodFixesAmongPoorOnesLeaveNoScrap() {
    Car car = fixed().fix(FixQuality.SINGLE, NO_SIGMA).straight(100);
    car.fix(FixQuality.FIXED, NO_SIGMA).straight(10).fix(FixQuality.SINGLE, NO_SIGMA).straight(100);

    assertThat(Built.from(fixedAgain(car)).deadEnds()).hasSize(2);
  }

  @Test
  void aLoggerThatRepeatsEachFixUntilTheNextLosesNoBend() {
    Car truth = Car.east(0, 0).straight(100).turn(40, 90).straight(100);
    Car held = Car.east(0, 0).straight(100).turn(40, 90).straight(100);
    List<Fix> log = held.log();
    for (int i = 0; i < log.size(); i++) {
      Fix now = log.get(i);
      Fix last = log.get(i - i % 10);
      log.set(i, now.moved(last.x() - now.x(), last.y() - now.y(), 0));
    }
    // A second at either end looks like standing.
    truth.log().subList(log.size() - 10, log.size()).clear();
    truth.log().subList(0, 10).clear();

    assertThat(Built.from(held).distance(truth)).isLessThan(0.15);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-100, 9899})
  void aFillerAmongTheHeightsLeavesNoPitOrPeak(double error) {
    Car car = Car.east(0, 0).grade(0.05).straight(200);
    car.edit(f -> f.x() == 0 || Math.abs(f.x() - 100) < 3 ? f.moved(0, 0, error) : f);

    for (boolean asDriven : new boolean[] {false, true}) {
      Built built = Built.from(BuildOptions.defaults().withAsDriven(asDriven), car);
      assertThat(built.height(0, 0)).isCloseTo(100, within(0.2));
      assertThat(built.height(100, 0)).isCloseTo(105, within(0.2));
    }
  }
}
