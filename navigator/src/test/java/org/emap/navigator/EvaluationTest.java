package org.emap.navigator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.emap.navigator.ScoredRoad.MAP;
import static org.emap.navigator.ScoredRoad.during;
import static org.emap.navigator.ScoredRoad.track;
import static org.emap.navigator.ScoredRoad.truth;

import java.util.ArrayList;
import java.util.List;
import org.assertj.core.data.Offset;
import org.emap.format.EmapException;
import org.emap.format.LatLon;
import org.emap.format.Trajectory;
import org.emap.navigator.ScoredRoad.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EvaluationTest {
  private static final Offset<Double> EXACT = within(1e-9);
  private static final Offset<Double> MILLIMETRE = within(1e-3);

  private static Matching matching(List<Estimate> track, Trajectory truth) {
    return Evaluation.of(track, truth, MAP).matching().orElseThrow();
  }

  @Test
  void anErrorOfFiveMetresATenthOfTheTimeHasTheMomentsOfABernoulliVariable() {
    List<Estimate> track = track(t -> during(t, 20, 30) ? new Row(t).off(3, 4) : new Row(t));
    Evaluation evaluation = Evaluation.of(track, truth());
    assertThat(evaluation.epochs()).hasSize(1000);
    assertThat(evaluation.accuracy().mean()).isCloseTo(0.5, MILLIMETRE);
    assertThat(evaluation.accuracy().standardDeviation()).isCloseTo(5 * 0.3, MILLIMETRE);
    assertThat(evaluation.accuracy().percentile95()).isCloseTo(5, MILLIMETRE);
    assertThat(evaluation.accuracy().maximum()).isCloseTo(5, MILLIMETRE);
    assertThat(evaluation.matching()).isEmpty();
    assertThat(evaluation.sweep()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(doubles = {18, -0.7})
  void aTruthOnAnotherClockIsFound(double seconds) {
    Trajectory truth = truth();
    Trajectory.Builder shifted = Trajectory.builder("shifted");
    for (int i = 0; i < truth.size(); i++) {
      shifted.add(truth.time(i) + seconds, truth.lat(i), truth.lon(i), 0, truth.heading(i));
    }
    List<Estimate> track = track(t -> new Row(t).off(0, 0.5));

    assertThat(Evaluation.of(track, shifted.build()).clockOffset().orElseThrow())
        .isCloseTo(seconds, within(0.021));
    assertThat(Evaluation.of(track, truth).clockOffset()).isEmpty();
  }

  @Test
  void theFirstTenSecondsOfDrivingAreNotScored() {
    List<Estimate> track = track(t -> new Row(t).off(0, t < 10.35 ? 50 : 0));
    assertThat(Evaluation.of(track, truth()).accuracy().maximum()).isLessThan(1e-3);
  }

  @ParameterizedTest
  @ValueSource(doubles = {90, Double.NaN})
  void eachLevelIsHeldAgainstItsOwnPartOfTheErrorWithOrWithoutATrueHeading(double heading) {
    List<Estimate> track =
        track(
            t ->
                new Row(t)
                    .off(3, -0.4)
                    .levels(
                        during(t, 20, 30) ? 3 : 3.1,
                        during(t, 20, 40) ? 0.3 : 0.5,
                        during(t, 20, 50) ? 2.9 : 3.1));
    Evaluation evaluation = Evaluation.of(track, truth(10, heading, t -> 0), MAP);
    assertThat(evaluation.accuracy().aboveLppl()).isCloseTo(0.1, EXACT);
    assertThat(evaluation.accuracy().aboveLateral()).isCloseTo(0.2, EXACT);
    assertThat(evaluation.accuracy().aboveAlong()).isCloseTo(0.3, EXACT);
    assertThat(evaluation.epochs().get(0).lateral()).isCloseTo(-0.4, MILLIMETRE);
    assertThat(evaluation.epochs().get(0).along()).isCloseTo(3, MILLIMETRE);
  }

  @Test
  void aLevelThatIsNotANumberProtectsNothing() {
    List<Estimate> track = track(t -> new Row(t).claiming(1, Double.NaN));
    assertThat(Evaluation.of(track, truth()).accuracy().aboveLppl()).isEqualTo(1);
  }

  @Test
  void anAlarmThatComesLateAndStaysLongGivesBothKindsOfError() {
    List<Estimate> track =
        track(t -> new Row(t).off(0, during(t, 20, 30) ? 3.5 : 0).alarm(during(t, 23, 35)));
    Matching matching = matching(track, truth());
    assertThat(matching.mismatchTime()).isCloseTo(10, within(1e-6));
    assertThat(matching.correctMatchRate()).isCloseTo(0.90, EXACT);
    assertThat(matching.missedDetectionRate()).isCloseTo(0.03, EXACT);
    assertThat(matching.falseAlarmRate()).isCloseTo(0.05, EXACT);
    assertThat(matching.overallCorrectDetectionRate()).isCloseTo(0.92, EXACT);
    assertThat(matching.enhancedCorrectMatchRate()).isCloseTo(0.97, EXACT);
  }

  @Test
  void namingTheNextSegmentOfTheSameLaneTooEarlyIsNoMismatchUpToTwentyMetres() {
    assertThat(matching(track(t -> new Row(t).off(15, 0)), truth()).mismatchRate()).isZero();
    // 32 m ahead, less 20 m of lane and its half width: wrong for 10 of each segment's 100 epochs.
    assertThat(matching(track(t -> new Row(t).off(32.5, 0)), truth()).mismatchRate())
        .isCloseTo(0.1, EXACT);
  }

  @Test
  void astrideTwoLanesNeitherIsAMismatch() {
    Trajectory astride = truth(10, 90, t -> during(t, 20, 40) ? 1.75 : 0);
    Matching matching = matching(track(t -> new Row(t).onMap(!during(t, 20, 40))), astride);
    assertThat(matching.inLaneShare()).isCloseTo(0.8, EXACT);
    assertThat(matching.offMapShare()).isZero();
    assertThat(matching.mismatchRate()).isZero();
  }

  @Test
  void aLaneClaimedOffTheMapIsCountedApart() {
    Trajectory verge = truth(10, 90, t -> during(t, 20, 40) ? -4 : 0);
    Matching matching = matching(track(t -> new Row(t).alarm(during(t, 25, 40))), verge);
    assertThat(matching.offMapShare()).isCloseTo(0.2, EXACT);
    assertThat(matching.offMapSilentRate()).isCloseTo(0.25, EXACT);
    assertThat(matching.falseAlarmRate()).isZero();
  }

  @Test
  void aVehicleThatFacesAcrossTheLanesIsInNone() {
    assertThat(Evaluation.of(track(Row::new), truth(10, 0, t -> 0), MAP).matching()).isEmpty();
  }

  @Test
  void aNavigatorThatKeepsQuietHasMismatchesButNoMissedDetections() {
    List<Estimate> track = track(Row::new).stream().filter(e -> !during(e.time(), 20, 45)).toList();
    Evaluation evaluation = Evaluation.of(track, truth(), MAP);
    assertThat(evaluation.missingShare()).isCloseTo(0.25, EXACT);
    assertThat(evaluation.accuracy().maximum()).isLessThan(1e-3);
    assertThat(evaluation.matching().orElseThrow().mismatchRate()).isCloseTo(0.25, EXACT);
    assertThat(evaluation.matching().orElseThrow().missedDetectionRate()).isZero();
  }

  @Test
  void rowsBetweenTheTruthsTimesAreInterpolatedAndTheLastIsContinued() {
    List<Estimate> early = track(t -> new Row(t - 0.04));
    Evaluation evaluation = Evaluation.of(early, truth());
    assertThat(evaluation.missingShare()).isZero();
    assertThat(evaluation.accuracy().maximum()).isLessThan(1e-3);
  }

  @Test
  void aFastTruthIsScoredTenTimesASecond() {
    assertThat(Evaluation.of(track(Row::new), truth(100, 90, t -> 0)).epochs().size())
        .isBetween(1000, 1001);
  }

  @Test
  void aTrackOfOneRowASecondIsScoredAtItsRowsAndItsGapsStillCount() {
    List<Estimate> track =
        track(1, t -> new Row(t + 0.05).off(0, 0.5)).stream()
            .filter(row -> !during(row.time(), 20, 30))
            .toList();
    Evaluation evaluation = Evaluation.of(track, truth(), MAP);
    assertThat(evaluation.epochs()).hasSize(100);
    assertThat(evaluation.accuracy().mean()).isCloseTo(0.5, MILLIMETRE);
    assertThat(evaluation.matching().orElseThrow().mismatchTime()).isCloseTo(10, within(1e-6));
  }

  @Test
  void aRowOnTheOtherSideOfTheWorldGivesAHugeErrorAndNoNaN() {
    List<Estimate> track = new ArrayList<>(track(Row::new));
    Estimate e = track.get(300);
    track.set(
        300,
        new Estimate(
            e.time(),
            new LatLon(0, 101),
            0,
            e.lane(),
            e.hypotheses(),
            e.levels(),
            e.integrityCase(),
            false,
            e.gnss()));
    Accuracy accuracy = Evaluation.of(track, truth(), MAP).accuracy();
    assertThat(accuracy.maximum()).isBetween(9e6, 11e6);
    assertThat(accuracy.mean()).isFinite();
  }

  @Test
  void aTrackOnAnotherClockIsRefusedWithBothSpans() {
    assertThatThrownBy(() -> Evaluation.of(track(t -> new Row(t + 500)), truth()))
        .isInstanceOf(EmapException.class)
        .hasMessageStartingWith(
            "truth.csv: the truth (0.0 to 110.3 s) and the track (500.0 to 610.3 s) do not overlap");
  }

  @Test
  void aTrackOfTheSameTimeInAnotherTownIsRefused() {
    assertThatThrownBy(() -> Evaluation.of(track(t -> new Row(t).off(0, 9000)), truth()))
        .hasMessageContaining("never comes within 1000 m");
  }

  @Test
  void aTrackThatEndsBeforeTheFirstEpochIsRefused() {
    assertThatThrownBy(() -> Evaluation.of(track(Row::new).subList(0, 50), truth()))
        .hasMessageContaining("nothing to score");
  }

  @Test
  void aTruthWithoutTimesIsRefused() {
    Trajectory untimed = Trajectory.builder("line.gpx").add(Double.NaN, 48, 11, 0, 0).build();
    assertThatThrownBy(() -> Evaluation.of(track(Row::new), untimed))
        .hasMessage("line.gpx, line 1: the truth needs times that rise");
  }
}
