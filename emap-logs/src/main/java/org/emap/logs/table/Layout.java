package org.emap.logs.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.emap.format.Crs;
import org.emap.logs.io.NotALog;
import org.emap.logs.row.Reading;
import org.emap.logs.row.Tally;
import org.jspecify.annotations.Nullable;

/** Which column of a table is read for which role. What is unclear is refused or warned of. */
final class Layout {
  private static final Pattern WHEELS = Pattern.compile("(?i)wheel|veh|can");
  private static final Pattern FRACTION =
      Pattern.compile(
          "(?:.*(?:stamp|time|utc))?((?:nano|micro|milli)(?:sec|second)?s?|[num]secs?|[um]s)");
  private static final Pattern SECONDS = Pattern.compile("(utc|gps)?sec(ond)?s?(utc)?");
  private static final Pattern ABOVE_SEA = Pattern.compile("msl|ortho|sealevel");

  private final Header header;
  private final Dialect dialect;
  private final @Nullable Crs crs;
  private final Tally tally;
  private final Map<Role, Column> columns = new EnumMap<>(Role.class);
  private final Set<Role> chosen = EnumSet.noneOf(Role.class);

  /** Faults that matter only if their role turns out to be needed. */
  private final Map<Role, String> doubts = new EnumMap<>(Role.class);

  /** The layout of a table in a text file. */
  static Layout ofTable(
      Header header, ColumnChoices choices, Dialect dialect, @Nullable Crs crs, Reading reading) {
    Layout layout = new Layout(header, choices, dialect, crs, reading);
    layout.keepOnePosition();
    layout.settleDoubts();
    layout.requireReadings(reading);
    layout.warnOfGuesses(reading.mayHavePositions());
    reading.recognise(dialect.label(), layout.describe());
    return layout;
  }

  /** The layout of the properties of features, whose geometry is their position. */
  static Layout ofProperties(Header header, ColumnChoices choices, Reading reading) {
    Layout layout = new Layout(header, choices, Dialect.CSV, null, reading);
    layout.columns.keySet().removeAll(EnumSet.range(Role.LAT, Role.ECEF_Z));
    layout.settleDoubts();
    layout.warnOfGuesses(true);
    return layout;
  }

  private Layout(
      Header header, ColumnChoices choices, Dialect dialect, @Nullable Crs crs, Reading reading) {
    this.header = header;
    this.dialect = dialect;
    this.crs = crs;
    tally = reading.tally();
    for (ColumnChoices.Choice choice : choices.all()) {
      choose(choice, reading);
    }
    reading.recogniseTable();
    findSubsecond();
    for (Role role : Role.values()) {
      if (!chosen.contains(role) && !has(role)) {
        recognise(role);
      }
    }
    keepOneTime();
    keepPartsOfTime();
    keepOneOf(List.of(Role.SIGMA), List.of(Role.SIGMA_NORTH, Role.SIGMA_EAST));
    keepOneOf(List.of(Role.SPEED), List.of(Role.VELOCITY_NORTH, Role.VELOCITY_EAST));
    if (has(Role.ODOMETER) && chosen.contains(Role.ODOMETER) != chosen.contains(Role.SPEED)) {
      keepOneOf(List.of(Role.SPEED), List.of(Role.ODOMETER));
    }
  }

  @Nullable Column get(Role role) {
    return columns.get(role);
  }

  List<Title> titles() {
    return header.titles();
  }

  Dialect dialect() {
    return dialect;
  }

  /** The system that the user gave. */
  @Nullable Crs crs() {
    return crs;
  }

  /** The last column that is read, counted from 0. */
  int lastIndex() {
    int last = 0;
    for (Column column : columns.values()) {
      last = Math.max(last, column.index());
    }
    return last;
  }

  /** Whether the user named a column for the role, or said that it has none. */
  boolean isChosen(Role role) {
    return chosen.contains(role);
  }

  /** Whether the title of the speed says that it is the vehicle's own, and not the receiver's. */
  boolean hasWheelSpeed() {
    Column speed = get(Role.SPEED);
    return speed != null && (speed.chosen() || WHEELS.matcher(speed.title()).find());
  }

  private boolean has(Role role) {
    return columns.containsKey(role);
  }

  private void choose(ColumnChoices.Choice choice, Reading reading) {
    int index = choice.indexIn(header.titles());
    if (index >= 0) {
      String unit = choice.unit().isEmpty() ? header.titles().get(index).unit() : choice.unit();
      put(choice.role(), index, unit, choice.negated() ? -1 : 1, true);
    } else if (!choice.column().isEmpty()) {
      reading.missingColumns().add(choice.column());
      return;
    }
    chosen.add(choice.role());
  }

