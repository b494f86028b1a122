package org.emap.builder.carriageway;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.emap.format.internal.Side;

/** Another strand as seen from successive probes of one strand, growing as the search moves on. */
final class Sighting {
  /** Probes in a row that may miss the other strand, as they do at a kink. */
  private static final int MAX_MISSES = 2;

  /** Metres by which a station may be off the one expected; more is another lap of the strand. */
  static final double STATION_SLACK = 6;

  final int other;
  final Side side;

  /** The first probe. */
  final int first;

  private final boolean oncoming;
  private final double step;
  private final BitSet clear = new BitSet();
  private double[] stations = new double[8];
  private double[] gaps = new double[8];
  private int size;

  Sighting(int other, Side side, boolean oncoming, int first, double step) {
    this.other = other;
    this.side = side;
    this.oncoming = oncoming;
    this.first = first;
    this.step = step;
  }

  /** The probe after the last. */
  int end() {
    return first + size;
  }

  /** Whether the search has moved too far on for this sighting to go on. */
  boolean isOverAt(int probe) {
    return probe - end() > MAX_MISSES;
  }

  boolean goesOnWith(int probe, int strand, Side onSide, boolean isOncoming, double station) {
    double advance = (probe - end() + 1) * (oncoming ? -step : step);
    return strand == other
        && !isOverAt(probe)
        && onSide == side
        && isOncoming == oncoming
        && Math.abs(stations[size - 1] + advance - station) < STATION_SLACK;
  }

  /** Adds what a probe sees, and fills in for those that missed. A second hit is ignored. */
  void add(int probe, double station, double gap, boolean isClear) {
    int at = probe - first;
    if (at < size) {
      return;
    }
    if (at >= stations.length) {
      stations = Arrays.copyOf(stations, 2 * at);
      gaps = Arrays.copyOf(gaps, 2 * at);
    }
    for (; size < at; size++) {
      stations[size] = stations[size - 1] + (station - stations[size - 1]) / (at - size + 1);
      gaps[size] = gap;
    }
    stations[at] = station;
    gaps[at] = gap;
    clear.set(at, isClear);
    size++;
  }

  /** Mean metres between the two over the probes from {@code from} up to {@code to}. */
  double meanGap(int from, int to) {
    double sum = 0;
    for (int i = from - first; i < to - first; i++) {
      sum += gaps[i];
    }
    return sum / (to - from);
  }

  /** Metres by which the gap changes, to and fro, over the same probes. */
  double variation(int from, int to) {
    double sum = 0;
    for (int i = from - first + 1; i < to - first; i++) {
      sum += Math.abs(gaps[i] - gaps[i - 1]);
    }
    return sum;
  }

  /**
   * The parts that start and end clearly adjacent, are parallel somewhere, and are clear for at
   * least {@code minLength} metres.
   *
   * @param lost probes, counted from this sighting's first, at which a rival is the neighbour
   */
  List<Sighting> clearParts(BitSet lost, double minLength) {
    BitSet usable = (BitSet) clear.clone();
    usable.andNot(lost);
    List<Sighting> parts = new ArrayList<>();
    for (int from = usable.nextSetBit(0); from >= 0; ) {
      int nextLost = lost.nextSetBit(from);
      int limit = nextLost < 0 ? size : nextLost;
      int last = from;
      int count = 0;
      int next = from;
      while (next >= 0 && next < limit && (next - last) * step <= NeighbourRule.MAX_LAPSE) {
        last = next;
        count++;
        next = usable.nextSetBit(next + 1);
      }
      if (count * step >= minLength && settles(from, last)) {
        parts.add(from == 0 && last + 1 == size ? this : part(from, last + 1));
      }
      from = next;
    }
    return parts;
  }

  /** Whether the two run parallel anywhere between these probes, if only for two steps. */
  private boolean settles(int from, int last) {
    for (int i = from; i + 2 <= last; i++) {
      double drift = Math.abs(gaps[i + 1] - gaps[i]) + Math.abs(gaps[i + 2] - gaps[i + 1]);
      if (drift <= 2 * step * NeighbourRule.PARALLEL_SLOPE) {
        return true;
      }
    }
    return last - from < 2;
  }

  private Sighting part(int from, int to) {
    Sighting part = new Sighting(other, side, oncoming, first + from, step);
    part.stations = Arrays.copyOfRange(stations, from, to);
    part.gaps = Arrays.copyOfRange(gaps, from, to);
    part.clear.or(clear.get(from, to));
    part.size = to - from;
    return part;
  }

  /** Whether the sighting comes within a probe's step or two of a station of the other strand. */
  boolean endsNear(double station) {
    double apart =
        Math.min(Math.abs(stations[0] - station), Math.abs(stations[size - 1] - station));
    return apart < 2 * step;
  }

  /**
   * What was seen, given the lengths of both strands. The stretch ends half a step beyond the last
   * probe, or with the other strand if that ends before the next probe.
   */
  Adjacency toAdjacency(double length, double otherLength) {
    StationMap abreast =
        new StationMap(first * step, step, Arrays.copyOf(stations, size), oncoming);
    double otherStart = abreast.backward(oncoming ? otherLength : 0);
    double otherEnd = abreast.backward(oncoming ? 0 : otherLength);
    double from = otherStart > (first - 1.5) * step ? otherStart : (first - 0.5) * step;
    double to = otherEnd < (end() + 0.5) * step ? otherEnd : (end() - 0.5) * step;
    return new Adjacency(
        other,
        side,
        oncoming,
        Math.max(0, from),
        Math.min(length, to),
        abreast::forward,
        abreast::backward);
  }
}
