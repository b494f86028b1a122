package org.emap.logs.table;

import org.emap.format.EmapException;
import org.emap.logs.row.BadRecord;
import org.emap.logs.row.GpsTime;
import org.emap.logs.row.Row;
import org.emap.logs.row.Tally;
import org.emap.logs.row.TimeText;
import org.jspecify.annotations.Nullable;

/** The day that a table's row names, in one cell or in several. */
final class DateColumns {
  private final Layout layout;
  private final CellValues values;
  private final Tally tally;
  private final @Nullable Column date;
  private String lastText = "";
  private double lastMidnight = Double.NaN;

  /** The column of dates is null if there is none, or if it serves as the time. */
  DateColumns(Layout layout, @Nullable Column date, CellValues values, Tally tally) {
    this.layout = layout;
    this.date = date;
    this.values = values;
    this.tally = tally;
  }

  boolean exist() {
    return date != null || layout.get(Role.YEAR) != null;
  }

  /** Unix time of the start of the row's day; NaN if the table or this row names none. */
  double midnight(Row row) throws BadRecord {
    if (date != null) {
      String text = values.text(date);
      if (!text.equals(lastText)) {
        lastMidnight = text.isEmpty() ? Double.NaN : parse(date, row).midnight();
        lastText = text;
      }
      return lastMidnight;
    }
    Column year = layout.get(Role.YEAR);
    if (year == null || values.isEmpty(year)) {
      return Double.NaN;
    }
    double day = values.value(layout.get(Role.DAY));
    double midnight =
        layout.get(Role.MONTH) == null
            ? TimeText.midnight((int) values.value(year), 1, 1) + (day - 1) * GpsTime.DAY
            : TimeText.midnight(
                (int) values.value(year), (int) values.value(layout.get(Role.MONTH)), (int) day);
    if (Double.isNaN(midnight)) {
      throw new BadRecord("the year, month and day are no date");
    }
    return midnight;
  }

  /**
   * As {@link #midnight}, but NaN also where the date is unclear, for a time that can do without.
   */
  double midnightIfClear(Row row) {
    try {
      return midnight(row);
    } catch (BadRecord | EmapException unclear) {
      lastText = values.text(date);
      lastMidnight = Double.NaN;
      return Double.NaN;
    }
  }

  /** The date, the time of day or both that a cell holds. */
  TimeText parse(Column column, Row row) throws BadRecord {
    String text = values.text(column);
    boolean isDate = column.equals(date);
    // Six digits are a date only by their title, as in "date (ddmmyy)".
    text = isDate && text.matches("\\d{6}") ? text.replaceAll("(..)(..)(..)", "$1/$2/$3") : text;
    try {
      TimeText parsed = TimeText.parse(text, order(column.unit()));
      if (parsed == null || (isDate && Double.isNaN(parsed.midnight()))) {
        throw values.notA(isDate ? "date" : "time", column);
      }
      return parsed;
    } catch (TimeText.AmbiguousDate e) {
      String role =
          isDate ? "date" : column.equals(layout.get(Role.GPS_TIME)) ? "gps_time" : "time";
      throw tally.refusal(
          row.line,
          "the order of day and month in "
              + Tally.quote(text)
              + " is unclear; give --columns '"
              + role
              + "[dmy]="
              + (column.index() + 1)
              + "', or mdy or ymd");
    }
  }

  private static TimeText.Order order(String unit) {
    if (unit.equals("dmy") || unit.startsWith("ddmm")) {
      return TimeText.Order.DMY;
    }
    if (unit.equals("mdy") || unit.startsWith("mmdd")) {
      return TimeText.Order.MDY;
    }
    return unit.equals("ymd") || unit.startsWith("yy")
        ? TimeText.Order.YMD
        : TimeText.Order.EVIDENT;
  }
}
