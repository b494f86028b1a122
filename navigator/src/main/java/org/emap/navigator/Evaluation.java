package org.emap.navigator;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.emap.format.Emap;
import org.emap.format.EmapException;
import org.emap.format.Trajectory;
import org.jspecify.annotations.Nullable;

/**
 * A track scored against the truth, with the figures of Tables III to V of Toledo-Moreo, Bétaille
 * and Peyret (doi:10.1109/TITS.2009.2031625). Immutable.
 *
 * <p>The truth is scored at most ten times a second, from 10 s after the vehicle first moves. An
 * epoch that the track does not cover has no error, and counts as a mismatch with the alarm on: a
 * navigator gains nothing by keeping quiet. Track and truth must share a clock and refer to the
 * same point of the vehicle.
 */
public final class Evaluation {
  private final Trajectory truth;
  private final List<Epoch> epochs;
  private final Accuracy accuracy;
  private final Optional<Matching> matching;
  private final double blockageTime;
  private final OptionalDouble clockOffset;

  /** What the map says of the lane that an epoch's estimate names. */
  public enum Verdict {
    /** The vehicle is clearly in a mapped lane, and the estimate names it. */
    MATCH,
    /** The vehicle is clearly in a mapped lane, and the estimate names another or none. */
    MISMATCH,
    /** The vehicle is between lanes or at the edge of one, or there is no map. */
    UNCLEAR,
    /** The vehicle is clearly in no mapped lane. */
    OFF_MAP
  }

  /**
   * One scored instant. The errors are metres, and NaN without an estimate.
   *
   * @param time seconds
   * @param estimate the row nearest in time; empty where the track does not cover the epoch
   * @param error horizontal distance from the truth to the track, interpolated to the time
   * @param lateral its part to the left of the true heading
   * @param along its part ahead
   * @param verdict on the lane
   */
  public record Epoch(
      double time,
      Optional<Estimate> estimate,
      double error,
      double lateral,
      double along,
      Verdict verdict) {
    boolean alarm() {
      return estimate.map(Estimate::alarm).orElse(true);
    }

    boolean inLane() {
      return verdict == Verdict.MATCH || verdict == Verdict.MISMATCH;
    }
  }

  private Evaluation(List<Estimate> track, Trajectory truth, @Nullable Emap map) {
    this.truth = truth;
    EpochScorer scorer = new EpochScorer(track, truth, map);
    epochs = scorer.score();
    clockOffset = scorer.clockOffset();
    accuracy = Accuracy.of(epochs);
    matching = Matching.of(epochs);
    blockageTime = Tracks.outages(track).stream().mapToDouble(gap -> gap.to() - gap.from()).sum();
  }

  /**
   * Scores positions and protection levels.
   *
   * @throws EmapException if track and truth do not overlap in time or place
   */
  public static Evaluation of(List<Estimate> track, Trajectory truth) {
    return new Evaluation(List.copyOf(track), truth, null);
  }

  /**
   * Scores lanes and alarms as well.
   *
   * @throws EmapException also if the track was navigated on another map
   */
  public static Evaluation of(List<Estimate> track, Trajectory truth, Emap map) {
    Tracks.requireOn(map, track);
    return new Evaluation(List.copyOf(track), truth, map);
  }

  /** What the track was scored against. */
  public Trajectory truth() {
    return truth;
  }

  /** The scored instants in order. At least one has an estimate. */
  public List<Epoch> epochs() {
    return epochs;
  }

  /** The share of the epochs that the track does not cover. */
  public double missingShare() {
    return epochs.stream().filter(e -> e.estimate().isEmpty()).count() / (double) epochs.size();
  }

  /** Seconds of the whole track in {@linkplain Tracks#outages outages} (Table IV). */
  public double blockageTime() {
    return blockageTime;
  }

  /**
   * Seconds by which the truth seems to be stamped later than the track, if a shift of up to a
   * minute would cut the errors to under a third. The figures are those without the shift.
   */
  public OptionalDouble clockOffset() {
    return clockOffset;
  }

  /** Errors and protection levels. */
  public Accuracy accuracy() {
    return accuracy;
  }

  /** Lanes and alarms; empty without a map, or if the vehicle is never in one of its lanes. */
  public Optional<Matching> matching() {
    return matching;
  }

  /** Computes what other alarm thresholds would have given; empty when {@link #matching} is. */
  public Optional<ThresholdSweep> sweep() {
    return matching.map(unused -> new ThresholdSweep(epochs));
  }
}
