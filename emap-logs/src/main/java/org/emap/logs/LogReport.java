package org.emap.logs;

import java.util.List;
import java.util.Optional;
import org.emap.format.Crs;
import org.emap.logs.row.Reading;

/** How one log was understood, and what in it was not used. Immutable. */
public final class LogReport {
  private final String name;
  private final String format;
  private final String layout;
  private final long records;
  private final long skipped;
  private final int drives;
  private final double rounding;
  private final Optional<String> crs;
  private final List<String> warnings;

  LogReport(Reading reading, long records, int drives, List<String> warnings) {
    name = reading.tally().name();
    format = reading.format();
    layout = reading.layout();
    skipped = reading.tally().skipped();
    rounding = reading.coordinates().rounding().metres();
    crs = reading.coordinates().crs().map(Crs::name);
    this.records = records;
    this.drives = drives;
    this.warnings = List.copyOf(warnings);
  }

  /** The file as it was given, or the stream's name. */
  public String name() {
    return name;
  }

  /** The format's name, for people. */
  public String format() {
    return format;
  }

  /**
   * Which column or topic was taken for what and what was not used, for people; it may be empty.
   */
  public String layout() {
    return layout;
  }

  /** The number of records that gave a reading. */
  public long records() {
    return records;
  }

  /** The number of bad records. One with a bad fix and a good speed counts here and as read. */
  public long skipped() {
    return skipped;
  }

  /** The number of separate drives: segments, lines or restarts of the clock. */
  public int drives() {
    return drives;
  }

  /**
   * The step, in metres, of the grid that the coordinates were rounded to: 0.185 for four decimals
   * of a minute. It is 0 if they are finer than a millimetre, or too few to tell.
   */
  public double rounding() {
    return rounding;
  }

  /** The name of the system that positions were converted from, if they were. */
  public Optional<String> crs() {
    return crs;
  }

  /** What was skipped or assumed: one line each, which begins with the log's name. */
  public List<String> warnings() {
    return warnings;
  }
}
