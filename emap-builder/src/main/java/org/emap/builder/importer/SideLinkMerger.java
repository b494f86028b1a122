package org.emap.builder.importer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.emap.builder.importer.ImportWarnings.Topic;
import org.emap.builder.importer.Source.State;
import org.emap.builder.link.SideLinker;
import org.emap.exchange.IdList;
import org.emap.exchange.LaneProperties;
import org.emap.format.Link;
import org.emap.format.LinkKind;
import org.emap.format.RemovedLink;
import org.emap.format.Segment;

/**
 * Makes side links of what the file lists and what the geometry suggests.
 *
 * <p>An export carries its curves, so the rules can be run on the map as it was before the edit.
 * What they find there and the file does not list was removed by hand, and what the file lists and
 * they do not find was added. Both decisions outlive an edit of the lines.
 */
final class SideLinkMerger {
  private static final List<LinkKind> KINDS =
      List.of(LinkKind.LEFT, LinkKind.RIGHT, LinkKind.ONCOMING);

  private final List<Source> sources;
  private final ImportWarnings warnings;
  private final Map<Integer, Source> owners = new HashMap<>();
  private final Map<Integer, List<Link>> links = new HashMap<>();

  /** By a source's place, its links by the rules before the edit; their targets are places too. */
  private final Map<Integer, List<Link>> before = new HashMap<>();

  /** Links that are made, between sources. */
  private final Set<SourceLink> made = new HashSet<>();

  private final List<RemovedLink> suggested = new ArrayList<>();

  private record SourceLink(Source from, LinkKind kind, Source to) {}

  SideLinkMerger(List<Source> sources, ImportWarnings warnings) {
    this.sources = sources;
    this.warnings = warnings;
    List<Segment> originals = new ArrayList<>();
    for (Source source : sources) {
      for (Segment segment : segments(source)) {
        owners.put(segment.id(), source);
        links.put(segment.id(), new ArrayList<>(segment.links()));
      }
      Segment original = source.original();
      if (original != null) {
        List<Link> front =
            source.listed(LinkKind.FRONT).stream().map(next -> Link.front(next.place())).toList();
        originals.add(original.withId(source.place()).withLinks(front));
      }
    }
    SideLinker.withSideLinks(originals).forEach(s -> before.put(s.id(), s.links()));
  }

  private static List<Segment> segments(Source source) {
    return source.lines().stream().flatMap(line -> line.segments().stream()).toList();
  }

  private static List<Segment> byId(List<DraftLane> lines) {
    return lines.stream()
        .flatMap(line -> line.segments().stream())
        .sorted(Comparator.comparingInt(Segment::id))
        .toList();
  }

  /** The segments of the lines with all their links; the rules look only at the vicinity. */
  List<Segment> merge(List<DraftLane> lines, List<DraftLane> vicinity) {
    forEachListed(this::addUntouched);

    for (Segment segment : SideLinker.withSideLinks(byId(vicinity))) {
      for (Link link : segment.links()) {
        SourceLink tie = new SourceLink(owner(segment.id()), link.kind(), owner(link.target()));
        suggested.add(new RemovedLink(segment.id(), link.kind(), link.target()));
        if (link.kind() != LinkKind.FRONT
            && !(isUntouched(tie) && tie.from.listed(tie.kind).contains(tie.to))
            && !tie.from.forbids(tie.kind, tie.to, !rangesBefore(tie).isEmpty())) {
          add(segment, link, tie);
        }
      }
    }
    forEachListed(this::addBeyondTheRules);
    return byId(lines).stream()
        .map(s -> s.withLinks(linksOf(s).stream().sorted(SideLinker.ORDER).toList()))
        .toList();
  }

  /**
   * The links that the rules give, before the edit or after it, whether the merge kept them or not.
   */
  List<RemovedLink> suggested() {
    List<RemovedLink> all = new ArrayList<>(suggested);
    before.forEach(
        (place, ruled) -> {
          for (Link link : ruled) {
            SourceLink tie =
                new SourceLink(sources.get(place), link.kind(), sources.get(link.target()));
            if (isUntouched(tie)) {
              all.add(
                  new RemovedLink(
                      segments(tie.from).get(0).id(), tie.kind, segments(tie.to).get(0).id()));
            }
          }
        });
    return all;
  }

