package org.emap.exchange.lanes;

import java.util.List;
import java.util.function.Supplier;
import org.emap.format.internal.Side;

/** Where a format can let two linked lanes share a border. */
@FunctionalInterface
public interface SharingRule {
  /**
   * How two lanes lie at one station of the first. All values are metres.
   *
   * @param centres between the two centrelines
   * @param gap left between them if both have the map's width; negative if they overlap
   * @param rise of one above the other; 0 if a height is unknown
   */
  record Spacing(double centres, double gap, double rise) {}

  /**
   * The parts of a linked range that may share a border, in rising order.
   *
   * @param side of the first lane on which the second lies
   * @param spacings at equal steps of up to two metres, from the start of the range to its end
   */
  List<Range> select(Range linked, Side side, boolean oncoming, Supplier<List<Spacing>> spacings);
}
