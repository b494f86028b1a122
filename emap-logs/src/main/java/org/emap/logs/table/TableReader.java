package org.emap.logs.table;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.emap.format.Crs;
import org.emap.format.FixQuality;
import org.emap.logs.io.Cells;
import org.emap.logs.io.NumberParser;
import org.emap.logs.row.BadRecord;
import org.emap.logs.row.Ecef;
import org.emap.logs.row.Qualities;
import org.emap.logs.row.Reading;
import org.emap.logs.row.Row;
import org.emap.logs.row.RowSource;
import org.emap.logs.row.Tally;
import org.jspecify.annotations.Nullable;

/** The records of a table. An empty cell is no sample; a cell of garbage spoils its whole row. */
final class TableReader implements RowSource {
  /** The US survey foot is 2 parts in a million longer than the foot. */
  private static final double FEET_APART = 1e-5;

  private final TableRows rows;
  private final Layout layout;
  private final Reading reading;
  private final Tally tally;
  private final CellValues values;
  private final TimeColumns times;
  private final UtmZones zones;
  private final int lastNeeded;
  private final @Nullable Crs crs;
  private final double gridUnit;
  private final boolean hasOtherSensors;
  private boolean warnedOfCodes;

  TableReader(TableRows rows, Layout layout, Reading reading) {
    this.rows = rows;
    this.layout = layout;
    this.reading = reading;
    tally = reading.tally();
    values = new CellValues(rows.columns());
    times = new TimeColumns(layout, values, tally);
    zones = new UtmZones(layout.titles(), tally);
    lastNeeded = layout.lastIndex();
    crs = layout.crs();
    gridUnit = crs == null ? 1 : unitOf(crs);
    hasOtherSensors =
        layout.get(Role.SPEED) != null
            || layout.get(Role.ODOMETER) != null
            || layout.get(Role.YAW_RATE) != null;
  }

  @Override
  public boolean next(Row row) throws IOException {
    while (rows.next()) {
      row.clear(rows.number());
      try {
        Cells cells = rows.aligned(lastNeeded);
        values.moveTo(cells, rows.mayBeCut());
        read(cells, row);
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

  private void read(Cells cells, Row row) throws BadRecord {
    row.height = value(Role.HEIGHT);
    row.heading = value(Role.HEADING);
    row.sigma = value(Role.SIGMA);
    row.speed = value(Role.SPEED);
    row.odometer = value(Role.ODOMETER);
    row.yawRate = value(Role.YAW_RATE);
    if (layout.get(Role.SIGMA_NORTH) != null) {
      row.setSigma(value(Role.SIGMA_NORTH), value(Role.SIGMA_EAST));
    }
    if (layout.get(Role.VELOCITY_NORTH) != null) {
      double north = value(Role.VELOCITY_NORTH);
      double east = value(Role.VELOCITY_EAST);
      row.speed = Math.sqrt(north * north + east * east);
    }
    readPosition(cells, row);
    times.read(row);
    Column quality = layout.get(Role.QUALITY);
    if (quality != null && !values.isEmpty(quality) && row.hasPosition()) {
      readQuality(quality, row);
    }
  }

  private double value(Role role) throws BadRecord {
    return values.value(layout.get(role));
  }

  private void readPosition(Cells cells, Row row) throws BadRecord {
    Column lat = layout.get(Role.LAT);
    Column lon = layout.get(Role.LON);
    Column east = layout.get(Role.EASTING);
    if (lat != null && lon != null) {
      row.lat = values.coordinate(lat, 'N', 'S');
      row.lon = values.coordinate(lon, 'E', 'W');
    } else if (east != null) {
      row.lon = gridValue(Role.EASTING);
      row.lat = gridValue(Role.NORTHING);
    } else if (layout.get(Role.ECEF_X) != null) {
      new Ecef(value(Role.ECEF_X), value(Role.ECEF_Y), value(Role.ECEF_Z)).locate(row);
    }
    if (crs != null
        && !Double.isNaN(row.lat + row.lon)
        && (east != null || (lat != null && Reading.fits(crs, row.lon, row.lat)))) {
      reading.locate(row, zones.of(cells, crs), row.lon, row.lat);
    }
    if (row.hasPosition()) {
      return;
    }
    boolean spelt = !values.isEmpty(lat != null ? lat : east);
    if (!hasOtherSensors || (spelt && row.isEmpty())) {
      throw new BadRecord("the position is empty or not a number");
    }
    if (spelt) {
      tally.remark(row.line, "a position of NaN or the like is read as no fix");
    }
  }

  /** In the grid's own unit, which a title without a unit is taken to have. */
  private double gridValue(Role role) throws BadRecord {
    Column column = layout.get(role);
    double value = values.value(column);
    if (column == null || column.unit().isEmpty() || gridUnit == 1) {
      return value;
    }
    // "ft" is written for both feet, which lie metres apart at the size of a state plane.
    boolean sameUnit = Math.abs(Math.abs(column.factor()) / gridUnit - 1) < FEET_APART;
    return value / (sameUnit ? Math.abs(column.factor()) : gridUnit);
  }

  /** Metres in a unit of the grid. */
  private static double unitOf(Crs grid) {
    Matcher unit = Pattern.compile("\\+(units|to_meter)=(\\S+)").matcher(grid.projString());
    if (!unit.find()) {
      return 1;
    }
    return unit.group(1).equals("units")
        ? Quantity.LENGTH.factor(Title.squash(unit.group(2)))
        : new NumberParser().parse(unit.group(2));
  }

  private void readQuality(Column column, Row row) throws BadRecord {
    double code = values.number(column);
    if (Double.isNaN(code)) {
      row.quality = ofWord(Title.squash(values.text(column)), row);
    } else if (layout.dialect() == Dialect.INERTIAL_EXPLORER) {
      row.quality = Qualities.ofInertialExplorer((int) code);
    } else {
      row.quality = Qualities.ofGga((int) code);
      if (code == 0) {
        tally.remark(row.line, "quality 0 is no fix, so the position is left out");
        row.dropPosition();
      }
      if (!warnedOfCodes && !column.chosen()) {
        warnedOfCodes = true;
        tally.warn(
            Tally.quote(column.title())
                + " is read as in NMEA (1 single, 4 fixed, 5 float); if it is numbered otherwise,"
                + " leave it out with --columns quality=");
      }
    }
  }

  private FixQuality ofWord(String word, Row row) {
    return switch (word) {
      case "fixed", "rtkfixed", "rtkfix" -> FixQuality.FIXED;
      case "float", "rtkfloat", "ppp" -> FixQuality.FLOAT;
      case "differential", "dgps", "dgnss", "sbas" -> FixQuality.DIFFERENTIAL;
      case "single", "autonomous", "standalone" -> FixQuality.SINGLE;
      case "deadreckoning", "dr" -> FixQuality.DEAD_RECKONING;
      case "unknown" -> FixQuality.UNKNOWN;
      default -> {
        tally.remark(row.line, "the word for the quality is not known, and is left out");
        yield FixQuality.UNKNOWN;
      }
    };
  }
}
