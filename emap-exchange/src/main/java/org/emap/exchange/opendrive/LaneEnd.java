package org.emap.exchange.opendrive;

import org.emap.exchange.lanes.LanePath;

/**
 * How a lane of a road meets a junction, for a connecting road to match.
 *
 * @param lane counted outwards from 0
 * @param stub the part of the map's lane that the road leaves to the junction
 * @param offset metres by which the middle of the road's lane lies outside the map's centreline
 * @param height metres, or NaN
 */
record LaneEnd(int road, int lane, LanePath stub, double offset, double width, double height) {}
