package org.emap.navigator.robust;

import static org.emap.navigator.robust.Gaussian.square;
import static org.emap.navigator.robust.Parameters.FREE_CURVATURE;
import static org.emap.navigator.robust.Parameters.FREE_SWERVE;
import static org.emap.navigator.robust.Parameters.FREE_WANDER;
import static org.emap.navigator.robust.Parameters.ROUGHNESS;
import static org.emap.navigator.robust.Parameters.SURVEY_WANDER;

/**
 * What the map says of the stretch that a hypothesis has driven since it was last compared with it.
 *
 * @param run its length in metres
 * @param offset metres that the mean position is now to the left of the centreline
 * @param cos of the road's direction; and {@code sin}
 * @param bend radians that the road turned
 * @param passes that the centreline was made from, 1 at least
 * @param noise variance in m² of the offset that belongs to this one place
 * @param zigzag radians by which the line turned, left and right, beyond what the vehicle did
 * @param offMap the density of the measured path off the map, per metre sideways
 */
record LaneStretch(
    double run,
    double offset,
    double cos,
    double sin,
    double bend,
    int passes,
    double noise,
    double zigzag,
    double offMap) {

  /**
   * Measures the stretch that ends at a hypothesis's foot on its lane.
   *
   * @param bend radians that the road has turned, by which the course has been turned too
   * @param sag metres by which the lane curves away within the doubt about that foot, 1σ
   */
  static LaneStretch of(Hypothesis h, LaneCursor foot, double offset, double bend, double sag) {
    // Most driving is straight, on the map or off it; a turn is what a lane must explain.
    double scale =
        Math.sqrt(
            FREE_WANDER * h.run
                + square(Math.min(FREE_CURVATURE * square(h.run) / 2, FREE_SWERVE)));
    return new LaneStretch(
        h.run,
        offset,
        Math.cos(h.course),
        Math.sin(h.course),
        bend,
        Math.max(1, foot.lane().segment.passes()),
        square(ROUGHNESS) + square(sag),
        h.zigzag - Math.abs(h.turned),
        scale / Math.PI / (square(scale) + square(h.run * h.turned / 2)));
  }

  /** Variance in m² by which one surveyor's line wanders over it. */
  double wiggle() {
    return SURVEY_WANDER * run;
  }
}
