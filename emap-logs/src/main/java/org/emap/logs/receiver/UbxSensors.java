package org.emap.logs.receiver;

import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.emap.logs.row.Reading;
import org.emap.logs.row.Row;
import org.emap.logs.row.Vertical;

/** The wheels and the gyro in UBX-ESF-MEAS: a time tag, and words of a type and 24 bits of data. */
final class UbxSensors {
  private static final int GYRO_Z = 5;
  private static final int SPEED = 11;
  private static final int GYRO_Y = 13;
  private static final int GYRO_X = 14;
  private static final int FORCE_X = 16;

  /** The types that give the speed, the best first: speed, rear wheels, one pulse, front wheels. */
  private static final int[][] WHEELS = {{SPEED}, {8, 9}, {10}, {6, 7}};

  private static final double GYRO_UNIT = Math.toRadians(1) / 4096;
  private static final double FORCE_UNIT = 1.0 / 1024;

  /** Seconds for which the receiver's speed is taken to hold. */
  private static final double SPEED_LIFE = 1.5;

  private final Solutions solutions;
  private final Reading reading;
  private final Vertical vertical = new Vertical();
  private final Map<Integer, WheelTicks> ticks = new HashMap<>();
  private final Map<Integer, TagClock> clocks = new HashMap<>();
  private final double[] inertial = new double[FORCE_X + 3];
  private int wheels = WHEELS.length;
  private double groundSpeed = Double.NaN;
  private double groundSpeedTime = Double.NaN;
  private double solved = Double.NaN;
  private boolean hasSpeed;

  UbxSensors(Solutions solutions, Reading reading) {
    this.solutions = solutions;
    this.reading = reading;
  }

  /** Notes a solution at these seconds of the week, with its speed if satellites gave one. */
  void solved(double time, double speed) {
    solved = time;
    clocks.values().forEach(clock -> clock.solved(time));
    if (!Double.isNaN(speed)) {
      groundSpeed = speed;
      groundSpeedTime = time;
    }
  }

  void read(ByteBuffer body, long number) {
    boolean calibrated = (body.get(4) & 8) != 0;
    int end = body.limit() - (calibrated ? 4 : 0);
    double tag = Integer.toUnsignedLong(body.getInt(calibrated ? end : 0)) / 1e3;
    Map<Integer, Integer> words = new HashMap<>();
    for (int at = 8; at + 4 <= end; at += 4) {
      words.put(body.get(at + 3) & 0x3f, body.getInt(at) << 8 >> 8);
    }
    Row row = new Row();
    row.line = number;
    // Tags that the receiver has not calibrated are on the clock of whoever sent them.
    int clock = calibrated ? 0 : Collections.min(words.isEmpty() ? Set.of(0) : words.keySet());
    row.time = clocks.computeIfAbsent(clock, absent -> new TagClock(solved)).toWeek(tag);
    row.yawRate = yawRate(words);
    row.speed = speed(words, tag, Math.abs(row.time - groundSpeedTime) < SPEED_LIFE);
    if (row.isEmpty()) {
      return;
    }
    if (Double.isNaN(row.time)) {
      reading.tally().remark(number, "ESF-MEAS comes before the first fix, and has no time");
    } else {
      solutions.addSensor(row);
    }
  }

  private double yawRate(Map<Integer, Integer> words) {
    words.forEach(
        (type, value) -> {
          if (type < inertial.length) {
            inertial[type] = value;
          }
        });
    if (words.containsKey(FORCE_X + 2)) {
      vertical.add(
          inertial[FORCE_X] * FORCE_UNIT,
          inertial[FORCE_X + 1] * FORCE_UNIT,
          inertial[FORCE_X + 2] * FORCE_UNIT);
    }
    return words.containsKey(GYRO_Z)
        ? vertical.yawRate(inertial[GYRO_X], inertial[GYRO_Y], inertial[GYRO_Z]) * GYRO_UNIT
        : Double.NaN;
  }

  /** The mean of the best wheels that have given a speed so far. */
  private double speed(Map<Integer, Integer> words, double tag, boolean comparable) {
    for (int group = 0; group < WHEELS.length && group <= wheels; group++) {
      double sum = 0;
      int count = 0;
      for (int type : WHEELS[group]) {
        Integer word = words.get(type);
        double speed = word == null ? Double.NaN : speed(type, word, tag, comparable);
        sum += Double.isNaN(speed) ? 0 : speed;
        count += Double.isNaN(speed) ? 0 : 1;
      }
      if (count > 0) {
        wheels = group;
        return sum / count;
      }
    }
    return Double.NaN;
  }

  private double speed(int type, int word, double tag, boolean comparable) {
    if (type == SPEED) {
      // An input that nothing is wired to gives zeros.
      hasSpeed |= word != 0;
      return hasSpeed ? word / 1e3 : Double.NaN;
    }
    return ticks
        .computeIfAbsent(type, absent -> new WheelTicks())
        .speed(tag, word & 0x7f_ffff, word < 0, comparable ? groundSpeed : Double.NaN);
  }

  void end() {
    if (!ticks.isEmpty() && wheels == WHEELS.length) {
      reading
          .tally()
          .warn("its wheel ticks never follow the receiver's speed, which is used instead");
    }
  }
}
