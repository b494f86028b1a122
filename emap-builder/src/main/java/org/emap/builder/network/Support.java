package org.emap.builder.network;

/**
 * What a place on a lane, or on a single pass, rests on.
 *
 * @param passes the number of passes there; 0 for a drawn line
 * @param spread how far they lie to its side, 1σ in metres; 0 if unknown
 * @param error the positioning error of a typical one, 1σ in metres; 0 for a survey
 * @param levelled whether any of them has heights good enough to tell levels apart
 * @param exchange whether passes change between this line and another here
 */
public record Support(int passes, float spread, float error, boolean levelled, boolean exchange) {
  /**
   * Metres of positioning error, 1σ, from which one pass in fifty is nearer to the next lane than
   * to its own. Its heights then tell no levels apart either.
   */
  public static final double ROUGH = 0.75;

  /** That of a line that nobody drove. */
  public static final Support NONE = new Support(0, 0, 0);

  /** From as much as a map records. */
  public Support(int passes, double spread, double error) {
    this(passes, (float) spread, (float) error, error < ROUGH, false);
  }
}
