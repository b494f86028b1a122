package org.emap.navigator;

/** What a filter did with a fix. */
public enum FixUse {
  /** There was no fix, or it was masked. */
  NONE,
  /** It corrected the position. */
  USED,
  /** It was too far from where the vehicle is known to be. */
  REJECTED
}
