package org.emap.logs.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.emap.format.Crs;
import org.emap.logs.gis.GeoJsonReader;
import org.emap.logs.gis.GeoPackageReader;
import org.emap.logs.io.Input;
import org.emap.logs.io.Limits;
import org.emap.logs.io.Lines;
import org.emap.logs.io.NotALog;
import org.emap.logs.io.SqliteFile;
import org.emap.logs.io.TextLine;
import org.emap.logs.io.Unpacked;
import org.emap.logs.nmea.NmeaReader;
import org.emap.logs.receiver.ReceiverStream;
import org.emap.logs.ros.RosBag;
import org.emap.logs.row.Reading;
import org.emap.logs.row.RowSource;
import org.emap.logs.table.ColumnChoices;
import org.emap.logs.table.TableSearch;
import org.jspecify.annotations.Nullable;

/** Chooses the reader by content, never by name. Of a live stream it reads only what it must. */
public final class Recognition {
  private static final String FORMATS =
      "CSV, NMEA, UBX, NovAtel, a ROS bag, RTKLIB .pos, SBET, POSPac or Inertial Explorer text, VBOX, GnssLogger, GPX, GeoJSON or GeoPackage";

  /** A whole line that is neither a comment nor a receiver's prompt, and so shows a text format. */
  private static final Pattern TEXT_LINE =
      Pattern.compile("(?m)^[^#%<\\[\\r\\n][^\\r\\n]*[\\r\\n]");

  private static final Pattern XML =
      Pattern.compile("<([?!]|[\\w:.-]+\\s*(/?>|\\s[\\w:.-]+\\s*=))");

  /** The first bytes of a UBX and of a NovAtel frame. */
  private static final Pattern FRAME_MARK = Pattern.compile("\u00b5b|\u00aaD[\22\23]");

  private final ColumnChoices columns;
  private final @Nullable Crs crs;
  private final List<String> topics;
  private final Reading reading;
  private final String name;

  /** For one log, with what the user says about it. */
  public Recognition(
      ColumnChoices columns, @Nullable Crs crs, List<String> topics, Reading reading) {
    this.columns = columns;
    this.crs = crs;
    this.topics = topics;
    this.reading = reading;
    name = reading.tally().name();
  }

  /**
   * The records of a log, unchecked.
   *
   * @param file where the bytes are from, if that is an ordinary file
   */
  public RowSource open(InputStream bytes, @Nullable Path file) throws IOException {
    Input raw = reading.closeLater(new Input(bytes));
    Input input = reading.closeLater(Unpacked.ifPacked(raw, reading.tally()::warn));
    byte[] head =
        input.peek(reading.isLive() ? SbetReader.SIGNATURE_BYTES : ReceiverStream.HEAD_BYTES);
    if (head.length == 0) {
      throw NotALog.refusal(name, "it is empty");
    }
    if (reading.isLive() && SbetReader.isPlausible(head, 0)) {
      head = input.peek(3 * SbetReader.RECORD_BYTES);
    }
    String start = latin(head);
    if (RosBag.begins(start)) {
      return new RosBag(reading).add(input).rows(topics);
    }
    if (start.startsWith(SqliteFile.MARK)) {
      SqliteFile database = reading.closeLater(SqliteFile.open(input, input == raw ? file : null));
      return RosBag.isIn(database)
          ? new RosBag(reading).add(database).rows(topics)
          : new GeoPackageReader(database, topics, columns, crs, reading);
    }
    OtherFiles.refuseByStart(start, name);
    if (SbetReader.begins(head, name)) {
      return new SbetReader(input, reading);
    }
    // A terminal may have saved even a receiver's ASCII as UTF-16.
    Input text = input.asText();
    String textHead =
        reading.isLive() ? liveHead(text) : latin(text.peek(ReceiverStream.HEAD_BYTES));
    RowSource receiver = new ReceiverStream(textHead).open(text, reading);
    return receiver != null ? receiver : ofText(text, textHead);
  }

