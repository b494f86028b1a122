package org.emap.builder.export.opendrive;

import org.emap.builder.export.lanes.LanePath;

/** A lane between two junctions, and whether any lane leads into it or on from it. */
record Lane(LanePath path, boolean hasPredecessor, boolean hasSuccessor) {}
