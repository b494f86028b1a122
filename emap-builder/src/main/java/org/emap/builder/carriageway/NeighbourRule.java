package org.emap.builder.carriageway;

/**
 * When another lane counts as the next one. A pair must be <em>clearly</em> adjacent where it
 * starts and ends, and may be only <em>loosely</em> so in between: drivers wander, and the lane
 * count must not flicker with them.
 */
final class NeighbourRule {

  /** Metres between centres: under this two cars do not fit abreast, as at the tip of a fork. */
  private static final double CLEAR_MIN = 2;

  /** Metres between centres: beyond this there is a verge, an island or a lane not surveyed. */
  private static final double CLEAR_MAX = 5;

  private static final double LOOSE_MIN = 1.25;

  /** Metres between centres: the reach of the search. */
  static final double LOOSE_MAX = 6;

  /**
   * Metres nearer that oncoming lanes may be: alone on a narrow road, one drives near its middle.
   */
  private static final double ONCOMING_ALLOWANCE = 1;

  /** The steepest tapers of turn lanes part by about 15 degrees; lanes that cross, by more. */
  private static final double CLEAR_COSINE = Math.cos(Math.toRadians(15));

  private static final double LOOSE_COSINE = Math.cos(Math.toRadians(30));

  /** A ramp that nowhere runs more parallel than this only passes by on its way to a merge. */
  static final double PARALLEL_SLOPE = 0.1;

  /** Metres for which a pair must be clearly adjacent. Less is a brush in a junction. */
  static final double MIN_LENGTH = 6;

  /** Metres for which a pair may be only loosely adjacent: a swerve lasts a few seconds. */
  static final double MAX_LAPSE = 100;

  private NeighbourRule() {}

  /** For lanes {@code gap} metres apart, with this cosine between their directions. */
  static boolean isClear(double gap, double cosine) {
    return Math.abs(cosine) >= CLEAR_COSINE
        && gap >= CLEAR_MIN - allowance(cosine)
        && gap <= CLEAR_MAX;
  }

  static boolean isLoose(double gap, double cosine) {
    return Math.abs(cosine) >= LOOSE_COSINE
        && gap >= LOOSE_MIN - allowance(cosine)
        && gap <= LOOSE_MAX;
  }

  private static double allowance(double cosine) {
    return cosine < 0 ? ONCOMING_ALLOWANCE : 0;
  }
}
