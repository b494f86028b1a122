package org.emap.format;

/** Where a neighbour lies, seen in the driving direction. */
public enum LinkKind {
  /** Starts where this segment ends. */
  FRONT,
  /** The adjacent lane on the left that runs the same way. */
  LEFT,
  /** The adjacent lane on the right that runs the same way. */
  RIGHT,
  /** The adjacent lane that runs the other way, on either side. */
  ONCOMING
}
