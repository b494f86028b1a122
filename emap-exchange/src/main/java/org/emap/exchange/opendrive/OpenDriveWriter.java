package org.emap.exchange.opendrive;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.emap.exchange.TrafficRules;
import org.emap.exchange.Written;
import org.emap.exchange.lanes.Joint;
import org.emap.exchange.lanes.LanePath;
import org.emap.exchange.lanes.Piece;
import org.emap.exchange.lanes.Routes;
import org.emap.exchange.opendrive.RoadBuilder.ChainLane;
import org.emap.exchange.opendrive.RoadBuilder.Movement;
import org.emap.exchange.opendrive.RoadBuilder.RoadChain;
import org.emap.exchange.opendrive.RoadXml.Contact;
import org.emap.exchange.xml.XmlOutput;
import org.emap.format.Emap;
import org.emap.format.Link;
import org.emap.format.LinkKind;
import org.emap.format.Point;
import org.emap.format.Segment;
import org.emap.format.internal.Parallel;
import org.emap.format.internal.Side;
import org.jspecify.annotations.Nullable;

/**
 * Writes a map as OpenDRIVE 1.7. Roads are shaped on all cores, then numbered and linked in order.
 */
public final class OpenDriveWriter {

  private final Side outwards;
  private final TrafficRules rules;
  private final RoadNetwork network;
  private final RoadBuilder builder;
  private final Routes routes;
  private final RoadXml out;
  private final Map<Joint, Integer> junctionIds = new HashMap<>();
  private final Map<Piece, Port> entries = new HashMap<>();
  private final Map<Piece, Port> exits = new HashMap<>();
  private final SortedSet<Integer> offInHeight = new TreeSet<>();

  /** Roads and junctions share one series of ids: SUMO names its nodes after both. */
  private int lastId;

  /** An end of a written lane, and the lane's number among the routes. */
  private record Port(Contact.ToRoad contact, LaneEnd end, int lane) {}

  private OpenDriveWriter(Emap map, Side outwards, XmlOutput xml) {
    this.outwards = outwards;
    rules = new TrafficRules(map);
    network = new RoadNetwork(map, outwards);
    builder = new RoadBuilder(outwards, rules);
    routes = new Routes(map);
    out = new RoadXml(xml, outwards, rules);
  }

  /** Writes atomically, for traffic that keeps to one side. */
  public static Written write(Emap map, Side trafficSide, Path file) {
    List<String> notes = new ArrayList<>();
    List<String> warnings = partedStreets(map, trafficSide);
    XmlOutput.write(
        file,
        xml -> {
          xml.open("OpenDRIVE");
          xml.open("header").with("revMajor", 1).with("revMinor", 7).with("vendor", "emap");
          // In PROJ the two are one projection, and CARLA knows only this name.
          xml.cdata("geoReference", map.plane().projString().replace("=etmerc", "=tmerc")).close();
          OpenDriveWriter writer = new OpenDriveWriter(map, trafficSide, xml);
          writer.writeStreets();
          writer.writeConnectingRoads();
          notes.add(
              "OpenDRIVE 1.7: "
                  + writer.out.writeJunctions()
                  + (trafficSide == Side.LEFT ? ", left-hand traffic" : ", right-hand traffic"));
          xml.close();
          warnings.addAll(writer.routes.warnings());
          if (!writer.offInHeight.isEmpty()) {
            warnings.add(
                Written.count(writer.offInHeight.size(), "road")
                    + " cannot be banked to within 15 cm of the height of every lane; the first starts on segment "
                    + writer.offInHeight.first());
          }
        });
    return new Written(notes, warnings);
  }

