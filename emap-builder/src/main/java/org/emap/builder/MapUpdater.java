package org.emap.builder;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.emap.builder.cut.CutLines;
import org.emap.builder.fit.NetworkFitter;
import org.emap.builder.fuse.LaneRevision;
import org.emap.builder.fuse.LaneRevision.Revised;
import org.emap.builder.update.Edit;
import org.emap.builder.update.MapEditor;
import org.emap.builder.update.MapEditor.Edited;
import org.emap.builder.update.Neighbourhood;
import org.emap.format.Emap;
import org.emap.format.EmapException;
import org.emap.format.LatLon;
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
    List<String> warnings = new ArrayList<>(campaign.warnings());
    if (campaign.drives().isEmpty()) {
      return new UpdateResult(
          new BuildResult(map, List.of(), new Spread(0, 0, 0), warnings),
          List.of(),
          campaign.known());
    }
    Neighbourhood near = new Neighbourhood(map, campaign.stretches());
    Revised revised =
        LaneRevision.revise(
            near.lanes(),
            near.barredJoints(),
            campaign.stretches(),
            options.minPasses(),
            policy == OnContradiction.REPLACE,
            new Stage("fuse", listener)::report);
    double tolerance = Math.min(map.tolerance(), options.tolerance());
    Edited edited =
        new Stage("fit", listener)
            .run(
                () ->
                    MapEditor.apply(
                        near,
                        revised,
                        MapBuilder.project(cutLines, map.plane()),
                        lanes ->
                            NetworkFitter.fit(
                                lanes, tolerance, options.smooth(), options.fitMethod())));
    Emap updated =
        edited
            .map()
            .withDrives(
                Stream.concat(map.drives().stream(), campaign.fingerprints().stream()).toList());
    warnings.addAll(revised.warnings());
    return new UpdateResult(
        new BuildResult(
            updated,
            campaign.drivesWithout(revised.omissions()),
            MapBuilder.spread(revised.spread()),
            warnings),
        edited.edits().stream().map(MapUpdater::change).toList(),
        campaign.known());
  }

  private static MapChange change(Edit edit) {
    return new MapChange(
        MapChange.Kind.valueOf(edit.action().name()), edit.ids(), edit.line(), edit.message());
  }
}
