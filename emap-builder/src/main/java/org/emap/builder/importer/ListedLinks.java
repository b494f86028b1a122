package org.emap.builder.importer;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.emap.builder.importer.ImportWarnings.Topic;
import org.emap.builder.importer.Source.State;
import org.emap.exchange.IdList;
import org.emap.exchange.LaneProperties;
import org.emap.format.LinkKind;

/** Turns the ids in a file's link properties into links between its sources. */
final class ListedLinks {
  private final ImportWarnings warnings;
  private final Map<String, Source> byId = new HashMap<>();
  private final List<Listing> parts = new ArrayList<>();

  private record Listing(Source source, LaneProperties properties) {}

  ListedLinks(ImportWarnings warnings) {
    this.warnings = warnings;
  }

  /** A feature whose lists are its own. Of sources with one id, links lead to the first added. */
  void addPart(Source source, LaneProperties properties) {
    addCopy(source, properties);
    parts.add(new Listing(source, properties));
  }

  /** A feature whose lists came along with a copy, and mean nothing. */
  void addCopy(Source source, LaneProperties properties) {
    if (properties.id() != null) {
      byId.putIfAbsent(properties.id(), source);
    }
  }

  void resolve(List<Source> sources, boolean linksAreOwn) {
    Set<LinkKind> inFile = EnumSet.noneOf(LinkKind.class);
    for (Listing part : parts) {
      inFile.addAll(part.properties.links().keySet());
      if (part.properties.exportedId() != null) {
        byId.putIfAbsent(part.properties.exportedId(), part.source);
      }
    }
    Set<Source> linked = new HashSet<>();
    for (Listing part : parts) {
      part.properties.links().forEach((kind, ids) -> resolve(part.source, kind, ids, linked));
    }
    for (Source source : sources) {
      if (source.state() == State.GIVEN && !linksAreOwn && !linked.contains(source)) {
        source.become(State.NEW);
      }
      for (LinkKind kind : LinkKind.values()) {
        // Lists say nothing in a file whose ids are lost.
        if (!inFile.contains(kind) || byId.isEmpty()) {
          source.loseList(kind);
        }
      }
    }
  }

  private void resolve(Source source, LinkKind kind, IdList ids, Set<Source> linked) {
    if (!ids.complete()) {
      source.loseList(kind);
    }
    for (String id : ids.names()) {
      Source target = byId.get(id);
      if (target == null) {
        warnings.add(
            Topic.DANGLING,
            source.drawing().line(),
            "%s link from %s to %s dropped: no line has that id"
                .formatted(LaneProperties.name(kind), source.name(), id));
      } else {
        source.list(kind, target);
        linked.add(source);
        linked.add(target);
      }
    }
  }
}
