package org.emap.navigator.robust;

import org.emap.format.internal.Angles;
import org.jspecify.annotations.Nullable;

/** One value of the discrete state, and the Gaussian that goes with it. Mutable and pooled. */
final class Hypothesis {
  final Gaussian state = new Gaussian();
  double weight;

  Reception reception = Reception.AS_CLAIMED;
  Wheels wheels = Wheels.FORWARDS;

  /** The mapped lane that the vehicle is in or beside; null off the map. */
  @Nullable LaneTable lane;

  /** Metres along the lane; beyond an end until a fork is decided. */
  double station;

  Driving driving = Driving.CENTRED;

  /**
   * Unmapped lanes to the left of the mapped one, negative to the right. While shifting, how many
   * the lane that was left was.
   */
  int beside;

  /** The lane's direction without the surveyor's wiggles, radians. */
  double course;

  /** Metres driven and radians turned since the path was last compared with the map. */
  double run;

  double turned;

  /** Radians by which the mapped line turned in that time, left and right added up. */
  double zigzag;

  /** Metres that the receiver's heights are above the map's, and the variance; NaN at first. */
  double heightError;

  double heightVariance = Double.NaN;

  /** The heading of which cosine and sine are at hand. */
  private double faced;

  private double cos = 1;
  private double sin;

  Hypothesis set(Hypothesis other) {
    state.set(other.state);
    weight = other.weight;
    reception = other.reception;
    wheels = other.wheels;
    lane = other.lane;
    station = other.station;
    driving = other.driving;
    beside = other.beside;
    course = other.course;
    run = other.run;
    turned = other.turned;
    zigzag = other.zigzag;
    heightError = other.heightError;
    heightVariance = other.heightVariance;
    faced = other.faced;
    cos = other.cos;
    sin = other.sin;
    return this;
  }

  /** Takes on the weight and the moments of another with the same choices. */
  void absorb(Hypothesis other, double[] scratch) {
    weight += other.weight;
    double share = other.weight / weight;
    state.blend(other.state, share, scratch);
    station += share * (other.station - station);
    course += share * Angles.wrap(other.course - course);
    run += share * (other.run - run);
    turned += share * (other.turned - turned);
    zigzag += share * (other.zigzag - zigzag);
    if (share > 0.5) {
      heightError = other.heightError;
      heightVariance = other.heightVariance;
    }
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

  void startStretch() {
    run = 0;
    turned = 0;
    zigzag = 0;
  }

  void leaveMap() {
    lane = null;
    station = 0;
    driving = Driving.CENTRED;
    beside = 0;
  }

  /** Whether it keeps to a lane of the map. */
  boolean isInMappedLane() {
    return lane != null && beside == 0 && !driving.isShifting();
  }

  /** The id of its lane's segment; -1 off the map. */
  int segment() {
    return lane == null ? -1 : lane.segment.id();
  }

  /** Equal for hypotheses with the same discrete state. */
  @SuppressWarnings("EnumOrdinal") // the key lives for one generation, so any order serves
  long choices() {
    long place = (segment() + 1L) << 3 | (beside & 7);
    return place << 8 | driving.ordinal() << 6 | reception.ordinal() << 3 | wheels.ordinal();
  }
}
