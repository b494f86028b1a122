package org.emap.builder.fuse;

import java.util.Arrays;
import org.emap.builder.network.Support;
import org.emap.format.internal.Spline;
import org.locationtech.jts.math.MathUtil;

/**
 * A line smoothed and sampled anew along a cubic spline by chord length, which stays true between
 * knots that are 30 m apart. Samples are closer in bends, so that chords stay on the curve.
 */
final class Resampled {
  /** Metres between samples on a straight: shorter than any feature of a lane network. */
  static final double MAX_SPACING = 3.5;

  /** Metres between samples in the tightest bend. */
  static final double MIN_SPACING = 0.5;

  /** Metres by which a chord may leave the curve: a small part of the usual tolerance. */
  private static final double SAG = 0.006;

  private final double[] x;
  private final double[] y;
  private final double[] z;
  private final double[] place;

  /** From two or more distinct knots, whose arrays it uses up, and the metres of noise in each. */
  Resampled(double[] knotX, double[] knotY, double[] knotZ, double[] noise) {
    double[] along = new double[knotX.length];
    for (int k = 1; k < along.length; k++) {
      double dx = knotX[k] - knotX[k - 1];
      double dy = knotY[k] - knotY[k - 1];
      along[k] = along[k - 1] + Math.max(SAG, Math.sqrt(dx * dx + dy * dy));
    }
    Smoother.smooth(along, noise, knotX, knotY);
    Spline east = new Spline(along, knotX);
    Spline north = new Spline(along, knotY);
    place = stations(along, east, north);
    x = new double[place.length];
    y = new double[place.length];
    z = new double[place.length];
    for (int i = 0, k = 0; i < place.length; i++) {
      while (k + 2 < along.length && along[k + 1] <= place[i]) {
        k++;
      }
      double t = (place[i] - along[k]) / (along[k + 1] - along[k]);
      x[i] = east.at(k, t);
      y[i] = north.at(k, t);
      z[i] = (1 - t) * knotZ[k] + t * knotZ[k + 1];
      place[i] = k + t;
    }
  }

  private static double[] stations(double[] along, Spline east, Spline north) {
    double length = along[along.length - 1];
    double[] stations = new double[(int) (length / MAX_SPACING) + 16];
    int count = 1;
    for (int k = 0; stations[count - 1] < length; count++) {
      double here = stations[count - 1];
      while (along[k + 1] <= here) {
        k++;
      }
      double squared = 0;
      for (int j = k; j < along.length && (j <= k + 1 || along[j] < here + MAX_SPACING); j++) {
        squared = Math.max(squared, east.bend(j) * east.bend(j) + north.bend(j) * north.bend(j));
      }
      double step =
          MathUtil.clamp(Math.sqrt(8 * SAG / Math.sqrt(squared)), MIN_SPACING, MAX_SPACING);
      if (count == stations.length) {
        stations = Arrays.copyOf(stations, 2 * count);
      }
      double left = length - here;
      stations[count] = left <= step ? length : here + Math.min(step, left / 2);
    }
    return Arrays.copyOf(stations, count);
  }

  /** Where a sample lies among the knots: 2.5 is half-way from the third to the fourth. */
  double place(int sample) {
    return place[sample];
  }

  /** The number of samples. */
  int size() {
    return place.length;
  }

  /** The samples, with one support for each or one for all. */
  Trace trace(Support... support) {
    return new Trace(x, y, z, support);
  }
}