  /** Warnings about streets whose two directions cannot be one road. */
  private static List<String> partedStreets(Emap map, Side trafficSide) {
    double wrongSide = 0;
    double narrow = 0;
    int firstNarrow = 0;
    for (Segment segment : map.segments()) {
      for (Link link : segment.links(LinkKind.ONCOMING)) {
        Point here = segment.curve().point((link.from() + link.to()) / 2);
        double left = map.segment(link.target()).curve().project(here.x(), here.y()).offset();
        wrongSide += trafficSide.sign() * Math.signum(left) * (link.to() - link.from());
        if (Math.abs(left) < ParallelLanes.MIN_SPACING) {
          firstNarrow = narrow == 0 ? segment.id() : firstNarrow;
          narrow += (link.to() - link.from()) / 2;
        }
      }
    }
    List<String> warnings = new ArrayList<>();
    if (wrongSide > 0) {
      warnings.add(
          trafficSide == Side.RIGHT
              ? "oncoming lanes lie on the right, so the two directions of a street are two roads; export with --left-hand"
              : "oncoming lanes lie on the left, so the two directions of a street are two roads; export without --left-hand");
    }
    if (narrow > 0) {
      warnings.add(
          "for about "
              + (long) Math.ceil(narrow)
              + " m, oncoming lanes are under "
              + ParallelLanes.MIN_SPACING
              + " m apart and so are two roads that overlap; the first is segment "
              + firstNarrow);
    }
    return warnings;
  }

  private void writeStreets() {
    Arms arms = new Arms(network);
    List<List<Carriageway>> streets = network.streets();
    List<List<RoadChain<RoadLane>>> built =
        Parallel.map(streets, street -> build(street, arms, true));
    Set<Piece> crowding = crowding(built);
    for (int i = 0; i < streets.size(); i++) {
      boolean fits =
          streets.get(i).stream()
              .allMatch(
                  way ->
                      Collections.disjoint(crowding, way.first())
                          && Collections.disjoint(crowding, way.last()));
      (fits ? built.get(i) : build(streets.get(i), arms, false)).forEach(this::writeStreet);
    }
  }

  private List<RoadChain<RoadLane>> build(List<Carriageway> street, Arms arms, boolean whole) {
    return builder.street(
        street.get(0).lanes(outwards, arms),
        street.size() == 1 ? List.of() : street.get(1).lanes(outwards, arms),
        network.isLoop(street.get(0)),
        whole);
  }

  /** The end pieces of the lanes between which no connecting road fits. */
  private Set<Piece> crowding(List<List<RoadChain<RoadLane>>> streets) {
    List<ChainLane<RoadLane>> lanes =
        streets.stream().flatMap(List::stream).flatMap(chain -> chain.lanes().stream()).toList();
    Map<Piece, LaneEnd> starts = new HashMap<>();
    lanes.forEach(lane -> starts.put(lane.source().first(), lane.entry()));
    Set<Piece> crowding = new HashSet<>();
    for (ChainLane<RoadLane> lane : lanes) {
      for (List<Piece> way : network.movementsFrom(lane.source().last())) {
        Piece next = way.get(way.size() - 1);
        if (!new Movement(lane.exit(), between(way), Objects.requireNonNull(starts.get(next)))
            .fits()) {
          crowding.addAll(List.of(way.get(0), next));
        }
      }
    }
    return crowding;
  }

  private static List<LanePath> between(List<Piece> way) {
    return way.subList(1, way.size() - 1).stream().map(Piece::path).toList();
  }

  private void writeStreet(RoadChain<RoadLane> chain) {
    List<Road> roads = chain.roads();
    Contact before = junction(chain, false);
    Contact after = junction(chain, true);
    int first = lastId + 1;
    lastId += roads.size();
    for (int id = first; id <= lastId; id++) {
      out.write(
          roads.get(id - first),
          id,
          id > first ? new Contact.ToRoad(id - 1, true, 0) : before,
          id < lastId ? new Contact.ToRoad(id + 1, false, 0) : after);
    }
    int[] numbers = note(chain);
    for (int k = 0; k < numbers.length; k++) {
      ChainLane<RoadLane> lane = chain.lanes().get(k);
      Contact.ToRoad start = new Contact.ToRoad(first, false, lane.id());
      Contact.ToRoad end = new Contact.ToRoad(lastId, true, lane.id());
      entries.put(
          lane.source().first(), new Port(lane.along() ? start : end, lane.entry(), numbers[k]));
      exits.put(
          lane.source().last(), new Port(lane.along() ? end : start, lane.exit(), numbers[k]));
    }
  }

