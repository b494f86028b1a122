package org.emap.navigator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.emap.navigator.ScoredRoad.during;
import static org.emap.navigator.ScoredRoad.track;

import java.util.List;
import java.util.Random;
import org.emap.navigator.Evaluation.Epoch;
import org.emap.navigator.Evaluation.Verdict;
import org.emap.navigator.ScoredRoad.Row;
import org.emap.navigator.ThresholdSweep.Pair;
import org.junit.jupiter.api.Test;

class ThresholdSweepTest {
  private static Evaluation evaluate(List<Estimate> track) {
    return Evaluation.of(track, ScoredRoad.truth(), ScoredRoad.MAP);
  }

  @Test
  void everyPairAgreesWithCountingItsAlarmsEvenForValuesOnAThreshold() {
    Random random = new Random(1);
    Evaluation evaluation =
        evaluate(
            track(
                t ->
                    new Row(t)
                        .off(0, random.nextInt(4) == 0 ? 3.5 : 0)
                        .onMap(random.nextInt(20) > 0)
                        .claiming(random.nextInt(201) / 200.0, random.nextInt(240) / 20.0)));
    for (List<Pair> row : evaluation.sweep().orElseThrow().grid()) {
      for (Pair pair : row) {
        int missed = 0;
        int falseAlarms = 0;
        for (Epoch epoch : evaluation.epochs()) {
          Estimate e = epoch.estimate().orElseThrow();
          boolean alarm =
              e.lane().isEmpty()
                  || e.muLo() < pair.muThreshold()
                  || e.levels().lppl() > pair.lpplThreshold();
          missed += !alarm && epoch.verdict() == Verdict.MISMATCH ? 1 : 0;
          falseAlarms += alarm && epoch.verdict() == Verdict.MATCH ? 1 : 0;
        }
        assertThat(pair)
            .isEqualTo(
                new Pair(
                    pair.muThreshold(), pair.lpplThreshold(), missed / 1e3, falseAlarms / 1e3));
      }
    }
  }

  @Test
  void missingNothingComesBeforeTheBestOverallRate() {
    // Only LPPL tells the first mismatch, and catching it costs three times its length in false
    // alarms. Only μLO tells the second.
    List<Estimate> track =
        track(
            t -> {
              Row row = new Row(t).claiming(0.9, 0.75);
              if (during(t, 20, 22)) {
                return row.off(0, 3.5).claiming(0.9, 2);
              }
              if (during(t, 30, 35)) {
                return row.off(0, 3.5).claiming(0.6, 0.75);
              }
              return during(t, 40, 46) ? row.claiming(0.9, 3) : row;
            });
    assertThat(evaluate(track).sweep().orElseThrow().chosen())
        .isEqualTo(new Pair(0.9, 0.8, 0, 0.06));
  }
}
