package org.emap.exchange.lanelet;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.emap.exchange.Written;
import org.emap.exchange.lanelet.Border.Vertex;
import org.emap.exchange.lanes.Branch;
import org.emap.exchange.lanes.Piece;
import org.emap.exchange.lanes.Recut;
import org.emap.exchange.lanes.Routes;
import org.emap.exchange.lanes.TrafficRules;
import org.emap.exchange.xml.XmlOutput;
import org.emap.format.Decimals;
import org.emap.format.Emap;
import org.emap.format.LatLon;
import org.emap.format.MapPlane;
import org.emap.format.Point;
import org.emap.format.Segment;
import org.emap.format.internal.Side;

/**
 * Writes a map as Lanelet2: one lanelet for each piece of lane. Lanelet2 stores no links. It finds
 * a successor by shared end nodes and a neighbour by a shared way, so those are shared exactly
 * where the map has a link. Nodes are streamed; only the ends of each way are held.
 */
public final class LaneletWriter {
  /** A tenth of a millimetre. */
  private static final int DEGREE_DECIMALS = 9;

  private static final int HEIGHT_DECIMALS = 3;
  private static final int SPEED_DECIMALS = 3;

  /** The subtypes that cars may use. A user's column of that name may mean something else. */
  private static final Set<String> DRIVABLE = Set.of("road", "highway", "play_street", "exit");

  /** A way that is yet to be written; its inner nodes have the ids just below its own. */
  private record Way(long id, Node start, int innerNodes, Node end) {}

  /** One side of a piece. */
  private record Flank(Piece piece, Side side) {}

  private final XmlOutput xml;
  private final MapPlane plane;
  private final double chord;
  private final List<Piece> pieces;
  private final Corners corners;
  private final TrafficRules rules;
  private final TurnDirections turns;
  private final Map<Piece, Way> centres = new HashMap<>();
  private final Map<Flank, Way> borders = new HashMap<>();

  /** The flanks in whose direction the borders are drawn. */
  private final List<Flank> drawn = new ArrayList<>();

  /** Metres for a node whose height is unknown, since Autoware wants one on each. */
  private final double usualHeight;

  /** Lanelet2 wants ids that are unique among nodes, ways and relations together. */
  private long lastId;

  private LaneletWriter(
      XmlOutput xml,
      Emap map,
      List<Branch> branches,
      List<Piece> pieces,
      TrafficRules rules,
      double chord) {
    this.xml = xml;
    this.rules = rules;
    this.chord = chord;
    plane = map.plane();
    this.pieces = pieces;
    corners = new Corners(pieces);
    turns = new TurnDirections(branches);
    usualHeight =
        map.segments().stream()
            .mapToDouble(s -> s.heights().at(0))
            .filter(Double::isFinite)
            .average()
            .orElse(0);
  }

  /**
   * Writes the map and Autoware's projector file, each atomically, with every line within {@code
   * chord} metres of its curve.
   */
  public static Written write(Emap map, double chord, Path file) {
    TrafficRules rules = new TrafficRules(map);
    Recut recut = new Recut(map, new TouchingLanes());
    LaneletLimits.apply(recut, rules);
    List<Piece> pieces = recut.finish();
    XmlOutput.write(
        file, xml -> new LaneletWriter(xml, map, recut.branches(), pieces, rules, chord).write());
    String lat = Decimals.format(map.plane().origin().lat(), DEGREE_DECIMALS);
    String lon = Decimals.format(map.plane().origin().lon(), DEGREE_DECIMALS);
    List<String> warnings = new ArrayList<>(routes(map, pieces, rules).warnings());
    ProjectorInfo.write(file, lat, lon).ifPresent(warnings::add);
    long flat = map.segments().stream().filter(segment -> !segment.heights().isKnown()).count();
    if (flat > 0) {
      warnings.add(
          flat
              + " of "
              + map.segments().size()
              + " segments have no heights, and are written level at the mean of the others, or at 0");
    }
    return new Written(
        List.of(
            "Lanelet2: " + Written.count(pieces.size(), "lanelet"),
            "Load it with the origin (lat, lon): " + lat + ", " + lon),
        warnings);
  }

  private static Routes routes(Emap map, List<Piece> pieces, TrafficRules rules) {
    Routes routes = new Routes(map, rules);
    Map<Piece, Integer> numbers = new HashMap<>();
    ToIntFunction<Piece> number =
        piece -> numbers.computeIfAbsent(piece, unused -> routes.add(piece.path()));
    for (Piece piece : pieces) {
      int from = number.applyAsInt(piece);
      piece.end().outgoing().forEach(next -> routes.connect(from, number.applyAsInt(next)));
      for (Side side : Side.values()) {
        Piece other = piece.beside(side);
        if (other != null && rules.mayLeave(piece.segment(), side)) {
          routes.connect(from, number.applyAsInt(other));
        }
      }
    }
    return routes;
  }

  private void write() {
    xml.open("osm").with("version", "0.6").with("generator", "emap").with("upload", "never");
    xml.empty("MetaInfo").with("format_version", 1).with("map_version", 1);
    pieces.forEach(this::writeNodes);
    // Ways are numbered as their nodes are written, and OSM tools want them in that order.
    SortedMap<Long, Runnable> ways = new TreeMap<>();
    drawn.forEach(flank -> ways.put(border(flank).id, () -> writeBorder(flank)));
    centres
        .values()
        .forEach(
            way ->
                ways.put(
                    way.id,
                    () -> {
                      openWay(way);
                      tag("type", "virtual").close();
                    }));
    ways.values().forEach(Runnable::run);
    pieces.forEach(this::writeRelation);
    xml.close();
  }

