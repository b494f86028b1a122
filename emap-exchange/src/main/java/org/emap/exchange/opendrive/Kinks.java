package org.emap.exchange.opendrive;

import java.util.Locale;
import java.util.Optional;
import org.emap.format.Emap;
import org.emap.format.LinkKind;
import org.emap.format.Segment;
import org.emap.format.internal.Angles;

/** Finds the jumps of heading that a simulator feels, and that open a gap in a lane's border. */
public final class Kinks {
  /** Radians. It opens a gap of 1 cm, OpenDRIVE's usual limit, at 2 m from the reference line. */
  private static final double NOTICEABLE = 0.005;

  private Kinks() {}

  /** One line for the user if the map has kinks. */
  public static Optional<String> warning(Emap map) {
    int count = 0;
    double worst = 0;
    int worstSegment = 0;
    for (Segment segment : map.segments()) {
      double heading = segment.curve().heading(segment.length());
      for (int next : segment.neighbours(LinkKind.FRONT)) {
        double kink = Angles.between(heading, map.segment(next).curve().tau0());
        count += kink > NOTICEABLE ? 1 : 0;
        if (kink > worst) {
          worst = kink;
          worstSegment = segment.id();
        }
      }
    }
    return count == 0
        ? Optional.empty()
        : Optional.of(
            String.format(
                Locale.ROOT,
                "the map has %d %s, up to %.1f degrees after segment %d, and kinks upset simulators; build it with --smooth",
                count,
                count == 1 ? "kink" : "kinks",
                Math.toDegrees(worst),
                worstSegment));
  }
}
