package org.emap.builder.update;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;
import org.emap.builder.fuse.FusedLane;
import org.emap.builder.network.FrontLinks;
import org.emap.format.Link;
import org.emap.format.LinkKind;
import org.emap.format.Segment;

/**
 * The segments that take the place of a neighbourhood, with ids and front links. The longest
 * replacement of an old segment keeps its id, and all of them keep its width and attributes.
 */
public final class Replacements {

  private final Map<Integer, Segment> segments = new LinkedHashMap<>();
  private final Map<Integer, Integer> origins = new HashMap<>();
  private final Map<Integer, List<Segment>> byOrigin = new HashMap<>();
  private final List<List<Segment>> added = new ArrayList<>();

  /** From the fused lanes of a neighbourhood, and the segments of each. */
  public Replacements(Neighbourhood near, List<FusedLane> lanes, List<List<Segment>> curves) {
    Map<Integer, Segment> longest = new HashMap<>();
    for (int i = 0; i < lanes.size(); i++) {
      for (Segment curve : curves.get(i)) {
        longest.merge(
            lanes.get(i).known(),
            curve,
            (one, other) -> other.length() > one.length() ? other : one);
      }
    }
    PrimitiveIterator.OfInt unused =
        IntStream.iterate(near.map().nextId(), id -> id + 1).iterator();
    List<List<Segment>> joined =
        FrontLinks.join(
            curves,
            i -> lanes.get(i).front(),
            (i, k) -> {
              int known = lanes.get(i).known();
              boolean inherits =
                  known != FusedLane.NEW && curves.get(i).get(k).equals(longest.get(known));
              return inherits ? near.segments().get(known).id() : unused.nextInt();
            });
    near.segments().forEach(old -> byOrigin.put(old.id(), new ArrayList<>()));
    Comparator<Integer> alongOldLane = Comparator.comparingInt(i -> lanes.get(i).from());
    for (int i : IntStream.range(0, lanes.size()).boxed().sorted(alongOldLane).toList()) {
      FusedLane lane = lanes.get(i);
      List<Segment> made = joined.get(i);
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

  private static Segment inherit(Segment replacement, Segment old) {
    return replacement
        .withPlace(old.lane(), old.lanes(), old.width())
        .withDetails(
            old.details()
                .withEvidence(
                    replacement.details().spread(), replacement.details().positionError()));
  }

  private void put(Segment segment, int origin) {
    segments.put(segment.id(), segment);
    origins.put(segment.id(), origin);
    byOrigin.computeIfAbsent(origin, id -> new ArrayList<>()).add(segment);
  }

  /** The links that leave the neighbourhood do so from its rim, where nothing has changed. */
  private void keepOutwardLinks(Segment old) {
    List<Segment> replacements = of(old.id());
    if (!replacements.isEmpty()) {
      Segment last = replacements.get(replacements.size() - 1);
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
  public List<Segment> of(int oldId) {
    return byOrigin.getOrDefault(oldId, List.of());
  }

  /**
   * The id of the old segment that a segment of the new map comes from, or {@link FusedLane#NEW}.
   */
  int origin(int id) {
    return origins.getOrDefault(id, id);
  }

  /** The new lanes, each from one fork or merge to the next. */
  public List<List<Segment>> added() {
    return added;
  }
}
