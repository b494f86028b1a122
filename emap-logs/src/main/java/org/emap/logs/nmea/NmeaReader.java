package org.emap.logs.nmea;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import org.emap.logs.io.Lines;
import org.emap.logs.row.Clock;
import org.emap.logs.row.GpsTime;
import org.emap.logs.row.Reading;
import org.emap.logs.row.Row;
import org.emap.logs.row.RowSource;

/**
 * NMEA 0183, a row for each epoch with a fix. GGA has no date, so the first epochs wait for an RMC
 * or a ZDA; if none comes, the whole log is timed in seconds of the UTC day.
 */
public final class NmeaReader implements RowSource {
  /** Epochs of a file that wait for a date: nearly three hours at 10 Hz, in 11 MB. */
  private static final int MOST_WAITING = 100_000;

  /** Seconds that a live stream waits: a receiver that sends dates does so once a second. */
  private static final double LIVE_WAIT = 1;

  private final NmeaCalendar calendar = new NmeaCalendar();
  private final Deque<Row> waiting = new ArrayDeque<>();
  private final NmeaEpochs epochs;
  private final Reading reading;
  private boolean undated;

  /** Reads these lines. */
  public NmeaReader(Lines lines, Reading reading) {
    this.reading = reading;
    epochs = new NmeaEpochs(lines, calendar, reading);
    reading.recognise("NMEA 0183", "");
    reading.explainEmptiness("no intact GGA, GNS, RMC or GLL sentence reports a fix");
  }

  /** Whether the current line holds a sentence. */
  public static boolean isIn(Lines lines) {
    return NmeaSentences.isIn(lines);
  }

  @Override
  public boolean next(Row row) throws IOException {
    while (waiting.isEmpty() || (!isDated() && !undated)) {
      Row epoch = epochs.next();
      if (epoch != null) {
        waiting.add(epoch);
      } else if (waiting.isEmpty()) {
        return false;
      }
      if (!isDated() && !undated && (epoch == null || hasWaitedEnough())) {
        undated = true;
        reading.tally().warn("no RMC or ZDA gives a date, so its time is seconds of the UTC day");
      }
    }
    row.set(waiting.remove());
    row.clock = undated ? Clock.UTC_DAY : Clock.UTC;
    row.time = GpsTime.rounded(row.time + (undated ? 0 : calendar.firstMidnight()));
    if (calendar.hasRolledOver()) {
      reading
          .tally()
          .warn("the GPS week of its RMC has rolled over, so the date of its ZDA is used");
    }
    return true;
  }

  private boolean isDated() {
    return !Double.isNaN(calendar.firstMidnight());
  }

  private boolean hasWaitedEnough() {
    double waited = waiting.getLast().time - waiting.getFirst().time;
    return waiting.size() >= MOST_WAITING || (reading.isLive() && !(waited < LIVE_WAIT));
  }
}
