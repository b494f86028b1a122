package org.emap.navigator;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.emap.navigator.Evaluation.Epoch;

/**
 * The horizontal position error (HPE, the paper's Table III) over the epochs that a track covers,
 * and how often it was above its protection levels. A level that is NaN protects nothing.
 *
 * @param mean metres
 * @param standardDeviation metres, of the population
 * @param percentile95 metres, interpolated between ranks
 * @param maximum metres
 * @param medianLppl metres: the price of the protection; NaN if most rows have no level
 * @param aboveLppl share of the epochs whose error is above LPPL, from 0 to 1
 * @param aboveLateral likewise for the error across the true heading and its level
 * @param aboveAlong likewise along it
 */
public record Accuracy(
    double mean,
    double standardDeviation,
    double percentile95,
    double maximum,
    double medianLppl,
    double aboveLppl,
    double aboveLateral,
    double aboveAlong) {

  static Accuracy of(List<Epoch> all) {
    List<Epoch> epochs = all.stream().filter(epoch -> epoch.estimate().isPresent()).toList();
    double[] errors = epochs.stream().mapToDouble(Epoch::error).sorted().toArray();
    double[] lppl = epochs.stream().mapToDouble(epoch -> levels(epoch).lppl()).sorted().toArray();
    double mean = Arrays.stream(errors).sum() / errors.length;
    double variance = Arrays.stream(errors).map(e -> (e - mean) * (e - mean)).sum() / errors.length;
    return new Accuracy(
        mean,
        Math.sqrt(variance),
        quantile(errors, 0.95),
        errors[errors.length - 1],
        quantile(lppl, 0.5),
        above(epochs, Epoch::error, ProtectionLevels::lppl),
        above(epochs, Epoch::lateral, ProtectionLevels::lateral),
        above(epochs, Epoch::along, ProtectionLevels::along));
  }

  private static ProtectionLevels levels(Epoch epoch) {
    return epoch.estimate().orElseThrow().levels();
  }

  private static double above(
      List<Epoch> epochs, ToDoubleFunction<Epoch> error, ToDoubleFunction<ProtectionLevels> level) {
    long within =
        epochs.stream()
            .filter(e -> Math.abs(error.applyAsDouble(e)) <= level.applyAsDouble(levels(e)))
            .count();
    return (epochs.size() - within) / (double) epochs.size();
  }

  private static double quantile(double[] sorted, double share) {
    double rank = share * (sorted.length - 1);
    double below = sorted[(int) Math.floor(rank)];
    return below + (rank - Math.floor(rank)) * (sorted[(int) Math.ceil(rank)] - below);
  }
}
