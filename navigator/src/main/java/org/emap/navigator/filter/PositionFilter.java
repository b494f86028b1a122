package org.emap.navigator.filter;

/** A causal estimator of the antenna's place. The first call it gets is {@link #correct}. */
public interface PositionFilter {
  /** Follows the vehicle through one step. */
  void move(Step motion);

  /** Takes a fix that has just arrived, and says whether it was used rather than rejected. */
  boolean correct(Fix fix);

  /** What is known now. Asking changes nothing that follows. */
  Belief belief();

  /** What the filter has found wrong with its sensors. */
  default Diagnosis diagnosis() {
    return Diagnosis.NONE;
  }
}
