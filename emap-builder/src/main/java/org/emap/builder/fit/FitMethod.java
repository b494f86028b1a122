package org.emap.builder.fit;

/** How the clothoids of a lane are found. Both keep the tolerance and close every joint. */
public enum FitMethod {
  /** The filter's clothoids, refined together into fewer segments with small kinks. */
  TIGHT,
  /** The filter's clothoids as they are: the paper's Section III. */
  EKF
}
