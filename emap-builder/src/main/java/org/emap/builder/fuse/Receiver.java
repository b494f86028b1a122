package org.emap.builder.fuse;

import org.emap.builder.clean.Accuracy;
import org.emap.builder.clean.Drive;

/**
 * What is believed of the positions of one drive.
 *
 * @param error the slow positioning error sideways, 1σ in metres; 0 for a survey
 * @param steadyHeights whether its heights are free of jitter and drift
 */
record Receiver(double error, boolean steadyHeights) {
  /** Metres. A smaller error cannot be told from the driver's own offset. */
  static final double NOTICEABLE = 0.5;

  /** Metres of error from which a pass may be in the next lane, or on the next level. */
  static final double ROUGH = 0.75;

  Receiver {
    error = error < NOTICEABLE ? 0 : error;
  }

  /** Before the drive has been compared with any other. */
  static Receiver of(Drive drive) {
    Accuracy accuracy = drive.accuracy();
    return new Receiver(accuracy.likely(), accuracy.steadyHeights());
  }

  /** The support of one pass. */
  Support support() {
    return new Support(1, 0, (float) error, steadyHeights && error < ROUGH, false);
  }
}
