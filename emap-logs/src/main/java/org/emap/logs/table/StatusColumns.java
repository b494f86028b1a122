package org.emap.logs.table;

import java.util.Set;
import org.emap.format.FixQuality;
import org.emap.logs.row.BadRecord;
import org.emap.logs.row.Qualities;
import org.emap.logs.row.Row;
import org.emap.logs.row.Tally;
import org.jspecify.annotations.Nullable;

/**
 * What a table's quality and status say of a row's position: how good it is, or that it is none.
 */
final class StatusColumns {
  private static final Set<String> NO_FIX =
      Set.of(
          "v",
          "void",
          "invalid",
          "none",
          "nofix",
          "notvalid",
          "false",
          "no",
          "n",
          "nosolution",
          "statusnofix");

  private final CellValues values;
  private final Tally tally;
  private final Dialect dialect;
  private final @Nullable Column quality;
  private final @Nullable Column status;
  private final boolean ros;
  private double firstStatus = Double.NaN;
  private boolean warnedOfCodes;

  StatusColumns(Layout layout, CellValues values, Tally tally) {
    this.values = values;
    this.tally = tally;
    dialect = layout.dialect();
    quality = layout.get(Role.QUALITY);
    status = layout.get(Role.STATUS);
    ros = status != null && Title.normalise(status.title()).endsWith("statusstatus");
  }

  /** Sets the row's quality; false, with a remark, if a column says that there is no fix. */
  boolean hasFix(Row row) throws BadRecord {
    if (status != null && !values.isEmpty(status) && !readStatus(status, row)) {
      tally.noFix(
          row.line,
          Tally.quote(status.title())
              + " says that there is no fix, so the position is left out (to keep it, give --columns status=)");
      return false;
    }
    if (quality != null && !values.isEmpty(quality) && !readQuality(quality, row)) {
      tally.noFix(row.line, "quality 0, or the like, is no fix, so the position is left out");
      return false;
    }
    return true;
  }

  private boolean readStatus(Column column, Row row) throws BadRecord {
    double code = values.number(column);
    if (Double.isNaN(code)) {
      String word = Title.normalise(values.text(column));
      row.quality = ofWord(word);
      return !NO_FIX.contains(word);
    }
    if (ros) {
      row.quality = Qualities.ofRos((int) code);
      return code != -1;
    }
    // A status of 0 is "all is well" as often as it is "no fix".
    if (code < 0 || (code == 0 && !column.doubtful())) {
      return false;
    }
    firstStatus = Double.isNaN(firstStatus) ? code : firstStatus;
    if (code != firstStatus && column.doubtful() && code * firstStatus == 0) {
      tally.warn(
          Tally.quote(column.title())
              + " is 0 in some rows, which are kept; if that means no fix, give --columns status="
              + (column.index() + 1));
    }
    return true;
  }

  private boolean readQuality(Column column, Row row) throws BadRecord {
    double code = values.number(column);
    if (Double.isNaN(code)) {
      String word = Title.normalise(values.text(column));
      row.quality = ofWord(word);
      if (row.quality == FixQuality.UNKNOWN && !word.equals("unknown") && !NO_FIX.contains(word)) {
        tally.remark(row.line, "the word for the quality is not known, and is left out");
      }
      return !NO_FIX.contains(word);
    }
    if (dialect == Dialect.INERTIAL_EXPLORER) {
      row.quality = Qualities.ofInertialExplorer((int) code);
      return true;
    }
    row.quality = Qualities.ofGga((int) code);
    if (!warnedOfCodes && !column.chosen()) {
      warnedOfCodes = true;
      tally.warn(
          Tally.quote(column.title())
              + " is read as in NMEA (1 single, 4 fixed, 5 float); if it is numbered otherwise, leave it out with --columns quality=");
    }
    return Qualities.isGgaFix((int) code);
  }

  private static FixQuality ofWord(String word) {
    return switch (word) {
      case "fixed", "rtkfixed", "rtkfix" -> FixQuality.FIXED;
      case "float", "rtkfloat", "ppp" -> FixQuality.FLOAT;
      case "differential", "dgps", "dgnss", "sbas" -> FixQuality.DIFFERENTIAL;
      case "single", "autonomous", "standalone" -> FixQuality.SINGLE;
      case "deadreckoning", "dr" -> FixQuality.DEAD_RECKONING;
      default -> FixQuality.UNKNOWN;
    };
  }
}
