package org.emap.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.emap.logs.track.TrackReader;
import org.emap.logs.track.TrackRow;
import org.emap.navigator.Estimate;
import org.emap.navigator.FixUse;
import org.emap.navigator.IntegrityCase;
import org.emap.navigator.LaneHypothesis;
import org.emap.navigator.ProtectionLevels;

/** What {@link TrackWriter} wrote, as the navigator's values again. */
final class TrackFile {
  private TrackFile() {}

  /** The rows of a track, at least one, in order of time. */
  static List<Estimate> read(Path file) {
    return TrackReader.read(file, TrackFile::estimate);
  }

  private static Estimate estimate(TrackRow row) {
    Optional<LaneHypothesis> lane =
        row.segment() < 0
            ? Optional.empty()
            : Optional.of(
                new LaneHypothesis(
                    row.segment(),
                    row.station(),
                    row.offset(),
                    row.lane(),
                    row.lanes(),
                    row.muLo()));
    return new Estimate(
        row.time(),
        row.position(),
        row.heading(),
        lane,
        lane.stream().toList(),
        new ProtectionLevels(row.lppl(), row.lateralPl(), row.alongPl()),
        IntegrityCase.valueOf(row.integrityCase().toUpperCase(Locale.ROOT)),
        row.alarm(),
        row.gnss().isEmpty() ? FixUse.NONE : FixUse.valueOf(row.gnss().toUpperCase(Locale.ROOT)));
  }
}
