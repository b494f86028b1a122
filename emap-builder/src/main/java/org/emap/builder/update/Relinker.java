package org.emap.builder.update;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.emap.builder.fuse.FusedLane;
import org.emap.builder.link.LanePlaces;
import org.emap.builder.link.SideLinker;
import org.emap.format.Emap;
import org.emap.format.Link;
import org.emap.format.LinkKind;
import org.emap.format.Point;
import org.emap.format.RemovedLink;
import org.emap.format.Segment;

/**
 * Puts replacements into a map and finds the side links of those whose curve has changed. A link
 * between two other segments stays as it is, and so does one that was made or taken away by hand.
 */
public final class Relinker {
  /** Metres around a changed segment in which the linker must see the other lanes. */
  private static final double CONTEXT = 30;

  private final Emap old;
  private final Replacements replacements;
  private final Map<Integer, Segment> segments = new TreeMap<>();
  private final Set<Integer> changed = new HashSet<>();
  private final Set<RemovedLink> removed;

  private Relinker(Emap old, Replacements replacements) {
    this.old = old;
    this.replacements = replacements;
    removed = new HashSet<>(old.removedLinks());
    old.segments().stream()
        .filter(each -> !replacements.replace(each.id()))
        .forEach(each -> segments.put(each.id(), each));
    segments.putAll(replacements.segments());
    for (Segment replacement : replacements.segments().values()) {
      int origin = replacements.origin(replacement.id());
      if (origin == FusedLane.NEW || !replacement.curve().equals(old.segment(origin).curve())) {
        changed.add(replacement.id());
      }
    }
  }

  /** The map with the replacements in it. */
  public static Emap link(Emap old, Replacements replacements) {
    Relinker relinker = new Relinker(old, replacements);
    relinker.linkSides();
    relinker.number();
    relinker.inheritRemovals();
    return old.withSegments(List.copyOf(relinker.segments.values()))
        .withRemovedLinks(relinker.removed);
  }

  private Segment segment(int id) {
    return Objects.requireNonNull(segments.get(id));
  }

  private void linkSides() {
    Map<Integer, Segment> context = new TreeMap<>(replacements.segments());
    for (int id : changed) {
      for (double station : segment(id).curve().stations(CONTEXT, CONTEXT)) {
        Point at = segment(id).curve().point(station);
        old
            .candidates(at.x() - CONTEXT, at.y() - CONTEXT, at.x() + CONTEXT, at.y() + CONTEXT)
            .stream()
            .filter(near -> !replacements.replace(near.id()))
            .forEach(near -> context.put(near.id(), near));
      }
    }
    for (Segment fresh : SideLinker.withSideLinks(List.copyOf(context.values()))) {
      segments.put(fresh.id(), fresh.withLinks(links(fresh)));
    }
    // A hand-made link may come from anywhere.
    segments.replaceAll((id, each) -> linkedOnlyTo(segments.keySet(), each));
  }

  private static Segment linkedOnlyTo(Set<Integer> ids, Segment segment) {
    List<Link> kept = segment.links().stream().filter(link -> ids.contains(link.target())).toList();
    return kept.size() == segment.links().size() ? segment : segment.withLinks(kept);
  }

  private List<Link> links(Segment fresh) {
    List<Link> links = new ArrayList<>();
    for (Link link : fresh.links()) {
      if (link.kind() == LinkKind.FRONT
          || (involvesChange(fresh.id(), link) && !isBarred(fresh.id(), link))) {
        links.add(link);
      }
    }
    if (replacements.origin(fresh.id()) == fresh.id()) {
      List<Link> before = old.segment(fresh.id()).links();
      for (Link link : before) {
        if (link.kind() != LinkKind.FRONT
            && (!involvesChange(fresh.id(), link) || isHandMade(fresh, link))) {
          double end = involvesChange(fresh.id(), link) ? fresh.length() : link.to();
          double from = Math.min(link.from(), end);
          links.add(new Link(link.kind(), link.target(), from, Math.min(link.to(), end)));
        }
      }
      if (links.size() == before.size() && links.containsAll(before)) {
        return before;
      }
    }
    links.sort(SideLinker.ORDER);
    return links;
  }

  private boolean involvesChange(int id, Link link) {
    return changed.contains(id) || changed.contains(link.target());
  }

  /** Whether the linker has no link between what has become of the two ends of an old link. */
  private boolean isHandMade(Segment fresh, Link link) {
    return replacements.of(fresh.id()).size() <= 1
        && replacements.of(link.target()).size() <= 1
        && fresh.links().stream()
            .noneMatch(found -> found.kind() == link.kind() && found.target() == link.target());
  }

  /**
   * A map that knows no drives was imported or written by an older release, and may not list the
   * links that were taken away. There, each link that two old segments lack counts as one.
   */
  private boolean isBarred(int id, Link link) {
    int source = replacements.origin(id);
    int target = replacements.origin(link.target());
    if (source == FusedLane.NEW || target == FusedLane.NEW) {
      return false;
    }
    RemovedLink removal = new RemovedLink(source, link.kind(), target);
    if (old.drives().isEmpty()
        && old.segment(source).links(link.kind()).stream()
            .noneMatch(was -> was.target() == target)) {
      removed.add(removal);
    }
    return removed.contains(removal);
  }

  private void inheritRemovals() {
    for (RemovedLink link : List.copyOf(removed)) {
      for (int source : idsOf(link.source())) {
        idsOf(link.target())
            .forEach(target -> removed.add(new RemovedLink(source, link.kind(), target)));
      }
    }
  }

  private List<Integer> idsOf(int oldId) {
    return replacements.replace(oldId)
        ? replacements.of(oldId).stream().map(Segment::id).toList()
        : List.of(oldId);
  }

  /**
   * Numbers anew the carriageways of the segments that have new ids. Old lanes keep their width.
   */
  private void number() {
    Set<Integer> born = new HashSet<>(changed);
    born.removeIf(id -> replacements.origin(id) == id);
    Set<Integer> affected = beside(born);
    Set<Integer> seen = beside(affected);
    List<Segment> carriageways = seen.stream().map(id -> linkedOnlyTo(seen, segment(id))).toList();
    Map<Integer, Segment> placed = new HashMap<>();
    LanePlaces.assign(carriageways).forEach(each -> placed.put(each.id(), each));
    for (int id : affected) {
      Segment place = Objects.requireNonNull(placed.get(id));
      boolean measured =
          replacements.origin(id) == FusedLane.NEW
              || (segment(id).width() == Segment.DEFAULT_WIDTH
                  && !segment(id).details().isHandWork());
      segments.put(
          id,
          segment(id)
              .withPlace(
                  place.lane(), place.lanes(), measured ? place.width() : segment(id).width()));
    }
  }

  /** Some segments, and those that side links lead to across a carriageway. */
  private Set<Integer> beside(Set<Integer> ids) {
    Set<Integer> found = LanePlaces.across(ids, segments);
    ids.forEach(id -> Arrays.stream(segment(id).neighbours(LinkKind.ONCOMING)).forEach(found::add));
    return found;
  }
}
