package org.emap.exchange.opendrive;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntSupplier;
import org.emap.exchange.lanes.LanePath;
import org.emap.exchange.lanes.Pose;
import org.emap.exchange.lanes.Range;
import org.emap.exchange.opendrive.Road.Link;
import org.emap.exchange.opendrive.Road.ToJunction;
import org.emap.exchange.opendrive.Road.ToRoad;
import org.emap.format.Point;
import org.emap.format.internal.Cubic;
import org.emap.format.internal.Side;
import org.jspecify.annotations.Nullable;

/**
 * Gives roads their shape: those of adjacent lanes, and the connecting roads, which take up place,
 * width and height exactly where those leave off.
 */
final class RoadBuilder {
  /** Metres that a road leaves to a junction, so that no connecting road is of zero length. */
  private static final double SETBACK = 1.5;

  /** Metres of road that are left, whatever its junctions would like to take. */
  private static final double MIN_LEFT = 4;

  /** Metres. Lanes that are abreast for less than this stay separate roads. */
  private static final double MIN_SHARED = 2;

  /**
   * Radians that a road with several sections may turn. SUMO places sections by distance along the
   * inner border, so in a bend they slip by about half a lane width for each radian.
   */
  private static final double MAX_TURN = 0.3;

  /** Metres before a junction over which lanes that merge in it run as separate roads. */
  private static final double MERGE_APPROACH = 20;

  /** Metres by which a road may outlast one of its lanes. */
  private static final double ABREAST = 0.005;

  /** Metres by which a road is shortened at a time until it does not. */
  private static final double TRIM_STEP = 0.05;

  private final Side outwards;
  private final IntSupplier ids;
  private final RoadXml out;

  /** The junction at an end of some lanes, and the metres that their roads leave to it. */
  record Boundary(int junction, double setback) {}

  /** How a lane was written: where it leaves one junction and where it reaches the next. */
  record Written(LaneEnd entry, LaneEnd exit) {}

  RoadBuilder(Side outwards, IntSupplier ids, RoadXml out) {
    this.outwards = outwards;
    this.ids = ids;
    this.out = out;
  }

  /**
   * Writes adjacent lanes that are not to reach the next junction as one road, because SUMO lets
   * only one lane of a road lead into any given lane. They part shortly before it.
   *
   * @param partings rising numbers of the lanes that start a new road
   */
  List<Written> writeParting(
      List<RoadLane> lanes, List<Integer> partings, Boundary before, Boundary after) {
    LanePath first = lanes.get(0).path();
    double approach = MERGE_APPROACH + after.setback();
    if (partings.isEmpty() || first.length() - before.setback() < approach + MERGE_APPROACH) {
      return writeApart(lanes, partings, before, after);
    }
    Pose parting = first.pose(first.length() - approach);
    List<RoadLane> heads = new ArrayList<>();
    List<RoadLane> tails = new ArrayList<>();
    for (RoadLane lane : lanes) {
      LanePath path = lane.path();
      double station = path.abreastOf(parting, path.length() - approach);
      heads.add(new RoadLane(path.part(0, station), lane.hasPredecessor(), true));
      tails.add(new RoadLane(path.part(station, path.length()), true, lane.hasSuccessor()));
    }
    Boundary junction = new Boundary(ids.getAsInt(), 0);
    List<Written> together = write(heads, before, junction);
    List<Written> apart = writeApart(tails, partings, junction, after);
    List<Written> written = new ArrayList<>();
    for (int k = 0; k < lanes.size(); k++) {
      writeConnectingRoad(
          together.get(k).exit(), List.of(), apart.get(k).entry(), junction.junction());
      written.add(new Written(together.get(k).entry(), apart.get(k).exit()));
    }
    return written;
  }

  private List<Written> writeApart(
      List<RoadLane> lanes, List<Integer> partings, Boundary before, Boundary after) {
    List<Written> written = new ArrayList<>();
    for (int parting : partings) {
      written.addAll(write(lanes.subList(written.size(), parting), before, after));
    }
    written.addAll(write(lanes.subList(written.size(), lanes.size()), before, after));
    return written;
  }

  /**
   * Writes adjacent lanes, given from the innermost, between two junctions.
   *
   * @param before the junction at the start, which is not used if no lane has a predecessor
   * @param after the same at the end
   */
  private List<Written> write(List<RoadLane> lanes, Boundary before, Boundary after) {
    Link start =
        lanes.stream().anyMatch(RoadLane::hasPredecessor)
            ? new ToJunction(before.junction())
            : null;
    Link end =
        lanes.stream().anyMatch(RoadLane::hasSuccessor) ? new ToJunction(after.junction()) : null;
    Range shared = sharedRange(lanes);
    if (lanes.size() > 1 && shared.length() < MIN_SHARED) {
      return writeApart(lanes, List.of(1), before, after);
    }
    double first = start == null ? 0 : SETBACK + before.setback();
    double last = end == null ? 0 : SETBACK + after.setback();
    double spare = Math.max(shared.length() / 2, shared.length() - MIN_LEFT);
    double share = first + last > spare ? spare / (first + last) : 1;
    double from = shared.from() + share * first;
    double to = shared.to() - share * last;
    List<LanePath> paths = lanes.stream().map(RoadLane::path).toList();
    LaneProfile profile = new LaneProfile(paths, from, to, outwards);
    if (profile.isCramped()) {
      return writeApart(lanes, List.of(profile.loosestLane()), before, after);
    }
    List<Road> roads = roads(paths.get(0).part(from, to), profile, start, end);
    roads.forEach(out::write);
    List<Written> written = new ArrayList<>();
    for (int k = 0; k < lanes.size(); k++) {
      written.add(
          new Written(
              end(roads.get(0), profile, k, paths.get(k), false),
              end(roads.get(roads.size() - 1), profile, k, paths.get(k), true)));
    }
    return written;
  }

