package org.emap.builder.importer;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.emap.exchange.FilePlaces;
import org.emap.format.LinkKind;
import org.emap.format.Segment;
import org.jspecify.annotations.Nullable;

/**
 * What one id of the file stands for, and the links that the file gives it. Mostly that is one
 * line; after a split, or in a MultiLineString, several.
 */
final class Source {
  /** How far the file's links can be trusted to be all there are. */
  enum State {
    /** An exported segment that nobody moved: its lists are the truth. */
    UNTOUCHED,
    /** A lane from elsewhere that comes with links: its lists are the truth. */
    GIVEN,
    /** An exported segment whose line changed: its lists are about the line that it had. */
    EDITED,
    /** A line that the lists of others were written without. */
    NEW
  }

  private final int place;
  private final Drawing drawing;
  private final String name;

  private final Map<LinkKind, List<Source>> listed = new EnumMap<>(LinkKind.class);
  private final Set<LinkKind> unlisted = EnumSet.noneOf(LinkKind.class);
  private final List<DraftLane> lines = new ArrayList<>(1);
  private final @Nullable Segment original;
  private State state;

  /** With no lines or links yet, from its place among all sources and its first feature. */
  Source(int place, Drawing drawing, FilePlaces places, State state) {
    this.place = place;
    this.drawing = drawing;
    this.state = state;
    String id = drawing.properties().id();
    name = id == null ? "the lane on " + places.name(drawing.line()) : "lane " + id;
    original = state == State.UNTOUCHED || state == State.EDITED ? drawing.original() : null;
  }

  int place() {
    return place;
  }

  Drawing drawing() {
    return drawing;
  }

  /** The segment as it was exported, if the line is or was one. */
  @Nullable Segment original() {
    return original;
  }

  /** Its lines, to be read and changed. */
  List<DraftLane> lines() {
    return lines;
  }

  State state() {
    return state;
  }

  void become(State next) {
    state = next;
  }

  /** What a message calls it. */
  String name() {
    return name;
  }

  List<Source> listed(LinkKind kind) {
    return listed.getOrDefault(kind, List.of());
  }

  void list(LinkKind kind, Source target) {
    if (!listed(kind).contains(target)) {
      listed.computeIfAbsent(kind, unused -> new ArrayList<>(1)).add(target);
    }
  }

  /**
   * Notes that the file has lost this list, or part of it, so that absence from it means nothing.
   */
  void loseList(LinkKind kind) {
    unlisted.add(kind);
  }

  /** Whether the file has a whole list of this kind, and the target is not in it. */
  private boolean omits(LinkKind kind, Source target) {
    return !unlisted.contains(kind) && !listed(kind).contains(target);
  }

  /** Whether both lines are those that the file's lists were written for. */
  boolean isSettledWith(Source other) {
    return isSettled() && other.isSettled();
  }

  /** Whether the rules have a say in its links. */
  boolean needsRules() {
    return state != State.UNTOUCHED || !unlisted.isEmpty();
  }

  boolean isSettled() {
    return state == State.UNTOUCHED || state == State.GIVEN;
  }

  /**
   * Whether the file rules out a link that the geometry suggests.
   *
   * @param suggestedBefore whether the exported curves suggest it too, so that the export had it
   *     and someone has removed it
   */
  boolean forbids(LinkKind kind, Source target, boolean suggestedBefore) {
    boolean ownParts = target == this && lines.size() > 1;
    return !ownParts && omits(kind, target) && (isSettledWith(target) || suggestedBefore);
  }
}
