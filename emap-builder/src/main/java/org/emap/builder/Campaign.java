package org.emap.builder;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.emap.builder.clean.CampaignPlane;
import org.emap.builder.clean.Drive;
import org.emap.builder.clean.DriveCleaner;
import org.emap.builder.clean.DriveCleaner.Cleaned;
import org.emap.builder.clean.Omission;
import org.emap.builder.clean.Stretch;
import org.emap.format.Emap;
import org.emap.format.EmapException;
import org.emap.format.MapPlane;
import org.emap.format.Trajectory;
import org.jspecify.annotations.Nullable;

/**
 * All surveys of a build, read, projected and cleaned.
 *
 * @param drives in the order of their names
 * @param stretches in an order that depends on their shapes alone
 * @param known the names of the drives left out because the map that is updated holds them
 */
record Campaign(
    MapPlane plane,
    String crs,
    List<Drive> drives,
    List<Stretch> stretches,
    List<String> known,
    List<String> warnings) {
  /** For a new map, or in the plane of one that is being updated. */
  static Campaign load(
      List<? extends Supplier<Survey>> readers,
      @Nullable Emap updated,
      BuildOptions options,
      BuildListener listener) {
    SurveyWarnings faults = new SurveyWarnings(options.tolerance(), options.asDriven());
    SortedSet<String> systems = new TreeSet<>();
    List<Trajectory> sources = read(readers, listener, systems, faults);
    MapPlane plane =
        updated == null ? CampaignPlane.of(sources) : CampaignPlane.near(updated.plane(), sources);
    List<String> known = new ArrayList<>();
    if (updated != null) {
      sources.removeIf(
          drive -> updated.drives().contains(Drive.fingerprint(drive)) && known.add(drive.name()));
      known.sort(null);
      if (!updated.drives().isEmpty()) {
        systems.addAll(List.of(updated.surveyCrs().split(", ", -1)));
      }
    }
    // Each source is let go once projected, so that a campaign is never in memory twice.
    Trajectory none = Trajectory.builder("").build();
    IntFunction<Cleaned> clean =
        i -> DriveCleaner.clean(sources.set(i, none), plane, options.asDriven(), options.antenna());
    List<Cleaned> cleaned = new Stage("clean", listener).map(sources.size(), clean);
    cleaned.forEach(each -> faults.checkRoughness(each.drive()));
    cleaned.forEach(faults::checkLosses);
    String crs = String.join(", ", systems);
    List<String> warnings = new ArrayList<>(faults.lines());
    if (systems.size() > 1) {
      warnings.add(
          "the surveys are in different systems, whose datums may lie a metre apart: " + crs);
    }
    return new Campaign(
        plane,
        crs,
        cleaned.stream().map(Cleaned::drive).sorted(Comparator.comparing(Drive::name)).toList(),
        cleaned.stream()
            .flatMap(each -> each.stretches().stream())
            .sorted(Stretch::compareShapes)
            .toList(),
        known,
        warnings);
  }

  private static List<Trajectory> read(
      List<? extends Supplier<Survey>> readers,
      BuildListener listener,
      SortedSet<String> systems,
      SurveyWarnings faults) {
    List<Trajectory> sources = new ArrayList<>();
    for (Survey survey :
        new Stage("read", listener).map(readers.size(), i -> readers.get(i).get())) {
      systems.add(survey.crs());
      faults.checkRounding(survey);
      survey.drives().stream().filter(drive -> drive.size() > 0).forEach(sources::add);
    }
    if (sources.isEmpty()) {
      throw new EmapException("the surveys hold no point");
    }
    return sources;
  }

  /** The drives with the final fate of each point. */
  List<Drive> drivesWithout(List<Omission> omissions) {
    Map<Drive, List<Omission>> byDrive =
        omissions.stream().collect(Collectors.groupingBy(omission -> omission.stretch().drive()));
    return drives.stream()
        .map(drive -> drive.without(byDrive.getOrDefault(drive, List.of())))
        .toList();
  }

  /** What a map keeps in order to know these drives again. */
  List<Long> fingerprints() {
    return drives.stream().map(Drive::fingerprint).toList();
  }

  /** The refusal for a campaign that gives no lane with so many passes. */
  EmapException nothingToMap(int minPasses) {
    if (minPasses > 1 && !stretches.isEmpty()) {
      return new EmapException(
          "nothing to map; no lane was driven " + minPasses + " times or more");
    }
    return new EmapException(
        drives.stream().map(Drive::name).distinct().limit(3).collect(Collectors.joining(", "))
            + ": nothing to map; a lane needs a few metres of driving on good fixes,"
            + " with points at most 50 m apart");
  }
}
