package org.emap.builder.fuse;

import org.emap.builder.clean.Drive;
import org.emap.builder.clean.Jitter;
import org.emap.builder.network.Support;

/**
 * What is believed of the positions of one drive.
 *
 * @param error the slow positioning error sideways, 1σ in metres; 0 for a survey
 * @param steadyHeights whether its heights are free of jitter and drift
 */
record Positioning(double error, boolean steadyHeights) {
  /** Metres. A smaller error cannot be told from the driver's own offset. */
  static final double NOTICEABLE = 0.5;

  Positioning {
    error = error < NOTICEABLE ? 0 : error;
  }

  /** Before the drive has been compared with any other. */
  static Positioning of(Drive drive) {
    Jitter jitter = drive.jitter();
    return new Positioning(jitter.likely(), jitter.steadyHeights());
  }

  /** The support of one pass. */
  Support support() {
    return new Support(1, 0, (float) error, steadyHeights && error < Support.ROUGH, false);
  }
}
