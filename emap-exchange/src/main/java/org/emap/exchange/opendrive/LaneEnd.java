package org.emap.exchange.opendrive;

import org.emap.exchange.lanes.LanePath;
import org.emap.exchange.lanes.Pose;

/**
 * How a lane of a road meets a junction, for a connecting road to match.
 *
 * @param centre where the map's centreline crosses the road's end, facing as cars do and square to
 *     that end
 * @param station of that place on the lane's {@code path}; it may be a little beyond an end
 * @param inner metres outwards from {@code centre} to the lane's inner border
 * @param outer the same to its outer border
 * @param height of the road at {@code centre}; metres, or NaN
 * @param bank rise for each metre outwards
 */
record LaneEnd(
    Pose centre,
    LanePath path,
    double station,
    double inner,
    double outer,
    double height,
    double bank) {}
