package org.emap.exchange.opendrive;

import org.emap.exchange.lanes.LanePath;
import org.emap.exchange.lanes.Pose;

/**
 * How a lane of a road meets a junction, for a connecting road to match.
 *
 * @param centre where the map's centreline crosses the road's end, facing as cars do and square to
 *     that end
 * @param stub the part of the map's lane that the road leaves to the junction
 * @param inner metres outwards from {@code centre} to the lane's inner border
 * @param outer the same to its outer border
 * @param height of the road at {@code centre}; metres, or NaN
 * @param bank rise for each metre outwards
 */
record LaneEnd(
    Pose centre, LanePath stub, double inner, double outer, double height, double bank) {}
