package org.emap.exchange.opendrive.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.emap.exchange.TrafficRules;
import org.emap.exchange.foreign.ForeignLane;
import org.emap.exchange.foreign.ForeignLane.LanePoint;
import org.emap.exchange.foreign.Omissions;
import org.emap.exchange.opendrive.read.RoadContacts.LaneTip;
import org.emap.exchange.opendrive.read.RoadSurface.LaneSize;
import org.emap.exchange.xml.XmlNode;
import org.emap.format.internal.Side;

/** Makes lanes of one road. Its two sides are read apart, as each may have sections of its own. */
final class SourceRoad {
  /** Metres by which an edge may miss the lane's middle, and its height or width. */
  private static final double CHORD = 0.003;

  private static final double COARSE_CHORD = 0.01;

  /**
   * Metres between vertices. The fit is bound only at them, and would swing out of a longer edge.
   */
  private static final double LONGEST_EDGE = 2;

  private static final double SHORTEST_EDGE = 0.1;

  /**
   * Metres before the end of a section at which its records, and not the next one's, still hold.
   */
  private static final double JUST_BEFORE = 1e-7;

  /** Lanes on one side, at most; a toll plaza has some twenty. */
  private static final int MAX_LANES = 100;

  private final XmlNode road;
  private final String id;
  private final double length;
  private final RoadAxis axis;
  private final RoadSurface surface;
  private final Piecewise<Double> speeds;
  private final RoadContacts contacts;
  private final Omissions omissions;
  private final List<ForeignLane> lanes = new ArrayList<>();

  /** The lanes of one side of one section, from the centre outwards. */
  private record HalfSection(
      int number,
      int side,
      double start,
      double end,
      List<XmlNode> nodes,
      List<LaneSize> sizes,
      List<LaneRules> rules,
      boolean onlyShared) {
    boolean isRead(int lane) {
      return lane >= 0
          && lane < rules.size()
          && (rules.get(lane).isForCars() || (onlyShared && rules.get(lane).isShared()));
    }
  }

  SourceRoad(XmlNode road, RoadContacts contacts, Omissions omissions) {
    this.road = road;
    this.contacts = contacts;
    this.omissions = omissions;
    id = road.get("id");
    length = road.number("length");
    axis = new RoadAxis(road);
    surface = new RoadSurface(road, axis);
    speeds =
        new Piecewise<>(
            road.all("type"),
            "s",
            0,
            (type, station) ->
                type.all("speed").stream().map(LaneRules::limit).findFirst().orElse(Double.NaN));
    if (length > RoadAxis.MAX_LENGTH) {
      throw road.refusal("the road is longer than the limit of 100 km");
    }
  }

  boolean hasHeights() {
    return surface.hasHeights();
  }

  /** The road's lanes for cars; their links are left with the contacts. */
  List<ForeignLane> read() {
    if (axis.isEmpty() || length <= 0) {
      omissions.fault(road.line(), "a road is skipped, as it has no geometry");
    } else if (!contacts.addRoad(road, axis.at(0), axis.at(length))) {
      omissions.fault(road.line(), "a road is skipped, as an earlier one has its id");
    } else {
      readSide(1);
      readSide(-1);
    }
    return lanes;
  }

  private void readSide(int side) {
    String name = side > 0 ? "left" : "right";
    List<XmlNode> sections =
        road.all("lanes", "laneSection").stream()
            .filter(
                section ->
                    !section.get("singleSide").matches("true|1") || !section.all(name).isEmpty())
            .sorted(Comparator.comparingDouble(section -> section.number("s")))
            .toList();
    contacts.countSections(id, side, sections.size());
    for (int number = 0; number < sections.size(); number++) {
      XmlNode section = sections.get(number);
      double start = Math.max(0, Math.min(length, section.number("s")));
      double end =
          number + 1 < sections.size()
              ? Math.min(length, sections.get(number + 1).number("s"))
              : length;
      List<XmlNode> nodes =
          section.all(name, "lane").stream()
              .sorted(Comparator.comparingDouble(lane -> Math.abs(lane.number("id"))))
              .toList();
      if (nodes.size() > MAX_LANES) {
        throw section.refusal(
            "the section has more than the limit of " + MAX_LANES + " lanes on one side");
      }
      // Between other lanes, one for both directions is where cars wait to turn, and leads nowhere.
      boolean onlyShared =
          Stream.of("left", "right")
              .flatMap(either -> section.all(either, "lane").stream())
              .noneMatch(lane -> new LaneRules(lane, start).isForCars());
      readSection(
          new HalfSection(
              number,
              side,
              start,
              Math.max(start, end),
              nodes,
              nodes.stream().map(lane -> LaneSize.of(lane, start)).toList(),
              nodes.stream().map(lane -> new LaneRules(lane, start)).toList(),
              onlyShared));
    }
  }

