package org.emap.navigator.filter;

import java.util.List;

/**
 * A filter's answer.
 *
 * @param x of the antenna, metres in the plane
 * @param y of the antenna, metres in the plane
 * @param heading of the vehicle's nose, radians anticlockwise from the x axis
 * @param lppl radius of the protection level, metres
 * @param lateral protection level across the heading, metres
 * @param along protection level along it, metres
 * @param lanes most probable first
 * @param onMap whether the vehicle is taken to be in the first of {@code lanes}
 */
public record Belief(
    double x,
    double y,
    double heading,
    double lppl,
    double lateral,
    double along,
    List<LaneShare> lanes,
    boolean onMap) {}
