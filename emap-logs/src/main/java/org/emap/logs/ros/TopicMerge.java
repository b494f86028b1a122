package org.emap.logs.ros;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.emap.format.Decimals;
import org.emap.logs.row.Clock;
import org.emap.logs.row.GpsTime;
import org.emap.logs.row.MotionCheck;
import org.emap.logs.row.Qualities;
import org.emap.logs.row.Row;
import org.emap.logs.row.RowSource;
import org.emap.logs.row.Tally;
import org.emap.logs.row.ValueCheck;
import org.emap.logs.row.Vertical;

/** The messages of the chosen topics as rows, merged by the time of measuring. */
final class TopicMerge implements RowSource {
  /**
   * Seconds between the delays of two topics that no transport explains, but only another clock.
   */
  private static final double OTHER_CLOCK = 1;

  /** The share of sideways motion beyond which a twist is in a map's axes, not the vehicle's. */
  private static final double SIDEWAYS = 0.1;

  /**
   * Seconds by which a stamp may differ from what its receipt suggests and still order the merge.
   */
  private static final double WILD = 2;

  private static final int NO_FIX = -1;

  private final TopicChoice choice;
  private final List<TopicCursor> cursors = new ArrayList<>();
  private final Vertical vertical = new Vertical();
  private final boolean signedSpeed;
  private Tally tally;
  private int turnSign = 1;

  private static final class TopicCursor {
    private final Topic topic;
    private final double delay;
    private final double shift;
    private final double bagDelay;
    private int at;

    /** The bag's delay is that of the topic whose clock all others are put on. */
    TopicCursor(Topic topic, double bagDelay) throws IOException {
      this.topic = topic;
      this.bagDelay = Math.abs(bagDelay) > OTHER_CLOCK ? bagDelay : 0;
      delay = topic.delay();
      shift = Math.abs(delay - bagDelay) > OTHER_CLOCK ? delay - bagDelay : 0;
    }

    double get(int field) throws IOException {
      return topic.messages.get(at, field);
    }

    double time() throws IOException {
      return GpsTime.rounded(
          get(Topic.STAMP) == 0 ? get(Topic.RECEIVED) - bagDelay : get(Topic.STAMP) + shift);
    }

    /** One stamp in the far future must not hold back the rest of its topic. */
    double order() throws IOException {
      if (at == topic.messages.size()) {
        return Double.POSITIVE_INFINITY;
      }
      double time = time();
      if (++at < topic.messages.size() && time - time() > WILD) {
        time = Double.NEGATIVE_INFINITY;
      }
      at--;
      return time;
    }
  }

  TopicMerge(TopicChoice choice, Tally tally) throws IOException {
    this.choice = choice;
    for (Topic topic : choice.used()) {
      TopicCursor cursor = new TopicCursor(topic, choice.used().get(0).delay());
      cursors.add(cursor);
      if (cursor.shift != 0 && topic.has(Topic.STAMP)) {
        tally.warn(
            "the stamps of "
                + topic.name
                + " are on another clock than those of "
                + choice.used().get(0).name
                + ", and were moved by "
                + Decimals.format(cursor.shift, 1)
                + " s to match when they were received");
      }
      for (;
          topic.type == Topic.MessageType.IMU && cursor.at < topic.messages.size();
          cursor.at++) {
        vertical.add(
            cursor.get(Topic.LINEAR), cursor.get(Topic.LINEAR + 1), cursor.get(Topic.LINEAR + 2));
      }
      cursor.at = 0;
    }
    Topic speed = choice.speed();
    signedSpeed =
        speed != null
            && speed.sum(Topic.LINEAR + 1, Math::abs) < SIDEWAYS * speed.sum(Topic.LINEAR, x -> x);
    this.tally = new Tally("");
    checkTurns(tally);
    this.tally = tally;
  }

  /**
   * Drivers get the sign of gravity or of an axis wrong often enough that the path has the last
   * word.
   */
  private void checkTurns(Tally report) throws IOException {
    MotionCheck motion = new MotionCheck();
    RowSource valid = new ValueCheck(this, tally);
    for (Row row = new Row(); valid.next(row); ) {
      motion.add(row);
    }
    cursors.forEach(cursor -> cursor.at = 0);
    if (motion.turnsAreMirrored() && choice.gyro() != null) {
      turnSign = -1;
      report.warn(
          choice.gyro().name + " turns the other way than the path, so its sign was changed");
    }
  }

  @Override
  public boolean next(Row row) throws IOException {
    do {
      double time = Double.POSITIVE_INFINITY;
      for (TopicCursor cursor : cursors) {
        time = Math.min(time, cursor.order());
      }
      if (time == Double.POSITIVE_INFINITY) {
        return false;
      }
      row.clear(0);
      for (TopicCursor cursor : cursors) {
        if (cursor.order() == time) {
          read(cursor, row);
          cursor.at++;
        }
      }
    } while (row.isEmpty());
    return true;
  }

  private void read(TopicCursor message, Row row) throws IOException {
    Topic topic = message.topic;
    long number = (long) message.get(Topic.NUMBER);
    row.line = row.line == 0 ? number : row.line;
    row.time = message.time();
    row.clock = Clock.ofBare(row.time);
    if (message.get(Topic.STAMP) == 0) {
      tally.remark(number, topic.name + " has no stamp, so the time of receipt is used");
    }
    if (topic == choice.fix()) {
      readFix(message, number, row);
    }
    if (topic == choice.speed()) {
      double forward = message.get(Topic.LINEAR);
      row.speed = signedSpeed ? forward : StrictMath.hypot(forward, message.get(Topic.LINEAR + 1));
    }
    if (topic == choice.gyro()) {
      row.yawRate =
          turnSign
              * vertical.yawRate(
                  message.get(Topic.ANGULAR),
                  message.get(Topic.ANGULAR + 1),
                  message.get(Topic.ANGULAR + 2));
    }
  }

  private void readFix(TopicCursor message, long number, Row row) throws IOException {
    int status = (int) message.get(Topic.STATUS);
    if (status == NO_FIX || Double.isNaN(message.get(Topic.LAT))) {
      tally.noFix(number, message.topic.name + " reports no fix");
      return;
    }
    row.lat = message.get(Topic.LAT);
    row.lon = message.get(Topic.LON);
    row.height = message.get(Topic.HEIGHT);
    row.sigma = message.get(Topic.SIGMA);
    row.quality = Qualities.ofRos(status);
  }
}
