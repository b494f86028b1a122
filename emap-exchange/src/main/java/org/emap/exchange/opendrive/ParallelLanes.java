package org.emap.exchange.opendrive;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.emap.exchange.lanes.Range;
import org.emap.exchange.lanes.SharingRule;
import org.emap.format.internal.Side;

/**
 * Lets linked lanes share a road where they are a lane apart and run about parallel.
 *
 * @param trafficSide oncoming lanes must lie on the other one
 */
record ParallelLanes(Side trafficSide) implements SharingRule {
  /** Metres. Nearer lanes would be too narrow for a car once they stop overlapping. */
  static final double MIN_SPACING = 2.05;

  /**
   * Change of spacing a metre at the ends of a shared stretch: the rest of a taper is left to its
   * junction.
   */
  private static final double SETTLED = 0.04;

  /** Change of spacing a metre within a shared stretch. */
  private static final double MAX_SLOPE = 0.25;

  /** Rise a metre across the road. Oncoming lanes that differ by more are on separate terraces. */
  private static final double MAX_BANK = 0.2;

  /** Metres. A shorter road is no place to change lanes, and would cost two junctions. */
  private static final double MIN_REMNANT = 5;

  /** Metres. The same for the two directions of a street, between which nobody changes. */
  private static final double MIN_STREET = 10;

  @Override
  public List<Range> select(
      Range linked, Side side, boolean oncoming, Supplier<List<Spacing>> measure) {
    List<Spacing> spacings = measure.get();
    int steps = spacings.size() - 1;
    double[] slopes = new double[steps];
    for (int i = 0; i < steps; i++) {
      Spacing before = spacings.get(i);
      double after = spacings.get(i + 1).centres();
      boolean unfit =
          Math.min(before.centres(), after) < MIN_SPACING
              || (oncoming && (side == trafficSide || before.rise() > MAX_BANK * after));
      slopes[i] =
          unfit
              ? Double.POSITIVE_INFINITY
              : Math.abs(after - before.centres()) * steps / linked.length();
    }
    IntPredicate tolerable = i -> slopes[i] <= MAX_SLOPE;
    if (oncoming) {
      return worthwhile(linked.select(steps, tolerable, tolerable), linked, MIN_STREET);
    }
    List<Range> settled =
        worthwhile(linked.select(steps, i -> slopes[i] <= SETTLED, tolerable), linked, MIN_REMNANT);
    // Lanes that never settle may still be the only way from one to the other.
    IntPredicate fits = i -> slopes[i] < Double.POSITIVE_INFINITY;
    return settled.stream().anyMatch(range -> range.length() >= MIN_REMNANT)
        ? settled
        : worthwhile(linked.select(steps, fits, fits), linked, MIN_REMNANT);
  }

  /** A short part at an end of the link may go on in the next branch. */
  private static List<Range> worthwhile(List<Range> parts, Range linked, double least) {
    return parts.stream()
        .filter(
            part ->
                part.length() >= least || part.from() == linked.from() || part.to() == linked.to())
        .toList();
  }
}
