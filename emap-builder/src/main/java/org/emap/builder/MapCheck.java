package org.emap.builder;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.emap.builder.check.Validators;
import org.emap.format.Emap;

/**
 * Finds what is broken, doubtful or thinly surveyed in a map. It sees only the map, so it cannot
 * find a lane that nobody drove, or a survey that is wrong as a whole.
 */
public final class MapCheck {
  private MapCheck() {}

  /**
   * All findings: errors first, then by check, segment and station. Time is linear in the length of
   * the lanes, as long as few of them lie on top of one another.
   */
  public static List<Finding> run(Emap map) {
    List<Finding> found = new ArrayList<>();
    Validators.BY_NAME.forEach(
        (name, validator) ->
            validator.accept(
                map,
                (rank, segment, station, message) ->
                    found.add(
                        new Finding(
                            Finding.Severity.valueOf(rank.name()),
                            name,
                            segment.id(),
                            station,
                            segment.curve().point(station),
                            message))));
    return found.stream()
        .sorted(
            Comparator.comparing(Finding::severity)
                .thenComparing(Finding::check)
                .thenComparingInt(Finding::segment)
                .thenComparingDouble(Finding::station))
        .toList();
  }
}
