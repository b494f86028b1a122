package org.emap.navigator;

/** The four cases of the paper's Fig. 5. */
public enum IntegrityCase {
  /** Sure of both lane and position. */
  A,
  /** Sure of the lane but not of the position, as in a tunnel of one lane. */
  B,
  /** Sure of the position but not of the lane, as between two lanes or off the map. */
  C,
  /** Sure of neither. */
  D;

  static IntegrityCase of(boolean sureOfLane, boolean sureOfPosition) {
    if (sureOfLane) {
      return sureOfPosition ? A : B;
    }
    return sureOfPosition ? C : D;
  }
}
