package org.emap.exchange.opendrive;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.emap.exchange.lanes.LanePath;
import org.emap.exchange.lanes.Range;
import org.emap.exchange.lanes.SeamRule;

/** Lets linked lanes share a road only where they are a lane apart and run about parallel. */
final class ParallelLanes implements SeamRule {
  /** Metres. Nearer lanes would be too narrow for a car once they stop overlapping. */
  private static final double MIN_SPACING = 2.2;

  /** Change of spacing a metre. Above it, even the shortest lane section is 5 cm off in SUMO. */
  private static final double MAX_SLOPE = 0.06;

  /** Change of spacing a metre. A taper steeper than this is left to the junction at its end. */
  private static final double MAX_END_SLOPE = 0.025;

  /** 1/m. In a tighter bend, SUMO misplaces the short sections that a steep taper needs. */
  private static final double TIGHT = 0.02;

  /** Metres. A shorter road is no place to change lanes, and would cost two junctions. */
  private static final double MIN_REMNANT = 5;

  /** Metres between the spacings that are compared. */
  private static final double STEP = 2;

  @Override
  public List<Range> select(LanePath lane, Range linked, DoubleUnaryOperator spacing) {
    int steps = (int) Math.ceil(linked.length() / STEP);
    double step = linked.length() / steps;
    double[] slopes = new double[steps];
    double before = spacing.applyAsDouble(linked.from());
    for (int i = 0; i < steps; i++) {
      double after = spacing.applyAsDouble(linked.from() + (i + 1) * step);
      boolean narrow = Math.min(before, after) < MIN_SPACING;
      double slope = Math.abs(after - before) / step;
      double from = linked.from() + i * step;
      boolean twisted =
          slope > MAX_END_SLOPE
              && Math.abs(lane.pose(from).turnTo(lane.pose(from + step))) > TIGHT * step;
      slopes[i] = narrow || twisted ? Double.POSITIVE_INFINITY : slope;
      before = after;
    }
    List<Range> parallel = new ArrayList<>();
    int first = -1;
    int last = -1;
    for (int i = 0; i <= steps; i++) {
      if (i < steps && slopes[i] <= MAX_END_SLOPE) {
        first = first < 0 ? i : first;
        last = i + 1;
      } else if (first >= 0 && (i == steps || slopes[i] > MAX_SLOPE)) {
        if (first == 0 || last == steps || (last - first) * step >= MIN_REMNANT) {
          parallel.add(new Range(linked.from() + first * step, linked.from() + last * step));
        }
        first = -1;
      }
    }
    return parallel;
  }
}
