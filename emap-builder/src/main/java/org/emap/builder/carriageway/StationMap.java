package org.emap.builder.carriageway;

import java.util.Arrays;
import org.emap.format.internal.StationedLine;
import org.locationtech.jts.math.MathUtil;

/**
 * Which station of a neighbour lies abreast of each station of a strand, in metres. Beyond the
 * stretch that was seen, the two advance alike.
 */
final class StationMap {
  private final double first;
  private final double step;

  /** Times the sense, so that they never fall. */
  private final double[] abreast;

  private final double sense;

  /** Keeps {@code abreast}, the neighbour's stations at {@code first}, {@code first + step}... */
  StationMap(double first, double step, double[] abreast, boolean oncoming) {
    this.first = first;
    this.step = step;
    this.abreast = abreast;
    sense = oncoming ? -1 : 1;
    // Inside a kink the rays cross, and the neighbour seems to step back.
    Arrays.setAll(
        abreast, i -> Math.max(sense * abreast[i], i == 0 ? -Double.MAX_VALUE : abreast[i - 1]));
  }

  /** From the strand to its neighbour. */
  double forward(double station) {
    double place = (station - first) / step;
    int i = (int) MathUtil.clamp(Math.floor(place), 0, abreast.length - 1);
    boolean inside = place >= 0 && i < abreast.length - 1;
    return sense * (abreast[i] + (place - i) * (inside ? abreast[i + 1] - abreast[i] : step));
  }

  /** From the neighbour to the strand. */
  double backward(double station) {
    int last = abreast.length - 1;
    int i =
        sense * station >= abreast[last]
            ? last
            : StationedLine.intervalAt(abreast, sense * station);
    double beyond = sense * station - abreast[i];
    return first
        + step * (i + beyond / (beyond >= 0 && i < last ? abreast[i + 1] - abreast[i] : step));
  }
}