  /** The junction at an end of a chain, if any of its lanes goes on there. */
  private @Nullable Contact junction(RoadChain<RoadLane> chain, boolean atEnd) {
    for (ChainLane<RoadLane> lane : chain.lanes()) {
      boolean leaves = lane.along() == atEnd;
      if (leaves ? lane.source().last().hasSuccessor() : lane.source().first().hasPredecessor()) {
        return new Contact.ToJunction(
            junctionId(leaves ? lane.source().last().end() : lane.source().first().start()));
      }
    }
    return null;
  }

  private void writeConnectingRoads() {
    Parallel.map(network.streets().stream().flatMap(List::stream).toList(), this::connectingRoads)
        .forEach(chains -> chains.forEach(this::writeConnectingRoad));
  }

  /**
   * From the end of a carriageway. Ways that lie side by side all through the junction share a
   * road.
   */
  private List<RoadChain<List<Piece>>> connectingRoads(Carriageway carriageway) {
    List<List<List<Piece>>> roads = new ArrayList<>();
    for (Piece last : LaneGroup.fromInnermost(carriageway.last(), outwards)) {
      for (List<Piece> way : network.movementsFrom(last)) {
        roads.stream()
            .filter(road -> isNextTo(road.get(road.size() - 1), way))
            .findFirst()
            .ifPresentOrElse(road -> road.add(way), () -> roads.add(new ArrayList<>(List.of(way))));
      }
    }
    return roads.stream()
        .flatMap(
            road ->
                builder
                    .connecting(road, way -> new Movement(from(way).end, between(way), to(way).end))
                    .stream())
        .toList();
  }

  private boolean isNextTo(List<Piece> inner, List<Piece> outer) {
    return inner.size() == outer.size()
        && IntStream.range(0, inner.size())
            .allMatch(i -> inner.get(i).beside(outwards) == outer.get(i))
        && from(inner).contact.road() == from(outer).contact.road()
        && to(inner).contact.road() == to(outer).contact.road();
  }

  private void writeConnectingRoad(RoadChain<List<Piece>> chain) {
    List<Piece> innermost = chain.lanes().get(0).source();
    int junction = junctionId(innermost.get(0).end());
    out.writeConnecting(
        chain.roads().get(0), ++lastId, junction, from(innermost).contact, to(innermost).contact);
    int[] numbers = note(chain);
    for (int k = 0; k < numbers.length; k++) {
      routes.connect(from(chain.lanes().get(k).source()).lane, numbers[k]);
      routes.connect(numbers[k], to(chain.lanes().get(k).source()).lane);
    }
  }

  /**
   * Notes what the user may have to be told about a chain, and returns its lanes' numbers among the
   * routes.
   */
  private <T> int[] note(RoadChain<T> chain) {
    if (!chain.holdsHeights()) {
      offInHeight.add(chain.lanes().get(0).path().segmentAt(0).id());
    }
    int[] numbers = chain.lanes().stream().mapToInt(lane -> routes.add(lane.path())).toArray();
    for (int k = 1; k < numbers.length; k++) {
      ChainLane<T> inner = chain.lanes().get(k - 1);
      ChainLane<T> outer = chain.lanes().get(k);
      if (inner.along() == outer.along() && isLinked(inner, outwards)) {
        routes.connect(numbers[k - 1], numbers[k]);
      }
      if (inner.along() == outer.along() && isLinked(outer, outwards.opposite())) {
        routes.connect(numbers[k], numbers[k - 1]);
      }
    }
    return numbers;
  }

  private boolean isLinked(ChainLane<?> lane, Side side) {
    return lane.path().spans().stream().anyMatch(span -> rules.isLinked(span.segment(), side));
  }

  private Port from(List<Piece> way) {
    return Objects.requireNonNull(exits.get(way.get(0)));
  }

  private Port to(List<Piece> way) {
    return Objects.requireNonNull(entries.get(way.get(way.size() - 1)));
  }

  private int junctionId(Joint end) {
    return junctionIds.computeIfAbsent(network.junctionAt(end), unused -> ++lastId);
  }
}
