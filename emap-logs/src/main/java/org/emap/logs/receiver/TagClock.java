package org.emap.logs.receiver;

/**
 * Ties a sensor's clock, which counts from power-on, to GPS time. A solution is sent after its
 * instant, so a sample that follows it in the stream was not taken earlier. The tightest of these
 * bounds is the tie. It is early by the least delay of the receiver's output.
 */
final class TagClock {
  /** Seconds a second by which the two clocks may drift apart. */
  private static final double DRIFT = 1e-4;

  /** Seconds by which a bound can be loose; beyond them, one of the clocks has started again. */
  private static final double RESTART = 3;

  /** Seconds within which the tags are taken to be GPS time already. */
  private static final double SAME = 1;

  private double solved;
  private double offset = Double.NaN;
  private double lastTag;

  /** Starts after a solution at these seconds of the week, or NaN. */
  TagClock(double solved) {
    this.solved = solved;
  }

  void solved(double time) {
    solved = time;
  }

  /** Seconds of the GPS week for the tag that has just arrived; NaN before the first solution. */
  double toWeek(double tag) {
    double bound = solved - tag;
    if (!Double.isNaN(bound)) {
      boolean continues = Math.abs(bound - offset) < RESTART;
      offset = continues ? Math.max(bound, offset - DRIFT * (tag - lastTag)) : bound;
      lastTag = tag;
      solved = Double.NaN;
    }
    return Math.abs(offset) < SAME ? tag : tag + offset;
  }
}
