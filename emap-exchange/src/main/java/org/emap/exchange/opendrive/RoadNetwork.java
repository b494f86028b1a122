package org.emap.exchange.opendrive;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.emap.exchange.lanes.Crossing;
import org.emap.exchange.lanes.Joint;
import org.emap.exchange.lanes.LaneCutter;
import org.emap.exchange.lanes.LanePath;
import org.emap.exchange.lanes.Piece;
import org.emap.exchange.lanes.UnionFind;
import org.emap.format.Emap;
import org.emap.format.internal.Side;
import org.jspecify.annotations.Nullable;

/**
 * Divides a map into carriageways and junctions. A junction stands wherever lanes fork, merge or
 * cross, or the set of adjacent lanes changes. Those that lie close together are one, as the turns
 * of an intersection are, unless the ways through would be too long or too many, or a route would
 * need a lane change that no connecting road can hold.
 */
final class RoadNetwork {
  /** Metres. A shorter carriageway holds hardly two cars, and joins the junctions at its ends. */
  static final double MIN_ROAD = 8;

  /**
   * Metres. SUMO shortens each road to make room for its junctions, and puts what is left of one
   * that was too short on a straight line. So a carriageway that bends must be this long.
   */
  private static final double MIN_BENT_ROAD = 20;

  /** Radians. Up to this, that straight line stays within 5 cm of the lane. */
  private static final double STRAIGHT = 0.04;

  /** Metres. A shorter lane that is beside another but not parallel to it is part of a junction. */
  private static final double MIN_TAPER = 30;

  /** Metres. A shorter carriageway from a junction back to it is one of its turns. */
  private static final double MIN_LOOP = 60;

  /** A junction is divided at a crossing only if that is this many times the longer choice. */
  private static final double CROSSING_PENALTY = 5;

  private final List<LaneGroup> groups;
  private final Map<Piece, LaneGroup> groupOf = new HashMap<>();
  private final List<List<Carriageway>> streets;
  private final UnionFind<Joint> junctions;

  RoadNetwork(Emap map, Side trafficSide) {
    LaneCutter cutter = new LaneCutter(map, new ParallelLanes(trafficSide));
    List<Crossing> crossings = Crossing.among(cutter.branches());
    ConflictZones zones = new ConflictZones(cutter, crossings);
    groups = LaneGroup.gather(cutter.finish(), trafficSide);
    for (LaneGroup group : groups) {
      if (!group.hasOpenEnd() && group.lanes().stream().anyMatch(zones::cover)) {
        group.setInJunction(true);
      }
      group.lanes().forEach(lane -> groupOf.put(lane, group));
    }
    List<Piece> pieces = groups.stream().flatMap(group -> group.lanes().stream()).toList();

    crossings.forEach(crossing -> piecesOf(crossing).forEach(p -> group(p).crossed = true));
    absorb(RoadNetwork::isShort);
    UnionFind<Joint> provisional = groupJunctions(crossings);
    absorb(carriageway -> carriageway.length() < MIN_LOOP && isLoop(carriageway, provisional));
    boolean divided;
    do {
      divided =
          divideOverlargeJunctions(pieces) || releaseUnusedPieces(pieces) || releaseLaneChanges();
    } while (divided);
    streets = chain();
    junctions = groupJunctions(crossings);
  }

  /** Each is one carriageway, or the two directions of one road. */
  List<List<Carriageway>> streets() {
    return streets;
  }

  /** Whether a carriageway returns to the junction that it came from. */
  boolean isLoop(Carriageway carriageway) {
    return isLoop(carriageway, junctions);
  }

  private static boolean isLoop(Carriageway carriageway, UnionFind<Joint> junctions) {
    return junctions.root(carriageway.first().get(0).start())
        == junctions.root(carriageway.last().get(0).end());
  }

  /** The joint that stands for the junction at an end of a carriageway. */
  Joint junctionAt(Joint end) {
    return junctions.root(end);
  }

