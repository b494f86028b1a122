package org.emap.logs.io;

/** Sizes past which a log is refused. Each is far above what equipment writes. */
public final class Limits {
  /** Bytes in a line of text, or in one piece of XML or JSON; a wide export has a few thousand. */
  public static final int LINE_BYTES = 1 << 20;

  /** Lines before the first record; a processing report has a hundred. */
  public static final int PREAMBLE_LINES = 5000;

  /** Bytes before the first record. */
  public static final int PREAMBLE_BYTES = 2 << 20;

  /** Levels of XML or JSON; GPX and GeoJSON need about eight. */
  public static final int DEPTH = 64;

  /** Bytes that a compressed file may inflate to. */
  public static final long INFLATED_BYTES = 64L << 30;

  /** Inflated bytes per packed byte; the log of a parked car reaches about 50. */
  public static final int INFLATION_RATIO = 200;

  /** Inflated bytes below which the ratio is not held against a file. */
  public static final long HARMLESS_INFLATED_BYTES = 16 << 20;

  /** Points of one survey file, which is held in memory: 69 hours at 200 Hz. */
  public static final int SURVEY_POINTS = 50_000_000;

  private Limits() {}
}
