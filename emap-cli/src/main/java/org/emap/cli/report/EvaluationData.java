package org.emap.cli.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.emap.cli.report.EvaluationTable.Unit;
import org.emap.format.Decimals;
import org.emap.navigator.Evaluation;
import org.emap.navigator.Matching;
import org.emap.navigator.NavigatorOptions;
import org.emap.navigator.ThresholdSweep;
import org.emap.navigator.ThresholdSweep.Pair;

/** The page's evaluation tables, Stanford plot and threshold sweep, from every epoch. */
final class EvaluationData {
  private static final int CELLS = 60;

  /** Metres that the Stanford plot's axes may span. */
  private static final double[] SPANS = {2, 3, 6, 9, 12, 15, 18, 30, 60, 120, 300};

  /** The share of the epochs that the span must hold. */
  private static final double SPANNED = 0.99;

  /**
   * Metres. A track does not record the threshold it was navigated with, so this is the default.
   */
  private static final double ALERT_LIMIT = NavigatorOptions.defaults().lpplThreshold();

  private record Sample(double error, double lppl) {}

  private EvaluationData() {}

  static ObjectNode of(Evaluation evaluation) {
    ObjectNode data = Json.object();
    ArrayNode headline = data.putArray("headline");
    headline
        .addArray()
        .add("Mean error")
        .add(Decimals.format(evaluation.accuracy().mean(), 2) + " m");
    headline.addArray().add("Above LPPL").add(Unit.SHARE.format(evaluation.accuracy().aboveLppl()));
    ArrayNode tables = data.putArray("tables");
    for (EvaluationTable table : EvaluationTable.of(evaluation)) {
      ArrayNode rows = tables.addObject().put("title", table.title()).putArray("rows");
      table.figures().forEach(figure -> rows.addArray().add(figure.label()).add(figure.text()));
    }
    data.set("stanford", stanford(samples(evaluation)));
    if (evaluation.matching().isPresent()) {
      Matching matching = evaluation.matching().get();
      headline.addArray().add("Right lane").add(Unit.SHARE.format(matching.correctMatchRate()));
      data.set("sweep", sweep(matching, evaluation.sweep().orElseThrow()));
    }
    return data;
  }

  /** A missing level counts as 0: it protects nothing. */
  private static List<Sample> samples(Evaluation evaluation) {
    return evaluation.epochs().stream()
        .filter(epoch -> epoch.estimate().isPresent())
        .map(
            epoch -> {
              double lppl = epoch.estimate().orElseThrow().levels().lppl();
              return new Sample(epoch.error(), Double.isNaN(lppl) ? 0 : lppl);
            })
        .toList();
  }

  private static ObjectNode stanford(List<Sample> samples) {
    double[] sizes =
        samples.stream().mapToDouble(s -> Math.max(s.error(), s.lppl())).sorted().toArray();
    double needed = sizes[(int) (SPANNED * (sizes.length - 1))];
    double span =
        Arrays.stream(SPANS).filter(s -> s > needed).findFirst().orElse(SPANS[SPANS.length - 1]);
    double step = span / CELLS;
    double[][] counts = new double[CELLS][CELLS];
    for (Sample sample : samples) {
      counts[cell(sample.error(), step)][cell(sample.lppl(), step)]++;
    }
    ObjectNode data = Json.object().put("step", step).put("limit", ALERT_LIMIT);
    ArrayNode columns = data.putArray("counts");
    Arrays.stream(counts).forEach(column -> columns.add(Json.numbers(0, column)));
    Predicate<Sample> available = s -> s.lppl() <= ALERT_LIMIT;
    Predicate<Sample> hazardous = available.and(s -> s.error() > ALERT_LIMIT);
    Predicate<Sample> bounded = s -> s.error() <= s.lppl();
    data.putObject("zones")
        .put("nominal", share(samples, bounded.and(available)))
        .put("unavailable", share(samples, bounded.and(available.negate())))
        .put("misleading", share(samples, bounded.or(hazardous).negate()))
        .put("hazardous", share(samples, hazardous));
    return data;
  }

  private static int cell(double metres, double step) {
    return Math.min(CELLS - 1, (int) (metres / step));
  }

  private static double share(List<Sample> samples, Predicate<Sample> zone) {
    return samples.stream().filter(zone).count() / (double) samples.size();
  }

  private static ObjectNode sweep(Matching matching, ThresholdSweep sweep) {
    ObjectNode data = Json.object();
    data.set("occupancy", Json.column(sweep.grid(), 2, row -> row.get(0).muThreshold()));
    data.set("lppl", Json.column(sweep.grid().get(0), 1, Pair::lpplThreshold));
    ArrayNode missed = data.putArray("missed");
    ArrayNode correct = data.putArray("correct");
    for (List<Pair> row : sweep.grid()) {
      missed.add(Json.column(row, 6, Pair::missedDetectionRate));
      correct.add(Json.column(row, 4, Pair::overallCorrectDetectionRate));
    }
    Pair chosen = sweep.chosen();
    data.set("chosen", Json.numbers(2, chosen.muThreshold(), chosen.lpplThreshold()));
    EvaluationTable.advice(matching, sweep).forEach(data.putArray("advice")::add);
    return data;
  }
}
