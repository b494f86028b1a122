package org.emap.navigator;

/** The filters to choose from. */
public enum FilterKind {
  /** Learns the errors of receiver, gyro and odometer, and expects the map to be incomplete. */
  ROBUST,
  /** Sections IV and V of the paper, as the reference. It believes the receiver's sigma. */
  PAPER
}