  private void writeNodes(Piece piece) {
    for (Side side : Side.values()) {
      Flank flank = new Flank(piece, side);
      if (!borders.containsKey(flank)) {
        Node start = corners.corner(piece.start(), side);
        Node end = corners.corner(piece.end(), side);
        Way way = way(start, Border.of(piece, side, start, end, chord), end);
        drawn.add(flank);
        borders.put(flank, way);
        Piece.Neighbour other = piece.across(side);
        if (other != null) {
          borders.put(new Flank(other.piece(), other.side()), way);
        }
      }
    }
    Node start = corners.centre(piece.start());
    Node end = corners.centre(piece.end());
    centres.put(piece, way(start, Border.centre(piece.path(), start, end, chord), end));
  }

  private Way border(Flank flank) {
    return Objects.requireNonNull(borders.get(flank));
  }

  private Way way(Node start, List<Vertex> inner, Node end) {
    for (Node node : List.of(start, end)) {
      if (node.id() == 0) {
        node.writtenAs(writeNode(node.point(), node.height()));
      }
    }
    for (Vertex vertex : inner) {
      writeNode(vertex.point(), vertex.height());
    }
    return new Way(++lastId, start, inner.size(), end);
  }

  private long writeNode(Point point, double height) {
    LatLon at = plane.toGeographic(point.x(), point.y());
    identify(xml.open("node"), ++lastId)
        .with("lat", at.lat(), DEGREE_DECIMALS)
        .with("lon", at.lon(), DEGREE_DECIMALS);
    tag("ele", Decimals.format(Double.isNaN(height) ? usualHeight : height, HEIGHT_DECIMALS))
        .close();
    return lastId;
  }

  /** A survey sees no paint, so a border is virtual unless an attribute says that it is solid. */
  private void writeBorder(Flank flank) {
    openWay(border(flank));
    Segment own = flank.piece.segment();
    Piece.Neighbour other = flank.piece.across(flank.side);
    boolean solid =
        TrafficRules.isSolid(own, flank.side)
            && (other == null || TrafficRules.isSolid(other.piece().segment(), other.side()));
    tag("type", solid ? "line_thin" : "virtual");
    if (solid) {
      tag("subtype", "solid");
    }
    if (other != null) {
      boolean sameWay = other.side() != flank.side;
      boolean out = sameWay && rules.mayLeave(own, flank.side);
      boolean back = sameWay && rules.mayLeave(other.piece().segment(), other.side());
      tagLaneChange(flank.side == Side.LEFT ? out : back, flank.side == Side.LEFT ? back : out);
    }
    xml.close();
  }

  private void openWay(Way way) {
    identify(xml.open("way"), way.id());
    xml.empty("nd").with("ref", way.start().id());
    for (long node = way.id() - way.innerNodes(); node < way.id(); node++) {
      xml.empty("nd").with("ref", node);
    }
    xml.empty("nd").with("ref", way.end().id());
  }

  private void tagLaneChange(boolean leftwards, boolean rightwards) {
    if (leftwards == rightwards) {
      tag("lane_change", leftwards ? "yes" : "no");
    } else {
      tag("lane_change:left", leftwards ? "yes" : "no");
      tag("lane_change:right", rightwards ? "yes" : "no");
    }
  }

  private void writeRelation(Piece piece) {
    identify(xml.open("relation"), ++lastId);
    member("left", border(new Flank(piece, Side.LEFT)));
    member("right", border(new Flank(piece, Side.RIGHT)));
    member("centerline", Objects.requireNonNull(centres.get(piece)));
    // Lanelet2 itself takes a road with no location for an urban one, and Autoware wants that said.
    Map<String, String> tags = new TreeMap<>(Map.of("subtype", "road", "location", "urban"));
    turns.of(piece).ifPresent(direction -> tags.put("turn_direction", direction));
    TrafficRules.others(piece.segment())
        .forEach(
            (name, value) ->
                tags.put(
                    name,
                    value instanceof Boolean flag ? (flag ? "yes" : "no") : value.toString()));
    if (!DRIVABLE.contains(tags.getOrDefault("subtype", ""))) {
      tags.put("subtype", "road");
    }
    TrafficRules.speedLimit(piece.segment())
        .ifPresent(
            limit ->
                tags.put(
                    TrafficRules.SPEED_LIMIT,
                    Decimals.format(limit, limit == Math.rint(limit) ? 0 : SPEED_DECIMALS)));
    tags.put("type", "lanelet");
    tags.put("one_way", "yes");
    tags.put(
        "emap:segments",
        piece.path().spans().stream()
            .map(span -> Integer.toString(span.segment().id()))
            .collect(Collectors.joining(";")));
    tags.forEach(this::tag);
    xml.close();
  }

  private void member(String role, Way way) {
    xml.empty("member").with("type", "way").with("ref", way.id()).with("role", role);
  }

  private XmlOutput tag(String key, String value) {
    return xml.empty("tag").with("k", key).with("v", value);
  }

  /** OSM editors refuse a positive id that has no version. */
  private static XmlOutput identify(XmlOutput element, long id) {
    return element.with("id", id).with("version", 1);
  }
}
