package org.emap.builder.importer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.emap.builder.cut.CrossSectionCutter;
import org.emap.builder.cut.LaneSplitter;
import org.emap.builder.fit.NetworkFitter;
import org.emap.builder.network.FrontLinks;
import org.emap.builder.network.LaneNetwork;
import org.emap.builder.network.LaneNetwork.Lane;
import org.emap.format.Segment;
import org.jspecify.annotations.Nullable;

/** Turns lines into segments with ids and front links, fitting those whose curve is not known. */
final class LineFitter {
  /** An id that a segment can have, with room above it for new ones. */
  private static final Pattern WHOLE_NUMBER = Pattern.compile("0|[1-9]\\d{0,8}");

  private static final int NO_ID = -1;

  private LineFitter() {}

  /** Sets the segments of each line. The first keeps the line's id if that is a free number. */
  static void fit(List<DraftLane> lines, List<DraftLane> vicinity, double tolerance, int nextId) {
    List<List<Double>> stations = new CrossSectionCutter(List.of()).stations(network(vicinity));
    Map<DraftLane, List<Double>> cuts = new HashMap<>();
    vicinity.forEach(line -> cuts.put(line, stations.get(cuts.size())));
    List<List<Segment>> fitted =
        lines.parallelStream()
            .map(line -> fit(line, cuts.getOrDefault(line, List.of()), tolerance))
            .toList();
    int[][] ids = ids(lines, fitted, nextId);
    List<Lane> lanes = network(lines).lanes();
    List<List<Segment>> joined =
        FrontLinks.join(fitted, i -> lanes.get(i).front(), (i, k) -> ids[i][k]);
    for (int i = 0; i < ids.length; i++) {
      lines.get(i).setSegments(joined.get(i));
    }
  }

  private static LaneNetwork network(List<DraftLane> lines) {
    Map<DraftLane, Integer> places = new HashMap<>();
    lines.forEach(line -> places.put(line, places.size()));
    List<Lane> lanes = new ArrayList<>();
    for (DraftLane line : lines) {
      List<Integer> front =
          line.front().stream().filter(places::containsKey).map(places::get).toList();
      lanes.add(new Lane(line.shape(), front));
    }
    return new LaneNetwork(lanes);
  }

  private static List<Segment> fit(DraftLane line, List<Double> cuts, double tolerance) {
    if (line.fixed() != null) {
      return List.of(line.fixed());
    }
    return LaneSplitter.splitDrawn(DrawnHeights.filled(line.shape()), cuts).stream()
        .flatMap(piece -> NetworkFitter.fit(piece, tolerance).stream())
        .map(segment -> segment.withDetails(line.drawing().properties().details()))
        .toList();
  }

  /**
   * Below {@code nextId}, an id that no exported lane has or lists is retired, and not given again.
   */
  private static int[][] ids(List<DraftLane> lines, List<List<Segment>> fitted, int nextId) {
    Set<Integer> alive = new HashSet<>();
    for (DraftLane line : lines) {
      alive.add(number(line.drawing().properties().exportedId()));
      line.drawing()
          .properties()
          .links()
          .values()
          .forEach(list -> list.names().forEach(name -> alive.add(number(name))));
    }
    int highest = Math.max(nextId - 1, Collections.max(alive));
    for (DraftLane line : lines) {
      highest = Math.max(highest, number(line.drawing().properties().id()));
    }
    Set<Integer> taken = new HashSet<>(List.of(NO_ID));
    int[][] ids = new int[lines.size()][];
    for (int i = 0; i < ids.length; i++) {
      ids[i] = new int[fitted.get(i).size()];
      int wanted = number(lines.get(i).drawing().properties().id());
      boolean retired =
          wanted > 0
              && wanted < nextId
              && !alive.contains(wanted)
              && lines.get(i).source().original() == null;
      for (int k = 0; k < ids[i].length; k++) {
        ids[i][k] = k == 0 && !retired && taken.add(wanted) ? wanted : ++highest;
      }
    }
    return ids;
  }

  /** The least id above all that the file's lists name, so that a deleted one stays retired. */
  static int aboveListed(List<DraftLane> lines) {
    return 1
        + lines.stream()
            .flatMap(line -> line.drawing().properties().links().values().stream())
            .flatMap(list -> list.names().stream())
            .mapToInt(LineFitter::number)
            .max()
            .orElse(0);
  }

  private static int number(@Nullable String id) {
    return id != null && WHOLE_NUMBER.matcher(id).matches() ? Integer.parseInt(id) : NO_ID;
  }
}
