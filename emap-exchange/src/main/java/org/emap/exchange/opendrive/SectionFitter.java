package org.emap.exchange.opendrive;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.emap.format.internal.Cubic;

/**
 * Covers a profile with as few lane sections as keep each lane on its centreline. Borders are
 * continuous in place and direction from one section to the next.
 *
 * <p>One section with many width records would do for most readers. But SUMO gives a lane one width
 * for the whole section, the one it starts with, so a section must also end where that is too far
 * out.
 */
final class SectionFitter {
  /** Metres between the middle of a lane as written and its centreline. */
  private static final double TOLERANCE = 0.04;

  /** The same with the widths held as SUMO holds them; its chords take the rest of 10 cm. */
  private static final double HELD_TOLERANCE = 0.06;

  /** Steps. SUMO takes up to 4 m from each end of a section. */
  private static final int STUB = 8;

  private final LaneProfile profile;

  /** Where the inner border may end, as the samples seen so far allow. */
  private double least;

  private double most;

  private SectionFitter(LaneProfile profile) {
    this.profile = profile;
  }

  /** Sections from the first cross section to the last; at least two if {@code divided}. */
  static List<Section> fit(LaneProfile profile, boolean divided) {
    SectionFitter fitter = new SectionFitter(profile);
    List<Section> sections = new ArrayList<>();
    double inner = profile.inner(0);
    for (int from = 0; from < profile.steps(); ) {
      int limit = divided && from == 0 ? profile.steps() / 2 : profile.steps();
      int to = fitter.farthest(from, limit, inner);
      double last = fitter.innerEnd(from, to, inner).orElse(profile.inner(to));
      Cubic border = profile.inner(from, to, inner, last);
      sections.add(
          new Section(profile.station(from), profile.station(to), border, fitter.widths(from, to)));
      inner = last;
      from = to;
    }
    return sections;
  }

  /** Doubles the reach until it fails, then halves the difference. */
  private int farthest(int from, int limit, double inner) {
    int good = from + 1;
    int bad = limit + 1;
    while (bad - good > 1) {
      int trial = bad > limit ? Math.min(limit, 2 * good - from) : (good + bad) / 2;
      if (innerEnd(from, trial, inner).isPresent()) {
        good = trial;
      } else {
        bad = trial;
      }
    }
    // Two halves are better than a full section and a stub, which SUMO would shrink to nothing.
    int half = (from + limit) / 2;
    boolean stub = good < limit && half > from && half < good && limit - good < STUB;
    return stub && innerEnd(from, half, inner).isPresent() ? half : good;
  }

  private List<Cubic> widths(int from, int to) {
    return IntStream.range(0, profile.lanes()).mapToObj(k -> profile.width(k, from, to)).toList();
  }

  /** The best place for the inner border to end, if some place keeps every lane in tolerance. */
  private Optional<Double> innerEnd(int from, int to, double first) {
    List<Cubic> widths = widths(from, to);
    Cubic endingAtZero = profile.inner(from, to, first, 0);
    least = Double.NEGATIVE_INFINITY;
    most = Double.POSITIVE_INFINITY;
    for (int i = from + 1; i <= to && least <= most; i++) {
      double station = profile.station(i);
      double share = (double) (i - from) / (to - from);
      double pull = share * share * (3 - 2 * share);
      double border = endingAtZero.at(station);
      double stacked = 0;
      double held = 0;
      for (int k = 0; k < widths.size(); k++) {
        double width = widths.get(k).at(station);
        double heldWidth = widths.get(k).constant();
        double centre = profile.centre(k, i);
        require(centre - stacked - width / 2 - border, pull, TOLERANCE);
        require(centre - held - heldWidth / 2 - border, pull, HELD_TOLERANCE);
        // Along a level line record, SUMO reads the border only at the ends of the section.
        require(centre - held - heldWidth / 2 - first * (1 - share), share, HELD_TOLERANCE);
        stacked += width;
        held += heldWidth;
      }
    }
    return least <= most
        ? Optional.of(Math.max(least, Math.min(most, profile.inner(to))))
        : Optional.empty();
  }

  /** Narrows the choice to the ends for which {@code pull * end} makes up what is missing. */
  private void require(double missing, double pull, double tolerance) {
    least = Math.max(least, (missing - tolerance) / pull);
    most = Math.min(most, (missing + tolerance) / pull);
  }
}
