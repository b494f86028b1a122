package org.emap.cli;

import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.emap.format.internal.CsvRows;
import org.emap.navigator.Estimate;
import org.emap.navigator.LaneHypothesis;

/** Writes estimates as the rows of a track table. Fails with {@link UncheckedIOException}. */
final class TrackWriter {
  private static final String HEADER =
      "time,lat,lon,heading,segment,station,offset,lane,lanes,"
          + "mu_lo,lppl,lateral_pl,along_pl,case,alarm,gnss";

  private final CsvRows rows;

  /** Starts the table with its header. The caller flushes and closes {@code out}. */
  TrackWriter(Writer out) {
    rows = new CsvRows(out, HEADER);
  }

  /** Replaces a file by a whole track. */
  static void write(Path file, List<Estimate> track) {
    Outputs.writeText(file, text -> track.forEach(new TrackWriter(text)::write));
  }

  void write(Estimate estimate) {
    rows.number(estimate.time(), 3)
        .number(estimate.position().lat(), 9)
        .number(estimate.position().lon(), 9)
        .number(Math.rint(estimate.heading() * 100) / 100 % 360, 2);
    estimate
        .lane()
        .ifPresentOrElse(this::laneCells, () -> rows.empty().empty().empty().empty().empty());
    rows.number(estimate.muLo(), 4)
        .number(estimate.levels().lppl(), 3)
        .number(estimate.levels().lateral(), 3)
        .number(estimate.levels().along(), 3)
        .text(estimate.integrityCase().name().toLowerCase(Locale.ROOT))
        .whole(estimate.alarm() ? 1 : 0)
        .text(
            switch (estimate.gnss()) {
              case NONE -> "";
              case USED -> "used";
              case REJECTED -> "rejected";
            })
        .end();
  }

  private void laneCells(LaneHypothesis lane) {
    rows.whole(lane.segment())
        .number(lane.station(), 3)
        .number(lane.offset(), 3)
        .whole(lane.lane())
        .whole(lane.lanes());
  }
}
