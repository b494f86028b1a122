package org.emap.exchange.opendrive;

import org.emap.exchange.lanes.LanePath;
import org.emap.exchange.lanes.Piece;

/**
 * A lane between two junctions: its first and last piece, and what its road leaves to each
 * junction.
 */
record RoadLane(LanePath path, Piece first, Piece last, Arms.Setbacks setbacks) {}
