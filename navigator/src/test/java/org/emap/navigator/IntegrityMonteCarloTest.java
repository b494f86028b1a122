package org.emap.navigator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.emap.format.Emap;
import org.emap.samples.LogFault;
import org.emap.samples.Receiver;
import org.emap.samples.SampleRoads;
import org.emap.samples.Simulator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Seeded drives through the sample town. The simulator's errors are not the filter's: its drift has
 * two time constants, and its multipath comes in bursts that the claimed σ does not show.
 */
class IntegrityMonteCarloTest {
  private static final Emap TOWN = SampleRoads.town();
  private static final int DRIVES = 6;
  private static final double SECONDS = 150;

  @ParameterizedTest
  @CsvSource({
    "SBAS, true, 0.01, 2",
    "LOW_COST, true, 0.01, 3.5",
    "URBAN, true, 0.01, 6",
    "URBAN, true, 0.1, 4",
    "LOW_COST, false, 0.01, 14"
  })
  void errorsExceedTheLevelsLessOftenThanPromised(
      Receiver receiver, boolean withMap, double risk, double usefulLevel) {
    NavigatorOptions options = NavigatorOptions.defaults().withMissedDetection(risk);
    List<Evaluation> runs =
        evaluate(
            simulator -> simulator.drive(SECONDS, receiver),
            seed ->
                withMap
                    ? new Navigator(TOWN, options.withSeed(seed))
                    : Navigator.withoutMap(options));

    assertThat(mean(runs, run -> run.accuracy().aboveLppl())).isLessThan(risk);
    assertThat(mean(runs, run -> run.accuracy().aboveLateral())).isLessThan(risk);
    assertThat(mean(runs, run -> run.accuracy().aboveAlong())).isLessThan(risk);
    // Large levels and a standing alarm would pass the above.
    assertThat(mean(runs, run -> run.accuracy().medianLppl())).isLessThan(usefulLevel);
    if (withMap) {
      assertThat(mean(runs, run -> run.matching().orElseThrow().missedDetectionRate()))
          .isLessThan(0.01);
      assertThat(mean(runs, run -> run.matching().orElseThrow().falseAlarmRate())).isLessThan(0.25);
    }
  }

  @ParameterizedTest
  @EnumSource
  void everydayFaultsOfTheLogDoNoHarm(LogFault fault) {
    List<Evaluation> runs =
        evaluate(
            simulator -> simulator.drive(SECONDS, Receiver.LOW_COST).with(fault),
            seed -> new Navigator(TOWN, NavigatorOptions.defaults().withSeed(seed)));

    // Without a fault this receiver is 1.3 m off on average; stamped late, 5 m.
    assertThat(mean(runs, run -> run.accuracy().mean()))
        .isLessThan(fault == LogFault.LATE_FIXES ? 3 : 1.3);
    assertThat(mean(runs, run -> run.accuracy().aboveLppl())).isLessThan(0.01);
    assertThat(mean(runs, run -> run.matching().orElseThrow().missedDetectionRate()))
        .isLessThan(0.01);
    assertThat(mean(runs, run -> run.matching().orElseThrow().falseAlarmRate())).isLessThan(0.2);
  }

  private static List<Evaluation> evaluate(
      Function<Simulator, Simulator.Drive> simulate, IntFunction<Navigator> start) {
    List<Evaluation> runs = new ArrayList<>();
    for (int seed = 1; seed <= DRIVES; seed++) {
      Simulator.Drive drive = simulate.apply(new Simulator(TOWN, seed));
      Navigator navigator = start.apply(seed);
      List<Estimate> track =
          drive.samples().stream().flatMap(s -> navigator.step(s).stream()).toList();
      runs.add(Evaluation.of(track, drive.truth(), TOWN));
    }
    return runs;
  }

  private static double mean(List<Evaluation> runs, ToDoubleFunction<Evaluation> figure) {
    return runs.stream().mapToDouble(figure).average().orElseThrow();
  }
}
