package org.emap.builder.fuse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.emap.builder.clean.Drive;

/**
 * Notices a drive whose heights are in another datum, such as above sea level among ellipsoidal
 * ones. It would otherwise be mapped as a second deck tens of metres above every road.
 */
final class HeightDatums {
  /** Metres. No deck runs this far above another for long; most geoid heights are larger. */
  private static final double MIN_SHIFT = 12;

  /** Metres of a pass that must lie along mapped lanes: more than any flyover does. */
  private static final double MIN_OVERLAP = 150;

  /** The share of that overlap which must agree on the shift, to the height of one level. */
  private static final double AGREEMENT = 0.8;

  /** Metres sideways within which a sample lies along a lane. */
  private static final double SAME_LANE = 1.5;

  /** Metres between the samples that are looked at. */
  private static final double SPACING = 25;

  private final NodeGraph graph;
  private final Candidates candidates;
  private final Map<Drive, Double> shifts = new HashMap<>();
  private final List<String> warnings = new ArrayList<>();

  HeightDatums(NodeGraph graph, EdgeGrid grid) {
    this.graph = graph;
    candidates = new Candidates(graph, grid);
  }

  /** Brings a pass into the datum of the graph, if it is plainly in another. */
  void align(Pass pass) {
    Drive drive = pass.stretch().drive();
    if (!shifts.containsKey(drive)) {
      double shift = shift(pass.trace());
      if (Math.abs(shift) >= MIN_SHIFT) {
        shifts.put(drive, shift);
        warnings.add(
            String.format(
                Locale.ROOT,
                "%s: heights are %.1f m %s those of other drives in the same lanes;"
                    + " taken to be another vertical datum, and shifted",
                drive.name(),
                Math.abs(shift),
                shift > 0 ? "above" : "below"));
      }
    }
    pass.lower(shifts.getOrDefault(drive, 0.0));
  }

  List<String> warnings() {
    return warnings;
  }

  /** Metres by which a trace is above the lanes that it follows; 0 unless that is consistent. */
  private double shift(Trace trace) {
    double[] gaps = new double[(int) (trace.length() / SPACING) + 2];
    int count = 0;
    for (int sample = 0; sample < trace.last(); sample = trace.ahead(sample, SPACING)) {
      double least = Double.POSITIVE_INFINITY;
      for (int c = candidates.find(trace, sample, Double.NaN, SAME_LANE) - 1; c >= 0; c--) {
        double gap = trace.z(sample) - graph.z(graph.from(candidates.edge(c)));
        least = Math.abs(gap) < Math.abs(least) ? gap : least;
      }
      if (Double.isFinite(least)) {
        gaps[count++] = least;
      }
    }
    Arrays.sort(gaps, 0, count);
    double median = gaps[count / 2];
    long agreeing =
        Arrays.stream(gaps, 0, count)
            .filter(gap -> Math.abs(gap - median) < Candidates.LEVEL)
            .count();
    return agreeing * SPACING >= MIN_OVERLAP && agreeing >= AGREEMENT * count ? median : 0;
  }
}
