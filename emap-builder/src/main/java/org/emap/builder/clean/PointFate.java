package org.emap.builder.clean;

/** Whether a survey point shapes a lane, and if not, why. The API has the same as {@code Fate}. */
public enum PointFate {
  USED,
  STATIONARY,
  REVERSING,
  LANE_CHANGE,
  OUTLIER,
  POOR_FIX
}