  /** Whether a source's neighbours are no longer those that its lane number was counted by. */
  boolean hasNewNeighbours(Source source) {
    if (source.state() != State.UNTOUCHED) {
      return true;
    }
    Segment segment = segments(source).get(0);
    for (LinkKind kind : List.of(LinkKind.LEFT, LinkKind.RIGHT)) {
      Set<Integer> now = new HashSet<>();
      Set<Integer> then = new HashSet<>();
      linksOf(segment).stream()
          .filter(link -> link.kind() == kind)
          .forEach(link -> now.add(owner(link.target()).place()));
      before.getOrDefault(source.place(), List.of()).stream()
          .filter(link -> link.kind() == kind)
          .forEach(link -> then.add(link.target()));
      IdList listed = source.drawing().properties().links().get(kind);
      if (!now.equals(then) || (listed != null && listed.names().size() != now.size())) {
        return true;
      }
    }
    return false;
  }

  private void forEachListed(Consumer<SourceLink> action) {
    for (Source source : sources) {
      for (LinkKind kind : KINDS) {
        source.listed(kind).forEach(target -> action.accept(new SourceLink(source, kind, target)));
      }
    }
  }

  private static boolean isUntouched(SourceLink tie) {
    return tie.from.state() == State.UNTOUCHED && tie.to.state() == State.UNTOUCHED;
  }

  private void addUntouched(SourceLink tie) {
    if (isUntouched(tie)) {
      Segment holder = segments(tie.from).get(0);
      Segment target = segments(tie.to).get(0);
      for (Link range : rangesBefore(tie)) {
        add(holder, new Link(tie.kind, target.id(), range.from(), range.to()), tie);
      }
      if (!made.contains(tie)) {
        add(
            holder,
            SideLinkRange.link(holder, tie.kind, target)
                .orElseGet(() -> SideLinkRange.nearest(holder, tie.kind, target)),
            tie);
      }
    }
  }

  /** A listed link that the rules gave before an edit is theirs to give again, or not. */
  private void addBeyondTheRules(SourceLink tie) {
    boolean given = tie.from.state() == State.GIVEN && tie.to.state() == State.GIVEN;
    if (given || (!made.contains(tie) && rangesBefore(tie).isEmpty())) {
      addWhereAbreast(tie);
    }
    if (!made.contains(tie)) {
      warnings.add(
          Topic.UNFOUNDED,
          tie.from.drawing().line(),
          "%s link from %s to %s dropped: they do not run side by side that way"
              .formatted(LaneProperties.name(tie.kind), tie.from.name(), tie.to.name()));
    }
  }

  private void addWhereAbreast(SourceLink tie) {
    List<Segment> targets = segments(tie.to);
    for (Segment holder : segments(tie.from)) {
      for (Segment target : targets) {
        SideLinkRange.link(holder, tie.kind, target)
            .filter(link -> isNew(holder, link))
            .ifPresent(link -> add(holder, link, tie));
      }
    }
  }

  private boolean isNew(Segment holder, Link link) {
    return link.target() != holder.id()
        && linksOf(holder).stream()
            .noneMatch(old -> old.kind() == link.kind() && old.target() == link.target());
  }

  private List<Link> rangesBefore(SourceLink tie) {
    return before.getOrDefault(tie.from.place(), List.of()).stream()
        .filter(link -> link.kind() == tie.kind && link.target() == tie.to.place())
        .toList();
  }

  private void add(Segment holder, Link link, SourceLink tie) {
    linksOf(holder).add(link);
    made.add(tie);
  }

  private List<Link> linksOf(Segment segment) {
    return Objects.requireNonNull(links.get(segment.id()));
  }

  private Source owner(int id) {
    return Objects.requireNonNull(owners.get(id));
  }
}
