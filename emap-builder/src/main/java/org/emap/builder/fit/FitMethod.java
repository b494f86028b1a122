package org.emap.builder.fit;

/** How the clothoids of a lane are found. All keep the tolerance and close every joint. */
public enum FitMethod {
  /** The filter's clothoids, refined together into fewer segments with small kinks. */
  TIGHT,
  /** The same with a heading that is continuous at every joint, forks and merges included. */
  SMOOTH,
  /** The filter's clothoids as they are: the paper's Section III. */
  EKF
}
