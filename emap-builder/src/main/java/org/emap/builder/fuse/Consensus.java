package org.emap.builder.fuse;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** What the passes agree on at each gate of {@link Sightings}: an offset and a height. */
final class Consensus {
  /** Metres. A pass that is higher than the others by less is not worth correcting. */
  private static final double MIN_BIAS = 0.1;

  /** Gates that a pass must share with others before its height is compared: about 50 m. */
  private static final int MIN_SHARED_GATES = 20;

  /** Bins a metre, and in all, of the histogram of the passes' offsets. */
  private static final int BINS_PER_METRE = 1000;

  private static final int BINS = 5 * BINS_PER_METRE;

  private final List<Sightings> sightings;

  /** The sightings of gate g are at {@code [start[g], start[g + 1])} of the sorted columns. */
  private final int[] start;

  private final float[] offset;
  private final float[] height;

  /** Also corrects the height bias of each pass, whose sightings are at the same place. */
  Consensus(NodeGraph graph, List<Pass> passes, List<Sightings> sightings) {
    this.sightings = sightings;
    start = new int[2 * graph.edges() + 1];
    for (Sightings each : sightings) {
      for (int i = 0; i < each.size(); i++) {
        start[each.gate(i) + 1]++;
      }
    }
    Arrays.setAll(start, g -> g == 0 ? 0 : start[g - 1] + start[g]);
    offset = new float[start.length - 1];
    height = new float[start.length - 1];
    float[] weights = byGate(Sightings::weight);
    average(Sightings::offset, weights, offset);
    average(Sightings::height, weights, height);
    long corrected =
        IntStream.range(0, passes.size())
            .parallel()
            .filter(p -> removeBias(passes.get(p), sightings.get(p)))
            .count();
    if (corrected > 0) {
      average(Sightings::height, weights, height);
    }
  }

  private interface Column {
    float at(Sightings of, int sighting);
  }

  /** A column sorted by gate and then by pass, so that sums do not depend on threads. */
  private float[] byGate(Column column) {
    float[] sorted = new float[start[start.length - 1]];
    int[] next = start.clone();
    for (Sightings each : sightings) {
      for (int i = 0; i < each.size(); i++) {
        sorted[next[each.gate(i)]++] = column.at(each, i);
      }
    }
    return sorted;
  }

  private void average(Column column, float[] weights, float[] means) {
    float[] values = byGate(column);
    IntStream.range(0, means.length)
        .parallel()
        .forEach(g -> means[g] = (float) RobustMean.of(values, weights, start[g], start[g + 1]));
  }

  /** Days differ in height by metres; uncorrected, that puts a ramp wherever a pass joins. */
  private boolean removeBias(Pass pass, Sightings own) {
    double[] excess =
        IntStream.range(0, own.size())
            .filter(i -> passes(own.gate(i)) > 1)
            .mapToDouble(i -> own.height(i) - height[own.gate(i)])
            .filter(Double::isFinite)
            .toArray();
    if (excess.length < MIN_SHARED_GATES
        || Math.abs(Arrays.stream(excess).sum()) < MIN_BIAS * excess.length) {
      return false;
    }
    Arrays.sort(excess);
    double bias = excess[excess.length / 2];
    pass.lower(bias);
    own.lower(bias);
    return true;
  }

  int passes(int gate) {
    return start[gate + 1] - start[gate];
  }

  /** Metres to the left of the gate's node, or NaN if no pass crossed it. */
  double offset(int gate) {
    return offset[gate];
  }

  /** Metres up, or NaN. */
  double height(int gate) {
    return height[gate];
  }

  /** The spread of the passes, by length of lane. */
  Scatter spread(NodeGraph graph) {
    double[] histogram = new double[BINS];
    double shared = 0;
    double total = 0;
    for (Sightings each : sightings) {
      for (int i = 0; i < each.size(); i++) {
        int gate = each.gate(i);
        if (gate % 2 == NodeGraph.BACKWARD && passes(gate) > 1) {
          double length = graph.length(gate / 2);
          long bin = Math.round(Math.abs(each.offset(i) - offset[gate]) * (double) BINS_PER_METRE);
          histogram[(int) Math.min(BINS - 1, bin)] += length;
          shared += length / passes(gate);
          total += length;
        }
      }
    }
    return new Scatter(quantile(histogram, 0.5 * total), quantile(histogram, 0.95 * total), shared);
  }

  private static double quantile(double[] histogram, double amount) {
    int bin = 0;
    for (double sum = histogram[0]; sum < amount && bin + 1 < BINS; sum += histogram[bin]) {
      bin++;
    }
    return (double) bin / BINS_PER_METRE;
  }
}
