package org.emap.builder;

import java.util.List;
import java.util.Locale;
import org.emap.format.Point;

/**
 * One thing that an update did or found.
 *
 * @param kind what happened
 * @param ids the segments concerned; the new map need not have them any more
 * @param line where it happened, in the map's plane
 * @param message one line for people, with the figure that was measured
 */
public record MapChange(Kind kind, List<Integer> ids, List<Point> line, String message) {
  /** Copies the lists. */
  public MapChange {
    ids = List.copyOf(ids);
    line = List.copyOf(line);
  }

  /** What an update can do or find. */
  public enum Kind {
    /** A new lane, whose segments have ids that were never used before. */
    ADDED,
    /** A segment has moved to the better estimate. */
    MOVED,
    /** A segment, whose id is listed first, is now several. The longest keeps the id. */
    DIVIDED,
    /** A segment has gone, or a part of it has. */
    REMOVED,
    /** The new drives agree with each other, and not with these segments. */
    CONTRADICTED;

    /** The name in files and on screen, such as {@code added}. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