  /** The records of a ROS 2 bag that has these files. */
  public RowSource openBag(List<Path> files) throws IOException {
    RosBag bag = new RosBag(reading);
    for (Path file : files) {
      try (Input raw = new Input(Files.newInputStream(file));
          Input input = Unpacked.ifPacked(raw, reading.tally()::warn)) {
        String start = latin(input.peek(SqliteFile.MARK.length()));
        if (RosBag.begins(start)) {
          bag.add(input);
        } else if (start.equals(SqliteFile.MARK)) {
          try (SqliteFile database = SqliteFile.open(input, input == raw ? file : null)) {
            bag.add(database);
          }
        } else {
          reading
              .tally()
              .warn(file.getFileName() + " is passed over: it is neither MCAP nor SQLite");
        }
      }
    }
    return bag.rows(topics);
  }

  /** Reads a live stream on until it shows a line of text, or an epoch of a receiver's frames. */
  private static String liveHead(Input input) throws IOException {
    String head = latin(input.held());
    while (head.length() < ReceiverStream.HEAD_BYTES) {
      ReceiverStream receiver = new ReceiverStream(head);
      boolean framed = FRAME_MARK.matcher(head).find() || receiver.hasFrames();
      if (framed ? receiver.hasEpoch() : TEXT_LINE.matcher(head).find()) {
        break;
      }
      int known = head.length();
      head = latin(input.peekMore());
      if (head.length() == known) {
        break;
      }
    }
    return head;
  }

  private RowSource ofText(Input text, String head) throws IOException {
    String first = head.trim();
    // A receiver's "<OK" is no tag.
    if (first.startsWith("<") && (XML.matcher(first).lookingAt() || first.indexOf('\n') < 0)) {
      return new GpxReader(text, reading);
    }
    if (first.startsWith("{")) {
      return new GeoJsonReader(text, columns, crs, reading);
    }
    try {
      return ofLines(new Lines(text), head);
    } catch (Lines.TooLong e) {
      OtherFiles.refuseByContent(head, name);
      throw NotALog.refusal(name, String.valueOf(e.getMessage()));
    }
  }

  private RowSource ofLines(Lines lines, String head) throws IOException {
    TableSearch table = new TableSearch(columns);
    List<TextLine> seen = new ArrayList<>();
    boolean onlyComments = true;
    long bytes = 0;
    while (bytes < Limits.PREAMBLE_BYTES
        && lines.number() < Limits.PREAMBLE_LINES
        && lines.next()) {
      TextLine line = lines.line();
      String text = line.text();
      seen.add(line);
      bytes += text.length();
      boolean comment = text.startsWith("#") && onlyComments;
      if (!comment && NmeaReader.isIn(lines)) {
        lines.putBack(List.of(line));
        return new NmeaReader(lines, reading);
      }
      if (RtklibReader.begins(text, onlyComments && columns.isEmpty())) {
        lines.putBack(
            seen.stream()
                .filter(kept -> kept.equals(line) || kept.text().startsWith("%"))
                .toList());
        return new RtklibReader(lines, reading);
      }
      if (GnssLoggerReader.begins(text)) {
        lines.putBack(List.of(line));
        return new GnssLoggerReader(lines, reading);
      }
      if (VboReader.begins(seen)) {
        lines.putBack(seen);
        return new VboReader(lines, reading);
      }
      onlyComments &= comment || text.isBlank() || text.startsWith("%");
      if (table.offer(line)) {
        break;
      }
    }
    if (!table.foundTable()) {
      OtherFiles.refuseByContent(head, name);
    }
    if (!table.sawTable()) {
      throw NotALog.refusal(name, "it is not " + FORMATS);
    }
    return table.open(lines, crs, reading);
  }

  private static String latin(byte[] bytes) {
    return new String(bytes, StandardCharsets.ISO_8859_1);
  }
}