  /**
   * The ways on from the last piece of a carriageway's lane, as {@link MovementSearch} lists them.
   */
  List<List<Piece>> movementsFrom(Piece last) {
    return new MovementSearch(last, this::isInJunction).all();
  }

  private boolean isInJunction(Piece piece) {
    return group(piece).isInJunction();
  }

  private LaneGroup group(Piece piece) {
    return Objects.requireNonNull(groupOf.get(piece));
  }

  private static List<Piece> piecesOf(Crossing crossing) {
    return List.of(
        crossing.first().pieceAt(crossing.firstStation()),
        crossing.second().pieceAt(crossing.secondStation()));
  }

  private void absorb(Predicate<Carriageway> unfit) {
    for (List<Carriageway> street : chain()) {
      Carriageway carriageway = street.get(0);
      if (unfit.test(carriageway)
          && carriageway.groups().stream().noneMatch(LaneGroup::hasOpenEnd)) {
        carriageway.groups().forEach(group -> group.setInJunction(true));
      }
    }
  }

  private static boolean isShort(Carriageway carriageway) {
    double length = carriageway.length();
    if (length < MIN_ROAD || length >= MIN_TAPER) {
      return length < MIN_ROAD;
    }
    LanePath path = carriageway.path(0);
    int lanesInMap = path.spans().get(path.spans().size() / 2).segment().lanes();
    boolean taper = carriageway.first().size() == 1 && lanesInMap > 1;
    return taper || (length < MIN_BENT_ROAD && path.sweep() > STRAIGHT);
  }

  /** Turns a group back into a road wherever the ways on from a lane are too many or too long. */
  private boolean divideOverlargeJunctions(List<Piece> pieces) {
    Comparator<LaneGroup> fitness =
        Comparator.comparingDouble(b -> b.length() / (b.crossed ? CROSSING_PENALTY : 1));
    Deque<Piece> open = new ArrayDeque<>(pieces.stream().filter(p -> !isInJunction(p)).toList());
    boolean divided = false;
    while (!open.isEmpty()) {
      Piece last = open.pop();
      List<Piece> excess = new MovementSearch(last, this::isInJunction).excess();
      if (!excess.isEmpty()) {
        LaneGroup road = Collections.max(excess.stream().map(this::group).toList(), fitness);
        road.setInJunction(false);
        open.addAll(road.lanes());
        open.addAll(road.opposite() == null ? List.of() : road.opposite().lanes());
        open.push(last);
        divided = true;
      }
    }
    return divided;
  }

  /** Turns a group back into a road if a link from it is only taken by going round in a circle. */
  private boolean releaseUnusedPieces(List<Piece> pieces) {
    Set<List<Piece>> taken = new HashSet<>();
    for (Piece last : pieces) {
      if (!isInJunction(last)) {
        for (List<Piece> movement : movementsFrom(last)) {
          for (int i = 2; i < movement.size(); i++) {
            taken.add(movement.subList(i - 1, i + 1));
          }
        }
      }
    }
    List<Piece> unused =
        pieces.stream()
            .filter(this::isInJunction)
            .filter(p -> !p.end().outgoing().stream().allMatch(n -> taken.contains(List.of(p, n))))
            .toList();
    unused.forEach(piece -> group(piece).setInJunction(false));
    return !unused.isEmpty();
  }

  /**
   * Turns a group back into a road where only a lane change on it leads from one road to another.
   */
  private boolean releaseLaneChanges() {
    boolean released = false;
    for (LaneGroup incoming : groups) {
      if (!incoming.isInJunction()) {
        Set<LaneGroup> joined = new HashSet<>();
        Set<Piece> inside = new LinkedHashSet<>();
        for (Piece last : incoming.lanes()) {
          for (List<Piece> movement : movementsFrom(last)) {
            joined.add(group(movement.get(movement.size() - 1)));
            inside.addAll(movement.subList(1, movement.size() - 1));
          }
        }
        Optional<LaneGroup> needed =
            inside.stream()
                .map(this::group)
                .distinct()
                .filter(
                    group ->
                        group.lanes().stream()
                            .filter(lane -> !inside.contains(lane))
                            .anyMatch(lane -> leadsElsewhere(lane, joined)))
                .max(Comparator.comparingDouble(LaneGroup::length));
        needed.ifPresent(group -> group.setInJunction(false));
        released |= needed.isPresent();
      }
    }
    return released;
  }

