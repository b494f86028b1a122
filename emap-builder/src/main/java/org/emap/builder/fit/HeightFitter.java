package org.emap.builder.fit;

import java.util.Arrays;
import org.emap.format.HeightProfile;

/**
 * A height profile with few knots, in one pass. From each knot it keeps the fan of slopes that stay
 * within the tolerance, and puts the next knot where the fan closes. The first and the last height
 * are kept as they are, so that successive segments meet.
 */
final class HeightFitter {
  /** Metres: 10 cm, less what rounding the knots to the millimetre adds. */
  static final double SURVEYED = 0.098;

  /** Metres. Heights that were drawn or imported have no noise to leave out. */
  static final double DRAWN = 0.018;

  private final double tolerance;

  private final double[] knotStations;
  private final double[] knotHeights;
  private int knots;
  private double lowSlope;
  private double highSlope;

  private HeightFitter(int capacity, double tolerance) {
    this.tolerance = tolerance;
    knotStations = new double[capacity];
    knotHeights = new double[capacity];
  }

  /** The profile of heights at stations, in metres; a height that is NaN is left out. */
  static HeightProfile fit(double[] stations, double[] heights, double tolerance) {
    double[] s = new double[stations.length];
    double[] z = new double[stations.length];
    int count = 0;
    for (int i = 0; i < stations.length; i++) {
      double station = Math.rint(stations[i] * 1000) / 1000;
      boolean onward = count == 0 || station > s[count - 1];
      if (Double.isFinite(heights[i]) && (onward || i == stations.length - 1)) {
        count += onward ? 1 : 0;
        s[count - 1] = station;
        z[count - 1] = heights[i];
      }
    }
    return count == 0
        ? HeightProfile.UNKNOWN
        : new HeightFitter(count, tolerance).fit(s, z, count - 1);
  }

  private HeightProfile fit(double[] s, double[] z, int last) {
    addKnot(s[0], z[0]);
    for (int i = 1; i <= last; i++) {
      double band = i == last ? 0 : tolerance;
      if (slopeTo(s[i], z[i] - band) > highSlope || slopeTo(s[i], z[i] + band) < lowSlope) {
        double slope = Math.max(lowSlope, Math.min(highSlope, slopeTo(s[i - 1], z[i - 1])));
        addKnot(s[i - 1], knotHeights[knots - 1] + slope * (s[i - 1] - knotStations[knots - 1]));
      }
      lowSlope = Math.max(lowSlope, slopeTo(s[i], z[i] - band));
      highSlope = Math.min(highSlope, slopeTo(s[i], z[i] + band));
    }
    if (last > 0) {
      addKnot(s[last], z[last]);
    }
    return HeightProfile.of(Arrays.copyOf(knotStations, knots), Arrays.copyOf(knotHeights, knots));
  }

  private double slopeTo(double station, double height) {
    return (height - knotHeights[knots - 1]) / (station - knotStations[knots - 1]);
  }

  private void addKnot(double station, double height) {
    knotStations[knots] = station;
    knotHeights[knots++] = height;
    lowSlope = Double.NEGATIVE_INFINITY;
    highSlope = Double.POSITIVE_INFINITY;
  }
}
