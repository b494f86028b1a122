package org.emap.builder.importer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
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
 * the sample town, and on every map in the folder that the property emap.test.maps names.
 */
class ForeignRoundTripTest {
  private static final double ROUTES = 0.97;
  private static final double SIDEWAYS = 0.10;
  private static final double HEIGHT = 0.15;

  /** Metres within which a lane of the copy may be the same lane. */
  private static final double NEAR = 1;

  /** Metres that a lane may lose at an open end, because an OpenDRIVE road ends square. */
  private static final double SQUARED_OFF = 2;

  @TempDir Path folder;

  private record Spot(Segment segment, double station, double distance) {}

  static Stream<Arguments> maps() throws IOException {
    Map<String, Emap> maps = new TreeMap<>(Map.of("town", SampleRoads.town()));
    String more = System.getProperty("emap.test.maps");
    if (more != null) {
      try (Stream<Path> files = Files.list(Path.of(more))) {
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
    MapExport.of(map).write(file);
    Emap copy = MapImport.read(file).map();
    double sideways = 0;
    double height = 0;
    String worst = "";
    int off = 0;
    int metres = 0;
    for (Segment segment : map.segments()) {
      double first = map.predecessors(segment.id()).length == 0 ? SQUARED_OFF : 0.5;
      double last = segment.length() - (segment.links(LinkKind.FRONT).isEmpty() ? SQUARED_OFF : 0);
      for (double station = first; station < last; station++) {
        Optional<Spot> same =
            counterparts(map, segment, station, copy).stream()
                .min(Comparator.comparingDouble(Spot::distance));
        double distance = same.map(Spot::distance).orElse(NEAR);
        double rise =
            same.isEmpty()
                ? 0
                : Math.abs(
                    same.get().segment.heights().at(same.get().station)
                        - segment.heights().at(station));
        worst = distance > sideways ? "segment " + segment.id() + " at " + station + " m" : worst;
        sideways = Math.max(sideways, distance);
        height = rise > height ? rise : height;
        off += distance > SIDEWAYS ? 1 : 0;
        metres++;
      }
    }
    int[] routes =
        routes(
            map,
            copy,
            segment -> map.predecessors(segment.id()).length == 0,
            segment -> segment.links(LinkKind.FRONT).isEmpty());
    if (routes[1] == 0) {
      // A closed town has no entries and exits, so some of its segments stand for them.
      routes =
          routes(map, copy, segment -> segment.id() % 10 == 0, segment -> segment.id() % 10 == 5);
    }
    String figures =
        String.format(
            Locale.ROOT,
            "%s as %s: %d of %d routes; %d of %d m are off, by up to %.3f m (%s); heights by %.3f m",
            name,
            format,
            routes[0],
            routes[1],
            off,
            metres,
            sideways,
            worst,
            height);
    System.out.println(figures);
    assertThat((double) routes[0])
        .as(figures)
        .isPositive()
        .isGreaterThanOrEqualTo(ROUTES * routes[1]);
    assertThat(sideways).as(figures).isLessThanOrEqualTo(SIDEWAYS);
    assertThat(height).as(figures).isLessThanOrEqualTo(HEIGHT);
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
    return copy.near(there.x(), there.y(), NEAR).stream()
        .map(match -> new Spot(match.segment(), match.place().station(), match.place().distance()))
        .filter(
            spot ->
                Math.cos(
                        spot.segment.curve().heading(spot.station)
                            - segment.curve().heading(station))
                    > 0.5)
        .filter(
            spot ->
                Levels.same(spot.segment.heights().at(spot.station), segment.heights().at(station)))
        .toList();
  }

  /** The routes from an entry to an exit that the copy has, and that the map has. */
  private static int[] routes(
      Emap map, Emap copy, Predicate<Segment> isEntry, Predicate<Segment> isExit) {
    int[] routes = new int[2];
    List<Segment> exits = map.segments().stream().filter(isExit).toList();
    for (Segment entry : map.segments().stream().filter(isEntry).toList()) {
      double start = Math.min(NEAR, entry.length() / 2);
      Map<Integer, Double> reached = reach(map, List.of(new Spot(entry, 0, 0)));
      Map<Integer, Double> reachedInCopy =
          reach(
              copy,
              counterparts(map, entry, start, copy).stream()
                  .map(spot -> new Spot(spot.segment, Math.max(0, spot.station - start), 0))
                  .toList());
      for (Segment exit : exits) {
        double end = Math.max(exit.length() - NEAR, exit.length() / 2);
        if (reached.getOrDefault(exit.id(), Double.NaN) <= end) {
          routes[0] +=
              counterparts(map, exit, end, copy).stream()
                      .anyMatch(
                          spot ->
                              reachedInCopy.getOrDefault(spot.segment.id(), Double.NaN)
                                  <= spot.station + NEAR)
                  ? 1
                  : 0;
          routes[1]++;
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
          open.add(new Spot(next, 0, 0));
        } else if (link.kind() != LinkKind.ONCOMING && link.to() > spot.station) {
          Point at = spot.segment.curve().point(Math.max(spot.station, link.from()));
          open.add(new Spot(next, next.curve().project(at.x(), at.y()).station(), 0));
        }
      }
    }
    return reached;
  }
}
