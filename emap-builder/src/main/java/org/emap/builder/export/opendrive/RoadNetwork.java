package org.emap.builder.export.opendrive;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.emap.builder.export.lanes.Groups;
import org.emap.builder.export.lanes.Joint;
import org.emap.builder.export.lanes.Piece;
import org.emap.builder.export.lanes.Recut;
import org.emap.format.Emap;
import org.jspecify.annotations.Nullable;

/**
 * Divides a map into carriageways and junctions. A junction stands wherever lanes fork, merge or
 * cross, or the set of adjacent lanes changes. Those that lie close together are one, as the turns
 * of an intersection are, unless a way through would be long or go round in a circle.
 */
final class RoadNetwork {
  /** Metres. A shorter carriageway holds hardly two cars, and joins the junctions at its ends. */
  static final double MIN_ROAD = 8;

  /** Metres: the longest way through a junction. The largest intersections measure about 80. */
  private static final double MAX_PASSAGE = 100;

  /** Ways through a junction from one piece. Each fork can double them; a real lane has few. */
  private static final int MAX_PASSAGES = 12;

  /** Pieces on one way through a junction: ends the search on a circle of slivers. */
  private static final int MAX_PIECES = 100;

  /** A junction is divided at a crossing only if that is this many times the longer choice. */
  private static final double CROSSING_PENALTY = 5;

  private final List<Bundle> bundles = new ArrayList<>();
  private final Map<Piece, Bundle> bundleOf = new HashMap<>();
  private final Groups<Joint> junctions = new Groups<>();
  private final List<Carriageway> carriageways;

  RoadNetwork(Emap map) {
    Recut recut = new Recut(map, new ParallelLanes());
    List<Crossing> crossings = Crossing.among(recut.strands());
    ConflictZones zones = new ConflictZones(recut, crossings);
    List<Piece> pieces = recut.finish();
    for (Piece piece : pieces) {
      if (!bundleOf.containsKey(piece)) {
        Bundle bundle = new Bundle(piece);
        bundle.inJunction = !bundle.hasOpenEnd() && bundle.lanes().stream().anyMatch(zones::cover);
        bundle.lanes().forEach(lane -> bundleOf.put(lane, bundle));
        bundles.add(bundle);
      }
    }
    crossings.forEach(crossing -> piecesOf(crossing).forEach(p -> bundle(p).crossed = true));
    absorbShortCarriageways();
    pieces.forEach(this::boundPassages);
    carriageways = chain();
    groupJunctions(crossings);
  }

  List<Carriageway> carriageways() {
    return carriageways;
  }

  /** The joint that stands for the junction at an end of a carriageway. */
  Joint junctionAt(Joint end) {
    return junctions.root(end);
  }

  /**
   * Every way on from the last piece of a carriageway's lane: that piece, those in the junction,
   * and the first piece of a lane beyond.
   */
  List<List<Piece>> passagesFrom(Piece last) {
    List<List<Piece>> passages = new ArrayList<>();
    explore(new ArrayList<>(List.of(last)), passages);
    return passages;
  }

  private void explore(List<Piece> way, List<List<Piece>> passages) {
    for (Piece next : way.get(way.size() - 1).end().outgoing()) {
      way.add(next);
      if (bundle(next).inJunction) {
        explore(way, passages);
      } else {
        passages.add(List.copyOf(way));
      }
      way.remove(way.size() - 1);
    }
  }

  private Bundle bundle(Piece piece) {
    return Objects.requireNonNull(bundleOf.get(piece));
  }

  private static List<Piece> piecesOf(Crossing crossing) {
    return List.of(
        crossing.first().pieceAt(crossing.firstStation()),
        crossing.second().pieceAt(crossing.secondStation()));
  }

  private void absorbShortCarriageways() {
    for (Carriageway carriageway : chain()) {
      if (carriageway.length() < MIN_ROAD
          && carriageway.bundles().stream().noneMatch(Bundle::hasOpenEnd)) {
        carriageway.bundles().forEach(bundle -> bundle.inJunction = true);
      }
    }
  }

  /** Turns bundles back into roads until the ways on from a piece are few and short. */
  private void boundPassages(Piece start) {
    List<Piece> way = new ArrayList<>();
    while (exceeds(start, 0, way, new int[1])) {
      Comparator<Bundle> fitness =
          Comparator.comparingDouble(b -> b.length() / (b.crossed ? CROSSING_PENALTY : 1));
      Collections.max(way.stream().map(this::bundle).toList(), fitness).inJunction = false;
      way.clear();
    }
  }

  /** Whether a limit breaks on some way on from a piece; {@code way} then holds that way. */
  private boolean exceeds(Piece piece, double before, List<Piece> way, int[] passages) {
    if (!bundle(piece).inJunction) {
      return ++passages[0] > MAX_PASSAGES;
    }
    way.add(piece);
    double length = before + piece.length();
    if (length > MAX_PASSAGE || way.size() > MAX_PIECES) {
      return true;
    }
    for (Piece next : piece.end().outgoing()) {
      if (exceeds(next, length, way, passages)) {
        return true;
      }
    }
    way.remove(way.size() - 1);
    return false;
  }

  /** The bundles outside junctions, chained. A closed ring starts anywhere and leads to itself. */
  private List<Carriageway> chain() {
    List<Bundle> outside = bundles.stream().filter(bundle -> !bundle.inJunction).toList();
    Set<@Nullable Bundle> continued = new HashSet<>();
    outside.forEach(bundle -> continued.add(continuation(bundle)));
    List<Bundle> starts = new ArrayList<>(outside);
    starts.sort(Comparator.comparing(continued::contains));
    Set<Bundle> seen = new HashSet<>();
    List<Carriageway> chains = new ArrayList<>();
    for (Bundle start : starts) {
      List<Bundle> chain = new ArrayList<>();
      for (Bundle at = start; at != null && seen.add(at); at = continuation(at)) {
        chain.add(at);
      }
      if (!chain.isEmpty()) {
        chains.add(new Carriageway(chain));
      }
    }
    return chains;
  }

  /** The bundle outside a junction that carries on each of these lanes and no other. */
  private @Nullable Bundle continuation(Bundle bundle) {
    List<Piece> next = new ArrayList<>();
    for (Piece lane : bundle.lanes()) {
      if (lane.end().incoming().size() != 1 || lane.end().outgoing().size() != 1) {
        return null;
      }
      next.add(lane.end().outgoing().get(0));
    }
    Bundle following = bundle(next.get(0));
    return !following.inJunction && following.lanes().equals(next) ? following : null;
  }

  private void groupJunctions(List<Crossing> crossings) {
    for (Bundle bundle : bundles) {
      Piece any = bundle.lanes().get(0);
      for (Piece lane : bundle.lanes()) {
        junctions.join(any.start(), lane.start());
        junctions.join(bundle.inJunction ? any.start() : any.end(), lane.end());
      }
    }
    for (Crossing crossing : crossings) {
      List<Piece> pair = piecesOf(crossing);
      if (pair.stream().allMatch(piece -> bundle(piece).inJunction)) {
        junctions.join(pair.get(0).start(), pair.get(1).start());
      }
    }
  }
}
