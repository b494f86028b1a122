package org.emap.builder.carriageway;

import java.util.function.DoubleUnaryOperator;
import org.emap.format.internal.Side;

/**
 * A stretch of a strand along which another strand is the next lane. Stations are metres.
 *
 * @param other the neighbour's place among the strands
 * @param side on which it lies
 * @param oncoming whether it runs the other way
 * @param from first station of the stretch
 * @param to last station
 * @param toOther the neighbour's station abreast of one of this strand
 * @param fromOther the reverse
 */
public record Adjacency(
    int other,
    Side side,
    boolean oncoming,
    double from,
    double to,
    DoubleUnaryOperator toOther,
    DoubleUnaryOperator fromOther) {

  /** The same stretch as the neighbour has it, given the strand that holds this one. */
  Adjacency seenFromOther(int holder) {
    double start = toOther.applyAsDouble(oncoming ? to : from);
    double end = toOther.applyAsDouble(oncoming ? from : to);
    Side back = oncoming ? side : side.opposite();
    return new Adjacency(holder, back, oncoming, start, end, fromOther, toOther);
  }

  Adjacency between(double start, double end) {
    return new Adjacency(other, side, oncoming, start, end, toOther, fromOther);
  }

  /** Whether this is the one of a pair's two views that stands for both. */
  public boolean leads(int holder) {
    double middle = (from + to) / 2;
    return holder == other ? middle < toOther.applyAsDouble(middle) : holder < other;
  }
}
