package org.emap.logs.track;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.emap.format.EmapException;
import org.emap.format.LatLon;
import org.emap.logs.io.Cells;
import org.emap.logs.io.Input;
import org.emap.logs.io.Limits;
import org.emap.logs.io.Lines;
import org.emap.logs.io.NumberParser;
import org.emap.logs.io.Unpacked;
import org.emap.logs.row.Tally;

/**
 * Reads a track by the names of its columns. A score must not rest on guesses, so the first bad
 * cell refuses the file. A row without a position is a gap, and is scored as one.
 */
public final class TrackReader {
  private static final List<String> COLUMNS =
      List.of(
          "time lat lon heading segment station offset lane lanes mu_lo lppl lateral_pl along_pl case alarm gnss"
              .split(" "));

  private final Path file;
  private final Lines lines;
  private final Cells cells = new Cells();
  private final NumberParser parser = new NumberParser();
  private final Map<String, Integer> columns = new HashMap<>();
  private List<String> titles = List.of();
  private char separator;

  private TrackReader(Path file, Lines lines) {
    this.file = file;
    this.lines = lines;
  }

  /**
   * The rows of a track as the caller's values, at least one, in order of time.
   *
   * @throws EmapException if the file cannot be read or is no track
   */
  public static <T> List<T> read(Path file, Function<TrackRow, T> convert) {
    Consumer<String> cutOff =
        cause -> {
          throw new EmapException(file + ": " + cause);
        };
    try (Input raw = new Input(Files.newInputStream(file));
        Input bytes = Unpacked.ifPacked(raw, cutOff)) {
      Lines lines = new Lines(bytes.asText());
      TrackReader reader = new TrackReader(file, lines);
      List<T> track = reader.findHeader() ? reader.all(convert) : List.of();
      if (track.isEmpty()) {
        throw new EmapException(file + ": the track has no row with a position");
      }
      return track;
    } catch (IOException e) {
      throw EmapException.of(file, e);
    }
  }

  /** Reads on to the titles, past any notes above them; false if the file has no text. */
  private boolean findHeader() throws IOException {
    EmapException nearest = null;
    int fewestAbsent = Integer.MAX_VALUE;
    while (lines.number() < Limits.PREAMBLE_LINES && lines.next()) {
      // A spreadsheet may have saved the track with semicolons or tabs, and with decimal commas.
      String line = lines.line().text().toLowerCase(Locale.ROOT);
      separator = line.contains(";") ? ';' : line.contains("\t") ? '\t' : ',';
      titles = Cells.of(line, separator).texts();
      List<String> absent = COLUMNS.stream().filter(name -> !titles.contains(name)).toList();
      if (absent.isEmpty()) {
        COLUMNS.forEach(name -> columns.put(name, titles.indexOf(name)));
        return true;
      }
      if (absent.size() < fewestAbsent && !line.isBlank()) {
        fewestAbsent = absent.size();
        nearest = refusal("not a track of 'emap navigate': no column " + String.join(", ", absent));
      }
    }
    if (nearest != null) {
      throw nearest;
    }
    return false;
  }

  private <T> List<T> all(Function<TrackRow, T> convert) throws IOException {
    List<T> track = new ArrayList<>();
    double last = Double.NEGATIVE_INFINITY;
    while (lines.next()) {
      if (!cells.split(lines.bytes(), lines.from(), lines.to(), separator)) {
        throw refusal("a quote is not closed");
      }
      if (cells.size() != titles.size() && cells.filled() > 0) {
        throw refusal(cells.size() + " cells where the header has " + titles.size());
      }
      if (!cell("lat").isEmpty() || !cell("lon").isEmpty()) {
        TrackRow row = row();
        if (row.time() < last) {
          throw refusal("time runs backwards");
        }
        last = row.time();
        track.add(convert.apply(row));
      }
    }
    return track;
  }

  private TrackRow row() {
    boolean on = !cell("segment").isEmpty();
    return new TrackRow(
        number("time"),
        new LatLon(between("lat", -90, 90), between("lon", -180, 180)),
        cell("heading").isEmpty() ? Double.NaN : number("heading"),
        on ? whole("segment") : -1,
        on ? number("station") : 0,
        on ? number("offset") : 0,
        on ? whole("lane") : 0,
        on ? whole("lanes") : 0,
        on ? between("mu_lo", 0, 1) : 0,
        level("lppl"),
        level("lateral_pl"),
        level("along_pl"),
        choice("case", "a", "b", "c", "d"),
        flag("alarm"),
        choice("gnss", "", "rejected", "used"));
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

  private boolean flag(String column) {
    double value = parser.parse(cell(column));
    if (value != 0 && value != 1) {
      throw badCell(column, "one of '0', '1'");
    }
    return value == 1;
  }

  private double between(String column, int least, int most) {
    double value = number(column);
    if (value < least || value > most) {
      throw badCell(column, "from " + least + " to " + most);
    }
    return value;
  }

  private double number(String column) {
    double value = parser.parse(cell(column));
    if (Double.isNaN(value)) {
      throw badCell(
          column, cell(column).matches("NaN|-?Infinity") ? "a finite number" : "a number");
    }
    return value;
  }

  private String choice(String column, String... words) {
    String word = cell(column).toLowerCase(Locale.ROOT);
    if (!Arrays.asList(words).contains(word)) {
      throw badCell(column, "one of '" + String.join("', '", words) + "'");
    }
    return word;
  }

  /** R writes NA where a cell was empty. */
  private String cell(String column) {
    String text = cells.text(Objects.requireNonNull(columns.get(column)));
    return text.equals("NA") ? "" : text;
  }

  private EmapException badCell(String column, String expected) {
    return refusal(column + " is " + Tally.quote(cell(column)) + ", not " + expected);
  }

  private EmapException refusal(String cause) {
    return new EmapException(file + ", line " + lines.number() + ": " + cause);
  }
}
