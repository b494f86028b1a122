package org.emap.navigator.evaluation;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** The times of one or more samples, in seconds and never falling. */
public final class Timeline {
  /** Seconds. Tracks are written to the millisecond, so nearer times are the same time. */
  private static final double SAME_TIME = 1e-3;

  private final double[] times;
  private final double step;

  /** Takes over the array. */
  public Timeline(double[] times) {
    this.times = times;
    double[] steps = new double[times.length - 1];
    Arrays.setAll(steps, i -> times[i + 1] - times[i]);
    Arrays.sort(steps);
    step = steps.length == 0 ? 0 : steps[(steps.length - 1) / 2];
  }

  /** The number of samples. */
  public int size() {
    return times.length;
  }

  /** The time of a sample. */
  public double time(int sample) {
    return times[sample];
  }

  /** The time of the first sample. */
  public double first() {
    return times[0];
  }

  /** The time of the last sample. */
  public double last() {
    return times[times.length - 1];
  }

  /** The median time from one sample to the next; 0 if there is only one. */
  public double step() {
    return step;
  }

  /** The sample nearest in time; of two that are equally near, the earlier. */
  public int nearest(double time) {
    int after = after(time);
    int before = Math.max(0, after - 1);
    return Math.abs(time - times[before]) <= Math.abs(times[after] - time) ? before : after;
  }

  /** Whether a sample is at this time, or the two to interpolate from are within {@code reach}. */
  public boolean covers(double time, double reach) {
    int after = after(time);
    double early = Math.abs(time - times[Math.max(0, after - 1)]);
    double late = Math.abs(times[after] - time);
    return Math.min(early, late) <= SAME_TIME || Math.max(early, late) <= reach;
  }

  /** A value at a time, on the line through the two samples around it or, beyond an end, there. */
  double interpolate(double time, IntToDoubleFunction value) {
    int after = after(time);
    int before = Math.max(0, after - 1);
    double span = times[after] - times[before];
    double share = span > 0 ? (time - times[before]) / span : 0;
    double from = value.applyAsDouble(before);
    return from + share * (value.applyAsDouble(after) - from);
  }

  /** The later of the two samples to interpolate from. */
  private int after(double time) {
    int found = Arrays.binarySearch(times, time);
    return Math.min(times.length - 1, Math.max(1, found >= 0 ? found : -found - 1));
  }
}
