package org.emap.logs.table;

import java.util.List;
import org.emap.logs.io.Cells;
import org.emap.logs.io.TextLine;
import org.emap.logs.row.BadRecord;
import org.emap.logs.row.Reading;
import org.emap.logs.row.Row;

/**
 * Reads the properties of a GIS feature as the columns of a table, whose position is already known.
 */
public final class PropertyReader {
  private final CellReader cells;

  /** For features with these properties. */
  public PropertyReader(List<String> names, ColumnChoices choices, Reading reading) {
    Header header =
        Header.of(new TextLine("", 1, true), ',', names.stream().map(Title::of).toList(), choices);
    reading.missingColumns().clear();
    Layout layout = Layout.ofProperties(header, choices, reading);
    reading.recognise(reading.format(), layout.describe());
    cells = new CellReader(layout, reading);
  }

  /** Gives the row what the values say, which are in the order of the names. */
  public void read(List<String> values, Row row) throws BadRecord {
    cells.read(Cells.of(values), false, row);
  }
}
