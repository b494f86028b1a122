package org.emap.builder.export.opendrive;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntSupplier;
import org.emap.builder.export.lanes.LanePath;
import org.emap.builder.export.lanes.Piece;
import org.emap.builder.export.lanes.Range;
import org.emap.builder.export.lanes.Side;
import org.emap.builder.export.opendrive.Carriageway.Lane;
import org.emap.builder.export.opendrive.Road.Link;
import org.emap.builder.export.opendrive.Road.ToJunction;
import org.emap.builder.export.opendrive.Road.ToRoad;

/**
 * Gives roads their shape: first those of each carriageway, then the connecting roads, which take
 * up place, width and height exactly where those leave off.
 */
final class RoadBuilder {
  /** Metres that a road leaves to a junction, so that no connecting road is of zero length. */
  private static final double SETBACK = 1;

  /** Metres. Lanes that are abreast for less than this stay separate roads. */
  private static final double MIN_SHARED = 2;

  /**
   * Radians that a road with several sections may turn. SUMO places sections by distance along the
   * inner border, so in a bend they slip by about half a lane width for each radian.
   */
  private static final double MAX_TURN = 0.3;

  private final Side outwards;
  private final IntSupplier ids;
  private final Map<Piece, LaneEnd> entries = new HashMap<>();
  private final Map<Piece, LaneEnd> exits = new HashMap<>();

  RoadBuilder(Side outwards, IntSupplier ids) {
    this.outwards = outwards;
    this.ids = ids;
  }

  /**
   * The roads of adjacent lanes, given from the innermost, between two junctions.
   *
   * @param before the junction at the start, which is not used if no lane has a predecessor
   * @param after the same at the end
   */
  List<Road> roads(List<Lane> lanes, int before, int after) {
    boolean fed = lanes.stream().anyMatch(Lane::hasPredecessor);
    boolean feeding = lanes.stream().anyMatch(Lane::hasSuccessor);
    Range shared = sharedRange(lanes);
    if (lanes.size() > 1 && shared.length() < MIN_SHARED) {
      return apart(lanes, 1, before, after);
    }
    double setback = Math.min(SETBACK, shared.length() / 4);
    double from = shared.from() + (fed ? setback : 0);
    double to = shared.to() - (feeding ? setback : 0);
    LaneProfile profile =
        new LaneProfile(lanes.stream().map(Lane::path).toList(), from, to, outwards);
    if (profile.isCramped()) {
      return apart(lanes, profile.loosestLane(), before, after);
    }
    // SUMO cannot hold a road that returns to the junction it came from.
    boolean loop = fed && feeding && before == after;
    LanePath reference = lanes.get(0).path().part(from, to);
    List<List<Section>> parts = divide(SectionFitter.fit(profile, loop), reference, loop);
    int[] roadIds = parts.stream().mapToInt(part -> ids.getAsInt()).toArray();
    List<Road> roads = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      List<Section> part = parts.get(i);
      LanePath path = reference.part(part.get(0).from(), part.get(part.size() - 1).to());
      Link predecessor =
          i > 0 ? new ToRoad(roadIds[i - 1], 0) : fed ? new ToJunction(before) : null;
      Link successor =
          i + 1 < parts.size()
              ? new ToRoad(roadIds[i + 1], 0)
              : feeding ? new ToJunction(after) : null;
      roads.add(
          new Road(roadIds[i], Road.NO_JUNCTION, path, path::height, part, predecessor, successor));
    }
    for (int k = 0; k < lanes.size(); k++) {
      Lane lane = lanes.get(k);
      entries.put(lane.first(), end(roads.get(0), profile, k, lane.path(), false));
      exits.put(lane.last(), end(roads.get(roads.size() - 1), profile, k, lane.path(), true));
    }
    return roads;
  }

  private List<Road> apart(List<Lane> lanes, int at, int before, int after) {
    List<Road> roads = new ArrayList<>(roads(lanes.subList(0, at), before, after));
    roads.addAll(roads(lanes.subList(at, lanes.size()), before, after));
    return roads;
  }

  /** The part of the first lane that has all the others beside it; cuts may be a little skew. */
  private static Range sharedRange(List<Lane> lanes) {
    LanePath first = lanes.get(0).path();
    double from = 0;
    double to = first.length();
    for (Lane lane : lanes.subList(1, lanes.size())) {
      from = Math.max(from, first.abreastOf(lane.path().pose(0), 0));
      to = Math.min(to, first.abreastOf(lane.path().pose(lane.path().length()), first.length()));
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
      double own = turnOf(reference.part(section.from(), section.to()));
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

  /** Radians; whole turns count too. */
  private static double turnOf(LanePath path) {
    return Math.abs(
        path.spans().stream()
            .mapToDouble(span -> span.pose(span.to()).heading() - span.pose(span.from()).heading())
            .sum());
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

  /** The single-lane road along a passage, once the roads at both its ends have been made. */
  Road connectingRoad(List<Piece> passage, int junction) {
    LaneEnd from = Objects.requireNonNull(exits.get(passage.get(0)));
    LaneEnd to = Objects.requireNonNull(entries.get(passage.get(passage.size() - 1)));
    List<LanePath> parts = new ArrayList<>(List.of(from.stub()));
    passage.subList(1, passage.size() - 1).forEach(piece -> parts.add(piece.path()));
    parts.add(to.stub());
    LanePath path = LanePath.join(parts);
    double length = path.length();
    Cubic inner =
        Cubic.hermite(
            0, length, from.offset() - from.width() / 2, 0, to.offset() - to.width() / 2, 0);
    Cubic width = Cubic.hermite(0, length, from.width(), 0, to.width(), 0);
    double firstRise = zeroIfUnknown(from.height() - path.height(0));
    double lastRise = zeroIfUnknown(to.height() - path.height(length));
    DoubleUnaryOperator height =
        s -> path.height(s) + firstRise + (lastRise - firstRise) * s / length;
    return new Road(
        ids.getAsInt(),
        junction,
        path,
        height,
        List.of(new Section(0, length, inner, List.of(width))),
        new ToRoad(from.road(), from.lane()),
        new ToRoad(to.road(), to.lane()));
  }

  private static double zeroIfUnknown(double rise) {
    return Double.isNaN(rise) ? 0 : rise;
  }
}
