package org.emap.exchange.lanelet;

import java.util.List;
import java.util.function.Supplier;
import org.emap.exchange.lanes.Range;
import org.emap.exchange.lanes.SharingRule;
import org.emap.format.internal.Side;

/**
 * Lets linked lanes of one direction share a border everywhere, and oncoming ones where they touch.
 */
final class TouchingLanes implements SharingRule {
  /** Metres of gap where a shared border starts or ends: more than Autoware takes for touching. */
  private static final double TOUCHING = 0.4;

  /** Metres of gap in between, so that drivers' wander does not chop the border up. */
  private static final double MAX_GAP = 1.2;

  /** Metres between centres. Nearer lanes are one track that is driven both ways, and overlap. */
  private static final double MIN_SPACING = 1;

  @Override
  public List<Range> select(
      Range linked, Side side, boolean oncoming, Supplier<List<Spacing>> measure) {
    if (!oncoming) {
      return List.of(linked);
    }
    List<Spacing> spacings = measure.get();
    return linked.select(
        spacings.size() - 1, i -> holds(spacings, i, TOUCHING), i -> holds(spacings, i, MAX_GAP));
  }

  private static boolean holds(List<Spacing> spacings, int step, double gap) {
    Spacing from = spacings.get(step);
    Spacing to = spacings.get(step + 1);
    return Math.min(from.centres(), to.centres()) >= MIN_SPACING
        && Math.max(from.gap(), to.gap()) <= gap;
  }
}
