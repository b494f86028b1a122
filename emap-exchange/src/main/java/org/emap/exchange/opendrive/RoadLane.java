package org.emap.exchange.opendrive;

import org.emap.exchange.lanes.LanePath;

/** A lane between two junctions, and whether any lane leads into it or on from it. */
record RoadLane(LanePath path, boolean hasPredecessor, boolean hasSuccessor) {}
