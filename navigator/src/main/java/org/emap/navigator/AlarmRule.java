package org.emap.navigator;

/** When the alarm is raised. */
public enum AlarmRule {
  /** When μLO is below its threshold: cases C and D. */
  LANE,
  /** Also when LPPL is above its threshold: every case but A. */
  BOTH;

  boolean firesIn(IntegrityCase state) {
    return state != IntegrityCase.A && (this == BOTH || state != IntegrityCase.B);
  }
}
