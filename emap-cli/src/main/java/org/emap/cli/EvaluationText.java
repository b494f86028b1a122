package org.emap.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.emap.cli.report.EvaluationTable;
import org.emap.navigator.Evaluation;
import org.emap.navigator.Matching;
import org.emap.navigator.ThresholdSweep;
import org.emap.navigator.ThresholdSweep.Pair;

/** An evaluation as lines for the terminal. */
final class EvaluationText {
  /** The part of the sweep that is printed: dense near the paper's 0.86 and 1.5 m. */
  private static final List<Double> MU_SHOWN =
      List.of(0.0, 0.5, 0.6, 0.7, 0.8, 0.86, 0.9, 0.95, 0.99);

  private static final List<Double> LPPL_SHOWN = List.of(0.5, 1.0, 1.5, 2.0, 3.0, 5.0, 10.0);

  private EvaluationText() {}

  static List<String> lines(Evaluation evaluation) {
    List<String> lines = new ArrayList<>();
    for (EvaluationTable table : EvaluationTable.of(evaluation)) {
      lines.add(table.title());
      for (EvaluationTable.Figure figure : table.figures()) {
        lines.add(Terminal.format("  %-28s %10s", figure.label(), figure.text()));
      }
    }
    return lines;
  }

  static List<String> lines(Matching matching, ThresholdSweep sweep) {
    List<String> lines = new ArrayList<>();
    lines.addAll(surface("MDR", sweep, Pair::missedDetectionRate));
    lines.addAll(surface("OCDR", sweep, Pair::overallCorrectDetectionRate));
    lines.add("");
    lines.addAll(EvaluationTable.advice(matching, sweep));
    return lines;
  }

  private static List<String> surface(
      String name, ThresholdSweep sweep, ToDoubleFunction<Pair> rate) {
    StringBuilder header = new StringBuilder("      ");
    LPPL_SHOWN.forEach(lppl -> header.append(Terminal.format("%6.1f m", lppl)));
    List<String> lines = new ArrayList<>();
    lines.add("");
    lines.add(name + " in %, by the thresholds on mu_lo (down) and LPPL (across)");
    lines.add(header.toString());
    for (List<Pair> row : sweep.grid()) {
      if (MU_SHOWN.contains(row.get(0).muThreshold())) {
        StringBuilder line = new StringBuilder(Terminal.format("  %.2f", row.get(0).muThreshold()));
        row.stream()
            .filter(pair -> LPPL_SHOWN.contains(pair.lpplThreshold()))
            .forEach(pair -> line.append(Terminal.format("%8.2f", 100 * rate.applyAsDouble(pair))));
        lines.add(line.toString());
      }
    }
    return lines;
  }
}
