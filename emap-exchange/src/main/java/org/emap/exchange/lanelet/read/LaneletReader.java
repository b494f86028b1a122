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
import org.emap.exchange.foreign.ForeignLane;
import org.emap.exchange.foreign.LaneAssembly;
import org.emap.exchange.foreign.Omissions;
import org.emap.exchange.lanelet.read.LaneletBound.WayUse;
import org.emap.exchange.lanelet.read.OsmFile.OsmPoint;
import org.emap.exchange.lanelet.read.OsmFile.OsmRelation;
import org.emap.format.Crs;
import org.emap.format.EmapException;
import org.emap.format.Point;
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
  private record Strip(
      OsmRelation relation,
      LaneletBound left,
      LaneletBound right,
      @Nullable LaneletBound centre,
      boolean backwards) {
    Strip otherWay() {
      return new Strip(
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
    List<Strip> strips = strips(file, omissions);
    if (strips.isEmpty()) {
      throw new EmapException(
          path
              + (file.lanelets.isEmpty()
                  ? ": it has no lanelets; OpenStreetMap's roads are no lane map"
                  : ": it has no whole lanelet for cars"));
    }
    MapFrame frame =
        MapFrame.of(
            path,
            strips.stream().flatMap(Strip::points).map(file.points::get).toList(),
            crs,
            omissions);
    List<ForeignLane> lanes = new LaneletReader(file, frame, omissions).lanes(strips);
    List<PlainLane> plain = LaneAssembly.assemble(path, lanes, frame.toSystem(), 0, omissions);
    return LaneFile.of(path, frame.system(), plain, omissions.lines());
  }

  private static List<Strip> strips(OsmFile file, Omissions omissions) {
    List<Strip> strips = new ArrayList<>();
    for (OsmRelation lanelet : file.lanelets) {
      if (!LaneletTags.isForCars(lanelet.tags())) {
        omissions.skip(
            "lanelets that are not for cars", lanelet.tags().getOrDefault("subtype", "road"), 1);
        continue;
      }
      LaneletBound left = LaneletBound.of(lanelet.members("left"), file);
      LaneletBound right = LaneletBound.of(lanelet.members("right"), file);
      LaneletBound centre = LaneletBound.of(lanelet.members("centerline"), file);
      if (left == null || right == null) {
        omissions.fault(
            lanelet.line(),
            "a lanelet is skipped, as a border is missing, lacks a node or is in pieces");
        continue;
      }
      if (centre == null && !lanelet.members("centerline").isEmpty()) {
        omissions.fault(
            lanelet.line(),
            "a centerline is missing or in pieces, so the middle of the borders is used");
      }
      strips.add(new Strip(lanelet, left, right, centre, false));
    }
    return strips;
  }

  private List<ForeignLane> lanes(List<Strip> drawn) {
    List<Strip> strips = new ArrayList<>();
    for (Strip strip : drawn) {
      List<LaneletBound> bounds =
          Stream.of(strip.left, strip.right, strip.centre).filter(Objects::nonNull).toList();
      if (!bounds.stream().allMatch(bound -> line(bound).length() < MAX_LENGTH)) {
        omissions.fault(
            strip.relation.line(), "a lanelet is skipped, as one of its lines is over 50 km long");
        continue;
      }
      Strip oriented = oriented(strip);
      strips.add(oriented);
      if (LaneletTags.isTwoWay(strip.relation.tags())) {
        strips.add(oriented.otherWay());
      }
    }
    Map<List<String>, List<Integer>> byStart = new HashMap<>();
    Map<SharedWay, List<Integer>> byLeft = new HashMap<>();
    Map<SharedWay, List<Integer>> byRight = new HashMap<>();
    for (int i = 0; i < strips.size(); i++) {
      Strip strip = strips.get(i);
      byStart
          .computeIfAbsent(
              List.of(strip.left.start(), strip.right.start()), absent -> new ArrayList<>())
          .add(i);
      index(strip.left, i, byLeft);
      index(strip.right, i, byRight);
    }
    List<ForeignLane> lanes =
        strips.stream()
            .map(
                strip ->
                    lane(
                        strip,
                        !across(strip.left, byRight).isEmpty(),
                        !across(strip.right, byLeft).isEmpty()))
            .toList();
    for (int i = 0; i < strips.size(); i++) {
      Strip strip = strips.get(i);
      ForeignLane lane = lanes.get(i);
      byStart
          .getOrDefault(List.of(strip.left.end(), strip.right.end()), List.of())
          .forEach(next -> lane.leadTo(lanes.get(next)));
      across(strip.left, byRight).forEach(other -> lane.haveOnLeft(lanes.get(other)));
    }
    return lanes;
  }

  private static void index(LaneletBound border, int strip, Map<SharedWay, List<Integer>> users) {
    border
        .ways()
        .forEach(
            use ->
                users.computeIfAbsent(SharedWay.of(use), absent -> new ArrayList<>()).add(strip));
  }

  private static List<Integer> across(LaneletBound border, Map<SharedWay, List<Integer>> users) {
    return border.ways().stream()
        .flatMap(use -> users.getOrDefault(SharedWay.of(use), List.of()).stream())
        .toList();
  }

  private Strip oriented(Strip strip) {
    LaneletBound left = strip.left;
    LaneletBound right = alongside(strip.right, line(left));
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
    return new Strip(
        strip.relation,
        left,
        right,
        strip.centre == null ? null : alongside(strip.centre, line(left)),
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

  private ForeignLane lane(Strip strip, boolean hasLeft, boolean hasRight) {
    Map<String, Object> attributes = LaneletTags.attributes(strip.relation, file, omissions);
    if (hasLeft && !LaneletTags.mayCross(strip.left, true)) {
      attributes.put("lane_change_left", false);
    }
    if (hasRight && !LaneletTags.mayCross(strip.right, false)) {
      attributes.put("lane_change_right", false);
    }
    if (strip.backwards) {
      attributes.computeIfPresent(
          "turn_direction",
          (key, turn) -> turn.equals("left") ? "right" : turn.equals("right") ? "left" : turn);
    }
    Midline midline = new Midline(line(strip.left), line(strip.right));
    StationedLine centre = strip.centre == null ? midline.middle() : line(strip.centre);
    return new ForeignLane(
        strip.relation.line(),
        strip.relation.id() + (strip.backwards ? " (backwards)" : ""),
        midline.along(centre, attributes));
  }
}