  private void readSection(HalfSection section) {
    boolean usualWayIsForward = (section.side < 0) != road.get("rule").equalsIgnoreCase("LHT");
    for (int lane = 0; lane < section.nodes.size(); lane++) {
      if (section.isRead(lane)) {
        contacts.addLinks(tip(section, lane, false), section.nodes.get(lane));
      } else {
        omissions.skip(
            "lanes that are not for cars to drive along", section.rules.get(lane).type(), 1);
      }
    }
    for (boolean forward : new boolean[] {true, false}) {
      IntPredicate runs =
          lane ->
              section.isRead(lane) && section.rules.get(lane).runs(forward == usualWayIsForward);
      ForeignLane inner = null;
      for (int lane = 0; lane < section.nodes.size(); lane++) {
        ForeignLane made = runs.test(lane) ? lane(section, lane, forward, runs) : null;
        if (made != null && inner != null) {
          // Outwards is to the driver's left on the left side, seen along the reference line.
          boolean outwardsIsLeft = forward == (section.side > 0);
          (outwardsIsLeft ? inner : made).haveOnLeft(outwardsIsLeft ? made : inner);
        }
        inner = made;
      }
    }
  }

  private LaneTip tip(HalfSection section, int lane, boolean atEnd) {
    return new LaneTip(id, section.number, (int) section.nodes.get(lane).number("id"), atEnd);
  }

  private ForeignLane lane(HalfSection section, int lane, boolean forward, IntPredicate runs) {
    List<LanePoint> course = course(section, lane);
    if (!forward) {
      Collections.reverse(course);
    }
    XmlNode node = section.nodes.get(lane);
    String name = id + ":" + tip(section, lane, false).lane();
    Map<String, Object> constant = new TreeMap<>(Map.of("source_id", name));
    ForeignLane.keep(constant, "name", road.get("name"), omissions);
    node.all("userData")
        .forEach(
            data -> ForeignLane.keep(constant, data.get("code"), data.get("value"), omissions));
    List<LanePoint> vertices = new ArrayList<>();
    Map<String, Object> attributes = Map.of();
    for (int i = 0; i < course.size(); i++) {
      LanePoint at = course.get(i);
      if (i + 1 < course.size()) {
        Map<String, Object> here =
            attributes(section, lane, forward, runs, (at.along() + course.get(i + 1).along()) / 2);
        constant.forEach(here::putIfAbsent);
        attributes = here.equals(attributes) ? attributes : here;
      }
      if (!Double.isFinite(at.x() + at.y() + at.z() + at.width())) {
        throw node.refusal("the lane's position or width is beyond any number");
      }
      vertices.add(new LanePoint(at.x(), at.y(), at.z(), at.width(), at.along(), attributes));
    }
    ForeignLane made = new ForeignLane(node.line(), name, vertices);
    contacts.addLane(made, tip(section, lane, !forward), tip(section, lane, forward));
    lanes.add(made);
    return made;
  }

