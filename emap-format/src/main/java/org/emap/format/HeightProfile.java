package org.emap.format;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Height along a segment: straight between knots, level before the first and after the last. Knots
 * are held to the millimetre. Heights keep the datum of the survey.
 */
public final class HeightProfile {
  /** The profile of a survey that had no heights. */
  public static final HeightProfile UNKNOWN = of(new double[0], new double[0]);

  private final double[] stations;
  private final double[] heights;

  private HeightProfile(double[] stations, double[] heights) {
    this.stations = stations;
    this.heights = heights;
  }

  /**
   * A profile through knots at rising stations; of two within a millimetre, the later stays.
   *
   * @throws IllegalArgumentException if the arrays differ in length, a station is negative or
   *     falls, or a value is NaN or beyond 100,000 km
   */
  public static HeightProfile of(double[] stations, double[] heights) {
    if (stations.length != heights.length) {
      throw new IllegalArgumentException("each knot needs one station and one height");
    }
    double[] keptStations = new double[stations.length];
    double[] keptHeights = new double[stations.length];
    int count = 0;
    for (int i = 0; i < stations.length; i++) {
      double station = Millimetres.round(stations[i]);
      if (station < (count == 0 ? 0 : keptStations[count - 1])) {
        throw new IllegalArgumentException("the stations of a height profile must rise from 0");
      }
      if (count == 0 || station > keptStations[count - 1]) {
        count++;
      }
      keptStations[count - 1] = station;
      keptHeights[count - 1] = Millimetres.round(heights[i]);
    }
    return new HeightProfile(Arrays.copyOf(keptStations, count), Arrays.copyOf(keptHeights, count));
  }

  /** A level profile; refuses what {@link #of} refuses. */
  public static HeightProfile level(double height) {
    return of(new double[] {0}, new double[] {height});
  }

  /** The profile between two stations, measured from the first. */
  HeightProfile part(double from, double to) {
    if (!isKnown()) {
      return this;
    }
    DoubleStream inner = Arrays.stream(stations).filter(station -> station > from && station < to);
    double[] knots = DoubleStream.concat(DoubleStream.of(from, to), inner).sorted().toArray();
    return of(
        Arrays.stream(knots).map(station -> station - from).toArray(),
        Arrays.stream(knots).map(this::at).toArray());
  }

  /** Whether there is any height. */
  public boolean isKnown() {
    return stations.length > 0;
  }

  /** The number of knots. */
  public int size() {
    return stations.length;
  }

  /** Station of a knot, metres; an {@link IndexOutOfBoundsException} if there is no such knot. */
  public double station(int knot) {
    return stations[knot];
  }

  /** Height of a knot, metres; an {@link IndexOutOfBoundsException} if there is no such knot. */
  public double height(int knot) {
    return heights[knot];
  }

  /**
   * Height at a station in metres, level beyond the knots; NaN if the profile is unknown or the
   * station is NaN.
   */
  public double at(double station) {
    if (!isKnown() || Double.isNaN(station)) {
      return Double.NaN;
    }
    int found = Arrays.binarySearch(stations, station);
    int next = found >= 0 ? found + 1 : -found - 1;
    if (next == 0 || next == stations.length) {
      return heights[Math.max(0, next - 1)];
    }
    double share = (station - stations[next - 1]) / (stations[next] - stations[next - 1]);
    return heights[next - 1] + share * (heights[next] - heights[next - 1]);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof HeightProfile that
        && Arrays.equals(stations, that.stations)
        && Arrays.equals(heights, that.heights);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(stations) + Arrays.hashCode(heights);
  }

  @Override
  public String toString() {
    return "heights " + Arrays.toString(heights) + " at " + Arrays.toString(stations);
  }
}
