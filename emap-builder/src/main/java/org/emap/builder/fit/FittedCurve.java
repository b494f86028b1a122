package org.emap.builder.fit;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.emap.builder.network.Centreline;
import org.emap.format.Segment;

/** Makes a segment of a verified curve. Its evidence is the median over its vertices. */
final class FittedCurve {
  private FittedCurve() {}

  /** The segment, with no id or links yet. */
  static Segment of(Centreline line, Deviations measured) {
    double[] stations = new double[measured.size()];
    double[] heights = new double[stations.length];
    Arrays.setAll(stations, measured::station);
    Arrays.setAll(heights, i -> line.z(measured.vertex(i)));
    int passes = (int) median(measured, line::passes);
    Segment segment =
        new Segment(
            0,
            measured.curve(),
            HeightFitter.fit(
                stations, heights, passes == 0 ? HeightFitter.DRAWN : HeightFitter.SURVEYED),
            Segment.DEFAULT_WIDTH,
            1,
            1,
            passes,
            measured.max(),
            List.of());
    return segment.withDetails(
        segment
            .details()
            .withEvidence(median(measured, line::spread), median(measured, line::positionError)));
  }

  private static double median(Deviations measured, IntToDoubleFunction atVertex) {
    double[] values = new double[measured.size()];
    Arrays.setAll(values, i -> atVertex.applyAsDouble(measured.vertex(i)));
    Arrays.sort(values);
    return values[(values.length - 1) / 2];
  }
}
