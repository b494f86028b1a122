package org.emap.logs;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.emap.format.Crs;
import org.emap.format.EmapException;
import org.emap.logs.row.GpsTime;
import org.emap.logs.table.ColumnChoices;
import org.jspecify.annotations.Nullable;

/** What a file cannot say for itself. Immutable; the ordinary file needs none of it. */
public final class ReadOptions {
  private static final int NO_WEEK = -1;
  private static final ReadOptions DEFAULTS =
      new ReadOptions(null, ColumnChoices.NONE, NO_WEEK, List.of());

  private final @Nullable Crs crs;
  private final ColumnChoices columns;
  private final int gpsWeek;
  private final List<String> topics;

  private ReadOptions(@Nullable Crs crs, ColumnChoices columns, int gpsWeek, List<String> topics) {
    this.topics = topics;
    this.crs = crs;
    this.columns = columns;
    this.gpsWeek = gpsWeek;
  }

  /** Everything is taken from the file. */
  public static ReadOptions defaults() {
    return DEFAULTS;
  }

  /**
   * The system of eastings and northings or, if it is geographic, of latitudes and longitudes, in
   * tables and in GIS layers that name none. Other formats are in WGS 84 by definition.
   */
  public ReadOptions withCrs(Crs crs) {
    return new ReadOptions(Objects.requireNonNull(crs), columns, gpsWeek, topics);
  }

  /**
   * Names columns by title or by number from 1, as in {@code lat=B,speed[km/h]=4}. A minus before
   * the column changes its sign, and no column leaves the role unused.
   *
   * @throws EmapException for an unknown role or unit, or a role named twice
   */
  public ReadOptions withColumns(String columns) {
    return new ReadOptions(crs, ColumnChoices.parse(columns), gpsWeek, topics);
  }

  /**
   * Makes Unix time of seconds that have no date, by taking them as GPS time in this week. Dates
   * that are whole cycles of 1,024 weeks before it are moved to it.
   *
   * @param week counted from 1980 without rollover
   * @throws EmapException if it is not from 0 to 9999
   */
  public ReadOptions withGpsWeek(int week) {
    if (week < 0 || week > GpsTime.LAST_WEEK) {
      throw new EmapException("a GPS week is from 0 to " + GpsTime.LAST_WEEK + ", not " + week);
    }
    return new ReadOptions(crs, columns, week, topics);
  }

  /**
   * Names the topics of a ROS bag or the layer of a GeoPackage, where several would fit. With no
   * names the choice is left to the file; a name that a bag lacks is refused when the bag is
   * opened.
   */
  public ReadOptions withTopics(List<String> names) {
    return new ReadOptions(crs, columns, gpsWeek, List.copyOf(names));
  }

  /** See {@link #withCrs}. */
  public Optional<Crs> crs() {
    return Optional.ofNullable(crs);
  }

  ColumnChoices columns() {
    return columns;
  }

  OptionalInt gpsWeek() {
    return gpsWeek == NO_WEEK ? OptionalInt.empty() : OptionalInt.of(gpsWeek);
  }

  List<String> topics() {
    return topics;
  }
}
