package org.emap.navigator;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.emap.navigator.Evaluation.Epoch;
import org.emap.navigator.Evaluation.Verdict;

/**
 * MDR and OCDR over both alarm thresholds (the paper's Figs. 11 and 12), under {@link
 * AlarmRule#BOTH}: μLO from 0 to 1 in steps of 0.01, LPPL from 0.1 to 10 m in steps of 0.1 m. The
 * thresholds do not act on the filter, so one track gives them all. An epoch without a lane has the
 * alarm on at every pair.
 */
public final class ThresholdSweep {
  private static final double[] MU =
      IntStream.rangeClosed(0, 100).mapToDouble(i -> i / 100.0).toArray();
  private static final double[] LPPL =
      IntStream.rangeClosed(1, 100).mapToDouble(i -> i / 10.0).toArray();

  private final List<List<Pair>> grid;

  /**
   * Two thresholds and the rates, from 0 to 1, that they give.
   *
   * @param muThreshold the alarm is on below this μLO
   * @param lpplThreshold and above this LPPL in metres
   * @param missedDetectionRate MDR
   * @param falseAlarmRate FAR
   */
  public record Pair(
      double muThreshold, double lpplThreshold, double missedDetectionRate, double falseAlarmRate) {
    /** OCDR. */
    public double overallCorrectDetectionRate() {
      return 1 - missedDetectionRate - falseAlarmRate;
    }
  }

  ThresholdSweep(List<Epoch> epochs) {
    int[][] silentWrong = silent(epochs, Verdict.MISMATCH);
    int[][] silentRight = silent(epochs, Verdict.MATCH);
    long right = epochs.stream().filter(epoch -> epoch.verdict() == Verdict.MATCH).count();
    double all = (double) epochs.stream().filter(Epoch::inLane).count();
    List<List<Pair>> rows = new ArrayList<>();
    for (int i = 0; i < MU.length; i++) {
      List<Pair> row = new ArrayList<>();
      for (int j = 0; j < LPPL.length; j++) {
        row.add(
            new Pair(MU[i], LPPL[j], silentWrong[i][j] / all, (right - silentRight[i][j]) / all));
      }
      rows.add(List.copyOf(row));
    }
    grid = List.copyOf(rows);
  }

  /**
   * The epochs of one verdict that raise no alarm, for each pair. Each is counted at the strictest
   * pair that it passes, and sums then spread it over the laxer ones.
   */
  private static int[][] silent(List<Epoch> epochs, Verdict verdict) {
    int[][] counts = new int[MU.length][LPPL.length];
    for (Epoch epoch : epochs) {
      if (epoch.verdict() == verdict) {
        epoch.estimate().filter(row -> row.lane().isPresent()).ifPresent(row -> add(row, counts));
      }
    }
    for (int i = MU.length - 1; i >= 0; i--) {
      int run = 0;
      for (int j = 0; j < LPPL.length; j++) {
        run += counts[i][j];
        counts[i][j] = run + (i + 1 < MU.length ? counts[i + 1][j] : 0);
      }
    }
    return counts;
  }

  private static void add(Estimate row, int[][] counts) {
    int i = MU.length - 1;
    while (i >= 0 && !(row.muLo() >= MU[i])) {
      i--;
    }
    int j = 0;
    while (j < LPPL.length && !(row.levels().lppl() <= LPPL[j])) {
      j++;
    }
    if (i >= 0 && j < LPPL.length) {
      counts[i][j]++;
    }
  }

  /** Every pair: one list for each μLO threshold, rising, and in it the LPPL thresholds, rising. */
  public List<List<Pair>> grid() {
    return grid;
  }

  /**
   * The pair that the paper's procedure gives: of those with the least MDR, the one with the best
   * OCDR. Of several equally good, the strictest, since the aim is to miss nothing on the next
   * drive. On a drive without a mismatch it says only which thresholds raise no false alarm.
   */
  public Pair chosen() {
    return grid.stream()
        .flatMap(List::stream)
        .min(
            Comparator.comparingDouble(Pair::missedDetectionRate)
                .thenComparingDouble(Pair::falseAlarmRate)
                .thenComparingDouble(pair -> -pair.muThreshold())
                .thenComparingDouble(Pair::lpplThreshold))
        .orElseThrow();
  }
}
