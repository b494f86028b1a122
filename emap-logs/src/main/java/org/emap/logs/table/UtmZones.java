package org.emap.logs.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.emap.format.Crs;
import org.emap.logs.io.Cells;
import org.emap.logs.row.BadRecord;
import org.emap.logs.row.Tally;

/**
 * Follows a table's column of UTM zones. Loggers change the zone at its border, and the next
 * eastings are as valid in the old one, only some hundred kilometres away.
 */
final class UtmZones {
  private static final List<String> TITLES = List.of("zone", "utmzone", "zonenumber", "gridzone");
  private static final Pattern PARAMETER = Pattern.compile("(?<=\\+zone=)\\d+");

  /** The letter is ignored: S may be the southern hemisphere or a band in the northern. */
  private static final Pattern CELL = Pattern.compile("0?([1-9]|[1-5]\\d|60) ?[A-Za-z]{0,5}");

  private final int column;
  private final Tally tally;
  private final Map<String, Crs> byZone = new HashMap<>();

  UtmZones(List<Title> titles, Tally tally) {
    this.tally = tally;
    int found = titles.size() - 1;
    while (found >= 0 && !TITLES.contains(Title.normalise(titles.get(found).text()))) {
      found--;
    }
    column = found;
  }

  /** The user's system, moved to the row's zone if it is UTM and the table has such a column. */
  Crs of(Cells row, Crs given) throws BadRecord {
    if (column < 0 || row.isEmpty(column)) {
      return given;
    }
    Matcher parameter = PARAMETER.matcher(given.projString());
    if (!parameter.find()) {
      return given;
    }
    Matcher cell = CELL.matcher(row.text(column).strip());
    if (!cell.matches()) {
      throw new BadRecord("the zone is not one of UTM", row.text(column));
    }
    String zone = cell.group(1);
    if (zone.equals(parameter.group())) {
      return given;
    }
    if (!byZone.containsKey(zone)) {
      tally.warn("rows that name zone " + zone + " are read in it, not in that of " + given.name());
    }
    return byZone.computeIfAbsent(zone, key -> Crs.parse(parameter.replaceFirst(key)));
  }
}
