package org.emap.format;

/** How a receiver says that it found a position, in one vocabulary for all formats. */
public enum FixQuality {
  /** The source does not say. */
  UNKNOWN,
  /** Dead reckoning alone: a position, but not a fix. */
  DEAD_RECKONING,
  /** No corrections. Survey-grade logs may also say this. */
  SINGLE,
  /** Code corrections, from a base station or a satellite. */
  DIFFERENTIAL,
  /** Carrier phase with unresolved ambiguities (RTK float, PPP): decimetres. */
  FLOAT,
  /** Carrier phase with resolved ambiguities: centimetres. */
  FIXED
}
