package org.emap.exchange.opendrive;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.emap.exchange.lanes.Piece;

/**
 * The ways through a junction from the last piece of a lane. Each lists that piece, those in the
 * junction, and the first piece beyond. None goes round in a circle.
 */
final class MovementSearch {
  /** Metres: once round a roundabout that is too small to have roads of its own. */
  private static final double MAX_LENGTH = 100;

  /** Ways tried from one lane. Each fork can double them; a lane of a real junction has few. */
  private static final int MAX_TRIED = 32;

  /** Pieces on one way, which bounds the depth of the search. */
  private static final int MAX_PIECES = 200;

  private final Predicate<Piece> inJunction;
  private final List<List<Piece>> found = new ArrayList<>();
  private final List<Piece> way = new ArrayList<>();
  private final boolean complete;
  private int tried;

  MovementSearch(Piece last, Predicate<Piece> inJunction) {
    this.inJunction = inJunction;
    way.add(last);
    complete = explore(0);
  }

  List<List<Piece>> all() {
    return found;
  }

  /** The pieces in the junction on which the search gave up; empty if it found every way. */
  List<Piece> excess() {
    return complete ? List.of() : way.subList(1, way.size());
  }

  private boolean explore(double length) {
    if (way.size() > 1 && (length > MAX_LENGTH || tried > MAX_TRIED || way.size() > MAX_PIECES)) {
      return false;
    }
    for (Piece next : way.get(way.size() - 1).end().outgoing()) {
      boolean inside = inJunction.test(next);
      if (inside && way.contains(next)) {
        tried++;
        continue;
      }
      way.add(next);
      if (!inside) {
        tried++;
        found.add(List.copyOf(way));
      } else if (!explore(length + next.length())) {
        return false;
      }
      way.remove(way.size() - 1);
    }
    return true;
  }
}
