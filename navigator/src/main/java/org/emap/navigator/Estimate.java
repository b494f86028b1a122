package org.emap.navigator;

import java.util.List;
import java.util.Optional;
import org.emap.format.LatLon;

/**
 * Where the vehicle is at one time and how far that can be trusted: one row of a track.
 *
 * @param time seconds, on the clock of the samples
 * @param position of the antenna
 * @param heading of the vehicle's nose, degrees clockwise from true north
 * @param lane the lane it is in; empty off the map
 * @param hypotheses the lanes it may be in, most probable first; on the map the first is {@code
 *     lane}
 * @param levels bounds on the error of {@code position}
 * @param integrityCase which of the two thresholds hold
 * @param alarm whether the estimate should not be used
 * @param gnss what became of the latest fix since the estimate before
 * @param speed metres a second, negative when reversing; NaN in a row that was read from a file
 * @param covariance of {@code position}; NaN in a row that was read from a file
 */
public record Estimate(
    double time,
    LatLon position,
    double heading,
    Optional<LaneHypothesis> lane,
    List<LaneHypothesis> hypotheses,
    ProtectionLevels levels,
    IntegrityCase integrityCase,
    boolean alarm,
    FixUse gnss,
    double speed,
    PositionCovariance covariance) {
  /** Copies the list. */
  public Estimate {
    hypotheses = List.copyOf(hypotheses);
  }

  /** A row whose speed and covariance are not known. */
  public Estimate(
      double time,
      LatLon position,
      double heading,
      Optional<LaneHypothesis> lane,
      List<LaneHypothesis> hypotheses,
      ProtectionLevels levels,
      IntegrityCase integrityCase,
      boolean alarm,
      FixUse gnss) {
    this(
        time,
        position,
        heading,
        lane,
        hypotheses,
        levels,
        integrityCase,
        alarm,
        gnss,
        Double.NaN,
        PositionCovariance.UNKNOWN);
  }

  /** The paper's μLO: the probability of being in {@link #lane}, and 0 off the map. */
  public double muLo() {
    return lane.isPresent() ? lane.get().probability() : 0;
  }
}
