package org.emap.logs;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.emap.format.EmapException;
import org.emap.logs.formats.Recognition;
import org.emap.logs.io.NotALog;
import org.emap.logs.row.Clock;
import org.emap.logs.row.GpsTime;
import org.emap.logs.row.MotionCheck;
import org.emap.logs.row.Odometer;
import org.emap.logs.row.Reading;
import org.emap.logs.row.Row;
import org.emap.logs.row.RowSource;
import org.emap.logs.row.Tally;
import org.emap.logs.row.TimeOrder;
import org.emap.logs.row.ValueCheck;
import org.emap.logs.row.WeekRollover;
import org.jspecify.annotations.Nullable;

/**
 * The valid records of one log in any format, in the order of the file. Nothing is filtered but
 * what is bad, and that is counted in the {@link #report}. Every failure is an {@link
 * EmapException}. A reader is for one thread; readers share nothing.
 */
public final class LogReader implements AutoCloseable {

  private final Reading reading;
  private final RowSource rows;
  private final Odometer odometer;
  private final OptionalInt gpsWeek;
  private final MotionCheck motion = new MotionCheck();
  private final Row scratch = new Row();
  private long records;
  private long positions;
  private int drives;
  private int drive;
  private boolean closed;

  private LogReader(RowSource raw, Reading reading, ReadOptions options) {
    this.reading = reading;
    Tally tally = reading.tally();
    RowSource valid = new WeekRollover(new ValueCheck(raw, tally), tally, options.gpsWeek());
    rows = new TimeOrder(valid, tally, reading.isLive(), reading.isTimeOptional());
    odometer = new Odometer(tally);
    gpsWeek = options.gpsWeek();
  }

  /**
   * Recognises the log's format and columns. A ROS bag is read through at once, other logs as their
   * records are asked for.
   *
   * @throws EmapException if it is missing, of no format that is read, or needs an option
   */
  public static LogReader open(LogSource source, ReadOptions options) {
    Reading reading = new Reading(source.name(), source.isLive());
    Recognition recognition =
        new Recognition(options.columns(), options.crs().orElse(null), options.topics(), reading);
    try {
      return new LogReader(source.open(recognition), reading, options);
    } catch (IOException e) {
      reading.close();
      throw EmapException.of(source.name(), e);
    } catch (RuntimeException e) {
      reading.close();
      throw e;
    }
  }

  /**
   * The next record; null at the end.
   *
   * @throws EmapException at the end of a log that had no usable record, or whose every position
   *     was bad or flagged as no fix
   * @throws IllegalStateException if the reader is closed
   */
  public @Nullable LogRecord next() {
    return next(scratch) ? new LogRecord(scratch.toSample(), scratch.heading) : null;
  }

  /** As {@link #next()}, without making garbage. */
  boolean next(Row row) {
    if (closed) {
      throw new IllegalStateException(reading.tally().name() + " is closed");
    }
    try {
      if (!rows.next(row)) {
        requireRecords();
        return false;
      }
    } catch (IOException e) {
      throw EmapException.of(reading.tally().name(), e);
    }
    drives += records++ == 0 || row.drive != drive ? 1 : 0;
    drive = row.drive;
    odometer.convert(row);
    boolean undated = row.clock == Clock.GPS_WEEK || row.clock == Clock.UNSTATED;
    if (gpsWeek.isPresent() && undated && row.time < 2.0 * GpsTime.WEEK) {
      row.time = GpsTime.toUtc(gpsWeek.getAsInt(), row.time);
      row.clock = Clock.UTC;
    }
    if (row.hasPosition()) {
      positions++;
      reading.coordinates().rounding().addDegrees(row.lat, row.lon);
    }
    motion.add(row);
    return true;
  }

  private void requireRecords() {
    Tally tally = reading.tally();
    if (records == 0) {
      String cause = "no usable record: " + reading.whyEmpty();
      throw tally.skipped() == 0 ? NotALog.refusal(tally.name(), cause) : tally.refusal(cause);
    }
    if (positions == 0 && !tally.lostPosition().isEmpty()) {
      throw tally.refusal("no record has a position: " + tally.lostPosition());
    }
  }

  /** What is known so far; complete once the end has been reached. */
  public LogReport report() {
    List<String> warnings = new ArrayList<>();
    for (String title : reading.missingColumns()) {
      warnings.add(
          reading.tally().name() + ": it has no column " + Tally.quote(title) + " for --columns");
    }
    warnings.addAll(reading.tally().warnings(records));
    for (String warning : motion.warnings()) {
      warnings.add(reading.tally().name() + ": " + warning);
    }
    return new LogReport(reading, records, drives, warnings);
  }

  MotionCheck motion() {
    return motion;
  }

  Reading reading() {
    return reading;
  }

  /** Closes the source. The report stays available, and closing again does nothing. */
  @Override
  public void close() {
    closed = true;
    reading.close();
  }
}
