package org.emap.navigator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.emap.format.Emap;
import org.emap.format.LatLon;
import org.emap.format.SensorSample;
import org.emap.navigator.NavigationWarning.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The promises of the step API, which hold for both filters. */
class NavigatorTest {
  private static final Emap MAP = Roads.twoLanes();
  private static final NavigatorOptions OPTIONS = NavigatorOptions.defaults().withParticles(200);
  private static final List<SensorSample> DRIVE =
      new Route(0, 0).stop(1).at(15).straight(150).shift(3.5).straight(100).samples();

  private static List<Estimate> track(Navigator navigator, List<SensorSample> samples) {
    return samples.stream().flatMap(sample -> navigator.step(sample).stream()).toList();
  }

  private static List<Estimate> track(NavigatorOptions options, List<SensorSample> samples) {
    return track(new Navigator(MAP, options), samples);
  }

  private static SensorSample fixAt(double time) {
    return SensorSample.fix(time, DRIVE.get(0).lat(), DRIVE.get(0).lon(), 1);
  }

  @ParameterizedTest
  @EnumSource
  void sameSeedGivesTheSameTrack(FilterKind filter) {
    NavigatorOptions options = OPTIONS.withFilter(filter);

    assertThat(track(options, DRIVE))
        .isEqualTo(track(options, DRIVE))
        .isNotEqualTo(track(options.withSeed(2), DRIVE));
  }

  @ParameterizedTest
  @EnumSource
  void rowsDoNotDependOnTheSampleThatCallsThemForth(FilterKind filter) {
    List<SensorSample> wild = new ArrayList<>(DRIVE.subList(0, 101));
    List<SensorSample> tame = new ArrayList<>(wild);
    wild.add(fixAt(11).withMotion(60, 1));
    tame.add(DRIVE.get(110));

    List<Estimate> one = track(OPTIONS.withFilter(filter), wild);
    List<Estimate> other = track(OPTIONS.withFilter(filter), tame);

    assertThat(one.subList(0, 110)).isEqualTo(other.subList(0, 110));
    assertThat(one.get(110)).isNotEqualTo(other.get(110));
  }

  @Test
  void rowsComeAtTheRateFromTheFirstFixOnEvenAtUnixTimes() {
    Navigator navigator = new Navigator(MAP, OPTIONS.withRate(4));
    double start = 1_700_000_000.3;

    assertThat(navigator.step(SensorSample.motion(start - 1, 0, 0))).isEmpty();
    assertThat(navigator.step(fixAt(start))).extracting(Estimate::time).containsExactly(start);
    assertThat(navigator.step(fixAt(start + 1)))
        .extracting(Estimate::gnss)
        .containsExactly(FixUse.NONE, FixUse.NONE, FixUse.NONE, FixUse.USED);
  }

  @Test
  void masksCountFromTheFirstSample() {
    List<Estimate> track = track(OPTIONS.withMask(0, 2).withMask(4, 6), DRIVE.subList(5, 80));

    assertThat(track)
        .filteredOn(row -> row.gnss() != FixUse.NONE)
        .extracting(row -> Math.round(row.time()))
        .containsExactly(3L, 4L, 7L);
  }

  @ParameterizedTest
  @EnumSource
  void speedAndCovarianceAreThoseOfTheVehicle(FilterKind filter) {
    // The last seconds have no fix, and the road runs east: so that is the way of the doubt.
    Estimate row = track(OPTIONS.withFilter(filter).withMask(8, 100), DRIVE).get(140);

    assertThat(row.speed()).isCloseTo(15, within(0.4));
    assertThat(row.levels().along() / Math.sqrt(row.covariance().east())).isBetween(2.0, 4.0);
    assertThat(row.covariance().north()).isPositive();
  }

  @Test
  void rowOfTheFirstReleaseHasNoSpeedOrCovariance() {
    Estimate e = track(OPTIONS, DRIVE).get(0);
    Estimate row =
        new Estimate(
            e.time(),
            e.position(),
            e.heading(),
            e.lane(),
            e.hypotheses(),
            e.levels(),
            e.integrityCase(),
            e.alarm(),
            e.gnss());

    assertThat(row.speed()).isNaN();
    assertThat(row.covariance().eastNorth()).isNaN();
  }

  @Test
  void smallerRiskGivesLargerLevels() {
    ProtectionLevels usual = track(OPTIONS, DRIVE).get(200).levels();
    ProtectionLevels strict = track(OPTIONS.withMissedDetection(1e-9), DRIVE).get(200).levels();

    assertThat(strict.lppl()).isFinite().isGreaterThan(2 * usual.lppl());
    assertThat(strict.lateral()).isGreaterThan(2 * usual.lateral());
  }

