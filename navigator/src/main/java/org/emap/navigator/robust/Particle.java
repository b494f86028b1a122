package org.emap.navigator.robust;

import org.jspecify.annotations.Nullable;

/** One history of discrete choices, and the Gaussian that goes with it. Mutable and pooled. */
final class Particle {
  final Gaussian state = new Gaussian();
  double weight;

  /** Null exactly when {@link #driving} is {@link Driving#OFF_MAP}. */
  @Nullable Lane lane;

  /** Metres along the lane; beyond an end until a fork is decided. */
  double station;

  Driving driving = Driving.OFF_MAP;
  Reception reception = Reception.AS_CLAIMED;

  /** Whether it moves against a speed that has no sign. */
  boolean reversing;

  /** Whether it took the last fix for an outlier, and if so by how many metres that was off. */
  boolean rejecting;

  double outlierX;
  double outlierY;

  /** Seconds of fixes that it has taken for outliers in a row. */
  double rejectedFor;

  /** The heading of which cosine and sine are at hand. */
  private double faced;

  private double cos = 1;
  private double sin;

  Particle set(Particle other) {
    faced = other.faced;
    cos = other.cos;
    sin = other.sin;
    state.set(other.state);
    weight = other.weight;
    lane = other.lane;
    station = other.station;
    driving = other.driving;
    reception = other.reception;
    reversing = other.reversing;

    rejecting = other.rejecting;
    outlierX = other.outlierX;
    outlierY = other.outlierY;
    rejectedFor = other.rejectedFor;
    return this;
  }

  double x() {
    return state.mean[Gaussian.X];
  }

  double y() {
    return state.mean[Gaussian.Y];
  }

  double heading() {
    return state.mean[Gaussian.HEADING];
  }

  /** The cosine of the heading. It is asked for at every row, and changes once a cycle. */
  double cos() {
    face();
    return cos;
  }

  double sin() {
    face();
    return sin;
  }

  private void face() {
    if (faced != heading()) {
      faced = heading();
      cos = Math.cos(faced);
      sin = Math.sin(faced);
    }
  }

  void leaveMap() {
    lane = null;
    station = 0;
    driving = Driving.OFF_MAP;
  }

  /** Equal for particles that have made the same choices, as far as those still matter. */
  @SuppressWarnings("EnumOrdinal") // the key lives for one generation, so any order serves
  long choices() {
    long place = lane == null ? 0 : lane.segment.id() + 1L;
    int flags = (reversing ? 2 : 0) + (rejecting ? 1 : 0);
    return place << 8 | driving.ordinal() << 4 | reception.ordinal() << 2 | flags;
  }
}
