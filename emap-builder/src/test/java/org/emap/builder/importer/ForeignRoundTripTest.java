package org.emap.builder.importer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.emap.builder.MapExport;
import org.emap.builder.MapImport;
import org.emap.format.Emap;
import org.emap.format.EmapFile;
import org.emap.format.LatLon;
import org.emap.format.Link;
import org.emap.format.LinkKind;
import org.emap.format.Point;
import org.emap.format.Segment;
import org.emap.format.SegmentDetails;
import org.emap.format.internal.Levels;
import org.emap.samples.SampleRoads;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What is left of a map that is exported as OpenDRIVE or Lanelet2 and imported again. It runs on
 * the sample town, and on every map in or below the folder that the property emap.test.maps names.
 */
class ForeignRoundTripTest {
  private static final double ROUTES = 0.97;
  private static final double SIDEWAYS = 0.10;
  private static final double HEIGHT = 0.15;

  /** Metres within which a lane of the copy may be the same lane. */
  private static final double NEAR = 1;

  @TempDir Path folder;

  /** A place on a lane, and how far it is from the place that it stands for. */
  private record Spot(Segment segment, double station, double distance, double rise) {
    Spot(Segment segment, double station) {
      this(segment, station, 0, 0);
    }

    /** Above 1 if it misses either limit. */
    double miss() {
      return Math.max(distance / SIDEWAYS, rise / HEIGHT);
    }
  }

  private record Route(int entry, int exit) {}

  static Stream<Arguments> maps() throws IOException {
    Map<String, Emap> maps = new TreeMap<>(Map.of("town", SampleRoads.town()));
    String more = System.getProperty("emap.test.maps");
    if (more != null) {
      try (Stream<Path> files = Files.walk(Path.of(more))) {
        files
            .filter(file -> file.toString().endsWith(".emap"))
            .forEach(file -> maps.put(file.getFileName().toString(), EmapFile.read(file)));
      }
    }
    return maps.keySet().stream()
        .flatMap(
            name ->
                Stream.of("xodr", "osm").map(format -> Arguments.of(name, format, maps.get(name))));
  }

  @ParameterizedTest(name = "{0} as {1}")
  @MethodSource("maps")
  void routesCentrelinesAndHeightsAreKept(String name, String format, Emap map) {
    Path file = folder.resolve("map." + format);
    List<String> warnings = MapExport.of(map).write(file).warnings();
    if (warnings.stream().anyMatch(line -> line.endsWith("export with --left-hand"))) {
      warnings = MapExport.of(map).withLeftHandTraffic(true).write(file).warnings();
    }
    Emap copy = MapImport.read(file).map();
    List<Spot> spots =
        map.segments().stream().flatMap(segment -> compare(map, segment, copy)).toList();
    Spot farthest = Collections.max(spots, Comparator.comparingDouble(Spot::distance));
    Spot highest = Collections.max(spots, Comparator.comparingDouble(Spot::rise));
    Map<Route, Boolean> routes =
        routes(
            map,
            copy,
            segment -> map.predecessors(segment.id()).length == 0,
            segment -> segment.links(LinkKind.FRONT).isEmpty());
    List<Route> unnamed =
        new ArrayList<>(routes.keySet().stream().filter(route -> !routes.get(route)).toList());
    unnamed.removeAll(named(warnings));
    if (routes.isEmpty()) {
      // A closed town has no entries and exits, so some of its segments stand for them.
      routes.putAll(
          routes(map, copy, segment -> segment.id() % 10 == 0, segment -> segment.id() % 10 == 5));
    }
    int kept = Collections.frequency(routes.values(), true);
    String figures =
        String.format(
            Locale.ROOT,
            "%s as %s: %d of %d routes; off by %.3f m (segment %d at %.1f m), in height by %.3f m (segment %d at %.1f m)",
            name,
            format,
            kept,
            routes.size(),
            farthest.distance,
            farthest.segment.id(),
            farthest.station,
            highest.rise,
            highest.segment.id(),
            highest.station);
    System.out.println(figures);
    assertThat(unnamed).as("routes that are lost with no warning").isEmpty();
    assertThat((double) kept)
        .as(figures)
        .isPositive()
        .isGreaterThanOrEqualTo(ROUTES * routes.size());
    assertThat(farthest.distance).as(figures).isLessThanOrEqualTo(SIDEWAYS);
    assertThat(highest.rise).as(figures).isLessThanOrEqualTo(HEIGHT);
  }

  /** Each metre of a segment and both its ends, against the lane of the copy that agrees best. */
  private static Stream<Spot> compare(Emap map, Segment segment, Emap copy) {
    int steps = (int) Math.ceil(segment.length());
    return IntStream.rangeClosed(0, steps)
        .mapToDouble(i -> segment.length() * i / steps)
        .mapToObj(
            station ->
                counterparts(map, segment, station, copy).stream()
                    .min(Comparator.comparingDouble(Spot::miss))
                    .map(best -> new Spot(segment, station, best.distance, best.rise))
                    .orElse(new Spot(segment, station, NEAR, 0)));
  }

