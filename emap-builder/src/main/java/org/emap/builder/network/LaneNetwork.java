package org.emap.builder.network;

import java.util.List;

/** Lanes that run from joint to joint, before any curve is fitted to them. */
public record LaneNetwork(List<Lane> lanes) {
  /** Copies the list. */
  public LaneNetwork {
    lanes = List.copyOf(lanes);
  }

  /**
   * One lane, with no fork or merge inside it.
   *
   * @param line its centreline
   * @param front places in the network of the lanes that follow; each starts exactly on this one's
   *     last vertex. A closed loop follows itself.
   * @param startHeading radians at which a curve outside the network leads into it, or NaN
   * @param endHeading the same for one that it leads into
   */
  public record Lane(Centreline line, List<Integer> front, double startHeading, double endHeading) {
    /** Copies the list. */
    public Lane {
      front = List.copyOf(front);
    }

    /** A lane that meets nothing outside the network. */
    public Lane(Centreline line, List<Integer> front) {
      this(line, front, Double.NaN, Double.NaN);
    }
  }
}
