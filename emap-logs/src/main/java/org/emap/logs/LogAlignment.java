package org.emap.logs;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.emap.format.Decimals;
import org.emap.format.EmapException;
import org.emap.format.SensorSample;
import org.emap.logs.row.Clock;
import org.emap.logs.row.GpsTime;
import org.emap.logs.row.WeekRollover;

/**
 * Fits several logs of one drive together: one clock, times that overlap, and one source of speed.
 * Files are read through once beforehand, so that a mismatch is refused before any work is done.
 */
final class LogAlignment {
  /** Seconds between the parts of a log that a logger split, at most. */
  private static final double PAUSE = 60;

  /** Seconds that the parts of a split log may have in common. */
  private static final double SHARED_BY_PARTS = 2;

  /** Seconds within which both ends of two logs must differ by the leap seconds to be suspect. */
  private static final double LEAP_SLACK = 2;

  /** The share of the time with fixes that another sensor must cover to need no warning. */
  private static final double WELL_COVERED = 0.5;

  private final List<Coverage> spans = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  /** When one log runs, and which sensors it has. */
  private static final class Coverage {
    private final SensorFeed feed;
    private final String name;
    private Clock clock;
    private double first;
    private double last = Double.POSITIVE_INFINITY;
    private boolean fixes;
    private boolean speeds;

    Coverage(SensorFeed feed) {
      this.feed = feed;
      name = feed.reader().reading().tally().name();
      clock = feed.clock();
      first = feed.nextTime();
      note(Objects.requireNonNull(feed.peek()));
    }

    void note(SensorSample sample) {
      fixes |= !Double.isNaN(sample.lat());
      speeds |= !Double.isNaN(sample.speed());
    }

    void move(Clock to, DoubleUnaryOperator change) {
      feed.changeClock(change);
      clock = to;
      first = change.applyAsDouble(first);
      last = change.applyAsDouble(last);
    }

    boolean overlaps(Coverage other) {
      return first <= other.last && other.first <= last;
    }

    String describe() {
      String until = Double.isFinite(last) ? " to " + text(last) : "";
      return name + " runs from " + text(first) + until;
    }

    private String text(double time) {
      return clock == Clock.UTC
          ? Instant.ofEpochSecond(Math.round(time)).toString()
          : Decimals.format(time, 1) + " s";
    }
  }

  private LogAlignment() {}

  /**
   * Adjusts the feeds, which read these sources, and returns what the user should know.
   *
   * @throws EmapException if their times do not overlap
   */
  static List<String> align(List<SensorFeed> feeds, List<LogSource> sources, ReadOptions options) {
    LogAlignment alignment = new LogAlignment();
    for (int i = 0; i < feeds.size(); i++) {
      alignment.measure(feeds.get(i), sources.get(i), options);
    }
    alignment.shareClock();
    alignment.requireOverlap();
    for (Coverage one : alignment.spans) {
      for (Coverage other : alignment.spans) {
        if (one.fixes && !other.fixes && one.overlaps(other)) {
          alignment.compare(one, other);
        }
      }
    }
    alignment.warnOfRivalReceivers();
    return alignment.warnings;
  }

  private void measure(SensorFeed feed, LogSource source, ReadOptions options) {
    Coverage span = new Coverage(feed);
    spans.add(span);
    if (source.isLive()) {
      span.speeds |= !feed.reader().reading().mayHavePositions();
      return;
    }
    try (SensorFeed ahead = new SensorFeed(LogReader.open(source, options))) {
      for (SensorSample sample = ahead.take(); sample != null; sample = ahead.take()) {
        span.note(sample);
        span.last = sample.time();
      }
    }
  }

  /** A log that knows its week or its day only in part takes the rest from one that knows more. */
  private void shareClock() {
    Coverage best = spans.stream().min(Comparator.comparing(span -> span.clock)).orElseThrow();
    double middle = Double.isFinite(best.last) ? (best.first + best.last) / 2 : best.first;
    for (Coverage span : spans) {
      if (span.clock == Clock.GPS_WEEK && best.clock == Clock.UTC) {
        long week = GpsTime.weekNear(middle, span.first);
        span.move(Clock.UTC, seconds -> GpsTime.toUtc((double) week, seconds));
      } else if (span.clock != Clock.UNSTATED && span.clock != Clock.UTC) {
        int period = span.clock == Clock.GPS_WEEK ? GpsTime.WEEK : GpsTime.DAY;
        int lead =
            best.clock == Clock.GPS_WEEK && span.clock == Clock.UTC_DAY ? GpsTime.LEAP_SECONDS : 0;
        double shift =
            lead + (span == best ? 0 : period * Math.rint((middle - span.first) / period));
        span.move(best.clock, seconds -> GpsTime.rounded(seconds + shift));
        if (lead != 0) {
          warnings.add(
              span.name + ": no log has a date, so GPS time is taken as UTC + " + lead + " s");
        }
      }
    }
  }

