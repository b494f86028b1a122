package org.emap.builder.importer;

import java.util.List;
import org.emap.builder.network.Centreline;
import org.emap.exchange.LaneProperties;
import org.emap.format.Segment;
import org.jspecify.annotations.Nullable;

/**
 * One feature of the file, in the map's plane.
 *
 * @param line where it is in the file
 * @param original the exported segment that it stems from, if there is one
 * @param untouched whether it still is that segment
 */
record Drawing(
    int line,
    LaneProperties properties,
    List<Centreline> shapes,
    LaneWidths widths,
    @Nullable Segment original,
    boolean untouched) {}
