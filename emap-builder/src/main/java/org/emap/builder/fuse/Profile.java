package org.emap.builder.fuse;

import java.util.Arrays;

/**
 * Estimates one quantity along a lane from passes whose errors last. Such a pass says more about
 * how the quantity changes than about its value, so both are fitted: this is generalised least
 * squares for an error that is a Gauss-Markov process. A pass that joins midway leaves no step.
 */
final class Profile {
  /** The weights that keep a value at zero, and a change at none, where no pass says anything. */
  private static final double IDLE_VALUE = 1e-14;

  private static final double IDLE_CHANGE = 1e-7;

  private final double[] weight;
  private final double[] sum;
  private final double[] changeWeight;
  private final double[] changeSum;

  Profile(int vertices) {
    weight = new double[vertices];
    sum = new double[vertices];
    changeWeight = new double[vertices];
    changeSum = new double[vertices];
  }

  void value(int vertex, double value, double ofWeight) {
    weight[vertex] += ofWeight;
    sum[vertex] += ofWeight * value;
  }

  /** One pass's change from a vertex to the next. */
  void change(int vertex, double change, double ofWeight) {
    changeWeight[vertex] += ofWeight;
    changeSum[vertex] += ofWeight * change;
  }

  /** The estimate at these stations for errors that last some metres; all NaN without a value. */
  double[] solve(double[] station, double lasting) {
    double[] estimate = new double[station.length];
    if (Arrays.stream(weight).allMatch(each -> each == 0)) {
      Arrays.fill(estimate, Double.NaN);
      return estimate;
    }
    // The Thomas algorithm: value i is estimate[i] + carried[i] times value i + 1.
    int last = station.length - 1;
    double[] carried = new double[station.length];
    double pivot = 0;
    for (int i = 0; i <= last; i++) {
      double share = (station[Math.min(i + 1, last)] - station[Math.max(i - 1, 0)]) / 2;
      double scale = i < last ? lasting * lasting / (station[i + 1] - station[i]) : 0;
      // Where one pass ends just as another begins, the two are tied by the line as it is.
      double tie =
          changeWeight[i] > 0 || i == last ? changeWeight[i] : Math.min(weight[i], weight[i + 1]);
      double coupling = scale * (tie + IDLE_CHANGE);
      pivot += share * weight[i] + IDLE_VALUE;
      double inverse = 1 / (pivot + coupling);
      estimate[i] = (estimate[i] + share * sum[i] - scale * changeSum[i]) * inverse;
      carried[i] = coupling * inverse;
      pivot *= carried[i];
      if (i < last) {
        estimate[i + 1] = scale * changeSum[i] + coupling * estimate[i];
      }
    }
    for (int i = last - 1; i >= 0; i--) {
      estimate[i] += carried[i] * estimate[i + 1];
    }
    return estimate;
  }
}
