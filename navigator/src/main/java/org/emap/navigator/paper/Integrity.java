package org.emap.navigator.paper;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.emap.format.Frenet;
import org.emap.format.Segment;
import org.emap.navigator.filter.Belief;
import org.emap.navigator.filter.LaneShare;

/** Section V: μLO for each segment (eq. 10) and LPPL, from a cloud. */
final class Integrity {
  private Integrity() {}

  /** Table I's K: the Rayleigh quantile that is exceeded with this probability. */
  static double factor(double missedDetection) {
    return Math.sqrt(-2 * Math.log(missedDetection));
  }

  /** The paper has no lateral or along-track level; these are the extents of LPPL's ellipse. */
  static Belief of(Particle[] cloud, double missedDetection) {
    Moments moments = Moments.of(cloud);
    double k = factor(missedDetection);
    List<LaneShare> lanes = occupancy(cloud, moments);
    return new Belief(
        moments.x(),
        moments.y(),
        moments.heading(),
        Arrays.stream(cloud).mapToDouble(particle -> particle.weight * particle.speed).sum(),
        moments.xx(),
        moments.yy(),
        moments.xy(),
        k * moments.largestSigma(),
        k * moments.sigmaAlong(moments.heading() + Math.PI / 2),
        k * moments.sigmaAlong(moments.heading()),
        lanes,
        !lanes.isEmpty());
  }

  private static List<LaneShare> occupancy(Particle[] cloud, Moments mean) {
    Map<Segment, Double> weights = new TreeMap<>(Comparator.comparingInt(Segment::id));
    for (Particle particle : cloud) {
      if (particle.segment != null && particle.weight > 0) {
        weights.merge(particle.segment, particle.weight, Double::sum);
      }
    }
    return weights.entrySet().stream()
        .map(
            entry -> {
              Frenet place = entry.getKey().curve().project(mean.x(), mean.y());
              double probability = Math.min(1, entry.getValue());
              return new LaneShare(entry.getKey(), place.station(), place.offset(), probability);
            })
        .sorted(Comparator.comparingDouble(LaneShare::probability).reversed())
        .toList();
  }
}
