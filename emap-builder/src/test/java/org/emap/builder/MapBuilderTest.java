package org.emap.builder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.emap.format.Emap;
import org.emap.format.EmapException;
import org.emap.format.EmapFile;
import org.emap.format.LatLon;
import org.emap.format.MapPlane;
import org.emap.format.Point;
import org.emap.format.Segment;
import org.emap.format.Trajectory;
import org.emap.samples.SampleRoads;
import org.emap.samples.Simulator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MapBuilderTest {
  private static final BuildOptions DEFAULTS = BuildOptions.defaults();

  private static Trajectory road(String name, double lat, double lon) {
    return Car.east(-200, 0).straight(400).drive(name, new MapPlane(new LatLon(lat, lon)));
  }

  private static byte[] bytes(List<Trajectory> drives, int threads) throws Exception {
    ForkJoinPool pool = new ForkJoinPool(threads);
    try {
      return pool.submit(() -> EmapFile.toBytes(MapBuilder.build(drives, DEFAULTS).map())).get();
    } finally {
      pool.shutdown();
    }
  }

  @Test
  void anyOrderOfFilesAndAnyNumberOfThreadsGiveTheSameBytes() throws Exception {
    List<Trajectory> drives =
        new ArrayList<>(new Simulator(SampleRoads.town(), 1).survey(2).toList());
    byte[] first = bytes(drives, 1);
    Collections.shuffle(drives, new Random(2));

    assertThat(bytes(drives, 4)).isEqualTo(first);
  }

  @Test
  void theSampleTownComesBackFromItsSimulatedSurvey() {
    Emap town = SampleRoads.town();
    Emap built = MapBuilder.build(new Simulator(town, 4).survey(2).toList(), DEFAULTS).map();

    assertThat(built.length()).isCloseTo(town.length(), within(0.02 * town.length()));
    for (Segment segment : town.segments()) {
      Point middle = segment.curve().point(segment.length() / 2);
      LatLon at = town.plane().toGeographic(middle.x(), middle.y());
      Point there = built.plane().toPlane(at.lat(), at.lon());
      assertThat(built.near(there.x(), there.y(), 0.5)).as("segment %d", segment.id()).isNotEmpty();
    }
  }

  @Test
  void everyPointIsListedOnceWithItsFateAndOffset() {
    Built built =
        Built.from(
            Car.east(0, 0.3).straight(100).stop(3).straight(100),
            Car.east(0, -0.3).straight(200),
            Car.at(200, 0.4, 180).straight(200));
    List<SurveyPoint> points = new ArrayList<>();
    built.result().forEachPoint(points::add);
    List<SurveyPoint> thinned = new ArrayList<>();
    built.result().forEachPoint(100, thinned::add);

    assertThat(points).hasSize(231 + 201 + 201);
    for (Fate fate : Fate.values()) {
      assertThat(points.stream().filter(point -> point.fate() == fate).count())
          .isEqualTo(built.count(fate));
    }
    // The oncoming lane is nearer to this point than its own.
    assertThat(points.get(50).line()).isEqualTo(51);
    assertThat(points.get(50).segment()).isEqualTo(built.at(50, 0).id());
    assertThat(points.get(50).offset()).isCloseTo(0.3, within(0.03));
    assertThat(points.get(300).offset()).isCloseTo(-0.3, within(0.03));
    assertThat(thinned)
        .containsExactlyElementsOf(
            IntStream.range(0, 7).mapToObj(i -> points.get(100 * i)).toList());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.0009, 2.001, Double.NaN, Double.POSITIVE_INFINITY})
  void aToleranceOutOfRangeIsRefused(double metres) {
    assertThatThrownBy(() -> DEFAULTS.withTolerance(metres))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void optionsOutOfRangeOrAtOddsAreRefused() {
    List<Supplier<BuildOptions>> wrong =
        List.of(
            () -> DEFAULTS.withMinPasses(0),
            () -> DEFAULTS.withMinPasses(2).withAsDriven(true),
            () -> DEFAULTS.withAntenna(Double.NaN, 0),
            () -> DEFAULTS.withAntenna(0, 26),
            () -> DEFAULTS.withSmooth(true).withEkfFit(true));
    wrong.forEach(
        options -> assertThatThrownBy(options::get).isInstanceOf(IllegalArgumentException.class));
  }

  @Test
  void aStrideUnderOneIsRefusedAndAHugeOneVisitsTheFirstPoint() {
    BuildResult result = Built.from(Car.east(0, 0).straight(50)).result();
    List<SurveyPoint> points = new ArrayList<>();
    assertThatThrownBy(() -> result.forEachPoint(0, points::add))
        .isInstanceOf(IllegalArgumentException.class);
    result.forEachPoint(Integer.MAX_VALUE, points::add);
    assertThat(points).extracting(SurveyPoint::line).containsExactly(1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -1, Double.NaN})
  void aRoundingThatIsNotPositiveAndAnEmptyDriveAreIgnored(double metres) {
    Supplier<Survey> reader =
        () ->
            Survey.of(List.of(Trajectory.builder("empty").build(), road("a", 48, 11)))
                .withRounding(metres);
    assertThat(MapBuilder.build(List.of(reader), DEFAULTS, (stage, done, total) -> {}).warnings())
        .isEmpty();
  }

  @Test
  void aFileFromAnotherContinentIsNamed() {
    List<Trajectory> drives =
        List.of(road("toronto.csv", 43.7, -79.4), road("a.csv", 48, 11), road("b.csv", 48.1, 11));

    assertThatThrownBy(() -> MapBuilder.build(drives, DEFAULTS))
        .isInstanceOf(EmapException.class)
        .hasMessageStartingWith("toronto.csv: at 43.70, -79.40");
  }

  @Test
  void aRoadAcrossTheAntimeridianAndTheEquatorIsOneLane() {
    Emap map =
        MapBuilder.build(List.of(road("a", 1e-6, 180), road("b", -1e-6, -179.999)), DEFAULTS).map();

    // A thousandth of a degree of the equator is 111.32 m.
    assertThat(map.length()).isCloseTo(511.32, within(0.1));
  }

  @Test
  void theToleranceHoldsAtBothEdgesOfACampaignFiveHundredKilometresWide() {
    Car bend = Car.east(0, 0).straight(100).turn(40, 120);
    List<Trajectory> drives =
        List.of(
            bend.drive("west", new MapPlane(new LatLon(60, 5))),
            bend.drive("east", new MapPlane(new LatLon(60, 14))));
    BuildResult result = MapBuilder.build(drives, DEFAULTS);

    assertThat(result.map().plane().origin().lon()).isCloseTo(9.5, within(0.02));
    result.forEachPoint(point -> assertThat(point.offset()).isBetween(-0.06, 0.06));
    assertThat(result.count(Fate.USED)).isEqualTo(result.points());
  }

  @Test
  void aSurveyInWhichNothingMovesIsRefused() {
    assertThatThrownBy(() -> Built.from(Car.east(0, 0).stop(10)))
        .isInstanceOf(EmapException.class)
        .hasMessageStartingWith("car0: nothing to map");
    assertThatThrownBy(Built::from)
        .isInstanceOf(EmapException.class)
        .hasMessageContaining("no point");
  }

  @Test
  void coarseRoundingInManyFilesTakesAFewLines() {
    List<Supplier<Survey>> readers = new ArrayList<>();
    IntStream.range(0, 9)
        .forEach(
            i -> readers.add(() -> Survey.of(List.of(road("f" + i, 48, 11))).withRounding(0.185)));

    assertThat(MapBuilder.build(readers, DEFAULTS, (stage, done, total) -> {}).warnings())
        .hasSize(6)
        .endsWith("4 more drives are too coarsely rounded")
        .first()
        .asString()
        .startsWith("f0: coordinates are rounded to 0.185 m");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 11, 36, 45, 124})
  void aimlessDrivingInACarParkGivesAMapAndAnAccountOfEveryPoint(int seed) {
    BuildResult result = Built.from(aimless(seed)).result();

    assertThat(result.count(Fate.USED)).isGreaterThan(result.points() / 4);
    assertThat(MapCheck.run(result.map()))
        .noneMatch(finding -> finding.severity() == Finding.Severity.ERROR);
    result.forEachPoint(
        point ->
            assertThat(point.fate() != Fate.USED || Math.abs(point.offset()) < 5)
                .as("%s", point)
                .isTrue());
  }

  static Car[] aimless(int seed) {
    Random random = new Random(seed);
    Car[] cars = new Car[6];
    for (int i = 0; i < cars.length; i++) {
      cars[i] = Car.at(5 * random.nextDouble(), 5 * random.nextDouble(), 90 * random.nextInt(2));
      cars[i].hertz(List.of(2, 10, 50).get(random.nextInt(3)));
      for (int move = 0; move < 25; move++) {
        switch (random.nextInt(12)) {
          case 0 -> cars[i].reverse(1 + 5 * random.nextDouble());
          case 1 -> cars[i].stop(2);
          case 2 -> cars[i].jump(random.nextGaussian(), random.nextGaussian());
          case 3, 4 -> cars[i].shift(2 * random.nextGaussian(), 15);
          case 5, 6 -> cars[i].straight(1 + 15 * random.nextDouble());
          default -> cars[i].turn(5 + 4 * random.nextDouble(), 90 * (1 + random.nextInt(3)));
        }
      }
    }
    return cars;
  }
}
