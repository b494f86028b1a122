package org.emap.navigator.paper;

import org.emap.format.Emap;
import org.emap.format.Segment;
import org.jspecify.annotations.Nullable;

/** The state of eq. 1: the antenna in the plane, and the same point in a segment's Frenet frame. */
final class Particle {
  double x;
  double y;
  double heading;

  /** Metres a second; it stands in for an odometer that is silent. */
  double speed;

  /** Null while the filter runs without the map. */
  @Nullable Segment segment;

  double station;

  /** Positive to the left, as in eq. 2. */
  double offset;

  double weight;

  void place(Emap.Match match) {
    segment = match.segment();
    station = match.place().station();
    offset = match.place().offset();
  }

  void copy(Particle other) {
    x = other.x;
    y = other.y;
    heading = other.heading;
    speed = other.speed;
    segment = other.segment;
    station = other.station;
    offset = other.offset;
  }
}
