package org.emap.exchange.lanelet;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.emap.exchange.Pipeline;
import org.emap.exchange.TiledProjection;
import org.emap.exchange.TrafficRules;
import org.emap.exchange.Written;
import org.emap.exchange.lanelet.Border.Vertex;
import org.emap.exchange.lanes.Joint;
import org.emap.exchange.lanes.LaneCutter;
import org.emap.exchange.lanes.Piece;
import org.emap.exchange.lanes.Routes;
import org.emap.exchange.xml.XmlOutput;
import org.emap.format.Decimals;
import org.emap.format.Emap;
import org.emap.format.LatLon;
import org.emap.format.internal.Side;
import org.jspecify.annotations.Nullable;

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
  private record Way(Line line, long id, int innerNodes) {}

  /** A border of a piece, or its centreline if there is no side. */
  private record Line(Piece piece, @Nullable Side side) {}

  private final XmlOutput xml;
  private final TiledProjection projection;
  private final double chord;
  private final List<Piece> pieces;
  private final Corners corners;
  private final TrafficRules rules;

  /** In the order of their ids, as OSM tools want them. */
  private final Map<Line, Way> ways = new LinkedHashMap<>();

  /** Metres for a node whose height is unknown, since Autoware wants one on each. */
  private final double usualHeight;

  /** Lanelet2 wants ids that are unique among nodes, ways and relations together. */
  private long lastId;

  private LaneletWriter(
      XmlOutput xml, Emap map, List<Piece> pieces, TrafficRules rules, double chord) {
    this.xml = xml;
    this.rules = rules;
    this.chord = chord;
    projection = new TiledProjection(map.plane());
    this.pieces = pieces;
    corners = new Corners(pieces);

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
    LaneCutter cutter = new LaneCutter(map, new TouchingLanes());
    LaneletLimits.apply(cutter, rules);
    List<Piece> pieces = cutter.finish();
    List<String> warnings = new ArrayList<>();
    XmlOutput.write(
        file,
        xml -> {
          LaneletWriter writer = new LaneletWriter(xml, map, pieces, rules, chord);
          writer.writeNodes();
          // From here on, writing leaves the other cores idle.
          CompletableFuture<TurnDirections> turns =
              CompletableFuture.supplyAsync(() -> new TurnDirections(cutter.branches()));
          CompletableFuture<List<String>> lostRoutes =
              CompletableFuture.supplyAsync(() -> routes(map, pieces, rules).warnings());
          writer.ways.values().forEach(writer::writeWay);
          writer.writeRelations(Pipeline.await(turns));
          warnings.addAll(Pipeline.await(lostRoutes));
        });
    String lat = Decimals.format(map.plane().origin().lat(), DEGREE_DECIMALS);
    String lon = Decimals.format(map.plane().origin().lon(), DEGREE_DECIMALS);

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
    Routes routes = new Routes(map);
    Map<Piece, Integer> numbers = new HashMap<>();
    ToIntFunction<Piece> number =
        piece -> numbers.computeIfAbsent(piece, unused -> routes.add(piece.path()));
    for (Piece piece : pieces) {
      int from = number.applyAsInt(piece);
      piece.end().outgoing().forEach(next -> routes.connect(from, number.applyAsInt(next)));
      for (Side side : Side.values()) {
        Piece other = piece.beside(side);
        if (other != null && rules.isLinked(piece.segment(), side)) {
          routes.connect(from, number.applyAsInt(other));
        }
      }
    }
    return routes;
  }

  private void writeNodes() {
    xml.open("osm").with("version", "0.6").with("generator", "emap").with("upload", "never");
    xml.empty("MetaInfo").with("format_version", 1).with("map_version", 1);
    List<Line> lines = lines();
    Iterator<double[]> traces = new Pipeline<>(lines, this::trace);
    lines.forEach(line -> ways.put(line, writeNodes(line, traces.next())));
  }

  private void writeRelations(TurnDirections turns) {
    pieces.forEach(piece -> writeRelation(piece, turns));
    xml.close();
  }

  /** A border that two pieces share is drawn along the first of them. */
  private List<Line> lines() {
    List<Line> lines = new ArrayList<>();
    Set<Piece> drawn = new HashSet<>();
    for (Piece piece : pieces) {
      for (Side side : Side.values()) {
        Piece.Neighbour other = piece.across(side);
        if (other == null || !drawn.contains(other.piece())) {
          lines.add(new Line(piece, side));
        }
      }
      lines.add(new Line(piece, null));
      drawn.add(piece);
    }
    return lines;
  }

  private Way way(Piece piece, @Nullable Side side) {
    Way own = ways.get(new Line(piece, side));
    if (own != null) {
      return own;
    }
    Piece.Neighbour other = Objects.requireNonNull(piece.across(Objects.requireNonNull(side)));
    return way(other.piece(), other.side());
  }

  private Node node(Line line, Joint joint) {
    return line.side == null ? corners.centre(joint) : corners.corner(joint, line.side);
  }

  /** The latitude, longitude and height of each inner node in turn. */
  private double[] trace(Line line) {
    Node start = node(line, line.piece.start());
    Node end = node(line, line.piece.end());
    List<Vertex> inner =
        line.side == null
            ? Border.centre(line.piece.path(), start, end, chord)
            : Border.of(line.piece, line.side, start, end, chord);
    double[] places = new double[3 * inner.size()];
    for (int i = 0; i < inner.size(); i++) {
      LatLon at = projection.toGeographic(inner.get(i).point());
      places[3 * i] = at.lat();
      places[3 * i + 1] = at.lon();
      places[3 * i + 2] = inner.get(i).height();
    }
    return places;
  }

  private Way writeNodes(Line line, double[] inner) {
    for (Node node : List.of(node(line, line.piece.start()), node(line, line.piece.end()))) {
      if (node.id() == 0) {
        LatLon at = projection.toGeographic(node.point());
        node.writtenAs(writeNode(at.lat(), at.lon(), node.height()));
      }
    }
    for (int i = 0; i < inner.length; i += 3) {
      writeNode(inner[i], inner[i + 1], inner[i + 2]);
    }
    return new Way(line, ++lastId, inner.length / 3);
  }

  private long writeNode(double lat, double lon, double height) {
    identify(xml.open("node"), ++lastId)
        .with("lat", lat, DEGREE_DECIMALS)
        .with("lon", lon, DEGREE_DECIMALS)
        .empty("tag")
        .with("k", "ele")
        .with("v", Double.isNaN(height) ? usualHeight : height, HEIGHT_DECIMALS)
        .close();
    return lastId;
  }

  private void writeWay(Way way) {
    Line line = way.line;
    identify(xml.open("way"), way.id);
    xml.empty("nd").with("ref", node(line, line.piece.start()).id());
    for (long node = way.id - way.innerNodes; node < way.id; node++) {
      xml.empty("nd").with("ref", node);
    }
    xml.empty("nd").with("ref", node(line, line.piece.end()).id());
    if (line.side == null) {
      tag("type", "virtual");
    } else {
      tagBorder(line.piece, line.side);
    }
    xml.close();
  }

  /** A survey sees no paint, so a border is virtual unless an attribute says that it is solid. */
  private void tagBorder(Piece piece, Side side) {
    Piece.Neighbour other = piece.across(side);
    boolean solid =
        TrafficRules.isSolid(piece.segment(), side)
            && (other == null || TrafficRules.isSolid(other.piece().segment(), other.side()));
    tag("type", solid ? "line_thin" : "virtual");
    if (solid) {
      tag("subtype", "solid");
    }
    if (other != null) {
      boolean sameWay = other.side() != side;
      boolean out = sameWay && rules.mayLeave(piece.segment(), side);
      boolean back = sameWay && rules.mayLeave(other.piece().segment(), other.side());
      tagLaneChange(side == Side.LEFT ? out : back, side == Side.LEFT ? back : out);
    }
  }

  private void tagLaneChange(boolean leftwards, boolean rightwards) {
    if (leftwards == rightwards) {
      tag("lane_change", leftwards ? "yes" : "no");
    } else {
      tag("lane_change:left", leftwards ? "yes" : "no");
      tag("lane_change:right", rightwards ? "yes" : "no");
    }
  }

  private void writeRelation(Piece piece, TurnDirections turns) {
    identify(xml.open("relation"), ++lastId);
    member("left", way(piece, Side.LEFT));
    member("right", way(piece, Side.RIGHT));
    member("centerline", way(piece, null));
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

  private void tag(String key, String value) {
    xml.empty("tag").with("k", key).with("v", value);
  }

  /** OSM editors refuse a positive id that has no version. */
  private static XmlOutput identify(XmlOutput element, long id) {
    return element.with("id", id).with("version", 1);
  }
}
