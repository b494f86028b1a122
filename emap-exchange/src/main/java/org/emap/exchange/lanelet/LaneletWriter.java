package org.emap.exchange.lanelet;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.emap.exchange.lanelet.Border.Vertex;
import org.emap.exchange.lanes.LanePath;
import org.emap.exchange.lanes.Piece;
import org.emap.exchange.lanes.Recut;
import org.emap.exchange.lanes.SeamRule;
import org.emap.exchange.xml.XmlOutput;
import org.emap.format.Decimals;
import org.emap.format.Emap;
import org.emap.format.LatLon;
import org.emap.format.MapPlane;
import org.emap.format.Point;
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

  /** A way that is yet to be written; its inner nodes have the ids just below its own. */
  private record Way(long id, Node start, int innerNodes, Node end) {}

  private record Lanelet(Piece piece, Way left, Way centre) {}

  private final XmlOutput xml;
  private final MapPlane plane;
  private final double chord;
  private final List<Piece> pieces;
  private final HalfWidths halfWidths;
  private final Corners corners;
  private final List<Lanelet> lanelets = new ArrayList<>();
  private final Map<Piece, Way> rightWays = new HashMap<>();

  /** Lanelet2 wants ids that are unique among nodes, ways and relations together. */
  private long lastId;

  private LaneletWriter(XmlOutput xml, Emap map, List<Piece> pieces, double chord) {
    this.xml = xml;
    this.pieces = pieces;
    this.chord = chord;
    plane = map.plane();
    halfWidths = new HalfWidths(map);
    corners = new Corners(pieces, halfWidths);
  }

  /**
   * Writes atomically, with every line within {@code chord} metres of its curve.
   *
   * @return the number of lanelets
   */
  public static int write(Emap map, double chord, Path file) {
    Recut recut = new Recut(map, SeamRule.EVERYWHERE);
    LaneletLimits.apply(recut);
    List<Piece> pieces = recut.finish();

    XmlOutput.write(file, xml -> new LaneletWriter(xml, map, pieces, chord).write());
    return pieces.size();
  }

  private void write() {
    xml.open("osm").with("version", "0.6").with("generator", "emap").with("upload", "never");
    pieces.forEach(this::writeNodes);
    lanelets.forEach(this::writeWays);
    lanelets.forEach(this::writeRelation);
    xml.close();
  }

  private void writeNodes(Piece piece) {
    LanePath path = piece.path();
    Way left = border(piece, path, Side.LEFT);
    Piece neighbour = piece.beside(Side.LEFT);
    if (neighbour != null) {
      rightWays.put(neighbour, left);
    }
    if (piece.beside(Side.RIGHT) == null) {
      rightWays.put(piece, border(piece, path, Side.RIGHT));
    }
    Node start = corners.centre(piece.start());
    Node end = corners.centre(piece.end());
    lanelets.add(new Lanelet(piece, left, way(start, Border.centre(path, start, end, chord), end)));
  }

  private Way border(Piece piece, LanePath path, Side side) {
    Node start = corners.corner(piece.start(), side);
    Node end = corners.corner(piece.end(), side);
    Piece neighbour = piece.beside(side);
    return way(
        start,
        neighbour == null
            ? Border.outer(path, side.sign() * halfWidths.of(piece, side), start, end, chord)
            : Border.between(path, neighbour.path(), start, end, chord),
        end);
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
    boolean known = !Double.isNaN(height);
    identify(known ? xml.open("node") : xml.empty("node"), ++lastId)
        .with("lat", at.lat(), DEGREE_DECIMALS)
        .with("lon", at.lon(), DEGREE_DECIMALS);
    if (known) {
      tag("ele", Decimals.format(height, HEIGHT_DECIMALS)).close();
    }
    return lastId;
  }

  private void writeWays(Lanelet lanelet) {
    Piece piece = lanelet.piece();
    openWay(lanelet.left());
    Piece neighbour = piece.beside(Side.LEFT);
    if (neighbour != null) {
      tagLaneChange(piece.isLinkedTo(Side.LEFT), neighbour.isLinkedTo(Side.RIGHT));
    }
    xml.close();
    if (piece.beside(Side.RIGHT) == null) {
      openWay(rightWay(piece)).close();
    }
    openWay(lanelet.centre()).close();
  }

  /** A survey sees no paint, so every way is virtual. */
  private XmlOutput openWay(Way way) {
    identify(xml.open("way"), way.id());
    xml.empty("nd").with("ref", way.start().id());
    for (long node = way.id() - way.innerNodes(); node < way.id(); node++) {
      xml.empty("nd").with("ref", node);
    }
    xml.empty("nd").with("ref", way.end().id());
    return tag("type", "virtual");
  }

  private void tagLaneChange(boolean leftwards, boolean rightwards) {
    if (leftwards && rightwards) {
      tag("lane_change", "yes");
    } else {
      tag("lane_change:left", leftwards ? "yes" : "no");
      tag("lane_change:right", rightwards ? "yes" : "no");
    }
  }

  private void writeRelation(Lanelet lanelet) {
    identify(xml.open("relation"), ++lastId);
    member("left", lanelet.left());
    member("right", rightWay(lanelet.piece()));
    member("centerline", lanelet.centre());
    tag("type", "lanelet");
    tag("subtype", "road");
    tag("one_way", "yes");
    String segments =
        lanelet.piece().path().spans().stream()
            .map(span -> Integer.toString(span.segment().id()))
            .collect(Collectors.joining(";"));
    tag("emap:segments", segments).close();
  }

  private Way rightWay(Piece piece) {
    return Objects.requireNonNull(rightWays.get(piece));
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
