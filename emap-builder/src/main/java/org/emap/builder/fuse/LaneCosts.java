package org.emap.builder.fuse;

import org.emap.builder.network.Support;

/**
 * What makes two lines the same lane. Costs are scaled negative log likelihoods, in which a metre
 * of a line that is on no lane costs 1.
 */
final class LaneCosts {
  /** Metres between the centres of the narrowest lanes; a nearer line is in the same lane. */
  static final double MIN_SPACING = 2.2;

  /** Two modes that are closer than this many σ are one wide mode. */
  private static final double DRIVERS_APART = 2.5;

  /**
   * The σ between the halves of one normal mode. A small positioning error needs little more; a
   * large one has heavy tails.
   */
  private static final double HALVES_APART = 1.6;

  /**
   * The most σ in metres that drivers have in one lane, on a straight and in a tight turn. A wider
   * spread is that of two lanes.
   */
  private static final double STRAIGHT_SPREAD = 0.85;

  private static final double TURN_SPREAD = 1.5;

  /** Metres of radius below which a bend is a junction's turn. */
  static final double TURN_RADIUS = 28;

  /** The sine of the angle to a lane that is as telling as being a lane away. */
  private static final double ASKEW = 0.5;

  /** How slowly the cost rises beyond that: drivers swerve and receivers stray. */
  private static final double TAIL = 0.4;

  /**
   * The cost for a survey of leaving a lane or joining one. It is trebled for {@link
   * MatchRole#PASS}.
   */
  private static final double SWITCH = 2;

  /** Metres of positioning error that add as much again: the error lasts, and so says less. */
  private static final double SWITCH_ERROR = 0.5;

  /**
   * Positioning errors have heavy tails, and receivers that ride together share them. With a metre
   * of error, up to so many passes and this share of a lane's are a metre aside, and fewer in
   * proportion further out.
   */
  private static final double STRAY_PASSES = 6;

  private static final double STRAY_SHARE = 0.3;

  private LaneCosts() {}

  /** Metres from a vertex of a lane beyond which a line is better explained as another lane. */
  static double reach(Trace lane, int vertex, Support line) {
    Support own = lane.support(vertex);
    double tightness = Math.min(1, TURN_RADIUS * lane.bend(vertex));
    double spread =
        Math.min(own.spread(), STRAIGHT_SPREAD + tightness * (TURN_SPREAD - STRAIGHT_SPREAD));
    double error = Math.max(own.error(), line.error());
    return Math.max(
        MIN_SPACING,
        Math.max(
            DRIVERS_APART * spread, error * Math.min(DRIVERS_APART, HALVES_APART + error / 2)));
  }

  /** Whether so few rough passes at an offset are to be expected from a lane with so many. */
  static boolean isTail(Support lane, Support line, double offset) {
    double error = line.error() > 0 ? Math.max(line.error(), lane.error()) : 0;
    double strays = error * error * (STRAY_PASSES + STRAY_SHARE * lane.passes());
    return line.passes() * Math.abs(offset) < strays;
  }

  /** The cost of a metre in a lane, at an offset from it and the sine of an angle to it. */
  static double cost(double offset, double angle, double reach) {
    double misfit = offset * offset / (reach * reach) + angle * angle / (ASKEW * ASKEW);
    return misfit <= 1 ? misfit : 1 + 2 * TAIL * (1 - 1 / Math.sqrt(misfit));
  }

  /**
   * The cost of leaving a lane or joining one at a vertex. Near its end, a line has little to pay
   * with.
   */
  static double switchCost(Trace trace, int vertex, MatchRole role) {
    Support line = trace.support(vertex);
    double toEnd = Math.min(trace.station(vertex), trace.length() - trace.station(vertex));
    double error =
        line.error() == 0
            ? 0
            : Math.min(1, line.error() / Math.sqrt(Math.max(1, line.passes()))) / SWITCH_ERROR;
    return Math.min(toEnd / 4, SWITCH * ((role == MatchRole.PASS ? 3 : 1) + error * error));
  }
}
