package org.emap.cli;

import static org.emap.cli.Terminal.format;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.emap.builder.MapChange;
import org.emap.builder.UpdateResult;

/** What {@code emap update} prints: the summary of a build, with the changes and their ids. */
record UpdateSummary(UpdateResult result, BuildSummary build) {
  /** Ids or names in one line of text, and contradictions in all. The JSON has every one. */
  private static final int LISTED = 10;

  List<String> lines() {
    List<String> lines = new ArrayList<>();
    List<String> known = result.knownDrives();
    if (!known.isEmpty()) {
      lines.add(
          format(
              "Known     the map already holds %d of the drives: %s", known.size(), listed(known)));
    }
    List<String> usual = build.lines();
    if (result.survey().points() == 0) {
      lines.add("Changes   none: no drive is new");
    } else {
      lines.addAll(usual.subList(0, usual.size() - 1));
      lines.add("Changes");
      for (MapChange.Kind kind : MapChange.Kind.values()) {
        List<Integer> ids = ids(kind);
        lines.add(
            format(
                "  %-12s%9d%s",
                kind.label(), ids.size(), ids.isEmpty() ? "" : "   ids " + listed(ids)));
      }
      of(MapChange.Kind.CONTRADICTED).stream()
          .limit(LISTED)
          .forEach(change -> lines.add("    at " + listed(change.ids()) + ": " + change.message()));
    }
    lines.add(usual.get(usual.size() - 1));
    return lines;
  }

  Map<String, Object> json() {
    Map<String, List<Integer>> changes = new LinkedHashMap<>();
    for (MapChange.Kind kind : MapChange.Kind.values()) {
      changes.put(kind.label(), ids(kind));
    }
    Map<String, Object> json = build.json();
    json.put("known_drives", result.knownDrives());
    json.put("changes", changes);
    return json;
  }

  private List<MapChange> of(MapChange.Kind kind) {
    return result.changes().stream().filter(change -> change.kind() == kind).toList();
  }

  /** A division counts under the id that was divided. */
  private List<Integer> ids(MapChange.Kind kind) {
    long most = kind == MapChange.Kind.DIVIDED ? 1 : Long.MAX_VALUE;
    return of(kind).stream()
        .flatMap(change -> change.ids().stream().limit(most))
        .distinct()
        .sorted()
        .toList();
  }

  private static String listed(List<?> items) {
    return items.stream().limit(LISTED).map(String::valueOf).collect(Collectors.joining(", "))
        + (items.size() > LISTED ? " and " + (items.size() - LISTED) + " more" : "");
  }
}
