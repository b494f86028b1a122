package org.emap.builder.update;

import java.util.List;
import org.emap.format.Point;

/** One thing that an update did or found. The API reports it as a change of the same kind. */
public record Edit(Action action, List<Integer> ids, List<Point> line, String message) {
  /** What happened. */
  public enum Action {
    ADDED,
    MOVED,
    DIVIDED,
    REMOVED,
    CONTRADICTED
  }
}
