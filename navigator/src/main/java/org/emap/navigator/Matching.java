package org.emap.navigator;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.emap.navigator.Evaluation.Epoch;
import org.emap.navigator.Evaluation.Verdict;
import org.emap.navigator.evaluation.Timeline;

/**
 * Lane assignment and alarms (the paper's Tables IV and V). Rates are from 0 to 1, over the epochs
 * at which the vehicle is clearly in a mapped lane.
 *
 * @param mismatchRate the wrong lane, or none
 * @param mismatchTime seconds of it
 * @param missedDetectionRate MDR: a mismatch without an alarm
 * @param falseAlarmRate FAR: an alarm without a mismatch
 * @param inLaneShare of all epochs, those that the rates are taken over
 * @param offMapShare of all epochs, those clearly in no mapped lane
 * @param offMapSilentRate of those, the ones without an alarm; 0 if there are none
 */
public record Matching(
    double mismatchRate,
    double mismatchTime,
    double missedDetectionRate,
    double falseAlarmRate,
    double inLaneShare,
    double offMapShare,
    double offMapSilentRate) {

  static Optional<Matching> of(List<Epoch> epochs) {
    double inLane = count(epochs, Epoch::inLane);
    if (inLane == 0) {
      return Optional.empty();
    }
    double step = new Timeline(epochs.stream().mapToDouble(Epoch::time).toArray()).step();
    double wrong = count(epochs, e -> e.verdict() == Verdict.MISMATCH);
    double offMap = count(epochs, e -> e.verdict() == Verdict.OFF_MAP);
    return Optional.of(
        new Matching(
            wrong / inLane,
            wrong * step,
            count(epochs, e -> e.verdict() == Verdict.MISMATCH && !e.alarm()) / inLane,
            count(epochs, e -> e.verdict() == Verdict.MATCH && e.alarm()) / inLane,
            inLane / epochs.size(),
            offMap / epochs.size(),
            count(epochs, e -> e.verdict() == Verdict.OFF_MAP && !e.alarm())
                / Math.max(1, offMap)));
  }

  private static double count(List<Epoch> epochs, Predicate<Epoch> test) {
    return (double) epochs.stream().filter(test).count();
  }

  /** CMR: the right lane. */
  public double correctMatchRate() {
    return 1 - mismatchRate;
  }

  /** ECMR: the right lane, or a wrong one with the alarm on. */
  public double enhancedCorrectMatchRate() {
    return 1 - missedDetectionRate;
  }

  /** OCDR: the alarm is on exactly when it should be. */
  public double overallCorrectDetectionRate() {
    return 1 - missedDetectionRate - falseAlarmRate;
  }
}
