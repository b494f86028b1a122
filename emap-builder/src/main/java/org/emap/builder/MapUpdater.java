package org.emap.builder;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.emap.builder.cut.CrossSectionCutter;
import org.emap.builder.cut.CutLines;
import org.emap.builder.fuse.Fused;
import org.emap.builder.fuse.LaneFusion;
import org.emap.builder.update.LaneCurves;
import org.emap.builder.update.Neighbourhood;
import org.emap.builder.update.Relinker;
import org.emap.builder.update.Replacements;
import org.emap.format.Emap;
import org.emap.format.EmapException;
import org.emap.format.LatLon;
import org.emap.format.Segment;
import org.emap.format.Trajectory;

/**
 * Adds drives to a map, and keeps its plane, ids, hand work and attributes. It needs only the map,
 * not the drives that made it. Beyond copying the map, its time depends on the new drives alone.
 */
public final class MapUpdater {
  /** Who wins where the new drives agree with each other and contradict the map. */
  public enum OnContradiction {
    /** The map stays as it is there. */
    KEEP,
    /** The new drives win, except against hand work. */
    REPLACE
  }

  private MapUpdater() {}

  /**
   * Adds drives that are in memory. The curves keep to the tolerance of the options or to that of
   * the map, whichever is smaller.
   *
   * @throws EmapException if the drives hold no point, or lie over 1,500 km from the map
   * @throws IllegalArgumentException if the options ask for a map as driven
   */
  public static UpdateResult update(
      Emap map, List<Trajectory> drives, BuildOptions options, OnContradiction policy) {
    Supplier<Survey> all = () -> Survey.of(drives);
    return update(map, List.of(all), options, policy, (stage, done, total) -> {});
  }

  /**
   * The same for surveys that are read on demand, as in {@link MapBuilder}.
   *
   * @throws EmapException as the other form does, or the first of those that the readers throw
   * @throws IllegalArgumentException if the options ask for a map as driven
   */
  public static UpdateResult update(
      Emap map,
      List<? extends Supplier<Survey>> readers,
      BuildOptions options,
      OnContradiction policy,
      BuildListener listener) {
    if (options.asDriven()) {
      throw new IllegalArgumentException("an update fuses its drives, and cannot be as driven");
    }
    List<List<LatLon>> cutLines = options.cuts().map(CutLines::read).orElse(List.of());
    Campaign campaign = Campaign.load(readers, map, options, listener);

    if (campaign.drives().isEmpty()) {
      return new UpdateResult(
          new BuildResult(map, campaign, new Fused()), List.of(), campaign.known());
    }
    Neighbourhood near = new Neighbourhood(map, campaign.stretches());
    Fused fused =
        LaneFusion.revise(
            near.lanes(),
            near.barredJoints(),
            campaign.stretches(),
            options.minPasses(),
            policy == OnContradiction.REPLACE,
            new Stage("fuse", listener)::report);
    double tolerance = Math.min(map.tolerance(), options.tolerance());
    CrossSectionCutter cuts = MapBuilder.crossSections(cutLines, map.plane());
    List<List<Segment>> curves =
        new Stage("fit", listener)
            .run(() -> LaneCurves.of(fused, near, cuts, tolerance, options.fitMethod()));
    Replacements replacements = new Replacements(near, fused.lanes(), curves);
    Emap updated =
        new Stage("link", listener)
            .run(() -> Relinker.link(map, replacements))
            .withDrives(
                Stream.concat(map.drives().stream(), campaign.fingerprints().stream()).toList());
    return new UpdateResult(
        new BuildResult(updated, campaign, fused),
        MapChanges.of(near, replacements, fused.contradictions()),
        campaign.known());
  }
}