  private void recognise(Role role) {
    List<Integer> best = new ArrayList<>();
    int leastDoubt = Integer.MAX_VALUE;
    for (int i = 0; i < header.titles().size(); i++) {
      Title title = header.titles().get(i);
      if (title.role() == role && title.doubt() <= leastDoubt && !isUsed(i)) {
        if (title.doubt() < leastDoubt) {
          best.clear();
        }
        leastDoubt = title.doubt();
        best.add(i);
      }
    }
    // Each program numbers Q in its own way.
    boolean unknownScale =
        role == Role.QUALITY && leastDoubt >= Title.DOUBTFUL && dialect == Dialect.CSV;
    if (best.isEmpty() || unknownScale) {
      return;
    }
    int first = best.get(0);
    put(role, first, header.titles().get(first).unit(), 1, false);
    if (best.size() > 1 && dialect == Dialect.CSV) {
      String both = named(first) + " and " + named(best.get(1));
      String flag = "--columns " + role.label() + "=" + (first + 1);
      doubts.put(role, both + " could both be " + role.label() + "; choose, as in " + flag);
    }
  }

  private void put(Role role, int index, String unit, int sign, boolean byUser) {
    Title title = header.titles().get(index);
    String text = title.text().isEmpty() ? "column " + (index + 1) : title.text();
    boolean down = role == Role.YAW_RATE && !byUser && Title.normalise(text).contains("down");
    double factor = (down ? -1 : sign) * role.quantity().factor(unit);
    boolean doubtful = !byUser && title.doubt() >= Title.DOUBTFUL;
    columns.put(role, new Column(index, text, unit, factor, byUser, doubtful));
    if (Double.isNaN(factor)) {
      String flag = "--columns '" + role.label() + "[UNIT]=" + (index + 1) + "'";
      doubts.put(role, "the unit of " + named(index) + " is not known; give it with " + flag);
    }
  }

  String named(int index) {
    return Tally.quote(header.titles().get(index).text()) + " (column " + (index + 1) + ")";
  }

  boolean isUsed(int index) {
    for (Column column : columns.values()) {
      if (column.index() == index) {
        return true;
      }
    }
    return false;
  }

  private void keepOneTime() {
    Column time = get(Role.TIME);
    // A week makes GPS time a full date, and a vendor's GPS time is the one that it computed in.
    if (time == null || time.doubtful() || has(Role.GPS_WEEK) || dialect != Dialect.CSV) {
      keepOneOf(List.of(Role.GPS_TIME), List.of(Role.TIME));
    } else {
      keepOneOf(List.of(Role.TIME), List.of(Role.GPS_TIME));
    }
    if (!has(Role.TIME) && !has(Role.GPS_TIME)) {
      columns.remove(Role.GPS_WEEK);
    }
  }

  /**
   * A small unit of time right after the seconds is their fraction, as in stamp.secs, stamp.nsecs.
   */
  private void findSubsecond() {
    for (int i = 1; i < titles().size() && !chosen.contains(Role.SUBSECOND); i++) {
      Title before = titles().get(i - 1);
      Matcher fraction = FRACTION.matcher(Title.normalise(titles().get(i).text()));
      boolean afterSeconds =
          (before.role() == Role.TIME || before.role() == Role.GPS_TIME)
              && Quantity.TIME.factor(before.unit()) == 1;
      if (afterSeconds
          && fraction.matches()
          && !isUsed(i)
          && !titles().get(i).text().contains("/")
          && Quantity.TIME.hasSuffix(fraction.group(1))) {
        put(Role.SUBSECOND, i, fraction.group(1), 1, false);
      }
    }
  }

  /** Leaves out the parts of a date or a time that make no whole, or that another column has. */
  private void keepPartsOfTime() {
    Column time = has(Role.GPS_TIME) ? get(Role.GPS_TIME) : get(Role.TIME);
    boolean isSeconds =
        time != null
            && (chosen.contains(Role.HOUR)
                || SECONDS.matcher(Title.normalise(time.title())).matches());
    if (!has(Role.HOUR) || !has(Role.MINUTE) || !isSeconds) {
      columns.keySet().removeAll(List.of(Role.HOUR, Role.MINUTE));
    }
    Column day = get(Role.DAY);
    boolean ofYear = day != null && Title.normalise(day.title()).matches(".*(doy|dayofyear)");
    if (!has(Role.YEAR)
        || day == null
        || !(ofYear || has(Role.MONTH))
        || has(Role.DATE)
        || time == null) {
      columns.keySet().removeAll(List.of(Role.YEAR, Role.MONTH, Role.DAY));
    } else if (ofYear) {
      columns.remove(Role.MONTH);
    }
    Column fraction = get(Role.SUBSECOND);
    if (fraction != null
        && !fraction.chosen()
        && (time == null || time.index() != fraction.index() - 1)) {
      columns.remove(Role.SUBSECOND);
    }
  }

