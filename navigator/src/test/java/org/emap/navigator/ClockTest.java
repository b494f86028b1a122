package org.emap.navigator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.emap.navigator.Trial.END;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.emap.format.Point;
import org.emap.format.SensorSample;
import org.emap.navigator.NavigationWarning.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Samples that are stamped wrongly, or arrive out of order. */
class ClockTest {
  /** Speeds up, brakes and turns, which is what shows a delay. */
  private static Route town() {
    Route route = new Route(0, 0).stop(2);
    for (int i = 0; i < 6; i++) {
      route.at(18).straight(250).at(6).straight(90).turn(i % 2 == 0 ? 90 : -90, 15);
    }
    return route;
  }

  private static Trial stampedLate(Route route, double delay) {
    return new Trial(route)
        .displace(
            0,
            END,
            t ->
                new Point(
                    route.place(t - delay).x() - route.place(t).x(),
                    route.place(t - delay).y() - route.place(t).y()));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.4, -0.3})
  void unstatedDelayIsCoveredThenFoundAndNamed(double delay) {
    Trial trial = stampedLate(town(), delay).withoutMap();

    assertThat(trial.unprotected(5, END)).isLessThan(0.01);
    // Unnoticed, it would be 5 m or more.
    assertThat(trial.worstError(150, END)).isLessThan(2.5);
    String told = trial.warningMessages().get(trial.warningMessages().size() - 1);
    assertThat(told)
        .containsPattern(
            delay > 0 ? "s late,|s earlier than the fixes" : "s early,|s later than the fixes");
    assertThat(Double.parseDouble(told.split(" ", -1)[5])).isCloseTo(Math.abs(delay), within(0.08));
  }

  @Test
  void delayThatNothingShowsIsStillCovered() {
    Trial trial = stampedLate(new Route(-20, 0).flying(30).straight(2000), 0.3).on(Roads.oneLane());

    assertThat(trial.worstError(5, END)).isGreaterThan(8);
    assertThat(trial.unprotected(5, END)).isZero();
  }

  @Test
  void statedDelayIsBelieved() {
    Route route = new Route(0, 0).flying(30).straight(2000);
    Trial trial = stampedLate(route, 0.3).with(o -> o.withGnssDelay(0.3)).on(Roads.oneLane());

    assertThat(trial.worstError(10, END)).isLessThan(1);
    assertThat(trial.last().levels().along()).isLessThan(4);
    assertThat(trial.warningKinds()).isEmpty();
  }

  @Test
  void punctualSensorsGetNoWarning() {
    assertThat(new Trial(town()).withoutMap().warningKinds()).isEmpty();
  }

  @Test
  void lateSpeedIsNotBlamedOnTheFixes() {
    Route route = town();
    Trial trial =
        new Trial(route)
            .change(0, END, s -> s.withMotion(route.pose(s.time() - 0.4).speed(), s.yawRate()))
            .withoutMap();

    assertThat(trial.warningMessages()).singleElement().asString().contains("speed", "later");
    assertThat(trial.worstError(120, END)).isLessThan(1.5);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void sensorThatArrivesLateWithTrueStampsCostsNothing(boolean fixesLate) {
    record Arrival(double time, SensorSample sample) {}
    Trial plain = new Trial(town()).withoutMap();
    Trial live =
        new Trial(town())
            .rearrange(
                samples -> {
                  List<Arrival> arrivals = new ArrayList<>();
                  for (SensorSample s : samples) {
                    double speedArrives = s.time() + (fixesLate ? 0 : 0.05);
                    arrivals.add(
                        new Arrival(
                            speedArrives, SensorSample.motion(s.time(), s.speed(), s.yawRate())));
                    if (s.hasFix()) {
                      arrivals.add(
                          new Arrival(
                              s.time() + (fixesLate ? 0.25 : -0.1),
                              s.withMotion(Double.NaN, Double.NaN)));
                    }
                  }
                  arrivals.sort(Comparator.comparingDouble(Arrival::time));
                  return arrivals.stream().map(Arrival::sample).toList();
                })
            .withoutMap();

    assertThat(live.warningKinds()).isEmpty();
    assertThat(live.rows(20, END))
        .hasSameSizeAs(plain.rows(20, END))
        .allMatch(row -> live.error(row) < plain.error(plain.row(row.time())) + 0.5);
    // Were a late fix compared with the present place, each bend would look like its error.
    assertThat(live.last().levels().lateral())
        .isCloseTo(plain.last().levels().lateral(), withinPercentage(20));
  }

  @ParameterizedTest
  @ValueSource(doubles = {50, 1e6, -50, -1e6})
  void oneWildStampCostsOneSample(double leap) {
    Trial trial =
        new Trial(town())
            .change(60.25, 60.35, s -> SensorSample.motion(s.time() + leap, s.speed(), s.yawRate()))
            .withoutMap();

    assertThat(trial.rows(-END, END)).hasSize((int) Math.round(town().time() * 10) + 1);
    assertThat(trial.worstError(20, END)).isLessThan(1.5);
    assertThat(trial.warningKinds()).containsExactly(Kind.TIME_ORDER);
  }

  @Test
  void realGapIsBridgedOnceTheNextSampleAgrees() {
    Trial trial =
        new Trial(town())
            .rearrange(all -> all.stream().filter(s -> s.time() < 50 || s.time() > 56).toList())
            .withoutMap();

    assertThat(trial.rows(0, END)).hasSize((int) Math.round(town().time() * 10) + 1);
    assertThat(trial.warningKinds()).isEmpty();
  }
}
