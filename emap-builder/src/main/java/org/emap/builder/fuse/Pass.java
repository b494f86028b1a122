package org.emap.builder.fuse;

import org.emap.builder.clean.Drive;
import org.emap.builder.clean.Omission;
import org.emap.builder.clean.PointFate;
import org.emap.builder.clean.Stretch;

/**
 * A stretch of a drive, resampled.
 *
 * @param origin for each sample, the place in the stretch of the first point at or after it
 */
@SuppressWarnings("ArrayRecordComponent") // never compared, and nobody changes it
record Pass(Stretch stretch, Trace trace, int[] origin) {
  /** A log that is split into files loses a step, or in some loggers a little more. */
  private static final double LOST_STEPS = 1.5;

  Drive drive() {
    return stretch.drive();
  }

  /** This pass some metres higher, and with the support that a receiver gives it. */
  Pass with(double rise, Positioning receiver) {
    return new Pass(stretch, trace.with(rise, receiver.support()), origin);
  }

  /** What this pass has to offer as a lane. */
  Proposal proposal() {
    double step = stretch.length() / (stretch.size() - 1);
    return new Proposal(trace, true, LOST_STEPS * step, false, false);
  }

  /** Whether a sample is doubtful, and kept only so that its lane does not break. */
  boolean isStopgap(int sample) {
    return drive().isStopgap(stretch.point(Math.min(origin[sample], stretch.size() - 1)));
  }

  /** The survey points strictly between two samples; -1 and the size stand for the ends. */
  Omission between(int before, int after, PointFate fate) {
    int from = before < 0 ? 0 : origin[before];
    int to = after > trace.last() ? stretch.size() : origin[after];
    return new Omission(stretch, from, to, fate);
  }
}
