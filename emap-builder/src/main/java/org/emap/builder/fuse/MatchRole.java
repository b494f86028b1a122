package org.emap.builder.fuse;

/** Why a line is matched to the lanes, which decides how readily it is taken to be on them. */
enum MatchRole {
  /** A single pass is offered as a lane, so that other passes can show whether they agree. */
  TRIAL,

  /** The mean line of a movement is offered as a lane. */
  MOVEMENT,

  /** A single pass is assigned. It rather runs wide than hops from lane to lane. */
  PASS
}
