package org.emap.samples;

import org.emap.format.Segment;

/**
 * Part of a route: one segment between two stations.
 *
 * @param entryOffset metres left of the segment at which a lane change onto it begins; else 0
 */
record RouteLeg(Segment segment, double from, double to, double entryOffset) {
  /** Metres that a lane change takes. */
  static final double LANE_CHANGE = 70;

  static RouteLeg whole(Segment segment) {
    return new RouteLeg(segment, 0, segment.length(), 0);
  }

  double length() {
    return to - from;
  }
}
