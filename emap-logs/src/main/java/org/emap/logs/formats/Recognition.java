package org.emap.logs.formats;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.emap.format.Crs;
import org.emap.logs.io.Input;
import org.emap.logs.io.Limits;
import org.emap.logs.io.Line;
import org.emap.logs.io.Lines;
import org.emap.logs.io.NotALog;
import org.emap.logs.row.Reading;
import org.emap.logs.row.RowSource;
import org.emap.logs.table.ColumnChoices;
import org.emap.logs.table.TableSearch;
import org.jspecify.annotations.Nullable;

/** Chooses the reader by content, never by name. Of a live stream it reads only what it must. */
public final class Recognition {
  /** Bytes of a file that are looked at: some SBETs begin with empty records. */
  private static final int HEAD_BYTES = 100 * SbetReader.RECORD_BYTES;

  private static final int TAR_MARK = 257;
  private static final String FORMATS =
      "CSV, NMEA, RTKLIB .pos, SBET, POSPac or Inertial Explorer text, GPX or GeoJSON";

  /** What is most often given by mistake: how it begins, and what to say. */
  private static final String[][] OTHER_FILES = {
    {"PK\3\4", "a zip archive or a workbook; unpack it, or save it as CSV"},
    {"\u00d0\u00cf\21\u00e0", "an Office document; save it as CSV"},
    {"\u0089EMAP", "a map, not a log"},
    {"SQLite format 3", "a GeoPackage or another database; export its lines as GeoJSON"},
    {"%PDF", "a PDF document"},
    {"\u0089PNG", "a picture"},
    {"\u00ff\u00d8\u00ff", "a picture"},
    {"\u00fd7zXZ", "packed with xz; unpack it"},
    {"BZh", "packed with bzip2; unpack it"},
    {"(\u00b5/\u00fd", "packed with zstd; unpack it"},
    {"\37\u008b", "gzipped twice; unpack it"},
  };

  private Recognition() {}

  /** The records of a log, unchecked. */
  public static RowSource open(
      Input input, ColumnChoices columns, @Nullable Crs crs, Reading reading) throws IOException {
    String name = reading.tally().name();
    int headBytes = reading.isLive() ? SbetReader.TELLING_BYTES : HEAD_BYTES;
    byte[] head = input.peek(headBytes);
    if (head.length == 0) {
      throw NotALog.refusal(name, "it is empty");
    }
    if (reading.isLive() && SbetReader.isPlausible(head, 0)) {
      head = input.peek(2 * SbetReader.RECORD_BYTES);
    }
    if (SbetReader.begins(head)) {
      return new SbetReader(input, reading);
    }
    String start = new String(head, StandardCharsets.ISO_8859_1);
    for (String[] other : OTHER_FILES) {
      if (start.startsWith(other[0])) {
        throw NotALog.refusal(name, "it is " + other[1]);
      }
    }
    if (start.startsWith("ustar", TAR_MARK)) {
      throw NotALog.refusal(name, "it is a tar archive; unpack it");
    }
    Input text = input.asText();
    String first = new String(text.peek(headBytes), StandardCharsets.ISO_8859_1).trim();
    if (first.startsWith("<")) {
      return new GpxReader(text, reading);
    }
    if (first.startsWith("{")) {
      return new GeoJsonReader(text, crs, reading);
    }
    try {
      return ofLines(new Lines(text), columns, crs, reading);
    } catch (Lines.TooLong e) {
      throw NotALog.refusal(name, String.valueOf(e.getMessage()));
    }
  }

  private static RowSource ofLines(
      Lines lines, ColumnChoices columns, @Nullable Crs crs, Reading reading) throws IOException {
    TableSearch table = new TableSearch(columns);
    List<Line> solutionHeader = new ArrayList<>();
    boolean onlyComments = true;
    long bytes = 0;
    while (bytes < Limits.PREAMBLE_BYTES
        && lines.number() < Limits.PREAMBLE_LINES
        && lines.next()) {
      Line line = lines.line();
      String text = line.text();
      bytes += text.length();
      boolean comment = text.startsWith("#") && onlyComments;
      if (!comment && NmeaSentences.isIn(lines)) {
        lines.putBack(List.of(line));
        return new NmeaReader(lines, reading);
      }
      if (RtklibReader.begins(text, onlyComments && columns.isEmpty())) {
        solutionHeader.add(line);
        lines.putBack(solutionHeader);
        return new RtklibReader(lines, reading);
      }
      if (text.startsWith("%")) {
        solutionHeader.add(line);
      }
      onlyComments &= comment || text.isBlank() || text.startsWith("%");
      if (table.offer(line)) {
        break;
      }
    }
    if (!table.sawTable()) {
      throw NotALog.refusal(reading.tally().name(), "it is not " + FORMATS);
    }
    return table.open(lines, crs, reading);
  }
}