  private Map<String, Object> attributes(
      HalfSection section, int lane, boolean forward, IntPredicate runs, double station) {
    Map<String, Object> attributes = new TreeMap<>();
    Double own = section.rules.get(lane).speedAt(station);
    Double limit = own != null ? own : speeds.at(station);
    if (limit != null && !limit.isNaN()) {
      attributes.put(TrafficRules.SPEED_LIMIT, limit);
    }

    Side outwards = forward == (section.side > 0) ? Side.LEFT : Side.RIGHT;
    if (runs.test(lane + 1) && !section.rules.get(lane).mayCross(station, section.side, true)) {
      attributes.put(TrafficRules.laneChange(outwards), false);
    }
    if (runs.test(lane - 1)
        && !section.rules.get(lane - 1).mayCross(station, section.side, false)) {
      attributes.put(TrafficRules.laneChange(outwards.opposite()), false);
    }
    return attributes;
  }

  /** The middle of a lane along the reference line, with a vertex wherever anything changes. */
  private List<LanePoint> course(HalfSection section, int lane) {
    List<LaneSize> sizes = section.sizes.subList(0, lane + 1);
    NavigableSet<Double> stations = new TreeSet<>();
    Stream.of(
            surface.joints(),
            Stream.of(speeds.stations()),
            sizes.stream()
                .flatMap(size -> Stream.of(size.width().stations(), size.border().stations())),
            section.rules.subList(Math.max(0, lane - 1), lane + 1).stream()
                .flatMap(LaneRules::changes))
        .flatMap(Function.identity())
        .forEach(joints -> stations.addAll(joints.subSet(section.start, section.end)));
    DoubleFunction<LanePoint> middle = station -> surface.middle(sizes, section.side, station);
    List<LanePoint> course = new ArrayList<>(List.of(middle.apply(section.start)));
    for (double station : stations) {
      if (station - course.get(course.size() - 1).along() > SHORTEST_EDGE / 2
          && section.end - station > SHORTEST_EDGE / 2) {
        extend(course, middle.apply(station), middle);
      }
    }
    extend(course, middle.apply(Math.max(section.start, section.end - JUST_BEFORE)), middle);
    return withoutFolds(course);
  }

  /** Adds the vertices up to a place, halving each edge until it lies on the lane. */
  private static void extend(
      List<LanePoint> course, LanePoint to, DoubleFunction<LanePoint> middle) {
    LanePoint from = course.get(course.size() - 1);
    double step = to.along() - from.along();
    LanePoint half = middle.apply(from.along() + step / 2);
    // An S-bend passes through the middle of its chord, so the quarter is tried too.
    if (step > 2 * SHORTEST_EDGE
        && (step > LONGEST_EDGE
            || misses(from, to, half, 0.5)
            || misses(from, to, middle.apply(from.along() + step / 4), 0.25))) {
      extend(course, half, middle);
      extend(course, to, middle);
    } else {
      course.add(to);
    }
  }

  private static boolean misses(LanePoint from, LanePoint to, LanePoint between, double share) {
    double aside =
        (to.x() - from.x()) * (between.y() - from.y())
            - (to.y() - from.y()) * (between.x() - from.x());
    return Math.abs(aside) > CHORD * from.distanceTo(to)
        || Math.abs(from.z() + share * (to.z() - from.z()) - between.z()) > COARSE_CHORD
        || Math.abs(from.width() + share * (to.width() - from.width()) - between.width())
            > COARSE_CHORD;
  }

  /**
   * On the inside of a kink, or of a bend tighter than its offset, a lane's middle runs backwards.
   */
  private List<LanePoint> withoutFolds(List<LanePoint> course) {
    List<LanePoint> kept = new ArrayList<>(course.subList(0, 1));
    LanePoint end = course.get(course.size() - 1);
    for (LanePoint next : course.subList(1, course.size() - 1)) {
      if (advances(kept.get(kept.size() - 1), next)) {
        kept.add(next);
      }
    }
    while (kept.size() > 1 && !advances(kept.get(kept.size() - 1), end)) {
      kept.remove(kept.size() - 1);
    }
    kept.add(end);
    return kept;
  }

  private boolean advances(LanePoint from, LanePoint to) {
    double heading = axis.at(to.along()).heading();
    return (to.x() - from.x()) * StrictMath.cos(heading)
            + (to.y() - from.y()) * StrictMath.sin(heading)
        > 0;
  }
}