  private void requireOverlap() {
    List<Coverage> ordered = inOrder();
    Coverage furthest = ordered.get(0);
    for (Coverage span : ordered) {
      boolean continues = span.fixes == furthest.fixes && span.first - furthest.last < PAUSE;
      if (!span.overlaps(furthest) && !continues) {
        throw apart(furthest, span);
      }
      furthest = span.last > furthest.last ? span : furthest;
    }
    // A live log has no known end, so only its start can show that it is on another clock.
    for (Coverage span : ordered) {
      if (Double.isInfinite(span.last)
          && ordered.get(ordered.size() - 1).first - span.first > GpsTime.DAY) {
        throw apart(span, ordered.get(ordered.size() - 1));
      }
    }
  }

  private static EmapException apart(Coverage one, Coverage other) {
    String remedy = "are they of one drive, and is a time without a zone UTC?";
    Coverage bare = one.clock == Clock.UNSTATED ? one : other;
    Coverage dated = one.clock == Clock.UNSTATED ? other : one;
    if (Math.abs(other.first - one.first - WeekRollover.CYCLE) < GpsTime.DAY) {
      remedy =
          "the GPS week of "
              + one.name
              + " has rolled over; give --gps-week "
              + WeekRollover.weekOf(other.first);
    } else if (Math.abs(other.first - one.first - GpsTime.EPOCH) < GpsTime.DAY) {
      remedy = one.name + " counts GPS seconds since 1980; give --columns gps_time=TITLE";
    } else if (bare.clock == Clock.UNSTATED && dated.clock == Clock.UTC) {
      remedy =
          "if "
              + bare.name
              + " counts seconds of the GPS week, give --gps-week "
              + GpsTime.weekNear(dated.first, bare.first)
              + "; otherwise it needs Unix or ISO 8601 time";
    }
    return new EmapException(
        "the clocks do not overlap: "
            + one.describe()
            + ", but "
            + other.describe()
            + "; "
            + remedy);
  }

  /** Drives that each count from zero overlap too, and look like the logs of one. */
  private void warnOfRivalReceivers() {
    Coverage furthest = null;
    for (Coverage span : inOrder()) {
      if (!span.fixes) {
        continue;
      }
      if (furthest != null && Math.min(furthest.last, span.last) - span.first > SHARED_BY_PARTS) {
        warnings.add(
            furthest.name
                + " and "
                + span.name
                + " both have fixes for the same time, which are mixed as if of one receiver; if"
                + " they are two drives, give their folder, else give only the better one");
      }
      furthest = furthest == null || span.last > furthest.last ? span : furthest;
    }
  }

  private List<Coverage> inOrder() {
    return spans.stream().sorted(Comparator.comparingDouble(span -> span.first)).toList();
  }

  private void compare(Coverage receiver, Coverage sensor) {
    // The receiver's speed stops in a tunnel, and two sources would each claim the same metres.
    if (sensor.speeds) {
      receiver.feed.dropSpeed();
    }
    double early = sensor.first - receiver.first;
    double late = sensor.last - receiver.last;
    if (Math.abs(early - late) < LEAP_SLACK
        && Math.abs(Math.abs(early) - GpsTime.LEAP_SECONDS) < LEAP_SLACK) {
      warnings.add(
          sensor.name
              + ": it begins and ends "
              + Decimals.format(Math.abs(early), 0)
              + " s apart from "
              + receiver.name
              + ", as GPS time does from UTC; if one is on GPS time, say so with --columns"
              + " gps_time=TITLE");
    }
    double shared = Math.min(sensor.last, receiver.last) - Math.max(sensor.first, receiver.first);
    double shorter = Math.min(sensor.last - sensor.first, receiver.last - receiver.first);
    if (Double.isFinite(late) && shared < WELL_COVERED * shorter) {
      warnings.add(
          "the clocks overlap only in part: " + receiver.describe() + ", but " + sensor.describe());
    }
  }
}
