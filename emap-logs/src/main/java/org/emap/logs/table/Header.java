package org.emap.logs.table;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.emap.logs.io.Cells;
import org.emap.logs.io.TextLine;
import org.emap.logs.row.Tally;

/**
 * A line read as the titles of a table.
 *
 * @param separator between the titles; some exports use spaces between the values all the same
 * @param known the columns, from 0, that have a role by their title or by the user's choice
 */
record Header(TextLine line, char separator, List<Title> titles, List<Integer> known) {
  static final List<Character> SEPARATORS = List.of('\t', ';', ',', '|', Cells.SPACES);

  private static final Pattern COMMENT_MARK = Pattern.compile("^\\s*(#+|%|//)");

  /** The reading of a line in which most columns have a role. */
  static Header of(TextLine line, ColumnChoices choices) {
    Header best = of(line, Cells.SPACES, List.of(), choices);
    Matcher mark = COMMENT_MARK.matcher(line.text());
    boolean commented = mark.find();
    for (char separator : SEPARATORS) {
      if (separator != Cells.SPACES && line.text().indexOf(separator) < 0) {
        continue;
      }
      // A lone # before a separator is the title of a column of row numbers.
      boolean isTitle =
          commented
              && separator != Cells.SPACES
              && line.text().startsWith(String.valueOf(separator), mark.end());
      String text = commented && !isTitle ? line.text().substring(mark.end()) : line.text();
      List<String> cells = Cells.of(text, separator).texts();
      List<String> texts = separator == Cells.SPACES ? joinWords(cells) : cells;
      List<Title> titles = new ArrayList<>();
      for (String title : texts) {
        titles.add(Title.of(title));
      }
      Header header = of(line, separator, titles, choices);
      // "Time (s);Speed (m/s)" must not be cut at its spaces, nor "a,b,lat long" at its space.
      boolean better =
          header.known.size() > best.known.size()
              && (separator != Cells.SPACES || best.known.size() < 2);
      if (better || (best.known.size() == header.known.size() && best.titles.size() < 2)) {
        best = header;
      }
    }
    return best;
  }

  static Header of(TextLine line, char separator, List<Title> titles, ColumnChoices choices) {
    List<Integer> known = new ArrayList<>();
    Set<Role> roles = EnumSet.noneOf(Role.class);
    for (ColumnChoices.Choice choice : choices.all()) {
      int index = choice.indexIn(titles);
      if (index >= 0 && roles.add(choice.role())) {
        known.add(index);
      }
    }
    for (int i = 0; i < titles.size(); i++) {
      Role role = titles.get(i).role();
      if (role != null && !role.isAuxiliary() && !known.contains(i) && roles.add(role)) {
        known.add(i);
      }
    }
    return new Header(line, separator, List.copyOf(titles), known);
  }

  /** Puts together again the titles that hold a space: "yaw rate", "Latitude (deg)". */
  private static List<String> joinWords(List<String> words) {
    List<String> titles = new ArrayList<>();
    for (String word : words) {
      String last = titles.isEmpty() ? "" : titles.get(titles.size() - 1);
      if (!last.isEmpty() && continues(last, word)) {
        titles.set(titles.size() - 1, last + " " + word);
      } else {
        titles.add(word);
      }
    }
    return titles;
  }

  private static boolean continues(String title, String word) {
    if (title.length() > Title.LONGEST) {
      return false;
    }
    boolean open =
        title.lastIndexOf('(') > title.lastIndexOf(')')
            || title.lastIndexOf('[') > title.lastIndexOf(']');
    if (open || word.startsWith("(") || word.startsWith("[")) {
      return true;
    }
    Title joined = Title.of(title + word);
    boolean bothStandAlone = Title.of(title).isMain() && Title.of(word).isMain();
    boolean bracketed = title.endsWith(")") || title.endsWith("]");
    return joined.role() != null
        && !bothStandAlone
        && !bracketed
        && !Title.normalise(word).isEmpty();
  }

  /** This header with the units that stand in the line below it. */
  Header withUnits(String below) {
    List<String> cells = Cells.of(below, separator).texts();
    List<Title> united = new ArrayList<>(titles);
    if (separator != Cells.SPACES && cells.size() > 1) {
      for (int i = 0; i < Math.min(cells.size(), titles.size()); i++) {
        united.set(i, titles.get(i).withUnit(cells.get(i)));
      }
      return new Header(line, separator, united, known);
    }
    List<String> units = new ArrayList<>();
    List<Integer> ends = new ArrayList<>();
    Matcher unit = Pattern.compile("\\([^()]*\\)|\\S+").matcher(below);
    while (unit.find()) {
      units.add(unit.group());
      ends.add(unit.end());
    }
    int[] titleEnds = titleEnds();
    int column = 0;
    for (int i = 0; i < units.size() && column < titles.size(); i++, column++) {
      // Where some columns have no unit, only its place tells which title a unit is under.
      while (titles.size() - column > units.size() - i
          && Math.abs(titleEnds[column + 1] - ends.get(i))
              < Math.abs(titleEnds[column] - ends.get(i))) {
        column++;
      }
      united.set(column, titles.get(column).withUnit(units.get(i)));
    }
    return new Header(line, separator, united, known);
  }

  private int[] titleEnds() {
    int[] ends = new int[titles.size()];
    int end = 0;
    for (int i = 0; i < ends.length; i++) {
      String text = titles.get(i).text();
      end = Math.max(end, line.text().indexOf(text, end)) + text.length();
      ends[i] = end;
    }
    return ends;
  }

  /** The titles for a message. */
  String listed() {
    return listed(titles);
  }

  /** The first of these titles for a message. */
  static String listed(List<Title> titles) {
    return Tally.quoteFirst(titles.stream().map(Title::text).toList());
  }
}
