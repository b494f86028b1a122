package org.emap.exchange.lanelet.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.emap.exchange.LaneFile;
import org.emap.exchange.PlainLane;
import org.emap.exchange.TrafficRules;
import org.emap.exchange.foreign.ForeignLane;
import org.emap.exchange.foreign.LaneAssembly;
import org.emap.exchange.foreign.Omissions;
import org.emap.exchange.lanelet.read.LaneletBound.WayUse;
import org.emap.exchange.lanelet.read.OsmFile.OsmPoint;
import org.emap.exchange.lanelet.read.OsmFile.OsmRelation;
import org.emap.format.Crs;
import org.emap.format.EmapException;
import org.emap.format.Point;
import org.emap.format.internal.Side;
import org.emap.format.internal.StationedLine;
import org.jspecify.annotations.Nullable;

/**
 * Reads a Lanelet2 map. As in Lanelet2 itself, a lanelet runs in the direction in which its left
 * border is on the left. Its successors begin on the nodes where it ends, and its neighbours share
 * a way with it.
 */
public final class LaneletReader {
  /** Metres of one border; a longer one has a misplaced node. */
  private static final double MAX_LENGTH = 50_000;

  private final OsmFile file;
  private final MapFrame frame;
  private final Omissions omissions;

  /** A lanelet with its lines. */
  private record Lanelet(
      OsmRelation relation,
      LaneletBound left,
      LaneletBound right,
      @Nullable LaneletBound centre,
      boolean backwards) {
    Lanelet otherWay() {
      return new Lanelet(
          relation, right.turned(), left.turned(), centre == null ? null : centre.turned(), true);
    }

    Stream<String> points() {
      return Stream.of(left, right, centre)
          .filter(Objects::nonNull)
          .flatMap(bound -> bound.points().stream());
    }
  }

  private record SharedWay(String id, boolean reversed) {
    static SharedWay of(WayUse use) {
      return new SharedWay(use.way().id(), use.reversed());
    }
  }

  private LaneletReader(OsmFile file, MapFrame frame, Omissions omissions) {
    this.file = file;
    this.frame = frame;
    this.omissions = omissions;
  }

  /**
   * The car lanes of a file.
   *
   * @param crs the system of its local_x and local_y, or the datum of its degrees; or null
   */
  public static LaneFile read(Path path, @Nullable Crs crs) {
    Omissions omissions = new Omissions(path);
    OsmFile file = new OsmFile(path, omissions);
    List<Lanelet> lanelets = lanelets(file, omissions);
    if (lanelets.isEmpty()) {
      throw new EmapException(
          path
              + (file.lanelets.isEmpty()
                  ? ": it has no lanelets; OpenStreetMap's roads are no lane map"
                  : ": it has no whole lanelet for cars"));
    }
    MapFrame frame =
        MapFrame.of(
            path,
            lanelets.stream().flatMap(Lanelet::points).map(file.points::get).toList(),
            crs,
            omissions);
    List<ForeignLane> lanes = new LaneletReader(file, frame, omissions).lanes(lanelets);
    List<PlainLane> plain = LaneAssembly.assemble(path, lanes, frame.toSystem(), 0, omissions);
    return LaneFile.of(path, frame.system(), plain, omissions.lines());
  }

  private static List<Lanelet> lanelets(OsmFile file, Omissions omissions) {
    List<Lanelet> lanelets = new ArrayList<>();
    for (OsmRelation relation : file.lanelets) {
      if (!LaneletTags.isForCars(relation.tags())) {
        omissions.skip(
            "lanelets that are not for cars", relation.tags().getOrDefault("subtype", "road"), 1);
        continue;
      }
      LaneletBound left = LaneletBound.of(relation.members("left"), file);
      LaneletBound right = LaneletBound.of(relation.members("right"), file);
      LaneletBound centre = LaneletBound.of(relation.members("centerline"), file);
      if (left == null || right == null) {
        omissions.fault(
            relation.line(),
            "a lanelet is skipped, as a border is missing, lacks a node or is in pieces");
        continue;
      }
      if (centre == null && !relation.members("centerline").isEmpty()) {
        omissions.fault(
            relation.line(),
            "a centerline is missing or in pieces, so the middle of the borders is used");
      }
      lanelets.add(new Lanelet(relation, left, right, centre, false));
    }
    return lanelets;
  }

