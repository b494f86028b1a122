package org.emap.format.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.emap.format.Decimals;

/**
 * Writes a CSV table cell by cell, handing on whole rows that end in a line feed. The caller
 * flushes and closes the destination. A failure is an {@link UncheckedIOException}.
 */
public final class CsvRows {
  /** A cell that begins with one of these is a formula to a spreadsheet. */
  private static final String FORMULA_SIGNS = "=+-@\t\r";

  private final Appendable out;
  private final StringBuilder row = new StringBuilder();

  /** Starts a table with its header, whose names are given with commas between them. */
  public CsvRows(Appendable out, String header) {
    this.out = out;
    row.append(header).append(',');
    end();
  }

  /** A number with so many decimals; an empty cell if it is not finite. */
  public CsvRows number(double value, int decimals) {
    return number(value, decimals, decimals);
  }

  /** A number rounded to {@code most} decimals, with no trailing zero beyond the {@code fewest}. */
  public CsvRows number(double value, int fewest, int most) {
    Decimals.append(row, value, most);
    if (Double.isFinite(value)) {
      int decimals = most;
      for (; decimals > fewest && row.charAt(row.length() - 1) == '0'; decimals--) {
        row.setLength(row.length() - 1);
      }
      row.setLength(row.length() - (decimals == 0 && most > 0 ? 1 : 0));
    }
    return empty();
  }

  /** A whole number. */
  public CsvRows whole(long value) {
    row.append(value);
    return empty();
  }

  /** Text, quoted where it must be, and behind an apostrophe if a spreadsheet would run it. */
  public CsvRows text(String value) {
    String cell = isFormula(value) ? "'" + value : value;
    boolean quoted =
        cell.contains(",") || cell.contains("\"") || cell.contains("\n") || cell.contains("\r");
    row.append(quoted ? '"' + cell.replace("\"", "\"\"") + '"' : cell);
    return empty();
  }

  /** Whether a spreadsheet would run a cell with this text. */
  public static boolean isFormula(String text) {
    return !text.isEmpty() && FORMULA_SIGNS.indexOf(text.charAt(0)) >= 0;
  }

  /** A cell with nothing in it. */
  public CsvRows empty() {
    row.append(',');
    return this;
  }

  /** Ends a row of one or more cells. */
  public void end() {
    row.setCharAt(row.length() - 1, '\n');
    try {
      out.append(row);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    row.setLength(0);
  }
}
