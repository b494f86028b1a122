package org.emap.navigator.filter;

import org.emap.format.Segment;

/**
 * A lane that the vehicle may be in.
 *
 * @param segment of that lane
 * @param station metres along it
 * @param offset metres to the left of it
 * @param probability the paper's μLO
 */
public record LaneShare(Segment segment, double station, double offset, double probability) {}
