package org.emap.navigator;

/**
 * A lane that the vehicle may be in.
 *
 * @param segment id in the map
 * @param station metres from the segment's start
 * @param offset metres to the left of its centreline
 * @param lane place on the carriageway, counted from the right and from 1
 * @param lanes number of lanes that run this way
 * @param probability that the vehicle is in this lane, from 0 to 1
 */
public record LaneHypothesis(
    int segment, double station, double offset, int lane, int lanes, double probability) {}
