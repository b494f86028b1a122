package org.emap.navigator;

import java.util.ArrayList;
import java.util.List;
import org.emap.format.Decimals;
import org.emap.navigator.NavigationWarning.Kind;
import org.emap.navigator.filter.Diagnosis;
import org.emap.navigator.sensor.SensorCheck;
import org.emap.navigator.sensor.SensorFault;

/** The warnings of one drive, each once, in the words that users read. */
final class DriveWarnings {
  private final List<NavigationWarning> given = new ArrayList<>();
  private boolean fixDelayNamed;
  private boolean speedDelayNamed;

  List<NavigationWarning> all() {
    return List.copyOf(given);
  }

  /** Adds a warning unless it has been given; so the list stays short. */
  void add(Kind kind, double time, String message) {
    if (given.stream().noneMatch(warning -> warning.message().equals(message))) {
      given.add(new NavigationWarning(kind, time, message));
    }
  }

  /** Names a delay once, with the value that it had when it became sure. */
  void add(Diagnosis found, double time) {
    if (found.speedFaulty()) {
      add(Kind.SPEED_FAULT, time, "the speed drops out or leaps; it is not used while it does");
    }
    if (found.fixDelay() != 0 && !fixDelayNamed) {
      fixDelayNamed = true;
      String advice =
          found.fixDelay() > 0 ? "; if you know the delay, give it as --gnss-delay" : "";
      add(
          Kind.DELAY,
          time,
          "the fixes are stamped %s, which is allowed for%s"
              .formatted(lateness(found.fixDelay(), "late", "early"), advice));
    }
    if (found.speedDelay() != 0 && !fixDelayNamed && !speedDelayNamed) {
      speedDelayNamed = true;
      add(
          Kind.DELAY,
          time,
          "the speed is stamped %s than the fixes, which is allowed for; --gnss-delay says which of them is on time"
              .formatted(lateness(found.speedDelay(), "later", "earlier")));
    }
  }

  private static String lateness(double seconds, String late, String early) {
    return "about " + Decimals.format(Math.abs(seconds), 2) + " s " + (seconds > 0 ? late : early);
  }

  void addFaults(SensorCheck check, double time) {
    addFault("speed", check.odometer(), time);
    addFault("yaw rate", check.gyro(), time);
  }

  private void addFault(String sensor, SensorFault fault, double time) {
    switch (fault) {
      case NONE -> {}
      case KILOMETRES_AN_HOUR -> addUnit(Kind.SPEED_UNIT, time, sensor, "km/h, not m/s");
      case MILES_AN_HOUR -> addUnit(Kind.SPEED_UNIT, time, sensor, "mph, not m/s");
      case DEGREES -> addUnit(Kind.GYRO_UNIT, time, sensor, "degrees a second, not radians");
      case REVERSED ->
          add(
              Kind.GYRO_SIGN,
              time,
              "the yaw rate has the wrong sign (left must be positive); reversed from here on");
      case REVERSED_DEGREES -> {
        addFault(sensor, SensorFault.REVERSED, time);
        addFault(sensor, SensorFault.DEGREES, time);
      }
      case STUCK ->
          add(
              Kind.SENSOR_STUCK,
              time,
              "the "
                  + sensor
                  + " stays at zero against the fixes; set aside until it agrees again");
    }
  }

  private void addUnit(Kind kind, double time, String sensor, String unit) {
    add(kind, time, "by the fixes the " + sensor + " is in " + unit + "; converted from here on");
  }
}