  /** One road, or several in a row. */
  private List<Road> roads(
      LanePath reference, LaneProfile profile, @Nullable Link start, @Nullable Link end) {
    // SUMO cannot hold a road that returns to the junction it came from.
    boolean loop = start != null && start.equals(end);
    List<List<Section>> parts = divide(SectionFitter.fit(profile, loop), reference, loop);
    int[] roadIds = parts.stream().mapToInt(part -> ids.getAsInt()).toArray();
    List<Road> roads = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      List<Section> part = parts.get(i);
      LanePath path = reference.part(part.get(0).from(), part.get(part.size() - 1).to());
      Link predecessor = i > 0 ? new ToRoad(roadIds[i - 1], 0) : start;
      Link successor = i + 1 < parts.size() ? new ToRoad(roadIds[i + 1], 0) : end;
      roads.add(
          new Road(roadIds[i], Road.NO_JUNCTION, path, path::height, part, predecessor, successor));
    }
    return roads;
  }

  /** The part of the first lane that has all the others beside it; cuts may be a little skew. */
  private static Range sharedRange(List<RoadLane> lanes) {
    LanePath first = lanes.get(0).path();
    double from = 0;
    double to = first.length();
    for (RoadLane lane : lanes.subList(1, lanes.size())) {
      // In steps, because at a kink no normal of the first lane may pass through the other's end.
      Point start = lane.path().pose(0).point();
      while (from < to && first.pose(from).ahead(start) > ABREAST) {
        from += TRIM_STEP;
      }
      Point end = lane.path().pose(lane.path().length()).point();
      while (from < to && first.pose(to).ahead(end) < -ABREAST) {
        to -= TRIM_STEP;
      }
    }
    return new Range(from, to);
  }

  /** The sections of each road. */
  private static List<List<Section>> divide(
      List<Section> sections, LanePath reference, boolean loop) {
    List<List<Section>> parts = new ArrayList<>();
    int first = 0;
    double turn = 0;
    for (int i = 0; i < sections.size(); i++) {
      Section section = sections.get(i);
      double own = reference.part(section.from(), section.to()).sweep();
      boolean lastChance = loop && first == 0 && i == sections.size() - 1;
      if (i > first && (turn + own > MAX_TURN || lastChance)) {
        parts.add(sections.subList(first, i));
        first = i;
        turn = 0;
      }
      turn += own;
    }
    parts.add(sections.subList(first, sections.size()));
    return parts;
  }

  private static LaneEnd end(
      Road road, LaneProfile profile, int lane, LanePath path, boolean last) {
    Section section = road.sections().get(last ? road.sections().size() - 1 : 0);
    int i = last ? profile.steps() : 0;
    double station = profile.station(i);
    double own = profile.stationOn(lane, last);
    return new LaneEnd(
        road.id(),
        lane,
        last ? path.part(own, path.length()) : path.part(0, own),
        section.centre(lane, station) - profile.centre(lane, i),
        section.widths().get(lane).at(station),
        road.height().applyAsDouble(last ? road.reference().length() : 0));
  }

  /** Writes the single-lane road from the end of one lane to the start of another. */
  void writeConnectingRoad(LaneEnd from, List<LanePath> between, LaneEnd to, int junction) {
    List<LanePath> parts = new ArrayList<>(List.of(from.stub()));
    parts.addAll(between);
    parts.add(to.stub());
    LanePath path = LanePath.join(parts);
    double length = path.length();
    Cubic inner =
        Cubic.through(
            0, length, from.offset() - from.width() / 2, 0, to.offset() - to.width() / 2, 0);
    Cubic width = Cubic.through(0, length, from.width(), 0, to.width(), 0);
    double firstRise = zeroIfUnknown(from.height() - path.height(0));
    double lastRise = zeroIfUnknown(to.height() - path.height(length));
    DoubleUnaryOperator height =
        s -> path.height(s) + firstRise + (lastRise - firstRise) * s / length;
    out.write(
        new Road(
            ids.getAsInt(),
            junction,
            path,
            height,
            List.of(new Section(0, length, inner, List.of(width))),
            new ToRoad(from.road(), from.lane()),
            new ToRoad(to.road(), to.lane())));
  }

  private static double zeroIfUnknown(double rise) {
    return Double.isNaN(rise) ? 0 : rise;
  }
}
