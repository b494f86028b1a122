package org.emap.cli.report;

import java.util.ArrayList;
import java.util.List;
import org.emap.format.Decimals;
import org.emap.navigator.Accuracy;
import org.emap.navigator.Evaluation;
import org.emap.navigator.Matching;
import org.emap.navigator.ThresholdSweep;

/** A titled group of an evaluation's figures: the one source of terminal, JSON and page. */
public record EvaluationTable(String title, List<Figure> figures) {

  /** How a figure is written for people. */
  public enum Unit {
    COUNT,
    METRES,
    SECONDS,
    /** From 0 to 1, shown in per cent. */
    SHARE;

    /** The value with its unit; "none" if it is not finite. */
    public String format(double value) {
      if (!Double.isFinite(value)) {
        return "none";
      }
      return switch (this) {
        case COUNT -> Decimals.format(value, 0);
        case METRES -> Decimals.format(value, 3) + " m";
        case SECONDS -> Decimals.format(value, 1) + " s";
        case SHARE -> Decimals.format(100 * value, 2) + " %";
      };
    }
  }

  /** One figure, with its key for programs and its label for people. */
  public record Figure(String key, String label, double value, Unit unit) {
    /** The value with its unit. */
    public String text() {
      return unit.format(value);
    }
  }

  /** The tables that an evaluation has figures for. */
  public static List<EvaluationTable> of(Evaluation evaluation) {
    List<EvaluationTable> tables = new ArrayList<>();
    tables.add(errors(evaluation.accuracy()));
    tables.add(protection(evaluation.accuracy()));
    evaluation.matching().ifPresent(matching -> tables.add(lanes(matching)));
    tables.add(coverage(evaluation));
    return tables;
  }

  private static EvaluationTable errors(Accuracy hpe) {
    return new EvaluationTable(
        "Horizontal position error",
        List.of(
            new Figure("hpe_mean", "Mean", hpe.mean(), Unit.METRES),
            new Figure("hpe_std", "Standard deviation", hpe.standardDeviation(), Unit.METRES),
            new Figure("hpe_95", "95th percentile", hpe.percentile95(), Unit.METRES),
            new Figure("hpe_max", "Maximum", hpe.maximum(), Unit.METRES)));
  }

  private static EvaluationTable protection(Accuracy hpe) {
    return new EvaluationTable(
        "Protection levels",
        List.of(
            new Figure("lppl_median", "Median LPPL", hpe.medianLppl(), Unit.METRES),
            share("lppl_exceeded", "Error above LPPL", hpe.aboveLppl()),
            share("lateral_pl_exceeded", "Above the lateral level", hpe.aboveLateral()),
            share("along_pl_exceeded", "Above the along-track level", hpe.aboveAlong())));
  }

  private static EvaluationTable lanes(Matching lanes) {
    return new EvaluationTable(
        "Lane matching and alarms",
        List.of(
            share("mismatch", "Mismatches", lanes.mismatchRate()),
            new Figure("mismatch_time", "Mismatch time", lanes.mismatchTime(), Unit.SECONDS),
            share("mdr", "MDR: mismatch, no alarm", lanes.missedDetectionRate()),
            share("far", "FAR: alarm, no mismatch", lanes.falseAlarmRate()),
            share("ocdr", "OCDR: neither of these", lanes.overallCorrectDetectionRate()),
            share("cmr", "CMR: right lane", lanes.correctMatchRate()),
            share("ecmr", "ECMR: right lane, or alarm", lanes.enhancedCorrectMatchRate())));
  }

  private static EvaluationTable coverage(Evaluation evaluation) {
    List<Figure> figures = new ArrayList<>();
    figures.add(new Figure("epochs", "Epochs scored", evaluation.epochs().size(), Unit.COUNT));
    figures.add(share("missing", "Not covered by the track", evaluation.missingShare()));
    figures.add(
        new Figure("gnss_blockage", "GNSS blockage", evaluation.blockageTime(), Unit.SECONDS));
    if (evaluation.matching().isPresent()) {
      Matching lanes = evaluation.matching().get();
      figures.add(share("in_lane", "Clearly in a mapped lane", lanes.inLaneShare()));
      figures.add(share("off_map", "Clearly off the map", lanes.offMapShare()));
      figures.add(share("off_map_silent", "Of those, with no alarm", lanes.offMapSilentRate()));
    }
    return new EvaluationTable("The drive", figures);
  }

  private static Figure share(String key, String label, double value) {
    return new Figure(key, label, value, Unit.SHARE);
  }

  /** Sentences on the pair that the paper's procedure chooses, and on how far to trust it. */
  public static List<String> advice(Matching matching, ThresholdSweep sweep) {
    ThresholdSweep.Pair pair = sweep.chosen();
    return List.of(
        "The paper's procedure (least MDR, then best OCDR) chooses",
        "  --alarm both --mu-threshold %s --lppl-threshold %s"
            .formatted(
                Decimals.format(pair.muThreshold(), 2), Decimals.format(pair.lpplThreshold(), 1)),
        "which gives MDR %s, FAR %s and OCDR %s."
            .formatted(
                Unit.SHARE.format(pair.missedDetectionRate()),
                Unit.SHARE.format(pair.falseAlarmRate()),
                Unit.SHARE.format(pair.overallCorrectDetectionRate())),
        matching.mismatchRate() == 0
            ? "This drive has no mismatch to learn from: tune on a harder one."
            : "The pair is fitted to this drive: confirm it on another.");
  }
}