  /**
   * Whether a piece in a junction leads, with any further lane changes, to a road other than these.
   */
  private boolean leadsElsewhere(Piece start, Set<LaneGroup> roads) {
    Set<Piece> seen = new HashSet<>(List.of(start));
    for (Deque<Piece> open = new ArrayDeque<>(seen); !open.isEmpty(); ) {
      Piece piece = open.remove();
      if (isInJunction(piece)) {
        Stream.concat(piece.end().outgoing().stream(), group(piece).lanes().stream())
            .filter(seen::add)
            .forEach(open::add);
      } else if (!roads.contains(group(piece))) {
        return true;
      }
    }
    return false;
  }

  /** The groups outside junctions, chained. A closed ring starts anywhere and leads to itself. */
  private List<List<Carriageway>> chain() {
    List<LaneGroup> outside = groups.stream().filter(group -> !group.isInJunction()).toList();
    Set<@Nullable LaneGroup> continued = new HashSet<>();
    outside.forEach(group -> continued.add(continuation(group)));
    List<LaneGroup> starts = new ArrayList<>(outside);
    starts.sort(Comparator.comparing(continued::contains));
    Set<LaneGroup> seen = new HashSet<>();
    List<List<Carriageway>> chains = new ArrayList<>();
    for (LaneGroup start : starts) {
      List<LaneGroup> along = new ArrayList<>();
      List<LaneGroup> against = new ArrayList<>();
      for (LaneGroup at = start; at != null && seen.add(at); at = continuation(at)) {
        along.add(at);
        if (at.opposite() != null && seen.add(at.opposite())) {
          against.add(at.opposite());
        }
      }
      Collections.reverse(against);
      if (!along.isEmpty()) {
        chains.add(
            Stream.of(along, against).filter(way -> !way.isEmpty()).map(Carriageway::new).toList());
      }
    }
    return chains;
  }

  /** The group that carries on a road with the same lanes in both directions. */
  private @Nullable LaneGroup continuation(LaneGroup group) {
    LaneGroup next = following(group);
    LaneGroup back = next == null ? null : next.opposite();
    return (back == null
            ? group.opposite() == null
            : group.opposite() != null && following(back) == group.opposite())
        ? next
        : null;
  }

  /** The group outside a junction that carries on each of these lanes and no other. */
  private @Nullable LaneGroup following(LaneGroup group) {
    List<Piece> next = new ArrayList<>();
    for (Piece lane : group.lanes()) {
      if (lane.end().incoming().size() != 1 || lane.end().outgoing().size() != 1) {
        return null;
      }
      next.add(lane.end().outgoing().get(0));
    }
    LaneGroup following = group(next.get(0));
    return !following.isInJunction() && following.lanes().equals(next) ? following : null;
  }

  private UnionFind<Joint> groupJunctions(List<Crossing> crossings) {
    UnionFind<Joint> sets = new UnionFind<>();
    for (LaneGroup group : groups) {
      Piece any = group.lanes().get(0);
      if (group.opposite() != null) {
        sets.join(any.start(), group.opposite().lanes().get(0).end());
      }
      for (Piece lane : group.lanes()) {
        sets.join(any.start(), lane.start());
        sets.join(group.isInJunction() ? any.start() : any.end(), lane.end());
      }
    }
    for (Crossing crossing : crossings) {
      List<Piece> pair = piecesOf(crossing);
      if (pair.stream().allMatch(this::isInJunction)) {
        sets.join(pair.get(0).start(), pair.get(1).start());
      }
    }
    return sets;
  }
}
