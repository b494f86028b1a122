package org.emap.logs.table;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.emap.logs.io.Cells;
import org.emap.logs.row.BadRecord;
import org.emap.logs.row.Reading;
import org.emap.logs.row.Row;
import org.emap.logs.row.Sentinels;
import org.emap.logs.row.Tally;

/** Makes a row of the cells under a table's titles. */
final class CellReader {
  private final Layout layout;
  private final CellValues values;
  private final TimeColumns times;
  private final PositionColumns positions;
  private final StatusColumns status;
  private final Map<Role, Sentinels> sentinels = new EnumMap<>(Role.class);

  CellReader(Layout layout, Reading reading) {
    this.layout = layout;
    values = new CellValues(layout.titles().size());
    times = new TimeColumns(layout, values, reading.tally());
    positions = new PositionColumns(layout, values, reading);
    status = new StatusColumns(layout, values, reading.tally());
    for (Role role : List.of(Role.HEIGHT, Role.HEADING, Role.SIGMA, Role.SPEED, Role.YAW_RATE)) {
      Column column = layout.get(role);
      if (column != null) {
        sentinels.put(
            role,
            new Sentinels(
                Tally.quote(column.title()),
                role == Role.HEIGHT || role == Role.YAW_RATE,
                reading.tally()));
      }
    }
  }

  /** Fills the row; the last cell may have lost digits if {@code mayBeCut}. */
  void read(Cells cells, boolean mayBeCut, Row row) throws BadRecord {
    values.moveTo(cells, mayBeCut);
    row.height = value(Role.HEIGHT, row);
    row.heading = value(Role.HEADING, row);
    row.sigma = value(Role.SIGMA, row);
    row.speed = value(Role.SPEED, row);
    row.odometer = value(Role.ODOMETER, row);
    row.yawRate = value(Role.YAW_RATE, row);
    Column north = layout.get(Role.SIGMA_NORTH);
    Column east = layout.get(Role.SIGMA_EAST);
    if (north != null && east != null) {
      row.setSigma(deviation(north), deviation(east));
    }
    if (layout.get(Role.VELOCITY_NORTH) != null) {
      double northward = value(Role.VELOCITY_NORTH, row);
      double eastward = value(Role.VELOCITY_EAST, row);
      row.speed = Math.sqrt(northward * northward + eastward * eastward);
    }
    // What stands in the place of a position that is flagged as none need not be a number.
    if (status.hasFix(row)) {
      positions.read(cells, row);
    } else {
      row.dropPosition();
      row.heading = Double.NaN;
      row.speed = layout.hasWheelSpeed() || row.speed != 0 ? row.speed : Double.NaN;
    }
    times.read(row);
  }

  private double value(Role role, Row row) throws BadRecord {
    Column column = layout.get(role);
    double value = values.value(column);
    Sentinels none = sentinels.get(role);
    if (column == null || none == null || Double.isNaN(value)) {
      return value;
    }
    return Double.isNaN(none.filter(values.lastWritten(), row.line)) ? Double.NaN : value;
  }

  /** NaN if it is negative, which is how a missing one is written. */
  private double deviation(Column column) throws BadRecord {
    double value = values.value(column);
    return value < 0 ? Double.NaN : column.isVariance() ? Math.sqrt(value) : value;
  }
}
