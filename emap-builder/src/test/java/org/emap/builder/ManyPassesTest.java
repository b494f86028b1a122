package org.emap.builder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** More passes must give a better map, whoever drives and whatever the receiver. */
class ManyPassesTest {
  /** A crossing with two straight ways and two turns, which make two forks and two merges. */
  private static final List<Supplier<Car>> MOVEMENTS =
      List.of(
          () -> Car.east(-70, 0).straight(140),
          () -> Car.at(0, -70, 90).straight(140),
          () -> Car.east(-70, 0).straight(58).turn(12, 90).straight(58),
          () -> Car.at(0, -70, 90).straight(62).turn(8, -90).straight(62));

  private static final double CROSSING_LENGTH = 280 + 6 * Math.PI + 4 * Math.PI;

  private static Built build(List<Car> cars) {
    return Built.from(cars.toArray(Car[]::new));
  }

  private static List<String> checks(Built built) {
    return MapCheck.run(built.map()).stream()
        .filter(finding -> finding.severity() != Finding.Severity.INFO)
        .map(Finding::check)
        .distinct()
        .toList();
  }

  private static double rms(Built built, List<Supplier<Car>> paths) {
    return Math.sqrt(
        paths.stream()
            .flatMap(path -> path.get().log().stream())
            .mapToDouble(fix -> Math.pow(built.distance(fix.x(), fix.y()), 2))
            .average()
            .orElseThrow());
  }

  private static Supplier<Car> motorway(double y) {
    return () -> Car.east(0, y).hertz(1).straight(1500);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  void fromThreePassesToAHundredTheLanesSettleAndTheirErrorFalls(long seed) {
    List<Double> errors = new ArrayList<>();
    for (int passes : new int[] {3, 10, 30, 100}) {
      Crowd crowd = new Crowd(seed);
      Built built =
          build(MOVEMENTS.stream().flatMap(path -> crowd.drivers(passes, path).stream()).toList());
      assertThat(built.junctions()).as("junctions from %d", passes).isEqualTo(4);
      assertThat(built.deadEnds()).hasSize(2);
      assertThat(built.length())
          .as("length from %d", passes)
          .isCloseTo(CROSSING_LENGTH, within(10 + 150 / Math.sqrt(passes)));
      assertThat(checks(built)).isEmpty();
      errors.add(rms(built, MOVEMENTS));
    }
    assertThat(errors.get(3)).isLessThan(0.12).isLessThan(0.6 * errors.get(0));
  }

  @Test
  void oneCarInTwoHundredMakesAStreetButNoDriveway() {
    List<Car> cars =
        new ArrayList<>(new Crowd(1).drivers(200, () -> Car.east(100, 0).straight(200)));
    cars.add(Car.east(100, 0).straight(50).turn(6, -90).straight(15));
    cars.add(Car.east(100, 0).straight(120).turn(8, -90).straight(200));
    Built built = build(cars);
    assertThat(built.forks()).hasSize(1);
    assertThat(built.leads(110, 0, 228, -200)).isTrue();
    assertThat(built.count(Fate.OUTLIER)).isBetween(18L, 30L);
  }

  @Test
  void roughReceiversInOneLaneGiveOneSmoothLaneAndSaySo() {
    Built built = build(new Crowd(1).receivers(40, 2, motorway(0)));
    assertThat(built.length()).isCloseTo(1500, within(15.0));
    assertThat(built.map().segments()).hasSizeLessThan(15);
    assertThat(rms(built, List.of(motorway(0)))).isLessThan(1);
    // The median size of a normal variable is 0.67 σ.
    assertThat(built.result().spread().median()).isCloseTo(0.67 * 2, within(0.3));
    assertThat(built.result().roughLength()).isCloseTo(built.length(), within(15.0));
    assertThat(checks(built)).containsExactly("rough");
    assertThat(built.result().warnings()).anyMatch(line -> line.contains("too rough to tell"));
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void ordinaryReceiversStillShowTwoLanes(long seed) {
    Crowd crowd = new Crowd(seed);
    List<Car> cars = new ArrayList<>(crowd.receivers(40, 1, motorway(0)));
    cars.addAll(crowd.receivers(25, 1, motorway(3.5)));
    Built built = build(cars);
    assertThat(built.length()).isCloseTo(3000, withinPercentage(10));
    assertThat(rms(built, List.of(motorway(0), motorway(3.5)))).isLessThan(0.5);
  }

  @Test
  void oneSurveyPassOutweighsFortyPhonesThatAreAllOffAlike() {
    List<Car> cars = new ArrayList<>(new Crowd(1).receivers(40, 1.5, motorway(0.6)));
    cars.add(motorway(0).get());
    Built built = build(cars);
    assertThat(built.length()).isCloseTo(1500, within(15.0));
    assertThat(rms(built, List.of(motorway(0)))).isLessThan(0.2);
    assertThat(built.height(750, 0)).isCloseTo(100.75, within(0.2));
    assertThat(built.result().roughLength()).isLessThan(15);
  }
}
