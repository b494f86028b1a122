package org.emap.builder.check;

import org.emap.format.Segment;
import org.emap.format.internal.Angles;
import org.emap.format.internal.Levels;

/** Compares a station of one segment with a station of another. */
final class Alignment {

  /** Radians (20°); lanes that meet at more than this cross. */
  private static final double PARALLEL = 0.35;

  private Alignment() {}

  /** Radians between the two headings, 0 to π. */
  static double angle(Segment one, double station, Segment other, double otherStation) {
    return Angles.between(one.curve().heading(station), other.curve().heading(otherStation));
  }

  /** Whether both run the same way, and are not known to be on different levels. */
  static boolean runTogether(Segment one, double station, Segment other, double otherStation) {
    return angle(one, station, other, otherStation) < PARALLEL
        && Levels.same(one.heights().at(station), other.heights().at(otherStation));
  }

  /** False only if the two run the same way nowhere. */
  static boolean mayRunTogether(Segment one, Segment other) {
    double turn =
        one.curve().maxCurvature() * one.length() + other.curve().maxCurvature() * other.length();
    return angle(one, one.length() / 2, other, other.length() / 2) < PARALLEL + turn / 2;
  }
}