  @Test
  void leapOfYearsGivesNoRowsBetweenAndANewStart() {
    Navigator navigator = new Navigator(MAP, OPTIONS);
    track(navigator, DRIVE);

    assertThat(navigator.step(fixAt(1e9))).isEmpty();
    assertThat(navigator.step(fixAt(1e9 + 0.1)))
        .extracting(Estimate::time)
        .containsExactly(1e9, 1e9 + 0.1);
    assertThat(navigator.warnings())
        .extracting(NavigationWarning::kind)
        .containsExactly(Kind.TIME_GAP);
  }

  @ParameterizedTest
  @EnumSource
  void nonsenseIsNamedOnceAndChangesNothing(FilterKind filter) {
    List<SensorSample> spoilt = new ArrayList<>(DRIVE);
    for (int i = 0; i < 2; i++) {
      spoilt.addAll(
          52,
          List.of(
              fixAt(Double.NaN),
              fixAt(1),
              SensorSample.fix(5.1, 95, 13, 1),
              SensorSample.fix(5.1, -33, 151, 1),
              SensorSample.motion(5.1, Double.POSITIVE_INFINITY, 1e30)));
    }
    Navigator navigator = new Navigator(MAP, OPTIONS.withFilter(filter));

    List<Estimate> track = track(navigator, spoilt);

    assertThat(track).hasSameSizeAs(DRIVE);
    assertThat(track.get(track.size() - 1).lane().orElseThrow().segment()).isEqualTo(2);
    assertThat(navigator.warnings()).hasSize(6).doesNotHaveDuplicates();
  }

  @Test
  void fixWithADroppedLatitudeSignStartsNoTrack() {
    Navigator navigator = new Navigator(MAP, OPTIONS);

    assertThat(navigator.step(SensorSample.fix(0, -52, 13, 1))).isEmpty();
    assertThat(navigator.warnings())
        .extracting(NavigationWarning::kind)
        .containsExactly(Kind.IMPOSSIBLE_VALUE);
  }

  @Test
  void withoutAMapAFirstFixOnAnotherContinentIsOutgrown() {
    List<SensorSample> samples = new ArrayList<>(DRIVE);
    samples.set(0, SensorSample.fix(0, 0, -120, 1));

    List<Estimate> track = track(Navigator.withoutMap(OPTIONS), samples);

    assertThat(
            track
                .get(200)
                .position()
                .distanceTo(new LatLon(DRIVE.get(200).lat(), DRIVE.get(200).lon())))
        .isLessThan(1);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6})
  void randomSamplesNeverBreakIt(long seed) {
    Random random = new Random(seed);
    DoubleUnaryOperator any =
        size ->
            random.nextInt(4) == 0
                ? Double.NaN
                : size * Math.pow(10, -4 * random.nextDouble()) * (random.nextInt(3) - 1);
    Navigator navigator =
        new Navigator(
            MAP, OPTIONS.withParticles(50).withRate(1).withGnssDelay(seed % 2 == 0 ? 0 : 1));
    double time = 0;
    for (int i = 0; i < 1500; i++) {
      time += random.nextInt(5) == 0 ? 0 : 5 * Math.pow(10, -3 * random.nextDouble());
      SensorSample sample =
          SensorSample.fix(
                  time,
                  52 + any.applyAsDouble(0.1),
                  13 + any.applyAsDouble(0.1),
                  any.applyAsDouble(100))
              .withMotion(any.applyAsDouble(500), any.applyAsDouble(300));
      for (Estimate row : navigator.step(sample)) {
        ProtectionLevels levels = row.levels();
        assertThat(
                row.position().lat()
                    + row.heading()
                    + levels.lppl()
                    + levels.lateral()
                    + levels.along())
            .isFinite();
        assertThat(row.muLo()).isBetween(0.0, 1.0);
      }
    }
  }

  @Test
  void alarmRuleFollowsTheFilterUnlessChosen() {
    assertThat(OPTIONS.alarm()).isEqualTo(AlarmRule.LANE);
    assertThat(OPTIONS.withFilter(FilterKind.PAPER).alarm()).isEqualTo(AlarmRule.BOTH);
    assertThat(OPTIONS.withAlarm(AlarmRule.LANE).withFilter(FilterKind.PAPER).alarm())
        .isEqualTo(AlarmRule.LANE);
  }

  @Test
  void optionsRefuseValuesOutOfRange() {
    List<UnaryOperator<NavigatorOptions>> wrong =
        List.of(
            o -> o.withParticles(Integer.MAX_VALUE),
            o -> o.withRate(Double.NaN),
            o -> o.withMissedDetection(0),
            o -> o.withMuThreshold(86),
            o -> o.withLpplThreshold(-1),
            o -> o.withAntenna(150, 0),
            o -> o.withGnssDelay(-1),
            o -> o.withMask(5, 5));

    wrong.forEach(
        change ->
            assertThatThrownBy(() -> change.apply(OPTIONS))
                .isInstanceOf(IllegalArgumentException.class));
  }
}
