package org.emap.format.internal;

/** A side of a lane, seen in the driving direction. */
public enum Side {
  LEFT,
  RIGHT;

  /** The sign of an offset to this side. */
  public int sign() {
    return this == LEFT ? 1 : -1;
  }

  /** The other side. */
  public Side opposite() {
    return this == LEFT ? RIGHT : LEFT;
  }
}
