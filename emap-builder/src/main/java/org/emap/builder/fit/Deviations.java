package org.emap.builder.fit;

import org.emap.builder.network.Centreline;
import org.emap.format.Clothoid;
import org.emap.format.Point;

/**
 * Where a run of vertices lies against the finished curve for it. Each distance is to a real point
 * of the curve, so it can overstate the true one but never understate it.
 */
final class Deviations {
  /** Metres along the curve within which a vertex counts as abreast. */
  private static final double ABREAST = 1e-4;

  /** Each move cuts the miss by curvature times offset, which is far below 1 on any good fit. */
  private static final int MAX_MOVES = 4;

  /** Share of the tolerance that is accepted; the rest covers the error of measuring. */
  private static final double ACCEPTED = 0.999;

  private final Clothoid curve;
  private final int from;
  private final double[] stations;
  private final double[] offsets;
  private final double[] distances;
  private double max;

  /** Measures the vertices {@code from} to {@code to}, both included. */
  Deviations(Clothoid curve, Centreline line, int from, int to) {
    this.curve = curve;
    this.from = from;
    stations = new double[to - from + 1];
    offsets = new double[stations.length];
    distances = new double[stations.length];
    Cursor cursor = new Cursor(curve.start(), curve.tau0(), curve.kappa0(), curve.curvatureRate());
    double station = 0;
    for (int i = 0; i < stations.length; i++) {
      Point vertex = line.point(from + i);
      if (from + i == to) {
        cursor.advance(curve.length() - station);
        station = curve.length();
      }
      double ahead = cursor.ahead(vertex);
      for (int move = 0; move < MAX_MOVES && Math.abs(ahead) > ABREAST; move++) {
        double next = Math.max(0, Math.min(curve.length(), station + ahead));
        cursor.advance(next - station);
        station = next;
        ahead = cursor.ahead(vertex);
      }
      stations[i] = station;
      offsets[i] = cursor.left(vertex);
      distances[i] = Math.sqrt(ahead * ahead + offsets[i] * offsets[i]);
      max = Math.max(max, distances[i]);
    }
    // The end vertices carry the heights of the joints, which both segments must share.
    stations[0] = 0;
    stations[to - from] = curve.length();
  }

  Clothoid curve() {
    return curve;
  }

  int size() {
    return stations.length;
  }

  /** The place in the centreline of the i-th vertex measured. */
  int vertex(int i) {
    return from + i;
  }

  /** Metres along the curve. */
  double station(int i) {
    return stations[i];
  }

  /** Metres to the left of the curve. */
  double offset(int i) {
    return offsets[i];
  }

  /** Metres from the curve. */
  double distance(int i) {
    return distances[i];
  }

  /** The largest distance. */
  double max() {
    return max;
  }

  /** Whether every vertex is safely within a tolerance, in metres. */
  boolean keepTo(double tolerance) {
    return max <= ACCEPTED * tolerance;
  }
}
