package org.emap.exchange.opendrive;

import java.util.List;
import org.emap.format.internal.Cubic;

/**
 * A lane section. Distances across it are positive outwards, to the side on which the lanes stack.
 *
 * @param inner where the first lane's inner border lies
 * @param widths of the lanes, from the innermost
 */
record Section(double from, double to, Cubic inner, List<Cubic> widths) {
  /** How far out the middle of a lane lies at a station. */
  double centre(int lane, double station) {
    double centre = inner.at(station) + widths.get(lane).at(station) / 2;
    for (int k = 0; k < lane; k++) {
      centre += widths.get(k).at(station);
    }
    return centre;
  }
}
