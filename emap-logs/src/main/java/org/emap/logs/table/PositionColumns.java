package org.emap.logs.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.emap.format.Crs;
import org.emap.logs.io.Cells;
import org.emap.logs.io.NumberParser;
import org.emap.logs.row.BadRecord;
import org.emap.logs.row.Coordinates;
import org.emap.logs.row.Ecef;
import org.emap.logs.row.Reading;
import org.emap.logs.row.Row;
import org.emap.logs.row.Sexagesimal;
import org.emap.logs.row.Tally;
import org.jspecify.annotations.Nullable;

/** Makes one position of a table's coordinates, and holds their titles against their values. */
final class PositionColumns {
  /** The US survey foot is 2 parts in a million longer than the foot. */
  private static final double FEET_APART = 1e-5;

  /** Decimals from which a number is written as finely as coordinates are. */
  private static final int FINE = 5;

  /** Degrees, about a kilometre, by which coordinates differ from row to row at most. */
  private static final double STEP = 0.01;

  /** Below this, in degrees or radians, a latitude is more likely that of a simulation. */
  private static final double NEAR_EQUATOR = 0.02;

  /**
   * An accelerometer at rest shows up to this, and little land lies within as many degrees of 0, 0.
   */
  private static final double NEAR_GRAVITY = 11;

  /** Rows in which two columns must look like coordinates before they are taken for some. */
  private static final int SAMPLED_ROWS = 3;

  private final Layout layout;
  private final CellValues values;
  private final Reading reading;
  private final Tally tally;
  private final UtmZones zones;
  private final @Nullable Crs crs;
  private final double gridUnit;
  private final boolean hasOtherSensors;
  private final NumberParser parser = new NumberParser();

  /** Of each unused column: its value in the first row, or NaN once it is unlike a coordinate. */
  private final double[] suspects;

  private int rows;

  PositionColumns(Layout layout, CellValues values, Reading reading) {
    this.layout = layout;
    this.values = values;
    this.reading = reading;
    tally = reading.tally();
    zones = new UtmZones(layout.titles(), tally);
    crs = layout.crs();
    gridUnit = crs == null ? 1 : unitOf(crs);
    hasOtherSensors =
        layout.get(Role.SPEED) != null
            || layout.get(Role.ODOMETER) != null
            || layout.get(Role.YAW_RATE) != null;
    suspects = new double[layout.titles().size()];
  }

  /** Gives the row its position, unless it has one from a geometry. */
  void read(Cells cells, Row row) throws BadRecord {
    if (row.hasPosition()) {
      return;
    }
    Column lat = layout.get(Role.LAT);
    Column lon = layout.get(Role.LON);
    Column east = layout.get(Role.EASTING);
    if (lat != null && lon != null) {
      readDegrees(lat, lon, cells, row);
    } else if (east != null) {
      row.lon = gridValue(Role.EASTING);
      row.lat = gridValue(Role.NORTHING);
    } else if (layout.get(Role.ECEF_X) != null) {
      new Ecef(value(Role.ECEF_X), value(Role.ECEF_Y), value(Role.ECEF_Z)).locate(row);
    } else if (rows < SAMPLED_ROWS && !layout.isChosen(Role.LAT)) {
      lookForCoordinates(cells);
    }
    if (crs != null
        && !Double.isNaN(row.lat + row.lon)
        && (east != null || (lat != null && Coordinates.fits(crs, row.lon, row.lat)))) {
      reading.coordinates().locate(row, zones.of(cells, crs), row.lon, row.lat);
    }
    if (row.hasPosition()) {
      return;
    }
    boolean spelt = !values.isEmpty(lat != null ? lat : east);
    if (!hasOtherSensors || (spelt && row.isEmpty())) {
      throw new BadRecord("the position is empty or not a number");
    }
    if (spelt) {
      tally.noFix(row.line, "a position of NaN or the like is read as no fix");
    }
  }

  private double value(Role role) throws BadRecord {
    return values.value(layout.get(role));
  }

