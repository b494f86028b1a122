package org.emap.navigator;

import java.util.ArrayList;
import java.util.List;
import org.emap.navigator.NavigationWarning.Kind;
import org.emap.navigator.sensor.SensorCheck;
import org.emap.navigator.sensor.SensorFault;

/** The warnings of one drive, each once, in the words that users read. */
final class Warnings {
  private final List<NavigationWarning> given = new ArrayList<>();

  List<NavigationWarning> all() {
    return List.copyOf(given);
  }

  /** Adds a warning unless it has been given; messages hold no values, so the list stays short. */
  void add(Kind kind, double time, String message) {
    if (given.stream().noneMatch(warning -> warning.message().equals(message))) {
      given.add(new NavigationWarning(kind, time, message));
    }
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
