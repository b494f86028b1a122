package org.emap.builder.fuse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.emap.builder.clean.Drive;

/**
 * Measures the slow positioning error of each drive against the lanes. It is taken as the smaller
 * of what two signs allow: how far the drive is off, which a missing lane would overstate, and how
 * fast that changes, which the driver's own wander would. Bends are left out, as drivers differ
 * there.
 */
final class PositionErrors {
  /** Metres between the places whose offsets are compared. */
  private static final double LAG = 50;

  /**
   * A receiver's error is about this many times the lower quartile of its change over that
   * distance.
   */
  private static final double ERROR_PER_CHANGE = 6;

  /** σ over the median size of a normal variable. */
  private static final double SIGMA_PER_MEDIAN = 1.48;

  /** Metres of radius from which a lane counts as straight. */
  private static final double STRAIGHT = 100;

  /** A lane with fewer passes is mostly the drive's own. */
  private static final int MIN_PASSES = 3;

  /** A drive that seems to have less than this share of the error of its kind was only lucky. */
  private static final double LUCK = 0.8;

  /** Metres of driving for which such an error lasts. */
  private static final double LASTING = 1000;

  /** A rough drive is this many times as far off as it seems, as lanes on trial absorb the rest. */
  private static final double ABSORBED = 1.5;

  private static final double RESOLUTION = 0.01;

  private final Histogram offsets = new Histogram(RESOLUTION);
  private final Histogram changes = new Histogram(RESOLUTION);

  private PositionErrors() {}

  /** The passes of an assignment, each with what is now believed of its receiver. */
  static List<Pass> revise(Assignment assignment, Map<Drive, Positioning> priors) {
    Map<Drive, PositionErrors> byDrive = new LinkedHashMap<>();
    for (Assignment.MatchedPass outcome : assignment.outcomes()) {
      byDrive
          .computeIfAbsent(outcome.pass().drive(), drive -> new PositionErrors())
          .add(outcome.visits());
    }
    // A drive may be lucky for minutes, so a short one is taken to be like others of its kind.
    List<Histogram> kinds = List.of(new Histogram(RESOLUTION), new Histogram(RESOLUTION));
    byDrive.forEach(
        (drive, errors) -> kinds.get(kind(drive)).add(errors.measured(drive), errors.metres()));
    Map<Drive, Positioning> revised = new HashMap<>();
    byDrive.forEach(
        (drive, errors) -> {
          Positioning prior = priors.getOrDefault(drive, Positioning.of(drive));
          Histogram peers = kinds.get(kind(drive));
          double usual = peers.total() < LASTING / 2 ? prior.error() : peers.quantile(0.5);
          double own = errors.metres() / (errors.metres() + LASTING);
          double error = usual + own * (errors.measured(drive) - usual);
          double least = kind(drive) * LUCK * usual;
          revised.put(drive, new Positioning(Math.max(least, error), prior.steadyHeights()));
        });
    return assignment.outcomes().stream()
        .map(Assignment.MatchedPass::pass)
        .map(pass -> pass.with(0, revised.getOrDefault(pass.drive(), Positioning.of(pass.drive()))))
        .toList();
  }

  /** 1 for a drive whose points jitter as those of a rough receiver do, and 0 for a smooth one. */
  private static int kind(Drive drive) {
    return drive.jitter().smooth() ? 0 : 1;
  }

  /** The metres of driving that were measured. */
  private double metres() {
    return changes.total();
  }

  private record OffsetSample(double station, double offset) {}

  private void add(List<Visit> visits) {
    List<OffsetSample> probes = new ArrayList<>();
    int behind = 0;
    double gone = 0;
    double due = 0;
    for (Visit visit : visits) {
      behind = visit.next(-1) == null ? probes.size() : behind;
      Trace lane = visit.chain.lane;
      for (int k = 0, i = visit.chain.vertex + visit.start; k + 1 < visit.size(); k++, i++) {
        gone += lane.span(i, i + 1);
        if (gone >= due && visit.chain.visits.size() >= MIN_PASSES && lane.bend(i) < 1 / STRAIGHT) {
          due = gone + LAG / 5;
          probes.add(new OffsetSample(gone, visit.offset(k)));
          offsets.add(Math.abs(visit.offset(k)), LAG / 5);
          while (behind + 1 < probes.size() && gone - probes.get(behind + 1).station >= LAG) {
            behind++;
          }
          if (gone - probes.get(behind).station >= LAG) {
            changes.add(Math.abs(visit.offset(k) - probes.get(behind).offset), LAG / 5);
          }
        }
      }
    }
  }

  /** Metres, 1σ; 0 if the drive has no long stretch in common with others. */
  private double measured(Drive drive) {
    double off = SIGMA_PER_MEDIAN * offsets.quantile(0.5);
    double drift = ERROR_PER_CHANGE * changes.quantile(0.25);
    return kind(drive) == 0 || off < Positioning.NOTICEABLE
        ? Math.min(off, drift)
        : Math.min(ABSORBED * off, Math.max(drift, drive.jitter().bySideways()));
  }
}
