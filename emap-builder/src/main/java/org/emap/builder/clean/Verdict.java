package org.emap.builder.clean;

/**
 * Whether a survey point shapes a lane, and if not, why. The API reports it as the point's fate.
 */
public enum Verdict {
  USED,
  STATIONARY,
  REVERSING,
  LANE_CHANGE,
  OUTLIER,
  POOR_FIX
}
