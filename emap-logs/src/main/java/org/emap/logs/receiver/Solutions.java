package org.emap.logs.receiver;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.emap.format.FixQuality;
import org.emap.logs.row.Clock;
import org.emap.logs.row.GpsTime;
import org.emap.logs.row.Reading;
import org.emap.logs.row.Row;
import org.jspecify.annotations.Nullable;

/**
 * Makes one row of the messages of one instant, in order of time. A receiver may send several
 * solutions, for different points of the vehicle or with different delays. Mixed, they would
 * zigzag, so only the most frequent is used, and the others lend it their accuracy.
 */
final class Solutions {
  /** Milliseconds that a file's rows wait for late messages, and over which rates are compared. */
  private static final long WINDOW = 2000;

  /** Milliseconds of a step in time after which nothing more can belong to the earlier rows. */
  private static final long BREAK = 5000;

  /** Seconds for which accuracy and quality hold: they often come once a second. */
  private static final double ACCURACY_LIFE = 1.5;

  /** How much more frequent a lesser solution must be to replace a better one. */
  private static final double MORE_FREQUENT = 1.5;

  private final List<String> sources;
  private final Reading reading;
  private final TreeMap<Long, PendingEpoch> epochs = new TreeMap<>();
  private final List<TreeSet<Long>> recent = new ArrayList<>();
  private final Deque<Row> ready = new ArrayDeque<>();
  private final Row accuracy = new Row();
  private double date = Double.NaN;
  private @Nullable Clock clock;
  private double wheelTime = Double.NaN;
  private long newest;
  private long lastSolved = -1;
  private int parts;
  private int usualParts = Integer.MAX_VALUE;

  private final class PendingEpoch {
    private final Row sensors = new Row();
    private final Row[] solutions = new Row[sources.size()];
    private final BitSet invalid = new BitSet();
  }

  /** For solutions of these names, the best first. Rows are timed in seconds of the GPS week. */
  Solutions(List<String> sources, Reading reading) {
    this.sources = sources;
    this.reading = reading;
    sources.forEach(source -> recent.add(new TreeSet<>()));
  }

  /** Takes part of a solution; the values of a {@code finer} part replace those of others. */
  void add(int source, Row part, boolean finer) {
    long time = Math.round(part.time * 1000);
    PendingEpoch epoch = epochAt(time);
    Row known = epoch.solutions[source];
    if (known == null) {
      epoch.solutions[source] = part;
    } else {
      epoch.solutions[source] = finer ? part.fillFrom(known) : known.fillFrom(part);
    }
    if (part.hasPosition()) {
      recent.get(source).add(time);
    }
    if (time != lastSolved) {
      usualParts = parts == 0 ? usualParts : parts;
      parts = 0;
      lastSolved = time;
    }
    parts++;
  }

  /** Notes that a solution has no fix at this time, whatever its other parts hold. */
  void addNoFix(int source, double time, long line) {
    reading.tally().noFix(line, sources.get(source) + " reports no fix");
    epochAt(Math.round(time * 1000)).invalid.set(source);
  }

  /** Takes the speed of the wheels or a yaw rate. */
  void addSensor(Row sample) {
    epochAt(Math.round(sample.time * 1000)).sensors.fillFrom(sample).line = sample.line;
  }

  /** Gives the Unix time of the last row, to within days. */
  void date(double utc) {
    date = utc;
  }

  private PendingEpoch epochAt(long time) {
    if (Math.abs(time - newest) > BREAK) {
      finish();
      recent.forEach(Set::clear);
      newest = time;
    }
    newest = Math.max(newest, time);
    return epochs.computeIfAbsent(time, absent -> new PendingEpoch());
  }

  /** Says that nothing more will come for the rows that wait. */
  void finish() {
    epochs.forEach(this::release);
    epochs.clear();
  }

  /** The next row that is complete; null if none is. */
  @Nullable Row poll() {
    boolean live = reading.isLive();
    Iterator<Map.Entry<Long, PendingEpoch>> due =
        epochs.headMap(newest - (live ? 0 : WINDOW), true).entrySet().iterator();
    while (due.hasNext()) {
      Map.Entry<Long, PendingEpoch> epoch = due.next();
      if (!live || epoch.getKey() != lastSolved || parts >= usualParts) {
        release(epoch.getKey(), epoch.getValue());
        due.remove();
      }
    }
    return ready.poll();
  }

  private void release(long time, PendingEpoch epoch) {
    Row row = epoch.sensors;
    row.time = time / 1000.0;
    wheelTime = row.hasSpeed() ? row.time : wheelTime;
    int used = sourceAt(time);
    for (int source = sources.size() - 1; source >= 0; source--) {
      Row solution = epoch.solutions[source];
      if (solution != null
          && !Double.isNaN(solution.sigma)
          && solution.quality != FixQuality.UNKNOWN) {
        accuracy.set(solution);
      }
      if (solution != null && source != used && solution.hasPosition()) {
        reading
            .tally()
            .remark(
                solution.line,
                sources.get(source) + " is not used while there is " + sources.get(used));
      }
    }
    Row solution = epoch.solutions[used];
    if (solution != null && solution.hasPosition() && !epoch.invalid.get(used)) {
      // Two sources of speed would each claim the same metres.
      solution.speed = Math.abs(row.time - wheelTime) < ACCURACY_LIFE ? Double.NaN : solution.speed;
      if (Math.abs(row.time - accuracy.time) < ACCURACY_LIFE) {
        solution.sigma = Double.isNaN(solution.sigma) ? accuracy.sigma : solution.sigma;
        solution.quality =
            solution.quality == FixQuality.UNKNOWN ? accuracy.quality : solution.quality;
      }
      row.fillFrom(solution).line = solution.line;
    }
    if (!row.isEmpty()) {
      ready.add(dated(row));
    }
  }

  private int sourceAt(long time) {
    int best = 0;
    for (int source = 0; source < sources.size(); source++) {
      recent.get(source).headSet(time - WINDOW).clear();
      best = recent.get(source).size() > MORE_FREQUENT * recent.get(best).size() ? source : best;
    }
    return best;
  }

  /** A log that begins without a date stays without, so that its clock never leaps. */
  private Row dated(Row row) {
    if (clock == null) {
      clock = Double.isNaN(date) ? Clock.GPS_WEEK : Clock.UTC;
    }
    row.clock = clock;
    if (clock == Clock.UTC) {
      row.time = GpsTime.toUtc((double) GpsTime.weekNear(date, row.time), row.time);
    } else {
      reading.tally().warn("it begins without a date, so its time is seconds of the GPS week");
    }
    return row;
  }
}
