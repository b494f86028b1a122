package org.emap.builder.fuse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.emap.builder.clean.Omission;
import org.emap.builder.clean.Stretch;
import org.emap.builder.network.LaneNetwork;

/**
 * Fuses stretches into a lane network, in time linear in their length: see {@link LaneEstimator}.
 */
public final class LaneFusion {
  /**
   * The lanes, and how far the passes lie from them.
   *
   * @param omissions the points that are on no lane
   * @param warnings what the user should know
   */
  public record Fused(
      LaneNetwork network, Scatter spread, List<Omission> omissions, List<String> warnings) {}

  private record District(
      List<LaneNetwork.Lane> lanes,
      Offsets offsets,
      List<Omission> omissions,
      List<String> warnings) {}

  private final int minPasses;
  private final boolean fillerHeights;
  private final DoubleConsumer progress;
  private final double metres;
  private double done;

  private LaneFusion(List<Stretch> stretches, int minPasses, DoubleConsumer progress) {
    this.minPasses = minPasses;
    this.progress = progress;
    fillerHeights = sameFillerHeight(stretches);
    metres = length(stretches);
  }

  /**
   * Fuses stretches into the lanes that have at least so many passes, and tells of the share of the
   * work that is done. The result depends on their order, and not on the number of threads.
   */
  public static Fused fuse(List<Stretch> stretches, int minPasses, DoubleConsumer progress) {
    LaneFusion fusion = new LaneFusion(stretches, minPasses, progress);
    List<LaneNetwork.Lane> lanes = new ArrayList<>();
    List<Omission> omissions = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    Offsets offsets = new Offsets();
    for (District district : Districts.of(stretches).parallelStream().map(fusion::fuse).toList()) {
      int first = lanes.size();
      for (LaneNetwork.Lane lane : district.lanes) {
        lanes.add(
            new LaneNetwork.Lane(lane.line(), lane.front().stream().map(i -> first + i).toList()));
      }
      omissions.addAll(district.omissions);
      warnings.addAll(district.warnings);
      offsets.add(district.offsets);
    }

    return new Fused(new LaneNetwork(lanes), offsets.scatter(), omissions, warnings);
  }

  private District fuse(List<Stretch> stretches) {
    List<Pass> passes =
        stretches.parallelStream()
            .map(
                each -> PassSampler.sample(each, fillerHeights || each.drive().hasMeasuredHeight()))
            .toList();
    double[] told = {0};
    DoubleConsumer own =
        share -> {
          advance((share - told[0]) * length(stretches));
          told[0] = share;
        };
    LaneEstimator.Estimate estimate = LaneEstimator.estimate(Prior.NONE, passes, minPasses, own);
    own.accept(1);
    Offsets offsets = new Offsets();
    offsets.add(estimate.assignment());
    return new District(
        FusedLanes.of(estimate.assignment(), estimate.rise()),
        offsets,
        estimate.assignment().omissions(),
        estimate.warnings());
  }

  private synchronized void advance(double more) {
    done += more;
    progress.accept(done / metres);
  }

  private static double length(List<Stretch> stretches) {
    return stretches.stream().mapToDouble(Stretch::length).sum();
  }

  /** A constant height says nothing of levels, but where all drives have the same it is kept. */
  private static boolean sameFillerHeight(List<Stretch> stretches) {
    return stretches.stream().noneMatch(stretch -> stretch.drive().hasMeasuredHeight())
        && stretches.stream()
                .mapToDouble(stretch -> stretch.z(0))
                .filter(Double::isFinite)
                .distinct()
                .count()
            == 1;
  }
}
