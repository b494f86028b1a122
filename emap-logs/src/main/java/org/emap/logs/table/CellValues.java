package org.emap.logs.table;

import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.emap.logs.io.Cells;
import org.emap.logs.io.NumberParser;
import org.emap.logs.row.BadRecord;
import org.emap.logs.row.Sexagesimal;
import org.emap.logs.row.Tally;
import org.jspecify.annotations.Nullable;

/**
 * Numbers as people and spreadsheets write them in cells. The file's first decimal mark is
 * remembered, so that 1,234 in a file of decimal points is not taken for either of its meanings.
 */
final class CellValues {
  private static final Set<String> NONE =
      Set.of("nan", "-nan", "na", "n/a", "#n/a", "null", "none", "-", "--", "–", "—", "");
  private static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern GROUPED =
      Pattern.compile("[-+]?\\d{1,3}([., '’])\\d{3}(?:\\1\\d{3}){0,5}(?:(?!\\1)[.,]\\d+)?");

  private final NumberParser parser = new NumberParser();

  /** For each column, the fewest decimals it has had (characters, if it is sexagesimal). */
  private final int[] fewestDigits;

  private Cells cells = new Cells();
  private int doubtfulCell = -1;
  private char mark;
  private double lastWritten;

  CellValues(int columns) {
    fewestDigits = new int[columns];
    Arrays.fill(fewestDigits, Integer.MAX_VALUE);
  }

  /** Moves to a row, whose last cell may have lost digits if {@code mayBeCut}. */
  void moveTo(Cells row, boolean mayBeCut) {
    cells = row;
    doubtfulCell = mayBeCut ? row.size() - 1 : -1;
  }

  /** Whether the text is one of the usual ways to write that there is no value. */
  static boolean meansNone(String text) {
    return NONE.contains(plain(text).toLowerCase(Locale.ROOT));
  }

  /** Empty if there is no such column. */
  String text(@Nullable Column column) {
    return column == null ? "" : plain(cells.text(column.index()));
  }

  boolean isEmpty(@Nullable Column column) {
    return column == null || cells.isEmpty(column.index());
  }

  /** The value in seconds, degrees or SI; NaN if there is none. */
  double value(@Nullable Column column) throws BadRecord {
    if (column == null || cells.isEmpty(column.index())) {
      return Double.NaN;
    }
    double number = number(column);
    if (Double.isNaN(number) && !meansNone(text(column))) {
      throw notA("number", column);
    }
    return number * column.factor();
  }

  /** A latitude or longitude: a number as it is written, or degrees for a text; NaN if none. */
  double coordinate(Column column, char positive, char negative) throws BadRecord {
    if (cells.isEmpty(column.index())) {
      return Double.NaN;
    }
    double degrees = number(column);
    if (Double.isNaN(degrees) && !meansNone(text(column))) {
      degrees = Sexagesimal.parse(text(column), positive, negative);
      if (Double.isNaN(degrees)) {
        throw notA("coordinate", column);
      }
      requireWhole(column.index(), text(column).length());
    }
    return degrees;
  }

  /** What {@link #number} last returned. */
  double lastWritten() {
    return lastWritten;
  }

  /** The number as it is written, before any unit; NaN if the cell holds something else. */
  double number(Column column) throws BadRecord {
    int cell = column.index();
    double number = cells.number(cell, parser);
    if (Double.isNaN(number)) {
      number = formatted(text(column));
    }
    if (!Double.isNaN(number) && parser.mark() != mark && parser.mark() != 0) {
      if (mark == 0) {
        mark = parser.mark();
      } else if (THOUSANDS.matcher(text(column)).matches()) {
        throw new BadRecord(
            "points and commas are mixed, so it is unclear which marks thousands",
            cells.text(cell));
      }
    }
    if (!Double.isNaN(number)) {
      requireWhole(cell, parser.decimals());
    }
    lastWritten = number;
    return number;
  }

  /** 8.1 is a number, but not a whole one where every row above has 8.123456789. */
  private void requireWhole(int cell, int digits) throws BadRecord {
    if (digits < fewestDigits[cell]) {
      if (cell == doubtfulCell && fewestDigits[cell] != Integer.MAX_VALUE) {
        throw new BadRecord("the line seems cut off, as its last value is shorter than any above");
      }
      fewestDigits[cell] = digits;
    }
  }

  BadRecord notA(String what, Column column) {
    return new BadRecord(Tally.quote(column.title()) + " is not a " + what, text(column));
  }

  private double formatted(String text) {
    double plain = parser.parse(text);
    if (!Double.isNaN(plain)) {
      return plain;
    }
    Matcher grouped = GROUPED.matcher(text);
    return grouped.matches() ? parser.parse(text.replace(grouped.group(1), "")) : Double.NaN;
  }

  /** Without the typography and the text markers that spreadsheets add. */
  private static String plain(String cell) {
    String text = cell.replace('\u00a0', ' ').replace('\u202f', ' ').replace('−', '-').strip();
    if (text.length() > 2 && text.startsWith("=\"") && text.endsWith("\"")) {
      return text.substring(2, text.length() - 1);
    }
    return text.startsWith("'") ? text.substring(1) : text;
  }
}