  private List<ForeignLane> lanes(List<Lanelet> drawn) {
    List<Lanelet> lanelets = new ArrayList<>();
    for (Lanelet lanelet : drawn) {
      List<LaneletBound> bounds =
          Stream.of(lanelet.left, lanelet.right, lanelet.centre).filter(Objects::nonNull).toList();
      if (!bounds.stream().allMatch(bound -> line(bound).length() < MAX_LENGTH)) {
        omissions.fault(
            lanelet.relation.line(),
            "a lanelet is skipped, as one of its lines is over 50 km long");
        continue;
      }
      Lanelet oriented = oriented(lanelet);
      lanelets.add(oriented);
      if (LaneletTags.isTwoWay(lanelet.relation.tags())) {
        lanelets.add(oriented.otherWay());
      }
    }
    Map<List<String>, List<Integer>> byStart = new HashMap<>();
    Map<SharedWay, List<Integer>> byLeft = new HashMap<>();
    Map<SharedWay, List<Integer>> byRight = new HashMap<>();
    for (int i = 0; i < lanelets.size(); i++) {
      Lanelet lanelet = lanelets.get(i);
      byStart
          .computeIfAbsent(
              List.of(lanelet.left.start(), lanelet.right.start()), absent -> new ArrayList<>())
          .add(i);
      index(lanelet.left, i, byLeft);
      index(lanelet.right, i, byRight);
    }
    List<ForeignLane> lanes =
        lanelets.stream()
            .map(
                lanelet ->
                    lane(
                        lanelet,
                        !across(lanelet.left, byRight).isEmpty(),
                        !across(lanelet.right, byLeft).isEmpty()))
            .toList();
    for (int i = 0; i < lanelets.size(); i++) {
      Lanelet lanelet = lanelets.get(i);
      ForeignLane lane = lanes.get(i);
      byStart
          .getOrDefault(List.of(lanelet.left.end(), lanelet.right.end()), List.of())
          .forEach(next -> lane.leadTo(lanes.get(next)));
      across(lanelet.left, byRight).forEach(other -> lane.haveOnLeft(lanes.get(other)));
    }
    return lanes;
  }

  private static void index(LaneletBound border, int lanelet, Map<SharedWay, List<Integer>> users) {
    border
        .ways()
        .forEach(
            use ->
                users.computeIfAbsent(SharedWay.of(use), absent -> new ArrayList<>()).add(lanelet));
  }

  private static List<Integer> across(LaneletBound border, Map<SharedWay, List<Integer>> users) {
    return border.ways().stream()
        .flatMap(use -> users.getOrDefault(SharedWay.of(use), List.of()).stream())
        .toList();
  }

  private Lanelet oriented(Lanelet lanelet) {
    LaneletBound left = lanelet.left;
    LaneletBound right = alongside(lanelet.right, line(left));
    // Up the right border and back down the left is anticlockwise if they are where their names
    // say.
    List<Point> outline =
        Stream.concat(right.points().stream(), left.turned().points().stream())
            .map(id -> frame.toPlane().apply(file.points.get(id)))
            .toList();
    Point origin = outline.get(0);
    double area = 0;
    for (int i = 2; i < outline.size(); i++) {
      Point a = outline.get(i - 1);
      Point b = outline.get(i);
      area +=
          (a.x() - origin.x()) * (b.y() - origin.y()) - (a.y() - origin.y()) * (b.x() - origin.x());
    }
    left = area < 0 ? left.turned() : left;
    right = area < 0 ? right.turned() : right;
    return new Lanelet(
        lanelet.relation,
        left,
        right,
        lanelet.centre == null ? null : alongside(lanelet.centre, line(left)),
        false);
  }

  /**
   * The bound in the direction in which it keeps nearer to a line; its ends alone would not tell
   * for a ring.
   */
  private LaneletBound alongside(LaneletBound bound, StationedLine other) {
    StationedLine line = line(bound);
    double gain = 0;
    for (double share : new double[] {0, 0.25, 0.75, 1}) {
      Point at = other.pointAt(share * other.length());
      gain +=
          at.distanceTo(line.pointAt(share * line.length()))
              - at.distanceTo(line.pointAt((1 - share) * line.length()));
    }
    return gain > 0 ? bound.turned() : bound;
  }

  /** A bound of one point, as inside a tight turn, is a line of no length. */
  private StationedLine line(LaneletBound bound) {
    List<String> ids = bound.points();
    double[] xyz = new double[3 * Math.max(2, ids.size())];
    for (int i = 0; i < xyz.length / 3; i++) {
      OsmPoint point =
          Objects.requireNonNull(file.points.get(ids.get(Math.min(i, ids.size() - 1))));
      Point at = frame.toPlane().apply(point);
      xyz[3 * i] = at.x();
      xyz[3 * i + 1] = at.y();
      xyz[3 * i + 2] = point.height();
    }
    return StationedLine.ofTriples(xyz);
  }

  private ForeignLane lane(Lanelet lanelet, boolean hasLeft, boolean hasRight) {
    Map<String, Object> attributes = LaneletTags.attributes(lanelet.relation, file, omissions);
    if (hasLeft && !LaneletTags.mayCross(lanelet.left, true)) {
      attributes.put(TrafficRules.laneChange(Side.LEFT), false);
    }
    if (hasRight && !LaneletTags.mayCross(lanelet.right, false)) {
      attributes.put(TrafficRules.laneChange(Side.RIGHT), false);
    }
    if (lanelet.backwards) {
      attributes.computeIfPresent(
          "turn_direction",
          (key, turn) -> turn.equals("left") ? "right" : turn.equals("right") ? "left" : turn);
    }
    Midline midline = new Midline(line(lanelet.left), line(lanelet.right));
    StationedLine centre = lanelet.centre == null ? midline.middle() : line(lanelet.centre);
    return new ForeignLane(
        lanelet.relation.line(),
        lanelet.relation.id() + (lanelet.backwards ? " (backwards)" : ""),
        midline.along(centre, attributes));
  }
}
