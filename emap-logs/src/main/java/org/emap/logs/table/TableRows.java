package org.emap.logs.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.emap.logs.io.Cells;
import org.emap.logs.io.Lines;
import org.emap.logs.io.TextLine;
import org.emap.logs.row.BadRecord;
import org.emap.logs.row.Reading;

/** Cuts the lines below a header into one cell for each title. */
final class TableRows {
  /** Lines that a quoted note may run over before its quote counts as a stray one. */
  private static final int QUOTED_LINES = 20;

  private final Lines lines;
  private final Header header;
  private final char separator;
  private final Dialect dialect;
  private final Reading reading;
  private final Set<String> otherKinds;
  private final Cells cells = new Cells();

  /** The word that begins the rows that fit the titles; empty until one is seen. */
  private String kind = "";

  private final int columns;

  /** Words in each column of a table with spaces: three for degrees, minutes and seconds. */
  private final int[] words;

  private boolean wordsAreKnown;
  private boolean ragged;
  private long number;
  private boolean wellQuoted;

  TableRows(
      Lines lines,
      Header header,
      char separator,
      Dialect dialect,
      Set<String> otherKinds,
      Reading reading) {
    this.otherKinds = otherKinds;
    this.lines = lines;
    this.header = header;
    this.separator = separator;
    this.dialect = dialect;
    this.reading = reading;
    columns = header.titles().size();
    words = new int[columns];
  }

  /** Moves to the next row that is neither blank nor a comment; false at the end. */
  boolean next() throws IOException {
    while (lines.next()) {
      number = lines.number();
      wellQuoted = cells.split(lines.bytes(), lines.from(), lines.to(), separator) || runsOn();
      if (!wellQuoted || (cells.filled() > 0 && !isComment())) {
        return true;
      }
    }
    return false;
  }

  /** A spreadsheet's #N/A or #DIV/0! is a value that went missing. */
  private boolean isComment() {
    return isCommentMark(cells.initial(0)) && !cells.text(0).matches("#[A-Z/0]+[!?]|#N/A|#{3,}");
  }

  static boolean isCommentMark(char initial) {
    return initial == '#' || initial == '%' || initial == '/';
  }

  /** Joins the following lines if they close an open quote and make one whole row. */
  private boolean runsOn() throws IOException {
    StringBuilder row = new StringBuilder(lines.line().text());
    List<TextLine> taken = new ArrayList<>();
    while (!reading.isLive() && taken.size() < QUOTED_LINES && lines.next()) {
      TextLine more = lines.line();
      taken.add(more);
      row.append('\n').append(more.text());
      if (more.text().indexOf('"') >= 0 && cells.split(row.toString(), separator)) {
        if (cells.size() == columns) {
          return true;
        }
        break;
      }
    }
    lines.putBack(taken);
    return false;
  }

  /** The line on which the row begins. */
  long number() {
    return number;
  }

  /**
   * Whether the row is another sensor's, in a log whose rows begin with their kind. Its values
   * would stand under the wrong titles.
   */
  boolean isOfAnotherKind() {
    Title first = header.titles().get(0);
    if (dialect != Dialect.CSV
        || first.role() != null
        || !wellQuoted
        || cells.size() < 2
        || !(Character.isLetter(cells.initial(0)) || cells.initial(0) == '$')) {
      return false;
    }
    String word = cells.text(0);
    if (word.equals(first.text())) {
      kind = cells.text(1).equals(header.titles().get(1).text()) ? kind : word;
      return false;
    }
    if (otherKinds.contains(word) || (!kind.isEmpty() && kind.equals(first.text()))) {
      return true;
    }
    if (cells.size() == columns) {
      kind = word;
      return false;
    }
    // The names of single points have numbers in them.
    return !kind.isEmpty() && !word.equals(kind) && word.chars().noneMatch(Character::isDigit);
  }

  /** Whether the row may have been cut off within its last cell. */
  boolean mayBeCut() {
    return !lines.ended() || (cells.size() < columns && !ragged);
  }

  /** Notes that the row was good: if it was short, this writer leaves off empty cells. */
  void accept() {
    ragged |= cells.size() < columns;
  }

  /** The row's cells, of which those up to {@code lastNeeded} are under their titles. */
  Cells aligned(int lastNeeded) throws BadRecord {
    if (!wellQuoted) {
      throw new BadRecord("a quote is not closed");
    }
    if (separator == Cells.SPACES) {
      alignWords(lastNeeded);
    } else if (cells.size() > columns && cells.filled() > columns) {
      String hint = separator == ',' ? " (decimal commas need quotes or semicolons)" : "";
      throw new BadRecord("the row has more cells than the " + columns + " titles" + hint);
    } else if (cells.size() <= lastNeeded && !lines.ended()) {
      throw new BadRecord("the last line is cut off");
    }
    return cells;
  }

  private void alignWords(int lastNeeded) throws BadRecord {
    if (!wordsAreKnown) {
      countWords();
    }
    for (int i = 0; i < columns; i++) {
      cells.join(i, words[i]);
    }
    if (cells.size() == columns || (dialect != Dialect.CSV && cells.size() > lastNeeded)) {
      wordsAreKnown = true;
      return;
    }
    // One space between cells leaves two around an empty one.
    cells.cut(lines.bytes(), lines.from(), lines.to(), Cells.SPACES);
    if (cells.size() != columns || header.line().text().strip().contains("  ")) {
      throw new BadRecord(
          lines.ended()
              ? "the row does not have a value for each of the " + columns + " titles"
              : "the last line is cut off");
    }
  }

  private void countWords() {
    Arrays.fill(words, 1);
    int spare = cells.size() - columns;
    for (int column = 0, word = 0; column < columns; word += words[column++]) {
      Title title = header.titles().get(column);
      if (title.role() == Role.LAT || title.role() == Role.LON) {
        boolean sexagesimal =
            cells.text(word).matches("[-+NSEW]?\\d+")
                && cells.text(word + 1).matches("\\d\\d?")
                && (spare >= 2 || title.unit().equals("dms"));
        words[column] = sexagesimal ? 3 : 1;
        boolean hemisphere = cells.text(word + words[column]).matches("[NSEW]");
        words[column] += hemisphere && spare >= words[column] ? 1 : 0;
      } else if (spare > 0
          && cells.text(word).matches("\\d+[-/.]\\d+[-/.]\\d+")
          && cells.text(word + 1).contains(":")
          && !isTime(column + 1)) {
        words[column] = 2;
      }
      spare -= words[column] - 1;
    }
  }

  private boolean isTime(int column) {
    Role role = column < columns ? header.titles().get(column).role() : null;
    return role == Role.TIME || role == Role.GPS_TIME;
  }

  /**
   * Whether a row that could not be read is no record at all, but a vendor's prose. Refuses the
   * table if the row holds other titles, as the rows below it would be misread.
   */
  boolean isProse() {
    if (!wellQuoted) {
      return false;
    }
    TextLine line = lines.line();
    String text = line.text().strip();
    if (text.isEmpty() || Character.isDigit(text.charAt(0))) {
      return false;
    }
    if (dialect == Dialect.CSV && text.chars().noneMatch(Character::isDigit)) {
      Header again = Header.of(line, ColumnChoices.NONE);
      if (again.known().size() >= 2 && !meanings(again).equals(meanings(header))) {
        throw reading.tally().refusal(number, "a table with other columns begins; split the file");
      }
    }
    return dialect != Dialect.CSV && text.charAt(0) != '-';
  }

  private static List<String> meanings(Header titles) {
    return titles.titles().stream().map(title -> String.valueOf(title.role())).toList();
  }
}
