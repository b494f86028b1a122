package org.emap.builder.fuse;

/** How far the passes lie from the lanes that have several, by metres driven. */
public final class Scatter {
  private final Histogram sizes = new Histogram(0.001);
  private double sharedLength;

  void add(Chain chain) {
    int[] passes = chain.counts();
    for (Visit visit : chain.visits) {
      for (int k = 0, edge = visit.start; k + 1 < visit.size(); k++, edge++) {
        if (passes[edge] > 1) {
          double length = chain.lane.span(chain.vertex + edge, chain.vertex + edge + 1);
          sizes.add(Math.abs(visit.offset(k)), length);
          sharedLength += length / passes[edge];
        }
      }
    }
  }

  void add(Scatter other) {
    sizes.add(other.sizes);
    sharedLength += other.sharedLength;
  }

  /** The metres sideways that a share of the driving does not exceed. */
  public double quantile(double share) {
    return sizes.quantile(share);
  }

  /** Metres of lane that were driven more than once. */
  public double sharedLength() {
    return sharedLength;
  }
}
