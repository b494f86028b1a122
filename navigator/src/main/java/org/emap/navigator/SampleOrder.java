package org.emap.navigator;

import java.util.List;
import java.util.stream.Stream;
import org.emap.format.SensorSample;
import org.emap.navigator.NavigationWarning.Kind;
import org.jspecify.annotations.Nullable;

/**
 * Decides which time stamps to believe. A sample may be a little late, since each sensor has its
 * own way into the vehicle's computer. One that leaps in time waits for the next to agree.
 */
final class SampleOrder {
  /** Seconds by which a sample may be older than the newest. */
  static final double LATEST_ARRIVAL = 2;

  /** A step ahead is a leap beyond these seconds and this many times the step before. */
  private static final double LEAP = 2;

  private static final double LEAP_STEPS = 3;

  /** Seconds from zero beyond which a time no longer resolves the rows: it is in a finer unit. */
  private static final double LATEST_TIME = 1e11;

  /** Seconds back beyond which a confirmed leap is a new drive rather than a stale one. */
  private final double longestSilence;

  private final DriveWarnings warnings;
  private double newest = Double.NaN;
  private double lastStep;
  private @Nullable SensorSample waiting;

  SampleOrder(double longestSilence, DriveWarnings warnings) {
    this.longestSilence = longestSilence;
    this.warnings = warnings;
  }

  /** The samples to use now that this one has arrived: none, itself, or also the one before. */
  List<SensorSample> admit(SensorSample sample) {
    double time = sample.time();
    if (!(Math.abs(time) < LATEST_TIME)) {
      warnings.add(Kind.TIME_ORDER, newest, "samples with no time in seconds are ignored");
      return List.of();
    }
    SensorSample before = waiting;
    waiting = null;
    if (before != null) {
      boolean agrees =
          time >= before.time() - LATEST_ARRIVAL
              && (before.time() > newest || time < newest - LEAP);
      if (agrees) {
        lastStep = Math.min(longestSilence, Math.abs(time - before.time()));
        newest = before.time();
        return Stream.concat(Stream.of(before), admit(sample).stream()).toList();
      }
      warnings.add(Kind.TIME_ORDER, newest, "a sample whose time is out of step is ignored");
    }
    double step = time - newest;
    if (step > Math.max(LEAP, Math.min(longestSilence, LEAP_STEPS * lastStep))
        || step < -longestSilence) {
      waiting = sample;
      return List.of();
    }
    if (step < -LATEST_ARRIVAL) {
      warnings.add(Kind.TIME_ORDER, newest, "samples that come over 2 s late are ignored");
      return List.of();
    }
    if (!(step <= 0)) {
      lastStep = Double.isNaN(step) ? 0 : step;
      newest = time;
    }
    return List.of(sample);
  }
}
