package org.emap.navigator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.emap.navigator.Trial.END;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.emap.format.Clothoid;
import org.emap.format.Emap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The robust filter on hard roads and manoeuvres. */
class ManoeuvreTest {
  @Test
  void namesTheLaneWithinSecondsOfMovingOff() {
    Trial trial = new Trial(new Route(0, 3.5).stop(10).at(12).straight(200)).on(Roads.twoLanes());

    assertThat(trial.trusted(14, END)).containsExactly(2);
    LaneHypothesis lane = trial.last().lane().orElseThrow();
    assertThat(List.of(lane.lane(), lane.lanes())).containsExactly(2, 2);
    assertThat(lane.station()).isCloseTo(300, within(1.0));
  }

  @Test
  void startsAtMotorwaySpeed() {
    Trial trial = new Trial(new Route(0, 0).flying(35).straight(700)).on(Roads.twoLanes());

    assertThat(trial.trusted(4, END)).containsExactly(1);
    assertThat(trial.worstError(4, END)).isLessThan(1);
  }

  @Test
  void laneChangeRanksBothLanesWhileBetweenThem() {
    Route route = new Route(0, 0).flying(15).straight(300).shift(3.5).straight(300);
    Trial trial = new Trial(route).on(Roads.twoLanes());

    assertThat(trial.trusted(5, END)).containsExactly(1, 0, 2);
    Estimate between = trial.row(22);
    assertThat(between.hypotheses())
        .extracting(LaneHypothesis::segment)
        .containsExactlyInAnyOrder(1, 2);
    assertThat(between.hypotheses())
        .extracting(LaneHypothesis::probability)
        .isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(between.hypotheses().stream().mapToDouble(LaneHypothesis::probability).sum())
        .isBetween(0.98, 1.0 + 1e-9);
    assertThat(between.lane()).contains(between.hypotheses().get(0));
    assertThat(trial.row(21).lane().orElseThrow().offset()).isPositive();
  }

  @Test
  void laneProbabilityDoesNotDipAtSegmentJoints() {
    Roads roads = new Roads().line(1, -50, 0, 60);
    IntStream.range(1, 60).forEach(id -> roads.straight(id, id + 1, 7));
    Trial trial = new Trial(new Route(0, 0).flying(10).straight(380)).on(roads.map());

    assertThat(trial.rows(8, END)).allMatch(row -> row.muLo() > 0.98);
  }

  @Test
  void tunnelKeepsTheLaneWhileTheLevelGrowsAlongIt() {
    Route route = new Route(0, 0).flying(20).straight(2800);
    Trial trial = new Trial(route).noFixes(30, 130).on(Roads.oneLane());

    assertThat(trial.trusted(10, END)).containsExactly(1);
    Estimate deep = trial.row(129);
    assertThat(deep.integrityCase()).isEqualTo(IntegrityCase.B);
    assertThat(deep.levels().along()).isGreaterThan(3 * deep.levels().lateral());
    assertThat(trial.unprotected(0, END)).isZero();
    assertThat(trial.worstError(135, END)).isLessThan(1);
  }

  @Test
  void alarmRuleBothAlsoFiresInATunnel() {
    Route route = new Route(0, 0).flying(20).straight(2400);
    double inTheOpen = new Trial(route).on(Roads.oneLane()).row(29).levels().lppl();
    Trial trial =
        new Trial(route)
            .with(o -> o.withAlarm(AlarmRule.BOTH).withLpplThreshold(1.1 * inTheOpen))
            .noFixes(30, END)
            .on(Roads.oneLane());

    assertThat(trial.row(29).alarm()).isFalse();
    assertThat(trial.row(119).alarm()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"-20, 4", "0, 2"})
  void forkTakenDuringAnOutage(double degrees, int segment) {
    Emap map =
        new Roads()
            .line(1, -100, 0, 700)
            .straight(1, 2, 600)
            .arc(1, 3, -20, 300)
            .straight(3, 4, 500)
            .map();
    Route route = new Route(0, 0).flying(15).straight(600).turn(degrees, 300).straight(300);
    Trial trial = new Trial(route).noFixes(20, END).on(map);

    assertThat(trial.trusted(50, END)).containsExactly(segment);
    assertThat(trial.unprotected(0, END)).isZero();
  }

  @Test
  void staysOnTheUpperOfTwoStackedRoads() {
    Emap map =
        new Roads()
            .line(1, -100, 0, 400)
            .heights(1, 0, 7)
            .straight(1, 2, 900)
            .heights(2, 7, 7)
            .line(3, 300, 0.4, 900)
            .heights(3, 0, 0)
            .map();
    Trial trial = new Trial(new Route(0, 0).flying(15).straight(1100)).on(map);

    assertThat(trial.trusted(5, END)).containsExactly(1, 2);
  }

  @Test
  void startBetweenStackedRoadsRaisesTheAlarm() {
    Emap map =
        new Roads()
            .line(1, -100, 0, 900)
            .heights(1, 7, 7)
            .line(2, -100, 0.1, 900)
            .heights(2, 0, 0)
            .map();
    Trial trial = new Trial(new Route(0, 0).flying(15).straight(500)).on(map);

    assertThat(trial.trusted(0, END)).containsExactly(0);
    assertThat(trial.last().hypotheses()).hasSize(2);
  }

