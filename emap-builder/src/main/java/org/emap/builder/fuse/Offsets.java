package org.emap.builder.fuse;

/** Collects how far the passes lie from the lanes that have several, by metres driven. */
final class Offsets {
  private final Histogram sizes = new Histogram(0.001);
  private double sharedLength;

  void add(Assignment assignment) {
    for (Chain chain : assignment.chains()) {
      Support[] seen = chain.seen();
      for (Visit visit : chain.visits) {
        for (int k = 0, edge = visit.start; k + 1 < visit.size(); k++, edge++) {
          if (seen[edge].passes() > 1) {
            double length = chain.lane.span(chain.vertex + edge, chain.vertex + edge + 1);
            sizes.add(Math.abs(visit.offset(k)), length);
            sharedLength += length / seen[edge].passes();
          }
        }
      }
    }
  }

  void add(Offsets other) {
    sizes.add(other.sizes);
    sharedLength += other.sharedLength;
  }

  Scatter scatter() {
    return new Scatter(sizes.quantile(0.5), sizes.quantile(0.95), sharedLength);
  }
}
