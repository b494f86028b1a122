package org.emap.logs.table;

import java.io.IOException;
import org.emap.logs.row.BadRecord;
import org.emap.logs.row.Reading;
import org.emap.logs.row.Row;
import org.emap.logs.row.RowSource;
import org.emap.logs.row.Tally;

/** The records of a table. An empty cell is no sample; a cell of garbage spoils its whole row. */
final class TableReader implements RowSource {
  private final TableRows rows;
  private final CellReader cells;
  private final Tally tally;
  private final int lastNeeded;

  TableReader(TableRows rows, Layout layout, Reading reading) {
    this.rows = rows;
    cells = new CellReader(layout, reading);
    tally = reading.tally();
    lastNeeded = layout.lastIndex();
  }

  @Override
  public boolean next(Row row) throws IOException {
    while (rows.next()) {
      row.clear(rows.number());
      if (rows.isOfAnotherKind()) {
        tally.remark(
            row.line, "the row is of another kind than the titles describe, and is not used");
        continue;
      }
      try {
        cells.read(rows.aligned(lastNeeded), rows.mayBeCut(), row);
        rows.accept();
        return true;
      } catch (BadRecord fault) {
        if (!rows.isProse()) {
          tally.skip(row.line, fault);
        }
      }
    }
    return false;
  }
}
