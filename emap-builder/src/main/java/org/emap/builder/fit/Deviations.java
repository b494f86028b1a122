package org.emap.builder.fit;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.emap.builder.network.Centreline;
import org.emap.builder.network.Support;
import org.emap.format.Clothoid;
import org.emap.format.HeightProfile;
import org.emap.format.Point;
import org.emap.format.Segment;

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
  private final Centreline line;
  private final int from;
  private final double[] stations;
  private final double[] offsets;
  private final double[] distances;
  private double max;

  /** Measures the vertices {@code from} to {@code to}, both included. */
  Deviations(Clothoid curve, Centreline line, int from, int to) {
    this.curve = curve;
    this.line = line;
    this.from = from;
    stations = new double[to - from + 1];
    offsets = new double[stations.length];
    distances = new double[stations.length];
    CurveWalker cursor =
        new CurveWalker(curve.start(), curve.tau0(), curve.kappa0(), curve.curvatureRate());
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

  /** The last vertex that was measured. */
  int to() {
    return from + stations.length - 1;
  }

  /** Metres by which a vertex is to the left of the curve. */
  double offset(int vertex) {
    return offsets[vertex - from];
  }

  /** Metres from a vertex to the curve. */
  double distance(int vertex) {
    return distances[vertex - from];
  }

  /** Whether every vertex is safely within a tolerance, in metres. */
  boolean keepTo(double tolerance) {
    return max <= ACCEPTED * tolerance;
  }

  /**
   * The curve as a segment with no id or links yet. Its evidence is the median of the vertices'.
   */
  Segment segment() {
    double[] heights = new double[stations.length];
    Arrays.setAll(heights, i -> line.z(from + i));
    int passes = (int) median(Support::passes);
    HeightProfile profile =
        HeightFitter.fit(
            stations, heights, passes == 0 ? HeightFitter.DRAWN : HeightFitter.SURVEYED);
    Segment segment =
        new Segment(0, curve, profile, Segment.DEFAULT_WIDTH, 1, 1, passes, max, List.of());
    return segment.withDetails(
        segment.details().withEvidence(median(Support::spread), median(Support::error)));
  }

  private double median(ToDoubleFunction<Support> figure) {
    double[] values = new double[stations.length];
    Arrays.setAll(values, i -> figure.applyAsDouble(line.support(from + i)));
    Arrays.sort(values);
    return values[(values.length - 1) / 2];
  }
}
