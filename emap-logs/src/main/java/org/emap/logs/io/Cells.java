package org.emap.logs.io;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The trimmed cells of one row, as ranges of bytes; reused from row to row. A row with a quoted
 * cell goes to FastCSV. One without needs no grammar and is cut in place, which makes no garbage
 * and keeps a stray quote from swallowing the rest of the file.
 */
public final class Cells {
  /** The separator that stands for any run of spaces and tabs. */
  public static final char SPACES = ' ';

  private byte[] bytes = {};
  private int[] from = new int[32];
  private int[] to = new int[32];
  private int size;

  /** The cells of a text; none if a quote stays open. */
  public static Cells of(String text, char separator) {
    Cells cells = new Cells();
    cells.split(text, separator);
    return cells;
  }

  /** Cells with these texts. */
  public static Cells of(List<String> texts) {
    Cells cells = new Cells();
    cells.set(texts);
    return cells;
  }

  /** Cuts a text; false, with no cells, if a quote stays open. */
  public boolean split(String text, char separator) {
    byte[] encoded = text.getBytes(StandardCharsets.UTF_8);
    return split(encoded, 0, encoded.length, separator);
  }

  /** Cuts a range of bytes; false, with no cells, if a quote stays open. */
  public boolean split(byte[] line, int start, int end, char separator) {
    cut(line, start, end, separator);
    if (separator == SPACES) {
      dropEmpty();
    }
    for (int i = 0; i < size; i++) {
      if (from[i] < to[i] && line[from[i]] == '"') {
        return unquote(Lines.decode(line, start, end), separator);
      }
    }
    return true;
  }

  /** Cuts at every separator, even at each of several spaces, and takes no notice of quotes. */
  public void cut(byte[] line, int start, int end, char separator) {
    bytes = line;
    size = 0;
    byte wanted = (byte) separator;
    byte alike = separator == SPACES ? (byte) '\t' : wanted;
    int cell = start;
    for (int i = start; i < end; i++) {
      if (line[i] == wanted || line[i] == alike) {
        add(cell, i);
        cell = i + 1;
      }
    }
    add(cell, end);
  }

  private void add(int start, int end) {
    if (size == from.length) {
      from = Arrays.copyOf(from, 2 * size);
      to = Arrays.copyOf(to, 2 * size);
    }
    int first = start;
    int last = end;
    while (first < last && isBlank(bytes[first])) {
      first++;
    }
    while (first < last && isBlank(bytes[last - 1])) {
      last--;
    }
    from[size] = first;
    to[size++] = last;
  }

  /** Control characters too: files end in Ctrl-Z, or in zeros after a power cut. */
  private static boolean isBlank(byte character) {
    return (character & 0xff) <= ' ';
  }

  private void dropEmpty() {
    int kept = 0;
    for (int i = 0; i < size; i++) {
      from[kept] = from[i];
      to[kept] = to[i];
      kept += from[i] < to[i] ? 1 : 0;
    }
    size = kept;
  }

  private boolean unquote(String row, char separator) {
    List<String> texts;
    size = 0;
    try {
      texts =
          CsvReader.builder()
              .fieldSeparator(separator)
              .allowUnclosedQuote(false)
              .trimWhitespacesAroundQuotes(separator > ' ' && isPadded(row))
              .ofSingleCsvRecord(separator == SPACES ? row.strip().replaceAll("[ \t]+", " ") : row)
              .getFields();
    } catch (CsvParseException malformed) {
      return false;
    }
    set(texts);
    return true;
  }

  private void set(List<String> texts) {
    bytes = String.join("", texts).getBytes(StandardCharsets.UTF_8);
    int start = 0;
    for (String text : texts) {
      int end = Math.min(bytes.length, start + text.getBytes(StandardCharsets.UTF_8).length);
      add(start, end);
      start = end;
    }
  }

  /** Trimming takes FastCSV's slower parser, so it is asked for only where it is needed. */
  private static boolean isPadded(String row) {
    return row.contains(" \"") || row.contains("\" ");
  }

  /** Makes one cell of {@code count} cells, as of degrees, minutes and seconds. */
  public void join(int first, int count) {
    if (count > 1 && first + count <= size) {
      to[first] = to[first + count - 1];
      System.arraycopy(from, first + count, from, first + 1, size - first - count);
      System.arraycopy(to, first + count, to, first + 1, size - first - count);
      size -= count - 1;
    }
  }

  /** The number of cells. */
  public int size() {
    return size;
  }

  /** The number of cells up to the last that holds something. */
  public int filled() {
    int count = size;
    while (count > 0 && isEmpty(count - 1)) {
      count--;
    }
    return count;
  }

  /** True also of a cell past the end. */
  public boolean isEmpty(int cell) {
    return length(cell) == 0;
  }

  /** In bytes; 0 past the end. */
  public int length(int cell) {
    return cell < size ? to[cell] - from[cell] : 0;
  }

  /** The first byte, or 0 for an empty cell. */
  public char initial(int cell) {
    return isEmpty(cell) ? 0 : (char) (bytes[from[cell]] & 0xff);
  }

  /** Empty past the end. */
  public String text(int cell) {
    return isEmpty(cell) ? "" : Lines.decode(bytes, from[cell], to[cell]);
  }

  /** All cells. */
  public List<String> texts() {
    List<String> texts = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      texts.add(text(i));
    }
    return texts;
  }

  /** The cell as a number; NaN if it is empty or anything else. */
  public double number(int cell, NumberParser parser) {
    return isEmpty(cell) ? Double.NaN : parser.parse(bytes, from[cell], to[cell]);
  }
}
