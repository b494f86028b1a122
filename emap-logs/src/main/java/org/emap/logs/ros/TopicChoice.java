package org.emap.logs.ros;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.emap.logs.io.NotALog;
import org.emap.logs.row.Reading;
import org.emap.logs.row.Tally;
import org.jspecify.annotations.Nullable;

/**
 * The topics that are read. Two receivers are two different drives, so the user must choose between
 * them. Any good speed or gyro will do, so there the likeliest is taken and the others are named.
 */
record TopicChoice(@Nullable Topic fix, @Nullable Topic speed, @Nullable Topic gyro) {
  /** What a vehicle was told to do is no measurement of what it did. */
  private static final Pattern COMMAND =
      Pattern.compile("(?i).*(cmd|command|target|setpoint|desired).*");

  /** Chooses among a bag's topics; those that the user named go before all others. */
  static TopicChoice of(List<Topic> all, List<String> names, Reading reading) throws IOException {
    List<Topic> fixes = new ArrayList<>();
    List<Topic> speeds = new ArrayList<>();
    List<Topic> gyros = new ArrayList<>();
    List<Topic> named =
        all.stream().filter(topic -> names.stream().anyMatch(name -> is(topic, name))).toList();
    for (String name : names) {
      if (named.stream().noneMatch(topic -> is(topic, name))) {
        throw reading
            .tally()
            .refusal(
                "it has no topic "
                    + Topics.printable(name)
                    + " of a type that is read; there are "
                    + listed(all));
      }
    }
    for (Topic topic : all) {
      if (topic.type == Topic.MessageType.FIX) {
        fixes.add(topic);
      } else if (topic.type == Topic.MessageType.IMU) {
        if (topic.has(Topic.ANGULAR)
            || topic.has(Topic.ANGULAR + 1)
            || topic.has(Topic.ANGULAR + 2)) {
          gyros.add(topic);
        }
      } else if (named.contains(topic)
          || (!COMMAND.matcher(topic.name).matches()
              && (topic.has(Topic.LINEAR) || topic.has(Topic.LINEAR + 1)))) {
        speeds.add(topic);
      }
    }
    List.of(fixes, speeds, gyros).forEach(fitting -> keepNamed(fitting, named));
    if (fixes.size() > 1) {
      throw reading
          .tally()
          .refusal(
              "several topics hold fixes: "
                  + listed(fixes)
                  + "; choose, as in --topic "
                  + fixes.get(0).name);
    }
    if (fixes.isEmpty() && named.isEmpty()) {
      String others =
          all.isEmpty()
              ? ""
              : "; to read only its other sensors, name them with --topic: " + listed(all);
      String damage = reading.tally().commonestFault();
      String cause =
          "no topic holds a sensor_msgs/NavSatFix"
              + (damage.isEmpty() ? "" : "; skipped " + damage)
              + others;
      throw damage.isEmpty()
          ? NotALog.refusal(reading.tally().name(), cause)
          : reading.tally().refusal(cause);
    }
    Topic speed = likeliest(speeds, "speed", reading.tally());
    Topic gyro = likeliest(gyros, "yaw rate", reading.tally());
    gyro = gyro == null && speed != null && speed.has(Topic.ANGULAR + 2) ? speed : gyro;
    TopicChoice choice = new TopicChoice(fixes.isEmpty() ? null : fixes.get(0), speed, gyro);
    all.stream()
        .filter(topic -> !choice.used().contains(topic))
        .forEach(topic -> reading.passOver(topic.name, topic.messages.size()));
    return choice;
  }

  private static boolean is(Topic topic, String name) {
    return topic.name.equals(name) || topic.name.equals("/" + name);
  }

  private static void keepNamed(List<Topic> fitting, List<Topic> named) {
    if (!Collections.disjoint(fitting, named)) {
      fitting.retainAll(named);
    }
  }

  /** One that names the wheels, else the best type, else the most messages. */
  private static @Nullable Topic likeliest(List<Topic> fitting, String what, Tally tally) {
    fitting.sort(
        Comparator.comparing(
                (Topic topic) -> !topic.name.matches("(?i).*(wheel|vehicle|can[_/]).*"))
            .thenComparing(topic -> topic.type)
            .thenComparingInt(topic -> -topic.messages.size()));
    if (fitting.size() > 1) {
      tally.warn(
          "several topics hold a "
              + what
              + ", and the first is used: "
              + listed(fitting)
              + "; choose another with --topic");
    }
    return fitting.isEmpty() ? null : fitting.get(0);
  }

  private static String listed(List<Topic> topics) {
    return topics.isEmpty()
        ? "none"
        : topics.stream()
            .map(topic -> topic.name + " (" + topic.messages.size() + " messages)")
            .collect(Collectors.joining(", "));
  }

  /** Each once, the fixes first. */
  List<Topic> used() {
    return Stream.of(fix, speed, gyro).filter(Objects::nonNull).distinct().toList();
  }

  String describe() {
    return Stream.of(
            fix == null ? "" : "fixes " + fix.name,
            speed == null ? "" : "speed " + speed.name,
            gyro == null ? "" : "yaw rate " + gyro.name)
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(", "));
  }
}
