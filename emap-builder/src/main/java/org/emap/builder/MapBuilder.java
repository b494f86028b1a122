package org.emap.builder;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.emap.builder.cut.CrossSections;
import org.emap.builder.cut.CutLines;
import org.emap.builder.fit.NetworkFitter;
import org.emap.builder.fuse.LaneFusion;
import org.emap.builder.fuse.LaneFusion.Fused;
import org.emap.builder.fuse.Scatter;
import org.emap.builder.link.SideLinker;
import org.emap.builder.network.LaneNetwork;
import org.emap.format.Emap;
import org.emap.format.EmapException;
import org.emap.format.LatLon;
import org.emap.format.MapPlane;
import org.emap.format.Point;
import org.emap.format.Segment;
import org.emap.format.Trajectory;

/**
 * Builds a lane-level map from survey drives: clean, fuse, cut, fit, link. It works on all cores of
 * the calling fork-join pool. The same drives give the same map, whatever their order, their names
 * or the number of threads.
 */
public final class MapBuilder {
  private MapBuilder() {}

  /**
   * Builds a map from drives that are in memory.
   *
   * @throws EmapException if they give no lane, or one lies far from all the others
   */
  public static BuildResult build(List<Trajectory> drives, BuildOptions options) {
    Supplier<Survey> all = () -> Survey.of(drives);
    return build(List.of(all), options, (stage, done, total) -> {});
  }

  /**
   * Builds a map from surveys that are read on demand: each reader is called once, several at a
   * time, and what it returns is let go early. That is how millions of points fit in memory.
   *
   * @throws EmapException as the other form does, or the first of those that the readers throw
   */
  public static BuildResult build(
      List<? extends Supplier<Survey>> readers, BuildOptions options, BuildListener listener) {
    List<List<LatLon>> cutLines = options.cuts().map(CutLines::read).orElse(List.of());
    Campaign campaign = Campaign.load(readers, null, options, listener);
    List<List<Point>> cuts = project(cutLines, campaign.plane());
    Fused fused =
        options.asDriven()
            ? asDriven(campaign)
            : LaneFusion.fuse(
                campaign.stretches(), options.minPasses(), new Stage("fuse", listener)::report);
    if (fused.network().lanes().isEmpty()) {
      throw campaign.nothingToMap(options.minPasses());
    }
    LaneNetwork lanes =
        new Stage("cut", listener)
            .run(
                () ->
                    options.asDriven()
                        ? CrossSections.cutAt(fused.network(), cuts)
                        : CrossSections.cut(fused.network(), cuts));
    List<Segment> fitted =
        new Stage("fit", listener)
            .run(
                () ->
                    NetworkFitter.fit(
                        lanes, options.tolerance(), options.smooth(), options.fitMethod()));
    List<Segment> linked =
        new Stage("link", listener)
            .run(() -> options.asDriven() ? OverlaidDrives.link(fitted) : SideLinker.link(fitted));
    Emap map =
        new Emap(campaign.plane(), linked, options.tolerance(), campaign.crs())
            .withDrives(campaign.fingerprints());
    List<String> warnings = new ArrayList<>(campaign.warnings());
    warnings.addAll(fused.warnings());
    long idle = cuts.isEmpty() ? 0 : CrossSections.countIdle(fused.network(), cuts);
    if (idle > 0) {
      warnings.add(
          options.cuts().orElseThrow()
              + ": "
              + idle
              + " of "
              + cuts.size()
              + " cut lines cross no lane");
    }

    return new BuildResult(
        map, campaign.drivesWithout(fused.omissions()), spread(fused.spread()), warnings);
  }

  static Spread spread(Scatter scatter) {
    return new Spread(scatter.median(), scatter.percentile95(), scatter.sharedLength());
  }

  static List<List<Point>> project(List<List<LatLon>> lines, MapPlane plane) {
    return lines.stream()
        .map(line -> line.stream().map(at -> plane.toPlane(at.lat(), at.lon())).toList())
        .toList();
  }

  private static Fused asDriven(Campaign campaign) {
    List<LaneNetwork.Lane> lanes =
        campaign.stretches().stream()
            .map(stretch -> new LaneNetwork.Lane(stretch.asDriven(), List.of()))
            .toList();
    return new Fused(new LaneNetwork(lanes), new Scatter(0, 0, 0), List.of(), List.of());
  }
}
