package org.emap.builder.fuse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.emap.builder.clean.Drive;
import org.emap.format.internal.Levels;

/**
 * Brings the heights of drives together. Days differ by metres, and datums by tens of metres, so
 * each drive is compared with the lanes that it follows. What is left then tells levels apart, if
 * the drive's heights are steady.
 */
final class HeightDatums {
  /** Metres. No deck runs this far above another for long; most geoid heights are larger. */
  private static final double DATUM = 12;

  /** Metres between the places that are compared. */
  private static final double SPACING = 20;

  /** The places needed for another day's heights, and for another datum: more than any flyover. */
  private static final int DAY_PLACES = 2;

  private static final int DATUM_PLACES = 8;

  /** Metres by which half of a drive's heights are off, beyond which they drift. */
  private static final double DRIFT = 0.4;

  private final Nearby nearby;
  private final TraceGraph graph;
  private final Map<Drive, Double> biases = new LinkedHashMap<>();
  private final Map<Drive, Positioning> receivers = new HashMap<>();

  HeightDatums(TraceGraph graph) {
    this.graph = graph;
    nearby = new Nearby(graph);
  }

  /**
   * Compares the passes of one drive with the graph as it is now, and returns them in its datum.
   */
  List<Pass> align(List<Pass> passes) {
    Drive drive = passes.get(0).drive();
    double[] rises = passes.stream().flatMapToDouble(pass -> rises(pass.trace())).toArray();
    double median = rises.length < DAY_PLACES ? 0 : median(rises);
    boolean drifts =
        rises.length >= DATUM_PLACES
            && median(Arrays.stream(rises).map(rise -> Math.abs(rise - median)).toArray()) > DRIFT;
    Positioning prior = Positioning.of(drive);
    Positioning receiver = new Positioning(prior.error(), prior.steadyHeights() && !drifts);
    boolean day = Math.abs(median) < Levels.GAP && receiver.support().levelled();
    boolean datum = Math.abs(median) >= DATUM && rises.length >= DATUM_PLACES;
    double bias = day || datum ? median : 0;
    biases.put(drive, bias);
    receivers.put(drive, receiver);
    return passes.stream().map(pass -> pass.with(-bias, receiver)).toList();
  }

  /** Metres by which a line is above the nearest level of the lanes that it follows. */
  private DoubleStream rises(Trace trace) {
    DoubleStream.Builder rises = DoubleStream.builder();
    for (int i = 0; i < trace.last(); i = trace.beyond(i, SPACING)) {
      double least = Double.POSITIVE_INFINITY;
      for (int c = nearby.find(trace, i, 0, false) - 1; c >= 0; c--) {
        Trace lane = graph.lane(nearby.edge(c));
        int vertex = graph.vertex(nearby.edge(c));
        double rise =
            trace.z(i) - lane.z(vertex) - nearby.share(c) * (lane.z(vertex + 1) - lane.z(vertex));
        if (Math.abs(nearby.offset(c)) < LaneCosts.reach(lane, vertex, trace.support(i))
            && Math.abs(rise) < Math.abs(least)) {
          least = rise;
        }
      }
      rises.add(least);
    }
    return rises.build().filter(Double::isFinite);
  }

  private static double median(double[] values) {
    Arrays.sort(values);
    return values[values.length / 2];
  }

  /** What is believed of each drive so far. */
  Map<Drive, Positioning> receivers() {
    return receivers;
  }

  /**
   * Metres by which most drives are, on average, above the graph, which has the first one's datum.
   */
  double commonBias() {
    double[] sorted =
        biases.entrySet().stream()
            .filter(entry -> entry.getKey().hasMeasuredHeight())
            .mapToDouble(Map.Entry::getValue)
            .sorted()
            .toArray();
    if (sorted.length == 0) {
      return 0;
    }
    double low = sorted[(sorted.length - 1) / 2];
    double high = sorted[sorted.length / 2];
    double middle = Math.abs(low) < Math.abs(high) ? low : high;
    return Arrays.stream(sorted)
        .filter(bias -> Math.abs(bias - middle) < DATUM)
        .average()
        .orElse(0);
  }

  /** A line for each drive whose datum is not the one that is some metres above the graph. */
  List<String> warnings(double common) {
    List<String> warnings = new ArrayList<>();
    biases.forEach(
        (drive, bias) -> {
          if (drive.hasMeasuredHeight() && Math.abs(bias - common) >= DATUM) {
            warnings.add(
                String.format(
                    Locale.ROOT,
                    "%s: heights are %.1f m %s those of other drives in the same lanes;"
                        + " taken to be another vertical datum, and shifted",
                    drive.name(),
                    Math.abs(bias - common),
                    bias > common ? "above" : "below"));
          }
        });
    return warnings;
  }
}
