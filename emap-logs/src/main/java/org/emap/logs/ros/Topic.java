package org.emap.logs.ros;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.emap.logs.io.Spool;
import org.jspecify.annotations.Nullable;

/** The messages of one topic of a type that we read, as a few numbers each. */
final class Topic {
  /** The numbers of every message. */
  static final int STAMP = 0;

  static final int RECEIVED = 1;
  static final int NUMBER = 2;

  /** Those of a fix. */
  static final int LAT = 3;

  static final int LON = 4;
  static final int HEIGHT = 5;
  static final int SIGMA = 6;
  static final int STATUS = 7;

  /** Those of an Imu or a twist: three each of angular rate, and of force or velocity. */
  static final int ANGULAR = 3;

  static final int LINEAR = 6;

  /** Messages of which the median delay is taken. */
  private static final int DELAYS = 101;

  final String name;
  final MessageType type;
  final Spool messages = new Spool(9);

  /** The types, those of a speed with the best first. */
  enum MessageType {
    FIX("sensor_msgs/NavSatFix"),
    IMU("sensor_msgs/Imu"),
    TWIST_STAMPED("geometry_msgs/TwistStamped"),
    TWIST_WITH_COVARIANCE("geometry_msgs/TwistWithCovarianceStamped"),
    ODOMETRY("nav_msgs/Odometry"),
    TWIST("geometry_msgs/Twist");

    private final String label;

    MessageType(String label) {
      this.label = label;
    }

    /** Null for a type that we do not read. */
    static @Nullable MessageType of(String name) {
      String plain = name.replace("/msg/", "/");
      return Arrays.stream(values())
          .filter(type -> type.label.equals(plain))
          .findAny()
          .orElse(null);
    }
  }

  Topic(String name, MessageType type) {
    this.name = name;
    this.type = type;
  }

  void add(RosMessage message, double received, long number) throws IOException {
    double stamp = type == MessageType.TWIST ? 0 : message.header();
    if (type == MessageType.FIX) {
      int status = message.int8();
      message.int16(); // satellite systems
      double[] place = message.doubles(3);
      double[] covariance = message.doubles(9);
      double sigma =
          message.int8() == 0 ? Double.NaN : Math.sqrt((covariance[0] + covariance[4]) / 2);
      messages.add(stamp, received, (double) number, place[0], place[1], place[2], sigma, status);
      return;
    }
    double[] angular;
    double[] linear;
    if (type == MessageType.IMU) {
      message.doubles(4 + 9); // orientation
      angular = measured(message);
      linear = measured(message);
    } else {
      if (type == MessageType.ODOMETRY) {
        message.skipText();
        message.doubles(7 + 36); // pose
      }
      linear = message.doubles(3);
      angular = message.doubles(3);
    }
    messages.add(
        stamp,
        received,
        (double) number,
        angular[0],
        angular[1],
        angular[2],
        linear[0],
        linear[1],
        linear[2]);
  }

  /**
   * A covariance that begins with -1 says that the sensor does not measure the vector before it.
   */
  private static double[] measured(RosMessage message) {
    double[] vector = message.doubles(3);
    if (message.doubles(9)[0] == -1) {
      Arrays.fill(vector, Double.NaN);
    }
    return vector;
  }

  /** The sum of a function of one field, over the messages in which that is a number. */
  double sum(int field, DoubleUnaryOperator of) throws IOException {
    double sum = 0;
    for (int i = 0; i < messages.size(); i++) {
      double value = messages.get(i, field);
      sum += Double.isFinite(value) ? of.applyAsDouble(value) : 0;
    }
    return sum;
  }

  /** Whether a field is ever filled in; drivers leave zeros in what they do not measure. */
  boolean has(int field) throws IOException {
    return sum(field, Math::abs) > 0;
  }

  /** The usual seconds from a message's stamp to its receipt; 0 if it has no stamps. */
  double delay() throws IOException {
    List<Double> delays = new ArrayList<>();
    for (int i = 0; i < messages.size(); i += 1 + messages.size() / DELAYS) {
      if (messages.get(i, STAMP) != 0) {
        delays.add(messages.get(i, RECEIVED) - messages.get(i, STAMP));
      }
    }
    Collections.sort(delays);
    return delays.isEmpty() ? 0 : delays.get(delays.size() / 2);
  }
}
