package org.emap.builder.check;

import org.emap.format.Segment;

/** Compares a station of one segment with a station of another. */
final class Places {
  /** Metres. Surveys of one road differ by up to 2.5 m in height; a bridge is 4 m or more. */
  private static final double LEVEL = 3;

  /** Radians (20°); lanes that meet at more than this cross. */
  private static final double PARALLEL = 0.35;

  private Places() {}

  /** Radians between the two headings, 0 to π. */
  static double angle(Segment one, double station, Segment other, double otherStation) {
    double turn = other.curve().heading(otherStation) - one.curve().heading(station);
    return Math.abs(Math.IEEEremainder(turn, 2 * Math.PI));
  }

  /** Metres between the two heights, or NaN if either is unknown. */
  static double rise(Segment one, double station, Segment other, double otherStation) {
    return Math.abs(other.heights().at(otherStation) - one.heights().at(station));
  }

  /** Whether both run the same way, and are not known to be on different levels. */
  static boolean runTogether(Segment one, double station, Segment other, double otherStation) {
    return angle(one, station, other, otherStation) < PARALLEL
        && !(rise(one, station, other, otherStation) > LEVEL);
  }
}
