package org.emap.exchange.opendrive;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.emap.exchange.lanes.LanePath;
import org.jspecify.annotations.Nullable;

/**
 * A one-way road, ready to be written.
 *
 * @param junction the id of the junction that it lies in, or {@link #NO_JUNCTION}
 * @param reference the centreline of its innermost lane
 * @param height metres at a station of the reference, or NaN
 * @param sections whose stations count from the start of the first
 */
record Road(
    int id,
    int junction,
    LanePath reference,
    DoubleUnaryOperator height,
    List<Section> sections,
    @Nullable Link predecessor,
    @Nullable Link successor) {

  static final int NO_JUNCTION = -1;

  /** What an end of a road meets. */
  sealed interface Link {}

  /** A junction, whose connecting roads say how the lanes go on. */
  record ToJunction(int id) implements Link {}

  /**
   * Another road.
   *
   * @param firstLane the lane of it that meets this road's innermost, counted from 0
   */
  record ToRoad(int id, int firstLane) implements Link {}
}
