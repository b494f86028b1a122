package org.emap.builder;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.emap.builder.clean.CampaignPlane;
import org.emap.builder.clean.Drive;
import org.emap.builder.clean.DriveCleaner;
import org.emap.builder.clean.DriveCleaner.Cleaned;
import org.emap.builder.clean.Stretch;
import org.emap.format.EmapException;
import org.emap.format.MapPlane;
import org.emap.format.Trajectory;

/**
 * All surveys of a build, read, projected and cleaned.
 *
 * @param drives in the order of their names
 * @param stretches in an order that depends on their shapes alone
 */
record Campaign(
    MapPlane plane,
    String crs,
    List<Drive> drives,
    List<Stretch> stretches,
    List<String> warnings) {
  /** A drive that loses more than this share of its points to bad positions earns a warning. */
  private static final double MANY_LOST = 0.1;

  /** Noise peaks at about this many σ, and the curves must follow the peaks. */
  private static final double PEAK_SIGMAS = 2.5;

  static Campaign load(
      List<? extends Supplier<Survey>> readers, BuildOptions options, BuildListener listener) {
    SortedSet<String> warnings = new ConcurrentSkipListSet<>();
    SortedSet<String> systems = new TreeSet<>();
    List<Trajectory> sources = read(readers, options.tolerance(), listener, systems, warnings);
    if (systems.size() > 1) {
      warnings.add(
          "the surveys are in different systems, whose datums may lie a metre apart: "
              + String.join(", ", systems));
    }
    MapPlane plane = CampaignPlane.of(sources);
    // Each source is let go once projected, so that a campaign is never in memory twice.
    Trajectory none = Trajectory.builder("").build();
    List<Cleaned> cleaned =
        new Stage("clean", listener)
            .map(
                sources.size(),
                i -> DriveCleaner.clean(sources.set(i, none), plane, options.asDriven()));
    cleaned.forEach(each -> warnAbout(each, options.tolerance(), warnings));
    List<Drive> drives =
        cleaned.stream().map(Cleaned::drive).sorted(Comparator.comparing(Drive::name)).toList();
    List<Stretch> stretches =
        cleaned.stream()
            .flatMap(each -> each.stretches().stream())
            .sorted(Stretch::compareShapes)
            .toList();
    return new Campaign(
        plane, String.join(", ", systems), drives, stretches, List.copyOf(warnings));
  }

  private static List<Trajectory> read(
      List<? extends Supplier<Survey>> readers,
      double tolerance,
      BuildListener listener,
      SortedSet<String> systems,
      SortedSet<String> warnings) {
    List<Trajectory> sources = new ArrayList<>();
    for (Survey survey :
        new Stage("read", listener).map(readers.size(), i -> readers.get(i).get())) {
      systems.add(survey.crs());
      survey.drives().stream().filter(drive -> drive.size() > 0).forEach(sources::add);
      if (survey.rounding() > tolerance && !survey.drives().isEmpty()) {
        warnings.add(
            String.format(
                Locale.ROOT,
                "%s: coordinates are rounded to %.3f m, too coarse for a tolerance of %.3f m;"
                    + " log more decimals, or raise the tolerance",
                survey.drives().get(0).name(),
                survey.rounding(),
                tolerance));
      }
    }
    if (sources.isEmpty()) {
      throw new EmapException("the surveys hold no point");
    }
    return sources;
  }

  private static void warnAbout(Cleaned cleaned, double tolerance, SortedSet<String> warnings) {
    Drive drive = cleaned.drive();
    if (PEAK_SIGMAS * cleaned.roughness() > tolerance) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "%s: positions scatter by %.3f m, too rough for a tolerance of %.3f m;"
                  + " the map will follow the noise unless the tolerance is %.2f m or more",
              drive.name(),
              cleaned.roughness(),
              tolerance,
              Math.ceil(100 * PEAK_SIGMAS * cleaned.roughness()) / 100));
    } else if (cleaned.claimedSigma() > PEAK_SIGMAS * tolerance) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "%s: the receiver claims only %.2f m, too rough for a tolerance of %.3f m",
              drive.name(),
              cleaned.claimedSigma(),
              tolerance));
    }
    int lost = 0;
    for (int i = 0; i < drive.size(); i++) {
      lost += drive.fate(i) == Fate.POOR_FIX || drive.fate(i) == Fate.OUTLIER ? 1 : 0;
    }
    if (lost > MANY_LOST * drive.size()) {
      warnings.add(
          drive.name()
              + ": "
              + lost
              + " of "
              + drive.size()
              + " points are poor fixes, jumps or over 50 m from the next, and were set aside");
    } else if (cleaned.stretches().isEmpty()) {
      warnings.add(drive.name() + ": a drive in which the car only stands or shunts adds no lane");
    }
  }

  /** The refusal for a campaign that gives no lane. */
  EmapException nothingToMap() {
    return new EmapException(
        drives.stream().map(Drive::name).distinct().limit(3).collect(Collectors.joining(", "))
            + ": nothing to map; a lane needs a few metres of driving on good fixes,"
            + " with points at most 50 m apart");
  }
}