  private void keepOnePosition() {
    List<Role> degrees = List.of(Role.LAT, Role.LON);
    List<Role> grid = List.of(Role.EASTING, Role.NORTHING);
    boolean halfOfDegrees = has(Role.LAT) != has(Role.LON);
    keepOneOf(degrees, List.of(Role.ECEF_X, Role.ECEF_Y, Role.ECEF_Z), grid);
    if (!has(Role.LAT)) {
      columns.keySet().removeAll(List.of(Role.NORTH_SOUTH, Role.EAST_WEST));
    }
    Column east = get(Role.EASTING);
    if (halfOfDegrees && east == null && !has(Role.ECEF_X)) {
      throw tally.refusal(
          header.line().number(),
          "only one of latitude and longitude is among "
              + header.listed()
              + "; name both with --columns lat=TITLE,lon=TITLE");
    }
    if (east == null || crs != null) {
      return;
    }
    // The x and y of a log of other sensors are more likely axes than a grid.
    if (east.doubtful() && has(Role.YAW_RATE) && !has(Role.SIGMA) && !has(Role.SPEED)) {
      columns.keySet().removeAll(grid);
      return;
    }
    throw tally.refusal(
        header.line().number(),
        Tally.quote(east.title())
            + " is in a coordinate system that the file does not name; give it, as in"
            + " --crs EPSG:25832 (EPSG:4326 for longitude and latitude)");
  }

  /** Keeps the first complete group of columns, or the one that the user named. */
  @SafeVarargs
  private void keepOneOf(List<Role>... groups) {
    List<Role> kept = List.of();
    for (List<Role> group : groups) {
      boolean preferred = kept.isEmpty() || (isChosen(group) && !isChosen(kept));
      if (preferred && columns.keySet().containsAll(group)) {
        kept = group;
      }
    }
    for (List<Role> group : groups) {
      if (!group.equals(kept)) {
        columns.keySet().removeAll(group);
      }
    }
  }

  private boolean isChosen(List<Role> group) {
    return !Collections.disjoint(group, chosen);
  }

  private void settleDoubts() {
    for (Map.Entry<Role, String> doubt : doubts.entrySet()) {
      Role role = doubt.getKey();
      if (has(role) && !role.isIncidental()) {
        throw tally.refusal(header.line().number(), doubt.getValue());
      }
      if (columns.remove(role) != null) {
        tally.warn(role.label() + " is left out: " + doubt.getValue());
      }
    }
  }

  private void requireReadings(Reading reading) {
    boolean positions = has(Role.LAT) || has(Role.EASTING) || has(Role.ECEF_X);
    boolean sensors = has(Role.SPEED) || has(Role.ODOMETER) || has(Role.YAW_RATE);
    if (!positions && (!sensors || dialect != Dialect.CSV)) {
      String remedy =
          dialect == Dialect.CSV
              ? "name them with --columns lat=TITLE,lon=TITLE (or speed=TITLE, yaw_rate=TITLE)"
              : "export it again with them";
      throw NotALog.refusal(
          tally.name(),
          "line "
              + header.line().number()
              + ": the latitude and longitude columns are missing from "
              + header.listed()
              + "; "
              + remedy);
    }
    if (!positions) {
      reading.lackPositions();
      columns.remove(Role.STATUS);
      columns.remove(Role.QUALITY);
    }
  }

  private void warnOfGuesses(boolean placed) {
    Column gyro = get(Role.YAW_RATE);
    if (gyro != null && gyro.doubtful()) {
      tally.warn(
          Tally.quote(gyro.title())
              + " is read as the yaw rate, positive to the left; if its axis points down, give"
              + " --columns yaw_rate=-"
              + (gyro.index() + 1));
    }
    Column height = get(Role.HEIGHT);
    if (height != null && placed && ABOVE_SEA.matcher(Title.normalise(height.title())).find()) {
      tally.warn(
          Tally.quote(height.title())
              + " is above sea level, not above the ellipsoid as the heights of other logs are");
    }
    if (dialect == Dialect.CSV) {
      UnusedColumns.warn(this, placed, tally);
    }
  }

  String describe() {
    List<String> used = new ArrayList<>();
    for (Map.Entry<Role, Column> entry : columns.entrySet()) {
      String label = entry.getKey().label();
      String title = entry.getValue().title();
      used.add(label.equals(title) ? label : label + "=" + Tally.quote(title));
    }
    List<Title> unused = new ArrayList<>();
    for (int i = 0; i < header.titles().size(); i++) {
      if (!isUsed(i) && !header.titles().get(i).text().isEmpty()) {
        unused.add(header.titles().get(i));
      }
    }
    return String.join(", ", used)
        + (unused.isEmpty() ? "" : "; not used: " + Header.listed(unused));
  }
}