  private void readDegrees(Column lat, Column lon, Cells cells, Row row) throws BadRecord {
    row.lat = values.coordinate(lat, 'N', 'S');
    boolean plain = !Double.isNaN(values.lastWritten());
    row.lon = values.coordinate(lon, 'E', 'W');
    double larger = Math.max(Math.abs(row.lat), Math.abs(row.lon));
    if (plain && larger > 0) {
      row.lat = unpack(lat, row.lat, larger, row.line);
      row.lon = unpack(lon, row.lon, larger, row.line);
      if (rows++ == 0
          && lat.unit().isEmpty()
          && !lat.chosen()
          && isFine(cells, lat.index())
          && Math.abs(row.lat) > NEAR_EQUATOR
          && Math.abs(row.lat) < Math.PI / 2
          && larger < Math.PI) {
        tally.warn(
            "it lies in the sea near 0, 0; if its angles are radians, give --columns 'lat[rad]="
                + (lat.index() + 1)
                + ",lon[rad]="
                + (lon.index() + 1)
                + "'");
      }
    }
    // A letter beside each coordinate is their hemisphere; one alone may be the way that the car
    // goes.
    boolean paired =
        isLetter(cells, lat.index() + 1, "NS") && isLetter(cells, lon.index() + 1, "EW");
    row.lat = withHemisphere(row.lat, lat, Role.NORTH_SOUTH, 'S', paired, cells) * lat.factor();
    row.lon = withHemisphere(row.lon, lon, Role.EAST_WEST, 'W', paired, cells) * lon.factor();
  }

  /** Whether the cell is a number that is written as finely as a coordinate. */
  private boolean isFine(Cells cells, int column) {
    return !Double.isNaN(cells.number(column, parser)) && parser.decimals() >= FINE;
  }

  /**
   * Degrees for a number that its title says to be packed; {@code larger} is of both coordinates.
   */
  private double unpack(Column column, double number, double larger, long line) {
    if (!column.isPacked() || Double.isNaN(number)) {
      return number;
    }
    boolean seconds = column.unit().endsWith("s");
    // 48.302880 and 483028.80 are both written for 48 degrees, 30 minutes and 28.8 seconds.
    double degrees =
        seconds
            ? Sexagesimal.unpackSeconds(larger > 360 ? number : number * 10_000)
            : Sexagesimal.unpack(number);
    if ((seconds && Double.isInfinite(degrees)) || (!seconds && larger <= 180)) {
      throw tally.refusal(
          line,
          Tally.quote(column.title())
              + " is titled as degrees and minutes, but "
              + number
              + " is none; if it is decimal degrees, give --columns 'lat[deg]=COLUMN,lon[deg]=COLUMN'");
    }
    return degrees;
  }

  private static boolean isLetter(Cells cells, int column, String letters) {
    return cells.length(column) == 1
        && letters.indexOf(Character.toUpperCase(cells.initial(column))) >= 0;
  }

  private double withHemisphere(
      double degrees, Column coordinate, Role role, char negative, boolean paired, Cells cells) {
    Column side = layout.get(role);
    int column = side == null ? coordinate.index() + 1 : side.index();
    boolean says =
        side == null
            ? isLetter(cells, column, String.valueOf(negative))
            : Character.toUpperCase(cells.initial(column)) == negative;
    if (says && side == null && (!paired || layout.isChosen(role))) {
      if (degrees > 0 && !layout.isChosen(role)) {
        tally.warn(
            "the "
                + negative
                + " in column "
                + (column + 1)
                + " is not read as a hemisphere; if it is one, give --columns "
                + role.label()
                + "="
                + (column + 1));
      }
      return degrees;
    }
    return says ? -Math.abs(degrees) : degrees;
  }

  /**
   * A table whose coordinates have titles that we do not know would pass for one of other sensors.
   */
  private void lookForCoordinates(Cells cells) {
    for (int i = 0; i < suspects.length; i++) {
      double number = isFine(cells, i) && !layout.isUsed(i) ? cells.number(i, parser) : Double.NaN;
      suspects[i] = rows == 0 ? number : suspects[i];
      if (!(Math.abs(number - suspects[i]) < STEP
          && Math.abs(number) <= 180
          && Math.abs(number) > STEP)) {
        suspects[i] = Double.NaN;
      }
    }
    rows++;
    for (int i = 1; rows == SAMPLED_ROWS && i < suspects.length; i++) {
      double smaller = Math.min(Math.abs(suspects[i - 1]), Math.abs(suspects[i]));
      double larger = Math.max(Math.abs(suspects[i - 1]), Math.abs(suspects[i]));
      if (smaller <= 90 && larger > NEAR_GRAVITY) {
        tally.losePosition(
            "columns "
                + i
                + " and "
                + (i + 1)
                + " look like coordinates; name them with --columns lat=TITLE,lon=TITLE, or give lat= if they are none");
      }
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
        ? Quantity.LENGTH.factor(Title.normalise(unit.group(2)))
        : new NumberParser().parse(unit.group(2));
  }
}
