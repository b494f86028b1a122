package org.emap.cli;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.zip.GZIPInputStream;
import org.emap.format.EmapException;
import org.emap.format.LatLon;
import org.emap.navigator.Estimate;
import org.emap.navigator.FixUse;
import org.emap.navigator.IntegrityCase;
import org.emap.navigator.LaneHypothesis;
import org.emap.navigator.ProtectionLevels;

/**
 * Reads what {@link TrackWriter} writes, by column name. A score must not rest on guesses, so the
 * first bad cell refuses the file. A row without a position is a gap, and is scored as one.
 */
final class TrackReader {
  private static final List<String> COLUMNS =
      List.of(
          ("time lat lon heading segment station offset lane lanes"
                  + " mu_lo lppl lateral_pl along_pl case alarm gnss")
              .split(" "));

  private static final Map<String, IntegrityCase> CASES =
      Map.of(
          "a", IntegrityCase.A, "b", IntegrityCase.B, "c", IntegrityCase.C, "d", IntegrityCase.D);
  private static final Map<String, Boolean> ALARMS = Map.of("0", false, "1", true);
  private static final Map<String, FixUse> FIX_USES =
      Map.of("", FixUse.NONE, "used", FixUse.USED, "rejected", FixUse.REJECTED);

  /** Characters of a bad cell that a message quotes. */
  private static final int QUOTED = 30;

  private static final String GZIP = "\037\213";

  /** Enough of the header to show its separator. */
  private static final int HEADER_BYTES = 256;

  private final Path file;
  private final Map<String, Integer> columns = new HashMap<>();
  private final int width;
  private CsvRecord row;

  private TrackReader(Path file, CsvRecord header) {
    this.file = file;
    row = header;
    width = header.getFieldCount();
    for (int i = 0; i < width; i++) {
      columns.putIfAbsent(header.getField(i).strip().toLowerCase(Locale.ROOT), i);
    }
    List<String> absent = COLUMNS.stream().filter(name -> !columns.containsKey(name)).toList();
    if (!absent.isEmpty()) {
      throw refusal("not a track of 'emap navigate': no column " + String.join(", ", absent));
    }
  }

  /** The rows of a track, at least one, in order of time. */
  static List<Estimate> read(Path file) {
    try (InputStream bytes = inflated(file);
        CsvReader<CsvRecord> csv =
            CsvReader.builder()
                .fieldSeparator(separator(bytes))
                .detectBomHeader(true)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .ofCsvRecord(bytes)) {
      Iterator<CsvRecord> rows = csv.iterator();
      List<Estimate> track =
          rows.hasNext() ? new TrackReader(file, rows.next()).all(rows) : List.of();
      if (track.isEmpty()) {
        throw new EmapException(file + ": the track has no row with a position");
      }
      return track;
    } catch (IOException e) {
      throw EmapException.of(file, e);
    } catch (UncheckedIOException e) {
      throw EmapException.of(file, Objects.requireNonNull(e.getCause()));
    } catch (CsvParseException e) {
      throw new EmapException(file + ": not a CSV table", e);
    }
  }

  private static InputStream inflated(Path file) throws IOException {
    InputStream bytes = new BufferedInputStream(Files.newInputStream(file));
    try {
      return firstLine(bytes).startsWith(GZIP)
          ? new BufferedInputStream(new GZIPInputStream(bytes))
          : bytes;
    } catch (IOException e) {
      bytes.close();
      throw e;
    }
  }

  /**
   * A spreadsheet may have saved the track with semicolons or tabs, and then with decimal commas.
   */
  private static char separator(InputStream bytes) throws IOException {
    String header = firstLine(bytes);
    return header.contains(";") ? ';' : header.contains("\t") ? '\t' : ',';
  }

  /** Byte for byte, and without moving on. */
  private static String firstLine(InputStream bytes) throws IOException {
    bytes.mark(HEADER_BYTES);
    String start = new String(bytes.readNBytes(HEADER_BYTES), StandardCharsets.ISO_8859_1);
    bytes.reset();
    return start.lines().findFirst().orElse("");
  }

  private List<Estimate> all(Iterator<CsvRecord> rows) {
    List<Estimate> track = new ArrayList<>();
    while (rows.hasNext()) {
      row = rows.next();
      if (row.getFieldCount() != width) {
        throw refusal(row.getFieldCount() + " cells where the header has " + width);
      }
      if (cell("lat").isEmpty() && cell("lon").isEmpty()) {
        continue;
      }
      Estimate estimate = estimate();
      if (!track.isEmpty() && estimate.time() < track.get(track.size() - 1).time()) {
        throw refusal("time runs backwards");
      }
      track.add(estimate);
    }
    return track;
  }

  private Estimate estimate() {
    Optional<LaneHypothesis> lane =
        cell("segment").isEmpty() ? Optional.empty() : Optional.of(lane());
    return new Estimate(
        number("time"),
        new LatLon(between("lat", -90, 90), between("lon", -180, 180)),
        cell("heading").isEmpty() ? Double.NaN : number("heading"),
        lane,
        lane.stream().toList(),
        new ProtectionLevels(level("lppl"), level("lateral_pl"), level("along_pl")),
        choice("case", CASES),
        choice("alarm", ALARMS),
        choice("gnss", FIX_USES));
  }

  private LaneHypothesis lane() {
    return new LaneHypothesis(
        whole("segment"),
        number("station"),
        number("offset"),
        whole("lane"),
        whole("lanes"),
        between("mu_lo", 0, 1));
  }

  private double level(String column) {
    double value = cell(column).isEmpty() ? Double.NaN : number(column);
    if (value < 0) {
      throw badCell(column, "a distance");
    }
    return value;
  }

  /** A table that has been through a spreadsheet or a data frame may hold 12.0 for 12. */
  private int whole(String column) {
    double value = number(column);
    if (value < 0 || value != (int) value) {
      throw badCell(column, "a whole number");
    }
    return (int) value;
  }

  private double between(String column, int least, int most) {
    double value = number(column);
    if (value < least || value > most) {
      throw badCell(column, "from " + least + " to " + most);
    }
    return value;
  }

  private double number(String column) {
    try {
      double value = Double.parseDouble(cell(column).replace(',', '.'));
      if (Double.isFinite(value)) {
        return value;
      }
      throw badCell(column, "a finite number");
    } catch (NumberFormatException e) {
      throw badCell(column, "a number");
    }
  }

  private <T> T choice(String column, Map<String, T> words) {
    T value = words.get(cell(column).toLowerCase(Locale.ROOT));
    if (value == null) {
      throw badCell(column, "one of '" + String.join("', '", new TreeSet<>(words.keySet())) + "'");
    }
    return value;
  }

  private String cell(String column) {
    return row.getField(Objects.requireNonNull(columns.get(column))).strip();
  }

  private EmapException badCell(String column, String expected) {
    String text = cell(column);
    String quoted = text.length() > QUOTED ? text.substring(0, QUOTED) + "..." : text;
    return refusal(column + " is '" + quoted + "', not " + expected);
  }

  private EmapException refusal(String cause) {
    return new EmapException(file + ", line " + row.getStartingLineNumber() + ": " + cause);
  }
}
