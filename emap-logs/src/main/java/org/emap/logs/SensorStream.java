package org.emap.logs;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.emap.format.EmapException;
import org.emap.format.SensorSample;
import org.emap.logs.row.MotionCheck;
import org.emap.logs.row.Row;
import org.jspecify.annotations.Nullable;

/**
 * The samples of one drive from one or several logs, merged by time, in constant memory. Time rises
 * strictly for each sensor of a log, and never falls if the logs are files. A row of a stream is
 * passed on as soon as it has arrived, even if it is up to 5 s older than the one before; only a
 * row that leaps ahead waits for the next to confirm it. Every failure is an {@link EmapException}.
 * For one thread.
 */
public final class SensorStream implements AutoCloseable {
  private final List<SensorFeed> feeds = new ArrayList<>();
  private final List<String> alignment = new ArrayList<>();
  private final MotionCheck motion = new MotionCheck();
  private final Row merged = new Row();

  private SensorStream() {}

  /**
   * Opens the logs of one drive. Several are put on one clock: Unix time if any has a date. Where a
   * log without positions has speeds, those of the receiver are left out.
   *
   * @throws EmapException if one cannot be read, or if their times do not overlap
   * @throws IllegalArgumentException if there is no log
   */
  public static SensorStream open(List<LogSource> logs, ReadOptions options) {
    if (logs.isEmpty()) {
      throw new IllegalArgumentException("no log");
    }
    SensorStream stream = new SensorStream();
    try {
      for (LogSource log : logs) {
        stream.feeds.add(new SensorFeed(LogReader.open(log, options)));
      }
      if (logs.size() > 1) {
        stream.shareColumns();
        stream.alignment.addAll(LogAlignment.align(stream.feeds, logs, options));
      }
      return stream;
    } catch (RuntimeException e) {
      stream.close();
      throw e;
    }
  }

  /** A column that the user named is missing only if no table has it. */
  private void shareColumns() {
    List<Set<String>> missing = new ArrayList<>();
    for (SensorFeed feed : feeds) {
      if (feed.reader().reading().isTable()) {
        missing.add(feed.reader().reading().missingColumns());
      }
    }
    Set<String> everywhere = new HashSet<>(missing.isEmpty() ? Set.of() : missing.get(0));
    missing.forEach(everywhere::retainAll);
    missing.forEach(titles -> titles.retainAll(everywhere));
  }

  /** The next sample; null at the end. Different sensors of several logs at one time are one. */
  public @Nullable SensorSample next() {
    if (feeds.size() == 1) {
      return feeds.get(0).take();
    }
    double time = Double.POSITIVE_INFINITY;
    for (SensorFeed feed : feeds) {
      time = Math.min(time, feed.nextTime());
    }
    merged.clear(0);
    merged.time = time;
    for (SensorFeed feed : feeds) {
      if (feed.nextTime() == time) {
        absorb(feed.take());
      }
    }
    motion.add(merged);
    return Double.isFinite(time) ? merged.toSample() : null;
  }

  /** Of two logs with the same sensor at the same time, the one given first counts. */
  private void absorb(@Nullable SensorSample sample) {
    if (sample == null) {
      return;
    }
    if (!merged.hasPosition()) {
      merged.lat = sample.lat();
      merged.lon = sample.lon();
      merged.height = sample.height();
      merged.sigma = sample.sigma();
      merged.quality = sample.quality();
    }
    merged.speed = merged.hasSpeed() ? merged.speed : sample.speed();
    merged.yawRate = merged.hasYawRate() ? merged.yawRate : sample.yawRate();
  }

  /** A report on each log, in their order; complete once the end has been reached. */
  public List<LogReport> reports() {
    return feeds.stream().map(feed -> feed.reader().report()).toList();
  }

  /** The warnings of all reports so far, and those on how the logs fit together. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(alignment);
    reports().forEach(report -> warnings.addAll(report.warnings()));
    motion.warnings().forEach(warning -> warnings.add("the merged log: " + warning));
    return List.copyOf(warnings);
  }

  @Override
  public void close() {
    feeds.forEach(SensorFeed::close);
  }
}
