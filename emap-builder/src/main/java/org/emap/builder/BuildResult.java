package org.emap.builder;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.emap.builder.check.ThinLanes;
import org.emap.builder.clean.Drive;
import org.emap.builder.clean.PointFate;
import org.emap.builder.fuse.Fused;
import org.emap.builder.fuse.Scatter;
import org.emap.format.Emap;
import org.emap.format.LatLon;

/** A built map, and the account of every survey point that went into it. Immutable. */
public final class BuildResult {
  private final Emap map;
  private final List<Drive> drives;
  private final Spread spread;
  private final double roughLength;
  private final List<String> warnings;

  BuildResult(Emap map, Campaign campaign, Fused fused) {
    this.map = map;
    drives = campaign.drivesWithout(fused.omissions());
    Scatter scatter = fused.scatter();
    spread = new Spread(scatter.quantile(0.5), scatter.quantile(0.95), scatter.sharedLength());
    List<ThinLanes.Reach> rough = ThinLanes.rough(map);
    roughLength = rough.stream().mapToDouble(ThinLanes.Reach::length).sum();
    List<String> lines = new ArrayList<>(campaign.warnings());
    lines.addAll(fused.warnings());
    rough.stream()
        .max(Comparator.comparingDouble(ThinLanes.Reach::length))
        .map(this::warning)
        .ifPresent(lines::add);
    warnings = List.copyOf(lines);
  }

  private String warning(ThinLanes.Reach longest) {
    LatLon at =
        map.plane().toGeographic(longest.first().curve().x0(), longest.first().curve().y0());
    return String.format(
        Locale.ROOT,
        "on %.3f km of lane the positions are too rough to tell lanes apart for certain;"
            + " the longest stretch, with errors of %.1f m, starts at segment %d (%.6f, %.6f)",
        roughLength / 1000,
        longest.error(),
        longest.first().id(),
        at.lat(),
        at.lon());
  }

  /** The map. */
  public Emap map() {
    return map;
  }

  /** How far the passes lie from the fused centrelines. */
  public Spread spread() {
    return spread;
  }

  /**
   * Metres of lane whose passes were positioned too roughly to be sure of the number of lanes.
   * {@link MapCheck} says where.
   */
  public double roughLength() {
    return roughLength;
  }

  /** What the user should know about the surveys, one line each. */
  public List<String> warnings() {
    return warnings;
  }

  /** The number of survey points. */
  public long points() {
    return drives.stream().mapToLong(Drive::size).sum();
  }

  /** The number of survey points with a fate; the counts of all fates add up to {@link #points}. */
  public long count(Fate fate) {
    return drives.stream().mapToLong(drive -> drive.count(PointFate.valueOf(fate.name()))).sum();
  }

  /** Visits every survey point: drives in the order of their names, points as recorded. */
  public void forEachPoint(Consumer<SurveyPoint> visitor) {
    forEachPoint(1, visitor);
  }

  /**
   * Visits one point in every {@code stride}, starting with the first. Each is placed on the map
   * anew at each call.
   *
   * @throws IllegalArgumentException if the stride is less than 1
   */
  public void forEachPoint(int stride, Consumer<SurveyPoint> visitor) {
    if (stride < 1) {
      throw new IllegalArgumentException("the stride must be at least 1");
    }
    new PointPlacer(map).visit(drives, stride, visitor);
  }
}