  @Test
  void uTurnThatTheMapDoesNotHave() {
    Emap map =
        new Roads().line(1, -100, 0, 900).add(2, new Clothoid(800, 10, Math.PI, 0, 0, 900)).map();
    Route route = new Route(0, 0).flying(10).straight(250).at(3).straight(40).turn(180, 5);
    double turned = route.time();
    Trial trial = new Trial(route.at(10).straight(250)).on(map);

    assertThat(trial.trusted(5, END)).containsExactly(1, 0, 2);
    assertThat(trial.trusted(turned + 3, END)).containsExactly(2);
    assertThat(trial.worstError(5, END)).isLessThan(1.2);
    assertThat(trial.last().heading()).isCloseTo(270, within(1.0));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void reversing(boolean signed) {
    Route route = new Route(0, 0).flying(10).straight(300).stop(3);
    double from = route.time();
    double to = route.at(-2).straight(30).stop(3).time();
    Trial trial =
        new Trial(route.at(10).straight(150))
            .speedTimes(signed ? -1 : 1, from, to)
            .on(Roads.oneLane());

    assertThat(trial.trusted(5, END)).containsExactly(1);
    assertThat(trial.worstError(from + 6, END)).isLessThan(1);
    assertThat(trial.unprotected(0, END)).isLessThan(0.01);
    assertThat(trial.row(to - 4).heading()).isCloseTo(90, within(2.0));
  }

  @Test
  void longStopNeitherTurnsTheCarNorShrinksTheLevelAway() {
    Route route = new Route(0, 3.5).flying(10).straight(200).stop(1200).at(10).straight(100);
    Trial trial = new Trial(route).on(Roads.twoLanes());

    assertThat(trial.trusted(5, END)).containsExactly(2);
    assertThat(trial.row(1200).heading()).isCloseTo(90, within(1.0));
    assertThat(trial.unprotected(0, END)).isZero();
  }

  @Test
  void unsurveyedLaneRaisesTheAlarmWithoutPullingTheCarIntoTheMap() {
    Route route =
        new Route(0, 0).flying(15).straight(450).shift(3.5).straight(900).shift(-3.5).straight(300);
    Trial trial = new Trial(route).on(Roads.oneLane());

    assertThat(trial.rows(34, 94)).allMatch(row -> row.alarm() && row.lane().isEmpty());
    assertThat(trial.worstError(5, END)).isLessThan(1);
    assertThat(trial.trusted(99, END)).containsExactly(1);
  }

  @Test
  void overtakingInTheOncomingLaneIsOffTheMap() {
    Emap map =
        new Roads()
            .line(1, -100, 0, 1500)
            .add(2, new Clothoid(1400, 3.5, Math.PI, 0, 0, 1500))
            .opposite(1, 2)
            .map();
    Route route =
        new Route(0, 0).flying(20).straight(400).shift(3.5).straight(160).shift(-3.5).straight(300);
    Trial trial = new Trial(route).on(map);

    assertThat(trial.rows(23, 31))
        .allMatch(row -> row.alarm() && row.lane().isEmpty() && row.muLo() == 0);
    assertThat(trial.trusted(35, END)).containsExactly(1);
  }

  @Test
  void carParkIsProtectedAndTheLaneIsRejoined() {
    Route route =
        new Route(0, 0)
            .flying(6)
            .straight(150)
            .turn(-90, 8)
            .straight(60)
            .turn(90, 8)
            .straight(40)
            .stop(20);
    double back = route.at(6).turn(90, 8).straight(60).turn(-90, 8).time();
    Trial trial = new Trial(route.straight(100)).on(Roads.oneLane());

    assertThat(trial.rows(28, back - 3)).allMatch(row -> row.alarm() && row.lane().isEmpty());
    assertThat(trial.row(45).levels().lppl()).isLessThan(3);
    assertThat(trial.unprotected(0, END)).isZero();
    assertThat(trial.trusted(back + 3, END)).containsExactly(1);
  }

  @Test
  void gapBetweenUnlinkedSegmentsIsBridged() {
    Emap map = new Roads().line(1, -100, 0, 400).line(2, 302, 0, 500).map();
    Trial trial = new Trial(new Route(0, 0).flying(15).straight(600)).on(map);

    assertThat(trial.trusted(23, END)).containsExactly(2);
  }

  @Test
  void laneChangeIsFollowedWhereTheMapHasNoSideLink() {
    Emap map = new Roads().line(1, -100, 0, 1500).line(2, -100, 3.5, 1500).map();
    Trial trial =
        new Trial(new Route(0, 0).flying(15).straight(300).shift(3.5).straight(300)).on(map);

    assertThat(trial.trusted(30, END)).containsExactly(2);
  }

  @Test
  void withoutAMapThereArePositionsAndLevelsButNoLane() {
    Route route = new Route(0, 0).stop(2).at(12).straight(300).turn(90, 40).straight(300);
    Trial trial = new Trial(route).withoutMap();

    assertThat(trial.rows(0, END)).allMatch(row -> row.alarm() && row.hypotheses().isEmpty());
    assertThat(trial.worstError(10, END)).isLessThan(1.2);
    assertThat(trial.unprotected(0, END)).isZero();
  }
}
