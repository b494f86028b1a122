package org.emap.logs.row;

import java.io.IOException;
import java.util.OptionalInt;

/**
 * Puts dates into the right cycle of 1,024 GPS weeks. The satellites send only ten bits of the
 * week, so an old receiver dates its fixes 19.6 years too early.
 */
public final class WeekRollover implements RowSource {
  /** Seconds. */
  public static final double CYCLE = 1024.0 * GpsTime.WEEK;

  /** Unix time of 2010. Few logs are older, and every date that is a cycle short is. */
  private static final double SUSPECT = 1_262_304_000;

  private final RowSource source;
  private final Tally tally;
  private final OptionalInt week;
  private double last = Double.NaN;

  /** The rows of a source, in the cycle of this week if the user gave one. */
  public WeekRollover(RowSource source, Tally tally, OptionalInt week) {
    this.source = source;
    this.tally = tally;
    this.week = week;
  }

  @Override
  public boolean next(Row row) throws IOException {
    if (!source.next(row)) {
      return false;
    }
    if (row.clock == Clock.UTC && !Double.isNaN(row.time)) {
      double expected =
          Double.isNaN(last) && week.isPresent() ? GpsTime.toUtc(week.getAsInt(), 0) : last;
      double cycles = Math.rint((expected - row.time) / CYCLE);
      if (cycles > 0 && Math.abs(row.time + cycles * CYCLE - expected) < 2.0 * GpsTime.WEEK) {
        // The receiver knew today's leap seconds; a table of weeks was given those of long ago.
        double leaps =
            row.fromWeek
                ? GpsTime.leapSeconds(row.time) - GpsTime.leapSeconds(row.time + cycles * CYCLE)
                : 0;
        row.time = GpsTime.rounded(row.time + cycles * CYCLE + leaps);
        tally.remark(
            row.line, "the GPS week has rolled over, so the date was moved on by 1,024 weeks");
      } else if (cycles < 0 && Math.abs(row.time + cycles * CYCLE - last) < GpsTime.DAY) {
        tally.warn(
            "its date leaps by 1,024 weeks; to have the earlier records moved too, give --gps-week "
                + weekOf(row.time));
      } else if (Double.isNaN(last) && row.time > GpsTime.EPOCH && row.time < SUSPECT) {
        double later = row.time + CYCLE * Math.ceil((SUSPECT - row.time) / CYCLE);
        tally.warn(
            "it is dated "
                + GpsTime.date(row.time)
                + "; if that is wrong, its time has another epoch or its GPS week has rolled over"
                + " (--gps-week "
                + weekOf(later)
                + " makes it "
                + GpsTime.date(later)
                + ")");
      }
      last = row.time;
    }
    return true;
  }

  /** The GPS week of a Unix time. */
  public static long weekOf(double utc) {
    return GpsTime.weekNear(utc, GpsTime.WEEK / 2.0);
  }
}
