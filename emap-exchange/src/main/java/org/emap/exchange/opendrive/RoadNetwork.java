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
import org.emap.exchange.lanes.Groups;
import org.emap.exchange.lanes.Joint;
import org.emap.exchange.lanes.LanePath;
import org.emap.exchange.lanes.Piece;
import org.emap.exchange.lanes.Recut;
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

  private final List<Bundle> bundles;
  private final Map<Piece, Bundle> bundleOf = new HashMap<>();
  private final List<List<Carriageway>> streets;
  private final Groups<Joint> junctions;

  RoadNetwork(Emap map, Side trafficSide) {
    Recut recut = new Recut(map, new ParallelLanes(trafficSide));
    List<Crossing> crossings = Crossing.among(recut.branches());
    ConflictZones zones = new ConflictZones(recut, crossings);
    bundles = Bundle.gather(recut.finish(), trafficSide);
    for (Bundle bundle : bundles) {
      if (!bundle.hasOpenEnd() && bundle.lanes().stream().anyMatch(zones::cover)) {
        bundle.setInJunction(true);
      }
      bundle.lanes().forEach(lane -> bundleOf.put(lane, bundle));
    }
    List<Piece> pieces = bundles.stream().flatMap(bundle -> bundle.lanes().stream()).toList();

    crossings.forEach(crossing -> piecesOf(crossing).forEach(p -> bundle(p).crossed = true));
    absorb(RoadNetwork::isShort);
    Groups<Joint> provisional = groupJunctions(crossings);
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

  private static boolean isLoop(Carriageway carriageway, Groups<Joint> junctions) {
    return junctions.root(carriageway.first().get(0).start())
        == junctions.root(carriageway.last().get(0).end());
  }

  /** The joint that stands for the junction at an end of a carriageway. */
  Joint junctionAt(Joint end) {
    return junctions.root(end);
  }

  /** The ways on from the last piece of a carriageway's lane, as {@link Passages} lists them. */
  List<List<Piece>> passagesFrom(Piece last) {
    return new Passages(last, this::isInJunction).all();
  }

  private boolean isInJunction(Piece piece) {
    return bundle(piece).isInJunction();
  }

  private Bundle bundle(Piece piece) {
    return Objects.requireNonNull(bundleOf.get(piece));
  }

  private static List<Piece> piecesOf(Crossing crossing) {
    return List.of(
        crossing.first().pieceAt(crossing.firstStation()),
        crossing.second().pieceAt(crossing.secondStation()));
  }

  private void absorb(Predicate<Carriageway> unfit) {
    for (List<Carriageway> street : chain()) {
      Carriageway carriageway = street.get(0);
      if (unfit.test(carriageway) && carriageway.bundles().stream().noneMatch(Bundle::hasOpenEnd)) {
        carriageway.bundles().forEach(bundle -> bundle.setInJunction(true));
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

  /** Turns a bundle back into a road wherever the ways on from a lane are too many or too long. */
  private boolean divideOverlargeJunctions(List<Piece> pieces) {
    Comparator<Bundle> fitness =
        Comparator.comparingDouble(b -> b.length() / (b.crossed ? CROSSING_PENALTY : 1));
    Deque<Piece> open = new ArrayDeque<>(pieces.stream().filter(p -> !isInJunction(p)).toList());
    boolean divided = false;
    while (!open.isEmpty()) {
      Piece last = open.pop();
      List<Piece> excess = new Passages(last, this::isInJunction).excess();
      if (!excess.isEmpty()) {
        Bundle road = Collections.max(excess.stream().map(this::bundle).toList(), fitness);
        road.setInJunction(false);
        open.addAll(road.lanes());
        open.addAll(road.opposite() == null ? List.of() : road.opposite().lanes());
        open.push(last);
        divided = true;
      }
    }
    return divided;
  }

  /** Turns a bundle back into a road if a link from it is only taken by going round in a circle. */
  private boolean releaseUnusedPieces(List<Piece> pieces) {
    Set<List<Piece>> taken = new HashSet<>();
    for (Piece last : pieces) {
      if (!isInJunction(last)) {
        for (List<Piece> passage : passagesFrom(last)) {
          for (int i = 2; i < passage.size(); i++) {
            taken.add(passage.subList(i - 1, i + 1));
          }
        }
      }
    }
    List<Piece> unused =
        pieces.stream()
            .filter(this::isInJunction)
            .filter(p -> !p.end().outgoing().stream().allMatch(n -> taken.contains(List.of(p, n))))
            .toList();
    unused.forEach(piece -> bundle(piece).setInJunction(false));
    return !unused.isEmpty();
  }

  /**
   * Turns a bundle back into a road where only a lane change on it leads from one road to another.
   */
  private boolean releaseLaneChanges() {
    boolean released = false;
    for (Bundle incoming : bundles) {
      if (!incoming.isInJunction()) {
        Set<Bundle> joined = new HashSet<>();
        Set<Piece> inside = new LinkedHashSet<>();
        for (Piece last : incoming.lanes()) {
          for (List<Piece> passage : passagesFrom(last)) {
            joined.add(bundle(passage.get(passage.size() - 1)));
            inside.addAll(passage.subList(1, passage.size() - 1));
          }
        }
        Optional<Bundle> needed =
            inside.stream()
                .map(this::bundle)
                .distinct()
                .filter(
                    bundle ->
                        bundle.lanes().stream()
                            .filter(lane -> !inside.contains(lane))
                            .anyMatch(lane -> leadsElsewhere(lane, joined)))
                .max(Comparator.comparingDouble(Bundle::length));
        needed.ifPresent(bundle -> bundle.setInJunction(false));
        released |= needed.isPresent();
      }
    }
    return released;
  }

  /**
   * Whether a piece in a junction leads, with any further lane changes, to a road other than these.
   */
  private boolean leadsElsewhere(Piece start, Set<Bundle> roads) {
    Set<Piece> seen = new HashSet<>(List.of(start));
    for (Deque<Piece> open = new ArrayDeque<>(seen); !open.isEmpty(); ) {
      Piece piece = open.remove();
      if (isInJunction(piece)) {
        Stream.concat(piece.end().outgoing().stream(), bundle(piece).lanes().stream())
            .filter(seen::add)
            .forEach(open::add);
      } else if (!roads.contains(bundle(piece))) {
        return true;
      }
    }
    return false;
  }

  /** The bundles outside junctions, chained. A closed ring starts anywhere and leads to itself. */
  private List<List<Carriageway>> chain() {
    List<Bundle> outside = bundles.stream().filter(bundle -> !bundle.isInJunction()).toList();
    Set<@Nullable Bundle> continued = new HashSet<>();
    outside.forEach(bundle -> continued.add(continuation(bundle)));
    List<Bundle> starts = new ArrayList<>(outside);
    starts.sort(Comparator.comparing(continued::contains));
    Set<Bundle> seen = new HashSet<>();
    List<List<Carriageway>> chains = new ArrayList<>();
    for (Bundle start : starts) {
      List<Bundle> along = new ArrayList<>();
      List<Bundle> against = new ArrayList<>();
      for (Bundle at = start; at != null && seen.add(at); at = continuation(at)) {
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

  /** The bundle that carries on a road with the same lanes in both directions. */
  private @Nullable Bundle continuation(Bundle bundle) {
    Bundle next = following(bundle);
    Bundle back = next == null ? null : next.opposite();
    return (back == null
            ? bundle.opposite() == null
            : bundle.opposite() != null && following(back) == bundle.opposite())
        ? next
        : null;
  }

  /** The bundle outside a junction that carries on each of these lanes and no other. */
  private @Nullable Bundle following(Bundle bundle) {
    List<Piece> next = new ArrayList<>();
    for (Piece lane : bundle.lanes()) {
      if (lane.end().incoming().size() != 1 || lane.end().outgoing().size() != 1) {
        return null;
      }
      next.add(lane.end().outgoing().get(0));
    }
    Bundle following = bundle(next.get(0));
    return !following.isInJunction() && following.lanes().equals(next) ? following : null;
  }

  private Groups<Joint> groupJunctions(List<Crossing> crossings) {
    Groups<Joint> groups = new Groups<>();
    for (Bundle bundle : bundles) {
      Piece any = bundle.lanes().get(0);
      if (bundle.opposite() != null) {
        groups.join(any.start(), bundle.opposite().lanes().get(0).end());
      }
      for (Piece lane : bundle.lanes()) {
        groups.join(any.start(), lane.start());
        groups.join(bundle.isInJunction() ? any.start() : any.end(), lane.end());
      }
    }
    for (Crossing crossing : crossings) {
      List<Piece> pair = piecesOf(crossing);
      if (pair.stream().allMatch(this::isInJunction)) {
        groups.join(pair.get(0).start(), pair.get(1).start());
      }
    }
    return groups;
  }
}
