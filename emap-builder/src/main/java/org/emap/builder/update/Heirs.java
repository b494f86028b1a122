package org.emap.builder.update;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.emap.builder.fuse.FusedLane;
import org.emap.format.Link;
import org.emap.format.LinkKind;
import org.emap.format.Segment;

/**
 * The segments that take the place of a neighbourhood, with ids and front links. The longest heir
 * of an old segment keeps its id, and all of them keep its width and attributes.
 */
public final class Heirs {

  private final Map<Integer, Segment> segments = new LinkedHashMap<>();
  private final Map<Integer, Integer> origins = new HashMap<>();
  private final Map<Integer, List<Segment>> byOrigin = new HashMap<>();
  private final List<List<Segment>> added = new ArrayList<>();

  /** From the fused lanes of a neighbourhood, and the segments of each. */
  public Heirs(Neighbourhood near, List<FusedLane> lanes, List<List<Segment>> curves) {
    Map<Integer, Segment> longest = new HashMap<>();
    for (int i = 0; i < lanes.size(); i++) {
      for (Segment curve : curves.get(i)) {
        longest.merge(
            lanes.get(i).known(),
            curve,
            (one, other) -> other.length() > one.length() ? other : one);
      }
    }
    int nextId = near.map().nextId();
    List<List<Integer>> ids = new ArrayList<>();
    for (int i = 0; i < lanes.size(); i++) {
      int known = lanes.get(i).known();
      ids.add(new ArrayList<>());
      for (Segment curve : curves.get(i)) {
        boolean inherits = known != FusedLane.NEW && curve.equals(longest.get(known));
        ids.get(i).add(inherits ? near.segments().get(known).id() : nextId++);
      }
    }
    near.segments().forEach(old -> byOrigin.put(old.id(), new ArrayList<>()));
    Comparator<Integer> alongOldLane = Comparator.comparingInt(i -> lanes.get(i).from());
    for (int i : IntStream.range(0, lanes.size()).boxed().sorted(alongOldLane).toList()) {
      FusedLane lane = lanes.get(i);
      List<Segment> made = new ArrayList<>();
      for (int k = 0; k < ids.get(i).size(); k++) {
        Stream<Integer> front =
            k + 1 < ids.get(i).size()
                ? Stream.of(ids.get(i).get(k + 1))
                : lane.front().stream().map(next -> ids.get(next).get(0));
        Segment curve = curves.get(i).get(k);
        made.add(curve.withId(ids.get(i).get(k)).withLinks(front.map(Link::front).toList()));
      }
      if (lane.known() == FusedLane.NEW) {
        added.add(made);
        made.forEach(segment -> put(segment, FusedLane.NEW));
      } else {
        Segment old = near.segments().get(lane.known());
        made.forEach(segment -> put(inherit(segment, old), old.id()));
      }
    }
    near.segments().forEach(this::keepOutwardLinks);
  }

  private static Segment inherit(Segment heir, Segment old) {
    return heir.withPlace(old.lane(), old.lanes(), old.width())
        .withDetails(
            old.details().withEvidence(heir.details().spread(), heir.details().positionError()));
  }

  private void put(Segment segment, int origin) {
    segments.put(segment.id(), segment);
    origins.put(segment.id(), origin);
    byOrigin.computeIfAbsent(origin, id -> new ArrayList<>()).add(segment);
  }

  /** The links that leave the neighbourhood do so from its rim, where nothing has changed. */
  private void keepOutwardLinks(Segment old) {
    List<Segment> heirs = of(old.id());
    if (!heirs.isEmpty()) {
      Segment last = heirs.get(heirs.size() - 1);
      List<Link> links = new ArrayList<>(last.links());
      old.links(LinkKind.FRONT).stream()
          .filter(link -> !byOrigin.containsKey(link.target()))
          .forEach(links::add);
      // In their old order, so that a segment that nothing touched stays equal to what it was.
      links.sort(Comparator.comparingInt(old.links()::indexOf));
      segments.put(last.id(), last.withLinks(links));
    }
  }

  /** By id. */
  Map<Integer, Segment> segments() {
    return segments;
  }

  /** Whether an old segment was in the neighbourhood. */
  boolean replace(int oldId) {
    return byOrigin.containsKey(oldId);
  }

  /** What has become of an old segment of the neighbourhood, in driving order. */
  List<Segment> of(int oldId) {
    return byOrigin.getOrDefault(oldId, List.of());
  }

  /**
   * The id of the old segment that a segment of the new map comes from, or {@link FusedLane#NEW}.
   */
  int origin(int id) {
    return origins.getOrDefault(id, id);
  }

  /** The new lanes, each from one fork or merge to the next. */
  List<List<Segment>> added() {
    return added;
  }
}
