package org.emap.builder.link;

/** A side of a lane, seen in its driving direction. */
public enum Side {
  LEFT,
  RIGHT;

  Side opposite() {
    return this == LEFT ? RIGHT : LEFT;
  }
}
