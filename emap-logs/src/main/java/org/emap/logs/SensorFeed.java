package org.emap.logs;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.DoubleUnaryOperator;
import org.emap.format.SensorSample;
import org.emap.logs.row.Clock;
import org.emap.logs.row.HeldFixes;
import org.emap.logs.row.Row;
import org.emap.logs.row.Tally;
import org.emap.logs.row.TimeOrder;
import org.jspecify.annotations.Nullable;

/**
 * The samples of one log in order of time. In a file, rows that one sensor delivered late are put
 * in their place; a live stream cannot wait, and passes them on late.
 */
final class SensorFeed implements AutoCloseable {
  /** Rows held for sorting, at most: the lag that is allowed at 10 kHz. */
  private static final int MOST_HELD = 50_000;

  private final LogReader reader;
  private final Tally tally;
  private final Row row = new Row();
  private final HeldFixes heldFixes = new HeldFixes();
  private final Queue<Held> held =
      new PriorityQueue<>(
          Comparator.comparingDouble((Held one) -> one.sample.time())
              .thenComparingLong(Held::order));
  private DoubleUnaryOperator clockChange = DoubleUnaryOperator.identity();
  private Clock clock = Clock.UNSTATED;
  private @Nullable SensorSample head;
  private boolean speedIsUsed = true;
  private boolean ended;
  private long count;
  private int drive;
  private double newest = Double.NEGATIVE_INFINITY;
  private double passed = Double.NEGATIVE_INFINITY;
  private double endOfLastDrive = Double.NEGATIVE_INFINITY;

  private record Held(SensorSample sample, long order) {}

  SensorFeed(LogReader reader) {
    this.reader = reader;
    tally = reader.reading().tally();
  }

  LogReader reader() {
    return reader;
  }

  /** The clock of the log's first sample. */
  Clock clock() {
    peek();
    return clock;
  }

  /** Puts all samples from now on onto another clock. */
  void changeClock(DoubleUnaryOperator change) {
    clockChange = change;
  }

  /** Leaves out the speeds from now on. */
  void dropSpeed() {
    speedIsUsed = false;
  }

  /** The time of the next sample, for which it waits; infinite at the end. */
  double nextTime() {
    SensorSample next = peek();
    return next == null ? Double.POSITIVE_INFINITY : clockChange.applyAsDouble(next.time());
  }

  /** The next sample as the log has it; null at the end. */
  @Nullable SensorSample peek() {
    while (head == null && !(ended && held.isEmpty())) {
      Held first = held.peek();
      if (first != null && (ended || isSettled(first.sample))) {
        head = held.remove().sample;
        passed = head.time();
      } else {
        readRow();
      }
    }
    return head;
  }

  /** Removes the next sample and returns it on the new clock; null at the end. */
  @Nullable SensorSample take() {
    SensorSample next = peek();
    double time = nextTime();
    head = null;
    if (next == null || (time == next.time() && speedIsUsed)) {
      return next;
    }
    double speed = speedIsUsed ? next.speed() : Double.NaN;
    return new SensorSample(
        time,
        next.lat(),
        next.lon(),
        next.height(),
        next.sigma(),
        next.quality(),
        speed,
        next.yawRate());
  }

  private boolean isSettled(SensorSample first) {
    return reader.reading().isLive()
        || newest - first.time() > TimeOrder.LAG
        || held.size() > MOST_HELD;
  }

  private void readRow() {
    ended = !reader.next(row);
    if (ended) {
      if (count == 0) {
        throw tally.refusal("it has no times; name their column with --columns time=TITLE");
      }
      return;
    }
    endOfLastDrive = row.drive == drive ? endOfLastDrive : newest;
    drive = row.drive;
    if (Double.isNaN(row.time)) {
      tally.skip(row.line, "there is no time");
    } else if ((row.time < passed && !reader.reading().isLive()) || row.time <= endOfLastDrive) {
      tally.skip(row.line, "the time is before that of an earlier record");
    } else {
      clock = count == 0 ? row.clock : clock;
      newest = Math.max(newest, row.time);
      if (heldFixes.isHeld(row)) {
        tally.remark(row.line, "the fix is repeated while the vehicle moves, and is used once");
        row.dropPosition();
      }
      held.add(new Held(row.toSample(), count++));
    }
  }

  @Override
  public void close() {
    reader.close();
  }
}
