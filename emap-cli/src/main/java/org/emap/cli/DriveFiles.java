package org.emap.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.emap.cli.report.EvaluationTable.Unit;
import org.emap.format.Emap;
import org.emap.format.EmapException;
import org.emap.format.SensorSample;
import org.emap.logs.SensorStream;
import org.emap.logs.SurveyLog;
import org.emap.navigator.Estimate;
import org.emap.navigator.Evaluation;
import org.emap.navigator.Tracks;
import org.jspecify.annotations.Nullable;

/** Reads a drive's track, truth and log for evaluate and view, and warns where they fit badly. */
final class DriveFiles {
  /** The share of the truth that a track may miss, as before its first fix, without a warning. */
  private static final double MISSING_ALLOWED = 0.01;

  /** Seconds by which GPS time has been ahead of UTC since 2017. */
  private static final double GPS_LEAD = 18;

  /** Seconds by which an offset may miss that, as in a log from before the last leap second. */
  private static final double GPS_LEAD_SLACK = 1.5;

  private final InputOptions input;
  private final Terminal terminal;

  DriveFiles(InputOptions input, Terminal terminal) {
    this.input = input;
    this.terminal = terminal;
  }

  /** Refuses a track of another map. */
  List<Estimate> track(Path file, @Nullable Emap map) {
    List<Estimate> track = TrackFile.read(file);
    if (map != null) {
      try {
        Tracks.requireOn(map, track);
      } catch (EmapException e) {
        throw new EmapException(file + ": " + e.getMessage(), e);
      }
      if (track.stream().allMatch(row -> row.lane().isEmpty())) {
        terminal.warn(file + ": no row is on a segment; was it navigated without --map?");
      }
    }
    return track;
  }

  Evaluation evaluate(List<Estimate> track, Path truthFile, @Nullable Emap map) {
    SurveyLog log = SurveyLog.read(truthFile, input.readOptions());
    log.report().warnings().forEach(terminal::warn);
    Evaluation evaluation =
        map == null
            ? Evaluation.of(track, log.trajectory())
            : Evaluation.of(track, log.trajectory(), map);
    evaluation.clockOffset().ifPresent(offset -> terminal.warn(truthFile + ": " + clock(offset)));
    if (evaluation.missingShare() > MISSING_ALLOWED) {
      terminal.warn(
          Terminal.format(
              "%s: the track does not cover %s of it; those epochs have no error, and count as"
                  + " mismatches with an alarm",
              truthFile, Unit.SHARE.format(evaluation.missingShare())));
    }
    if (map != null && evaluation.matching().isEmpty()) {
      terminal.warn(truthFile + ": never in a lane of the map, so lanes and alarms are not scored");
    }
    return evaluation;
  }

  private static String clock(double offset) {
    boolean leapSeconds = Math.abs(Math.abs(offset) - GPS_LEAD) < GPS_LEAD_SLACK;
    return Terminal.format(
        "it fits the track far better if its clock is %.1f s %s the track's%s; the figures are"
            + " those of the times as they stand",
        Math.abs(offset),
        offset > 0 ? "ahead of" : "behind",
        leapSeconds ? " (GPS time is ahead of UTC by that much)" : "");
  }

  List<SensorSample> fixes(List<Path> logs) {
    List<SensorSample> fixes = new ArrayList<>();
    try (SensorStream samples = input.openSensors(logs)) {
      for (SensorSample sample = samples.next(); sample != null; sample = samples.next()) {
        if (sample.hasFix()) {
          fixes.add(sample);
        }
      }
      samples.warnings().forEach(terminal::warn);
    }
    if (fixes.isEmpty()) {
      throw new EmapException(logs.get(0) + ": no fix to draw");
    }
    return fixes;
  }
}
