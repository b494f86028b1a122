package org.emap.navigator.robust;

import org.jspecify.annotations.Nullable;

/** A particle carried forward to the present, as far as a summary needs it. Mutable and pooled. */
final class Component {
  double weight;
  double x;
  double y;

  /** Its heading. */
  double cos;

  double sin;

  /** Metres of σ along and across the heading, and on the longest axis. */
  double along;

  double across;
  double longest;

  /** The lane that its particle follows, if any, and about where. */
  @Nullable Lane lane;

  double station;

  /** The part of its weight that no lane hypothesis has taken yet. */
  double unassigned;

  /** How many of its candidates have been looked at: its own lane, then the one it leans to. */
  int tried;
}
