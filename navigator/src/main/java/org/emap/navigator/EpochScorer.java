package org.emap.navigator;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.emap.format.Decimals;
import org.emap.format.Emap;
import org.emap.format.EmapException;
import org.emap.format.MapPlane;
import org.emap.format.Point;
import org.emap.format.Trajectory;
import org.emap.navigator.Evaluation.Epoch;
import org.emap.navigator.Evaluation.Verdict;
import org.emap.navigator.evaluation.ClockOffset;
import org.emap.navigator.evaluation.PlanePath;
import org.emap.navigator.evaluation.Timeline;
import org.emap.navigator.evaluation.TrueLane;
import org.emap.navigator.evaluation.TruePath;
import org.jspecify.annotations.Nullable;

/** Compares a track with the truth epoch by epoch, and refuses a pair that does not belong. */
final class EpochScorer {
  /** Metres. A track that never comes this near the truth is of another drive or another clock. */
  private static final double ANOTHER_DRIVE = 1000;

  private final List<Estimate> track;
  private final String truthName;
  private final PlanePath path;
  private final TruePath truth;
  private final @Nullable TrueLane lanes;

  EpochScorer(List<Estimate> track, Trajectory truth, @Nullable Emap map) {
    Timeline times = timesOf(track);
    Estimate middle = track.get(track.size() / 2);
    MapPlane plane = map == null ? new MapPlane(middle.position()) : map.plane();
    this.track = track;
    this.truthName = truth.name();
    this.truth = new TruePath(truth, plane);
    path = new PlanePath(times, i -> track.get(i).position(), plane);
    lanes = map == null ? null : new TrueLane(map);
  }

  private static Timeline timesOf(List<Estimate> track) {
    double[] times = track.stream().mapToDouble(Estimate::time).toArray();
    if (times.length == 0) {
      throw new EmapException("the track has no row");
    }
    for (int i = 1; i < times.length; i++) {
      if (!(times[i] >= times[i - 1])) {
        throw new EmapException("the track's time falls at its row " + (i + 1));
      }
    }
    return new Timeline(times);
  }

  /** The epochs in order; at least one has an estimate. */
  List<Epoch> score() {
    Timeline rows = path.times();
    if (rows.last() < truth.times().first() || rows.first() > truth.times().last()) {
      throw refusal(
          "the truth (%s) and the track (%s) do not overlap in time; are they on one clock?"
                  .formatted(span(truth.times()), span(rows))
              + " Seconds of the GPS week need --gps-week");
    }
    List<Epoch> epochs = Arrays.stream(truth.epochs(rows)).mapToObj(this::epochAt).toList();
    if (epochs.stream().allMatch(epoch -> epoch.estimate().isEmpty())) {
      throw refusal(
          "nothing to score: truth and track share no time from %s s after the vehicle first moves"
              .formatted(Decimals.format(TruePath.SETTLING, 0)));
    }
    if (epochs.stream().noneMatch(epoch -> epoch.error() < ANOTHER_DRIVE)) {
      throw refusal(
          "the track never comes within %s m of the truth; is it of another drive?"
              .formatted(Decimals.format(ANOTHER_DRIVE, 0)));
    }
    return epochs;
  }

  OptionalDouble clockOffset() {
    return ClockOffset.between(path, truth);
  }

  private EmapException refusal(String cause) {
    return new EmapException(truthName + ": " + cause);
  }

  private static String span(Timeline times) {
    return Decimals.format(times.first(), 1) + " to " + Decimals.format(times.last(), 1) + " s";
  }

  private Epoch epochAt(double time) {
    Point actual = truth.at(time);
    double direction = truth.direction(time);
    if (!path.times().covers(time, TruePath.REACH)) {
      Verdict verdict = verdict(Optional.empty(), actual, direction);
      return new Epoch(time, Optional.empty(), Double.NaN, Double.NaN, Double.NaN, verdict);
    }
    Estimate row = track.get(path.times().nearest(time));
    Point estimated = path.at(time);
    double east = estimated.x() - actual.x();
    double north = estimated.y() - actual.y();
    // A wild position, such as a receiver's 0, 0, may have no place in the plane.
    double error =
        Double.isFinite(east + north)
            ? Math.hypot(east, north)
            : row.position().distanceTo(truth.nearest(time));
    return new Epoch(
        time,
        Optional.of(row),
        error,
        north * Math.cos(direction) - east * Math.sin(direction),
        east * Math.cos(direction) + north * Math.sin(direction),
        verdict(row.lane(), actual, direction));
  }

  private Verdict verdict(Optional<LaneHypothesis> claimed, Point actual, double direction) {
    if (lanes == null || !Double.isFinite(actual.x() + actual.y())) {
      return Verdict.UNCLEAR;
    }
    return switch (lanes.place(actual, direction)) {
      case OFF_MAP -> Verdict.OFF_MAP;
      case UNCLEAR -> Verdict.UNCLEAR;
      case IN_LANE ->
          claimed.isPresent() && lanes.holds(claimed.get().segment(), actual, direction)
              ? Verdict.MATCH
              : Verdict.MISMATCH;
    };
  }
}
