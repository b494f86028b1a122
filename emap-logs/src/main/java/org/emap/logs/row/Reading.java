package org.emap.logs.row;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.emap.format.Crs;
import org.emap.format.LatLon;
import org.jspecify.annotations.Nullable;

/** What is learnt about one log as it is read, besides its rows. */
public final class Reading {
  private final Tally tally;
  private final boolean live;
  private final Rounding rounding = new Rounding();
  private final Set<String> missingColumns = new LinkedHashSet<>();
  private String format = "";
  private String layout = "";
  private String whyEmpty = "no row holds a position, a speed or a yaw rate";
  private boolean table;
  private boolean timeIsOptional;
  private boolean hasPositions = true;
  private @Nullable Crs crs;

  /**
   * Starts on a log.
   *
   * @param live whether it is still being written, so that waiting for more would stall the user
   */
  public Reading(String name, boolean live) {
    tally = new Tally(name);
    this.live = live;
  }

  /** Its faults and warnings. */
  public Tally tally() {
    return tally;
  }

  /** Whether a record must be passed on as soon as it has arrived. */
  public boolean isLive() {
    return live;
  }

  /** The grid of its coordinates. */
  public Rounding rounding() {
    return rounding;
  }

  /** Sets the format's name, and how the file uses it if there is a choice. */
  public void recognise(String format, String layout) {
    this.format = format;
    this.layout = layout;
  }

  /** The format's name. */
  public String format() {
    return format;
  }

  /** Which column was taken for what; empty for a format that leaves no choice. */
  public String layout() {
    return layout;
  }

  /** Sets what to say should the log turn out to have no record. */
  public void explainEmptiness(String why) {
    whyEmpty = why;
  }

  /** Why there is no record, as well as is known. */
  public String whyEmpty() {
    String fault = tally.commonestFault();
    return fault.isEmpty() ? whyEmpty : fault;
  }

  /** Says that the format orders its points itself, so that a bad time does not spoil one. */
  public void makeTimeOptional() {
    timeIsOptional = true;
  }

  /** See {@link #makeTimeOptional}. */
  public boolean isTimeOptional() {
    return timeIsOptional;
  }

  /** Says that the log is a table, which may be one of other sensors only. */
  public void recogniseTable(boolean withPositions) {
    table = true;
    hasPositions = withPositions;
  }

  /** Whether the user's choice of columns applies to it. */
  public boolean isTable() {
    return table;
  }

  /** False if it is known beforehand that no record has a position. */
  public boolean mayHavePositions() {
    return hasPositions;
  }

  /** The titles that the user named and this table does not have; the set can be changed. */
  public Set<String> missingColumns() {
    return missingColumns;
  }

  /**
   * Whether the user's system applies to values that stand where degrees belong. A grid may be
   * meant for other files of the survey, so what can be degrees stays degrees.
   */
  public static boolean fits(Crs system, double x, double y) {
    return system.isGeographic() || Math.min(Math.abs(x), Math.abs(y)) > 360;
  }

  /** Gives the row the position that has these coordinates in another system. */
  public void locate(Row row, Crs system, double x, double y) throws BadRecord {
    if (x == 0 && y == 0) {
      row.lat = 0;
      row.lon = 0;
      return;
    }
    if (crs == null) {
      CrsCheck.examine(system, x, y, tally);
    }
    LatLon at = system.toWgs84(x, y);
    if (Double.isNaN(at.lat() + at.lon())) {
      throw new BadRecord("the coordinates are not a position in " + system.name());
    }
    row.lat = at.lat();
    row.lon = at.lon();
    crs = crs == null ? system : crs;
    if (!system.isGeographic()) {
      rounding.addMetres(x, y);
    }
  }

  /** The system that positions were converted from. */
  public Optional<Crs> crs() {
    return Optional.ofNullable(crs);
  }
}
