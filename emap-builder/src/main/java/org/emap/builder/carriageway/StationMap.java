package org.emap.builder.carriageway;

/**
 * Which station of a neighbour lies abreast of each station of a strand, in metres. Beyond the
 * stretch that was seen, the two advance alike.
 */
final class StationMap {
  private final double first;
  private final double step;
  private final double[] abreast;
  private final double sense;

  /** Keeps {@code abreast}, the neighbour's stations at {@code first}, {@code first + step}... */
  StationMap(double first, double step, double[] abreast, boolean oncoming) {
    this.first = first;
    this.step = step;
    this.abreast = abreast;
    sense = oncoming ? -1 : 1;
    // Inside a kink the rays cross, and the neighbour seems to step back.
    for (int i = 1; i < abreast.length; i++) {
      abreast[i] = sense * Math.max(sense * abreast[i], sense * abreast[i - 1]);
    }
  }

  /** From the strand to its neighbour. */
  double forward(double station) {
    double place = (station - first) / step;
    int i = (int) Math.max(0, Math.min(abreast.length - 1, Math.floor(place)));
    boolean inside = place >= 0 && i < abreast.length - 1;
    return abreast[i] + (place - i) * (inside ? abreast[i + 1] - abreast[i] : sense * step);
  }

  /** From the neighbour to the strand. */
  double backward(double station) {
    int low = 0;
    int high = abreast.length;
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (sense * abreast[middle] <= sense * station) {
        low = middle;
      } else {
        high = middle;
      }
    }
    double beyond = station - abreast[low];
    boolean inside = sense * beyond >= 0 && high < abreast.length;
    return first + step * (low + beyond / (inside ? abreast[high] - abreast[low] : sense * step));
  }
}
