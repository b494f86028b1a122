package org.emap.builder;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.emap.builder.clean.Drive;
import org.emap.builder.clean.DriveCleaner.Cleaned;
import org.emap.builder.clean.PointFate;

/** Collects what is wrong with the surveys, and keeps a fault of every file to a few lines. */
final class SurveyWarnings {
  /** Files named for each kind of fault. */
  private static final int LISTED = 5;

  /** A drive that loses more than this share of its points to bad positions earns a warning. */
  private static final double MANY_LOST = 0.1;

  /** Noise peaks at about this many σ, and the curves must follow the peaks. */
  private static final double PEAK_SIGMAS = 2.5;

  private final double tolerance;
  private final boolean asDriven;

  /** By kind of fault, in words that follow "drives". */
  private final Map<String, SortedSet<String>> lines = new TreeMap<>();

  SurveyWarnings(double tolerance, boolean asDriven) {
    this.asDriven = asDriven;
    this.tolerance = tolerance;
  }

  void checkRounding(Survey survey) {
    if (survey.rounding() > tolerance && !survey.drives().isEmpty()) {
      add(
          "are too coarsely rounded",
          "%s: coordinates are rounded to %.3f m, too coarse for a tolerance of %.3f m;"
              + " log more decimals, or raise the tolerance",
          survey.drives().get(0).name(),
          survey.rounding(),
          tolerance);
    }
  }

  void checkRoughness(Drive drive) {
    double roughness = drive.roughness();
    if (PEAK_SIGMAS * roughness > tolerance) {
      add(
          "are too rough",
          "%s: positions scatter by %.3f m, too rough for a tolerance of %.3f m;"
              + (asDriven
                  ? " the map will follow the noise unless the tolerance is %.2f m or more"
                  : " its lanes are smoothed, and may be %.2f m off"),
          drive.name(),
          roughness,
          tolerance,
          Math.ceil(100 * PEAK_SIGMAS * roughness) / 100);
    } else if (drive.jitter().claimed() > PEAK_SIGMAS * tolerance) {
      add(
          "are too rough",
          "%s: the receiver claims only %.2f m, too rough for a tolerance of %.3f m",
          drive.name(),
          drive.jitter().claimed(),
          tolerance);
    }
  }

  void checkLosses(Cleaned cleaned) {
    Drive drive = cleaned.drive();
    int lost = drive.count(PointFate.POOR_FIX) + drive.count(PointFate.OUTLIER);
    if (drive.usedStopgaps() > 0) {
      add(
          "rest on doubtful points",
          "%s: %d doubtful points were kept so that lanes do not break;"
              + " where no other pass covers them, the map may be a metre off",
          drive.name(),
          drive.usedStopgaps());
    }
    if (lost > MANY_LOST * drive.size()) {
      add(
          "lose many points",
          "%s: %d of %d points were set aside as poor fixes, jumps or over 50 m from the next",
          drive.name(),
          lost,
          drive.size());
    } else if (cleaned.stretches().isEmpty()) {
      add(
          "add no lane",
          "%s: a drive in which the car only stands or shunts adds no lane",
          drive.name());
    }
  }

  @SuppressWarnings("AnnotateFormatMethod") // the annotation would be a dependency of its own
  private void add(String kind, String pattern, Object... values) {
    lines
        .computeIfAbsent(kind, key -> new TreeSet<>())
        .add(String.format(Locale.ROOT, pattern, values));
  }

  /** The warnings, in an order that does not depend on that of the files. */
  List<String> lines() {
    List<String> all = new ArrayList<>();
    lines.forEach(
        (kind, each) -> {
          // "1 more" would be as long as the line itself.
          int listed = each.size() > LISTED + 1 ? LISTED : each.size();
          each.stream().limit(listed).forEach(all::add);
          if (each.size() > listed) {
            all.add(each.size() - listed + " more drives " + kind);
          }
        });
    return all;
  }
}
