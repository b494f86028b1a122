package org.emap.builder.fit;

import java.util.Arrays;
import java.util.List;
import org.emap.builder.network.Centreline;
import org.emap.format.Clothoid;
import org.emap.format.HeightProfile;
import org.emap.format.Link;
import org.emap.format.Segment;

/** A fitted segment that has no id yet. */
record FittedCurve(Clothoid curve, HeightProfile heights, int passes, double maxDeviation) {

  /** The piece for a verified curve. Its pass count is the median over its vertices. */
  static FittedCurve of(Centreline line, Deviations residuals) {
    int[] passes = new int[residuals.size()];
    double[] stations = new double[passes.length];
    double[] heights = new double[passes.length];
    for (int i = 0; i < passes.length; i++) {
      passes[i] = line.passes(residuals.vertex(i));
      stations[i] = residuals.station(i);
      heights[i] = line.z(residuals.vertex(i));
    }
    Arrays.sort(passes);
    return new FittedCurve(
        residuals.curve(),
        HeightFitter.fit(stations, heights),
        passes[(passes.length - 1) / 2],
        residuals.max());
  }

  Segment toSegment(int id, List<Link> links) {
    return new Segment(
        id, curve, heights, Segment.DEFAULT_WIDTH, 1, 1, passes, maxDeviation, links);
  }
}
