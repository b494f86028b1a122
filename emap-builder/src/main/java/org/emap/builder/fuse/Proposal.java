package org.emap.builder.fuse;

/**
 * A line that may become lane wherever the lanes so far do not explain it.
 *
 * @param onTrial whether it is a single pass, admitted so that other passes can show if they agree
 * @param stride metres beyond either end in which nothing was logged, though the car drove on
 * @param parkedBefore whether it begins where a car stood or turned round
 * @param parkedAfter whether it ends at such a place
 */
record Proposal(
    Trace trace, boolean onTrial, double stride, boolean parkedBefore, boolean parkedAfter) {
  /** The part from one vertex to a later one. */
  Proposal part(int from, int to) {
    return new Proposal(
        trace.part(from, to),
        onTrial,
        stride,
        parkedBefore && from == 0,
        parkedAfter && to == trace.last());
  }
}
