package org.emap.logs.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.emap.format.Crs;
import org.emap.logs.io.Cells;
import org.emap.logs.io.Lines;
import org.emap.logs.io.NotALog;
import org.emap.logs.io.TextLine;
import org.emap.logs.row.Reading;
import org.emap.logs.row.RowSource;
import org.jspecify.annotations.Nullable;

/**
 * Finds where a table begins below titles and reports: at a line that names at least two roles,
 * with values under them in a later line. It needs no line beyond that one.
 */
public final class TableSearch {
  /** Reports mention latitude and longitude too, so several lines stay in the running. */
  private static final int CANDIDATES = 4;

  /** Rows of numbers after which no titles are expected any more. */
  private static final int UNTITLED_ROWS = 100;

  private static final Pattern KIND = Pattern.compile("[#%/ ]*(\\$?[A-Za-z]\\w*)[,;\t]\\w+[,;\t]");

  private final ColumnChoices choices;
  private final List<TextLine> seen = new ArrayList<>();
  private final List<Header> candidates = new ArrayList<>();
  private @Nullable Header lastText;
  private @Nullable Header aboveNumbers;
  private int numberRows;
  private @Nullable Header found;
  private char separator;

  /** A search that also knows the titles that the user chose. */
  public TableSearch(ColumnChoices choices) {
    this.choices = choices;
  }

  /** Looks at the next line; true once more lines would not help. */
  public boolean offer(TextLine line) {
    seen.add(line);
    // Binary data, which may lie between NMEA sentences, would sooner or later spell x and y.
    if (line.text().isBlank() || line.text().chars().anyMatch(c -> c < '\t')) {
      return false;
    }
    boolean comment = TableRows.isCommentMark(line.text().stripLeading().charAt(0));
    if (!comment && fitsCandidate(line)) {
      return true;
    }
    char between = comment ? 0 : separatorOfNumbers(line);
    if (between == 0) {
      consider(Header.of(line, choices));
      return false;
    }
    aboveNumbers = numberRows++ == 0 ? lastText : aboveNumbers;
    if (choices.hasNumbers()) {
      int columns = Cells.of(line.text(), between).size();
      TextLine none = new TextLine("", line.number() - 1, true);
      Header untitled =
          Header.of(none, between, Collections.nCopies(columns, Title.of("")), choices);
      if (fits(untitled, line, between)) {
        return true;
      }
    }
    return numberRows >= UNTITLED_ROWS;
  }

  private void consider(Header header) {
    lastText = header;
    if (header.known().size() >= 2) {
      candidates.add(0, header);
      candidates.sort(Comparator.comparingInt(candidate -> -candidate.known().size()));
      candidates.subList(Math.min(CANDIDATES, candidates.size()), candidates.size()).clear();
    }
  }

  private boolean fitsCandidate(TextLine line) {
    for (Header header : candidates) {
      boolean spaced = line.text().indexOf(header.separator()) < 0;
      if (fits(header, line, spaced ? Cells.SPACES : header.separator())) {
        return true;
      }
    }
    return false;
  }

  private boolean fits(Header header, TextLine line, char between) {
    Cells cells = Cells.of(line.text(), between);
    int values = 0;
    for (int column : header.known()) {
      values += isValue(cells.text(column)) ? 1 : 0;
    }
    if (values < 2 || (between != header.separator() && cells.size() < header.titles().size())) {
      return false;
    }
    found = header;
    separator = between;
    return true;
  }

  /** The separator that makes a line mostly values; 0 if there is none. */
  private static char separatorOfNumbers(TextLine line) {
    for (char between : Header.SEPARATORS) {
      Cells cells = Cells.of(line.text(), between);
      int values = 0;
      int words = 0;
      for (String cell : cells.texts()) {
        values += isValue(cell) ? 1 : 0;
        words += cell.isEmpty() || isValue(cell) ? 0 : 1;
      }
      if (values >= 2 && values >= words) {
        return between;
      }
    }
    return 0;
  }

  /** Whether a cell begins as a number, a time or an angle does. */
  private static boolean isValue(String cell) {
    int i = 0;
    while (i < cell.length() && i < 2 && "+-−.,NSEW ".indexOf(cell.charAt(i)) >= 0) {
      i++;
    }
    return i < cell.length() && cell.charAt(i) >= '0' && cell.charAt(i) <= '9';
  }

  /** Whether titles with values under them were found. */
  public boolean foundTable() {
    return found != null;
  }

  /** Whether a table was found, or at least its titles or its numbers. */
  public boolean sawTable() {
    return found != null || numberRows > 0 || (!candidates.isEmpty() && isLastText());
  }

  private boolean isLastText() {
    return lastText != null && candidates.contains(lastText);
  }

  /** The rows of the table, read on from the lines that were offered. */
  public RowSource open(Lines lines, @Nullable Crs crs, Reading reading) {
    Header header = found;
    if (header == null) {
      header = candidates.isEmpty() ? null : candidates.get(0);
      if (header == null) {
        throw NotALog.refusal(reading.tally().name(), whyUnknown());
      }
      separator = header.separator();
    }
    int below = (int) (header.line().number() - seen.get(0).number()) + 1;
    List<TextLine> preamble = seen.subList(0, below);
    Dialect dialect = Dialect.of(preamble, header);
    dialect.checkDatum(preamble, reading.tally());
    if (below < seen.size() - 1 && isUnits(seen.get(below), header)) {
      header = header.withUnits(seen.get(below++).text());
    }
    lines.putBack(seen.subList(below, seen.size()));
    Layout layout = Layout.ofTable(header, choices, dialect, crs, reading);
    return new TableReader(
        new TableRows(lines, header, separator, dialect, kindsIn(preamble, header), reading),
        layout,
        reading);
  }

  /** The first words of the comments that are titles of other kinds of row, as in "# IMU,t,ax". */
  private static Set<String> kindsIn(List<TextLine> preamble, Header header) {
    Set<String> kinds = new HashSet<>();
    for (TextLine line : preamble) {
      Matcher kind = KIND.matcher(line.text());
      if (!line.equals(header.line()) && kind.lookingAt()) {
        kinds.add(kind.group(1));
      }
    }
    kinds.remove(header.titles().get(0).text());
    return kinds;
  }

  /** A line is a row of units if it gives at least one column a unit that suits it. */
  private static boolean isUnits(TextLine line, Header header) {
    List<Title> united = header.withUnits(line.text()).titles();
    for (int i = 0; i < united.size(); i++) {
      Title title = united.get(i);
      Role role = title.role();
      boolean gained = !title.unit().equals(header.titles().get(i).unit());
      if (gained && role != null && role.quantity().hasSuffix(title.unit())) {
        return true;
      }
    }
    return false;
  }

  private String whyUnknown() {
    Header titles = aboveNumbers;
    if (titles == null || titles.titles().size() < 2) {
      return "the columns have no titles; say what they are, as in --columns time=1,lat=2,lon=3";
    }
    return "line "
        + titles.line().number()
        + ": the columns "
        + titles.listed()
        + " are not known; say what they are, as in --columns time=TITLE,lat=TITLE,lon=TITLE";
  }
}
