package org.emap.navigator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.emap.navigator.Trial.END;

import org.emap.format.Emap;
import org.emap.format.FixQuality;
import org.emap.format.Point;
import org.emap.format.SensorSample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Maps that lack a lane or wiggle, and roads above one another. */
class MapFaultTest {
  private static final Emap STACKED =
      new Roads()
          .line(1, -100, 0, 900)
          .heights(1, 107, 107)
          .line(2, -100, 0.1, 900)
          .heights(2, 100, 100)
          .map();

  private static Trial straight(double y, double metres) {
    return new Trial(new Route(0, y).flying(20).straight(metres));
  }

  private static Trial withHeight(Trial trial, double from, double to, double height) {
    return trial.change(
        from,
        to,
        s ->
            new SensorSample(
                s.time(),
                s.lat(),
                s.lon(),
                height,
                s.sigma(),
                s.quality(),
                s.speed(),
                s.yawRate()));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, Double.NaN})
  void doubtAboutAnUnmappedLaneDoesNotFade(double gyro) {
    Trial trial =
        straight(3.5, 2900)
            .claim(Double.NaN, FixQuality.UNKNOWN)
            .yawRateTimes(gyro, 0, END)
            .on(Roads.oneLane());

    assertThat(trial.trusted(0, END)).containsExactly(0);
    assertThat(trial.unprotected(0, END)).isLessThan(0.01);
  }

  @Test
  void surveyorsLaneChangeDoesNotTakeTheCarAlong() {
    Roads roads = new Roads().line(1, -100, 0, 700).arc(1, 2, 5, 460).arc(2, 3, -5, 460);
    Trial trial = straight(0, 1500).on(roads.straight(3, 4, 1000).map());

    assertThat(trial.trusted(5, END)).containsSubsequence(1, 0).endsWith(0).doesNotContain(4);
    assertThat(trial.worstError(40, END)).isLessThan(1);
  }

  @Test
  void jumpInTheSurveyDoesNotThrowTheCarOffItsLane() {
    // The line steps 2 m aside within 8 m, and the fixes, like the survey, step with it.
    Roads roads = new Roads().line(1, -100, 0, 700).arc(1, 2, 29, 8).arc(2, 3, -29, 8);
    Trial trial =
        straight(0, 1500)
            .displace(30.2, END, t -> new Point(0, 2))
            .on(roads.straight(3, 4, 1000).map());

    assertThat(trial.trusted(35, END)).containsExactly(4);
  }

  @Test
  void wigglesOfTheSurveyAreNoEvidenceAgainstALane() {
    // The car's own lane weaves by 20 cm either way, and the next one is dead straight.
    Roads roads = new Roads().line(1, -100, -0.2, 50).line(200, -100, 3.5, 3000);
    for (int id = 1; id < 160; id++) {
      roads.arc(id, id + 1, (id % 4 < 2 ? 1 : -1) * Math.toDegrees(0.025), 640);
    }
    Trial trial = straight(0, 2200).claim(Double.NaN, FixQuality.UNKNOWN).on(roads.map());

    assertThat(trial.rows(5, END)).allMatch(row -> row.lane().orElseThrow().segment() != 200);
  }

  @ParameterizedTest
  @CsvSource({"108.5, 1", "101.5, 2"})
  void heightChoosesBetweenStackedRoads(double height, int segment) {
    assertThat(withHeight(straight(0, 500), 0, END, height).on(STACKED).trusted(5, END))
        .containsExactly(segment);
  }

  @Test
  void heightInAnotherDatumChoosesNothing() {
    assertThat(withHeight(straight(0, 500), 0, END, 148).on(STACKED).trusted(0, END))
        .containsExactly(0);
  }

  @Test
  void heightOfARoughReceiverChoosesNothing() {
    Trial trial = withHeight(straight(0, 500).claim(6, FixQuality.SINGLE), 0, END, 107);

    assertThat(trial.on(STACKED).trusted(0, END)).containsExactly(0);
  }

  @Test
  void climbChoosesTheRampInAnyDatum() {
    Emap map =
        new Roads()
            .line(1, -100, 0, 400)
            .heights(1, 100, 100)
            .straight(1, 2, 900)
            .heights(2, 100, 100)
            .straight(1, 3, 900)
            .heights(3, 100, 136)
            .map();
    Trial trial = withHeight(straight(0, 800), 0, END, 147);
    for (int second = 15; second <= 40; second++) {
      withHeight(trial, second, second + 1, 147 + 0.8 * (second - 15));
    }

    assertThat(trial.on(map).trusted(30, END)).containsExactly(3);
  }
}
