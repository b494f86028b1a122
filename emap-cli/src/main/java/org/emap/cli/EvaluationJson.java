package org.emap.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.emap.cli.report.EvaluationTable;
import org.emap.navigator.Evaluation;
import org.emap.navigator.ThresholdSweep;
import org.emap.navigator.ThresholdSweep.Pair;

/** An evaluation for programs: metres, seconds, and shares from 0 to 1. */
final class EvaluationJson {
  /** Six decimals show one epoch in a day's drive. */
  private static final double STEPS = 1e6;

  private EvaluationJson() {}

  /** The figures by key, without any that has no value. */
  static Map<String, Object> of(Evaluation evaluation) {
    Map<String, Object> json = new LinkedHashMap<>();
    for (EvaluationTable table : EvaluationTable.of(evaluation)) {
      for (EvaluationTable.Figure figure : table.figures()) {
        if (figure.unit() == EvaluationTable.Unit.COUNT) {
          json.put(figure.key(), (long) figure.value());
        } else if (Double.isFinite(figure.value())) {
          json.put(figure.key(), round(figure.value()));
        }
      }
    }
    return json;
  }

  static Map<String, Object> of(ThresholdSweep sweep) {
    Pair pair = sweep.chosen();
    Map<String, Object> chosen = new LinkedHashMap<>();
    chosen.put("mu_threshold", pair.muThreshold());
    chosen.put("lppl_threshold", pair.lpplThreshold());
    chosen.put("mdr", round(pair.missedDetectionRate()));
    chosen.put("far", round(pair.falseAlarmRate()));
    chosen.put("ocdr", round(pair.overallCorrectDetectionRate()));
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("chosen", chosen);
    json.put("mu_thresholds", sweep.grid().stream().map(row -> row.get(0).muThreshold()).toList());
    json.put("lppl_thresholds", sweep.grid().get(0).stream().map(Pair::lpplThreshold).toList());
    json.put("mdr", surface(sweep, Pair::missedDetectionRate));
    json.put("ocdr", surface(sweep, Pair::overallCorrectDetectionRate));
    return json;
  }

  private static List<List<Double>> surface(ThresholdSweep sweep, ToDoubleFunction<Pair> rate) {
    return sweep.grid().stream()
        .map(row -> row.stream().map(pair -> round(rate.applyAsDouble(pair))).toList())
        .toList();
  }

  private static double round(double value) {
    return Math.round(value * STEPS) / STEPS;
  }
}
