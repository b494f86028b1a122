package org.emap.navigator.filter;

import java.util.List;

/**
 * A filter's answer.
 *
 * @param x of the antenna, metres in the plane
 * @param y of the antenna, metres in the plane
 * @param heading of the vehicle's nose, radians anticlockwise from the x axis
 * @param speed metres a second in the plane, negative when reversing
 * @param xx mean square of the position's error along the x axis, m²
 * @param yy the same along the y axis
 * @param xy the mean product of the two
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
    double speed,
    double xx,
    double yy,
    double xy,
    double lppl,
    double lateral,
    double along,
    List<LaneShare> lanes,
    boolean onMap) {}
