package org.emap.builder.fuse;

/** The samples of a pass from first to last, which share a lane with the graph. */
record Run(int first, int last) {}
