package org.emap.builder;

import java.util.List;
import java.util.function.Supplier;
import org.emap.builder.clean.Stretch;
import org.emap.builder.cut.CrossSectionCutter;
import org.emap.builder.cut.CutLines;
import org.emap.builder.fit.NetworkFitter;
import org.emap.builder.fuse.Fused;
import org.emap.builder.fuse.FusedLane;
import org.emap.builder.fuse.LaneFusion;
import org.emap.builder.link.SideLinker;
import org.emap.builder.network.LaneNetwork;
import org.emap.format.Emap;
import org.emap.format.EmapException;
import org.emap.format.LatLon;
import org.emap.format.MapPlane;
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
    CrossSectionCutter sections = crossSections(cutLines, campaign.plane());
    Fused fused =
        options.asDriven()
            ? asDriven(campaign)
            : LaneFusion.fuse(
                campaign.stretches(), options.minPasses(), new Stage("fuse", listener)::report);
    LaneNetwork whole = fused.network();
    if (whole.lanes().isEmpty()) {
      throw campaign.nothingToMap(options.minPasses());
    }
    boolean asDriven = options.asDriven();
    LaneNetwork lanes =
        new Stage("cut", listener)
            .run(() -> asDriven ? sections.cutAtLines(whole) : sections.cut(whole));
    List<Segment> fitted =
        new Stage("fit", listener)
            .run(() -> NetworkFitter.fit(lanes, options.tolerance(), options.fitMethod()));
    List<Segment> linked =
        new Stage("link", listener)
            .run(() -> asDriven ? OverlaidDrives.link(fitted) : SideLinker.link(fitted));
    Emap map =
        new Emap(campaign.plane(), linked, options.tolerance(), campaign.crs())
            .withDrives(campaign.fingerprints());

    long idle = sections.countIdle(whole);
    if (idle > 0) {
      fused
          .warnings()
          .add(
              "%s: %s of %s cut lines cross no lane"
                  .formatted(options.cuts().orElseThrow(), idle, cutLines.size()));
    }

    return new BuildResult(map, campaign, fused);
  }

  static CrossSectionCutter crossSections(List<List<LatLon>> lines, MapPlane plane) {
    return new CrossSectionCutter(
        lines.stream()
            .map(line -> line.stream().map(at -> plane.toPlane(at.lat(), at.lon())).toList())
            .toList());
  }

  private static Fused asDriven(Campaign campaign) {
    Fused fused = new Fused();
    for (Stretch stretch : campaign.stretches()) {
      fused.lanes().add(new FusedLane(stretch.asDriven(), List.of(), FusedLane.NEW, 0, true));
    }
    return fused;
  }
}
