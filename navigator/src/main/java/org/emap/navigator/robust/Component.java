package org.emap.navigator.robust;

import org.jspecify.annotations.Nullable;

/**
 * A hypothesis carried forward to the present, as far as a summary needs it. Mutable and pooled.
 */
final class Component {
  double weight;
  double x;
  double y;

  /** Its heading. */
  double cos;

  double sin;

  /** Metres of σ along and across the heading. */
  double along;

  double across;

  /** Covariance of the errors along and across, m², and metres a second forwards. */
  double covariance;

  double speed;

  /** The lane that its hypothesis follows, if any, and about where. */
  @Nullable LaneTable lane;

  double station;

  /** The part of its weight that no lane hypothesis has taken yet. */
  double unassigned;

  /** How many of its candidates have been looked at: its own lane, then the one it leans to. */
  int tried;
}
