package org.emap.builder.fuse;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.emap.builder.clean.Omission;
import org.emap.builder.clean.Stretch;
import org.emap.builder.clean.Verdict;

/** A stretch of a drive, resampled so that its rate of recording no longer matters. */
final class Pass {
  private final Stretch stretch;
  private final Trace trace;

  /** For each sample, the place in the stretch of the first point at or after it. */
  private final int[] origin;

  /** The samples that come from stopgaps, in order. */
  private final int[] stopgaps;

  /** Metres by which its heights exceed those of the other passes of its lanes. */
  private double heightBias;

  Pass(Stretch stretch, Trace trace, int[] origin) {
    this.stretch = stretch;
    this.trace = trace;
    this.origin = origin;
    stopgaps =
        IntStream.range(0, origin.length)
            .filter(
                i ->
                    stretch
                        .drive()
                        .isStopgap(stretch.point(Math.min(origin[i], stretch.size() - 1))))
            .toArray();
  }

  Stretch stretch() {
    return stretch;
  }

  Trace trace() {
    return trace;
  }

  /** A sample's height in the datum that the passes agree on, or NaN. */
  double height(int sample) {
    return trace.z(sample) - heightBias;
  }

  /** Metres along the pass from a sample to the nearest stopgap; infinite if it has none. */
  double metresToStopgap(int sample) {
    int found = Arrays.binarySearch(stopgaps, sample);
    int next = found < 0 ? -found - 1 : found;
    return Math.min(
        next > 0 ? trace.span(stopgaps[next - 1], sample) : Double.POSITIVE_INFINITY,
        next < stopgaps.length ? trace.span(sample, stopgaps[next]) : Double.POSITIVE_INFINITY);
  }

  void lower(double metres) {
    heightBias += metres;
  }

  /** The survey points strictly between two samples; -1 and the size are ends. */
  Omission between(int before, int after, Verdict fate) {
    int from = before < 0 ? 0 : origin[before];
    int to = after > trace.last() ? stretch.size() : origin[after];
    return new Omission(stretch, from, to, fate);
  }
}
