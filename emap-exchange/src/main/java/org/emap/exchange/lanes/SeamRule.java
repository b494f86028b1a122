package org.emap.exchange.lanes;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Where a format can let two linked lanes share a border. */
@FunctionalInterface
public interface SeamRule {
  /** Wherever they are linked. */
  SeamRule EVERYWHERE = (lane, linked, spacing) -> List.of(linked);

  /**
   * The parts of a linked range that may share a border, in rising order.
   *
   * @param lane one of the two, whose stations are used
   * @param spacing metres between the two centrelines at a station
   */
  List<Range> select(LanePath lane, Range linked, DoubleUnaryOperator spacing);
}