  private static Set<Route> named(List<String> warnings) {
    Set<Route> routes = new HashSet<>();
    for (String line : warnings) {
      if (line.startsWith("no route from segment")) {
        int[] ids =
            Pattern.compile("\\d+")
                .matcher(line)
                .results()
                .mapToInt(id -> Integer.parseInt(id.group()))
                .toArray();
        Arrays.stream(ids).skip(1).forEach(exit -> routes.add(new Route(ids[0], exit)));
      }
    }
    return routes;
  }

  @ParameterizedTest
  @ValueSource(strings = {"xodr", "osm"})
  void attributesAreKept(String format) {
    Emap town = SampleRoads.town();
    SegmentDetails details =
        SegmentDetails.NONE.withAttributes(
            Map.of(
                "speed_limit",
                62.5,
                "name",
                "<Ring> & Co",
                "source_id",
                "a7",
                "surface",
                "gravel"));
    Path file = folder.resolve("map." + format);
    MapExport.of(
            town.withSegments(
                town.segments().stream().map(segment -> segment.withDetails(details)).toList()))
        .write(file);
    assertThat(MapImport.read(file).map().segments())
        .allSatisfy(
            segment -> assertThat(segment.attributes()).containsAllEntriesOf(details.attributes()));
  }

  /** The places of the copy that are near a place of the map, on its level and in its direction. */
  private static List<Spot> counterparts(Emap map, Segment segment, double station, Emap copy) {
    Point here = segment.curve().point(station);
    LatLon place = map.plane().toGeographic(here.x(), here.y());
    Point there = copy.plane().toPlane(place.lat(), place.lon());
    double height = segment.heights().at(station);
    List<Spot> spots = new ArrayList<>();
    for (Emap.Match match : copy.near(there.x(), there.y(), NEAR)) {
      Segment other = match.segment();
      double along = match.place().station();
      double rise = Math.abs(other.heights().at(along) - height);
      if (Math.cos(other.curve().heading(along) - segment.curve().heading(station)) > 0.5
          && Levels.same(other.heights().at(along), height)) {
        spots.add(
            new Spot(
                other,
                along,
                match.place().distance(),
                Double.isNaN(height) ? 0 : Double.isNaN(rise) ? NEAR : rise));
      }
    }
    return spots;
  }

  /** Each route of the map from an entry to an exit, and whether the copy has it. */
  private static Map<Route, Boolean> routes(
      Emap map, Emap copy, Predicate<Segment> isEntry, Predicate<Segment> isExit) {
    Map<Route, Boolean> routes = new LinkedHashMap<>();
    List<Segment> exits = map.segments().stream().filter(isExit).toList();
    for (Segment entry : map.segments().stream().filter(isEntry).toList()) {
      double start = Math.min(NEAR, entry.length() / 2);
      Map<Integer, Double> reached = reach(map, List.of(new Spot(entry, 0)));
      Map<Integer, Double> reachedInCopy =
          reach(
              copy,
              counterparts(map, entry, start, copy).stream()
                  .map(spot -> new Spot(spot.segment, Math.max(0, spot.station - start)))
                  .toList());
      for (Segment exit : exits) {
        double end = Math.max(exit.length() - NEAR, exit.length() / 2);
        if (reached.getOrDefault(exit.id(), Double.NaN) <= end) {
          routes.put(
              new Route(entry.id(), exit.id()),
              counterparts(map, exit, end, copy).stream()
                  .anyMatch(
                      spot ->
                          reachedInCopy.getOrDefault(spot.segment.id(), Double.NaN)
                              <= spot.station + NEAR));
        }
      }
    }
    return routes;
  }

  /**
   * The first station of each segment that a car can get to, changing lane where a link lets it.
   */
  private static Map<Integer, Double> reach(Emap map, List<Spot> starts) {
    Map<Integer, Double> reached = new HashMap<>();
    for (Deque<Spot> open = new ArrayDeque<>(starts); !open.isEmpty(); ) {
      Spot spot = open.remove();
      if (spot.station > reached.getOrDefault(spot.segment.id(), Double.POSITIVE_INFINITY) - 0.01) {
        continue;
      }
      reached.put(spot.segment.id(), spot.station);
      for (Link link : spot.segment.links()) {
        Segment next = map.segment(link.target());
        if (link.kind() == LinkKind.FRONT) {
          open.add(new Spot(next, 0));
        } else if (link.kind() != LinkKind.ONCOMING && link.to() > spot.station) {
          Point at = spot.segment.curve().point(Math.max(spot.station, link.from()));
          open.add(new Spot(next, next.curve().project(at.x(), at.y()).station()));
        }
      }
    }
    return reached;
  }
}
