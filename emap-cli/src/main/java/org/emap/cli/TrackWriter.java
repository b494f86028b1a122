package org.emap.cli;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.emap.format.AtomicFile;
import org.emap.format.Decimals;
import org.emap.navigator.Estimate;
import org.emap.navigator.LaneHypothesis;

/** Writes estimates as the rows of a track table. Fails with {@link UncheckedIOException}. */
final class TrackWriter {
  private static final String HEADER =
      "time,lat,lon,heading,segment,station,offset,lane,lanes,"
          + "mu_lo,lppl,lateral_pl,along_pl,case,alarm,gnss\n";

  private final Writer out;
  private final StringBuilder row = new StringBuilder();

  /** Starts the table with its header. The caller flushes and closes {@code out}. */
  TrackWriter(Writer out) {
    this.out = out;
    emit(HEADER);
  }

  /** Replaces a file by a whole track. */
  static void write(Path file, List<Estimate> track) {
    AtomicFile.write(
        file,
        bytes -> {
          Writer text = new OutputStreamWriter(bytes, StandardCharsets.UTF_8);
          track.forEach(new TrackWriter(text)::write);
          text.flush();
        });
  }

  void write(Estimate estimate) {
    row.setLength(0);
    cell(estimate.time(), 3);
    cell(estimate.position().lat(), 9);
    cell(estimate.position().lon(), 9);
    cell(Math.rint(estimate.heading() * 100) / 100 % 360, 2);
    estimate.lane().ifPresentOrElse(this::laneCells, () -> row.append(",,,,,"));
    cell(estimate.muLo(), 4);
    cell(estimate.levels().lppl(), 3);
    cell(estimate.levels().lateral(), 3);
    cell(estimate.levels().along(), 3);
    row.append(Character.toLowerCase(estimate.integrityCase().name().charAt(0)));
    row.append(estimate.alarm() ? ",1," : ",0,");
    row.append(
        switch (estimate.gnss()) {
          case NONE -> "\n";
          case USED -> "used\n";
          case REJECTED -> "rejected\n";
        });
    emit(row);
  }

  private void laneCells(LaneHypothesis lane) {
    row.append(lane.segment()).append(',');
    cell(lane.station(), 3);
    cell(lane.offset(), 3);
    row.append(lane.lane()).append(',').append(lane.lanes()).append(',');
  }

  private void cell(double value, int decimals) {
    Decimals.append(row, value, decimals).append(',');
  }

  private void emit(CharSequence text) {
    try {
      out.append(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
