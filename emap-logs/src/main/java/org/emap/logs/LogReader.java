package org.emap.logs;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.emap.format.EmapException;
import org.emap.logs.formats.Recognition;
import org.emap.logs.io.Gunzip;
import org.emap.logs.io.Input;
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
import org.jspecify.annotations.Nullable;

/**
 * The valid records of one log in any format, in the order of the file. Nothing is filtered but
 * what is bad, and that is counted in the {@link #report}. Every failure is an {@link
 * EmapException}. A reader is for one thread; readers share nothing.
 */
public final class LogReader implements AutoCloseable {
  private final Input input;
  private final Reading reading;
  private final RowSource rows;
  private final Odometer odometer;
  private final OptionalInt gpsWeek;
  private final MotionCheck motion = new MotionCheck();
  private final Row scratch = new Row();
  private long records;
  private int drives;
  private int drive;

  private LogReader(Input input, Reading reading, ReadOptions options) throws IOException {
    this.input = input;
    this.reading = reading;
    Tally tally = reading.tally();
    RowSource raw = Recognition.open(input, options.columns(), options.crs().orElse(null), reading);
    rows =
        new TimeOrder(
            new ValueCheck(raw, tally), tally, reading.isLive(), reading.isTimeOptional());
    odometer = new Odometer(tally);
    gpsWeek = options.gpsWeek();
  }

  /** Recognises the log's format and columns, or refuses it. */
  public static LogReader open(LogSource source, ReadOptions options) {
    Reading reading = new Reading(source.name(), source.isLive());
    Input input = null;
    try {
      input = new Input(source.open());
      input = Gunzip.ifPacked(input, () -> reading.tally().warn("the gzip data is cut off"));
      LogReader reader = new LogReader(input, reading, options);
      input = null;
      return reader;
    } catch (IOException e) {
      throw EmapException.of(source.name(), e);
    } finally {
      close(input);
    }
  }

  /**
   * The next record; null at the end.
   *
   * @throws EmapException at the end of a log that had no usable record
   */
  public @Nullable LogRecord next() {
    return next(scratch) ? new LogRecord(scratch.toSample(), scratch.heading) : null;
  }

  /** As {@link #next()}, without making garbage. */
  boolean next(Row row) {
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
      reading.rounding().addDegrees(row.lat, row.lon);
    }
    motion.add(row);
    return true;
  }

  private void requireRecords() {
    if (records == 0) {

      Tally tally = reading.tally();
      String cause = "no usable record: " + reading.whyEmpty();
      throw tally.skipped() == 0 ? NotALog.refusal(tally.name(), cause) : tally.refusal(cause);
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

  @Override
  public void close() {
    close(input);
  }

  private static void close(@Nullable Input input) {
    try {
      if (input != null) {
        input.close();
      }
    } catch (IOException e) {
      // Nothing was written, so nothing can have been lost.
    }
  }
}
