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
   */
  public record Lane(Centreline line, List<Integer> front) {
    /** Copies the list. */
    public Lane {
      front = List.copyOf(front);
    }
  }
}
