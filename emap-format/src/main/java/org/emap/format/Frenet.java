package org.emap.format;

/**
 * A point as seen from the nearest place on a curve. All values are metres.
 *
 * @param station arc length from the curve's start to that place, between 0 and its length
 * @param offset sideways from there, positive to the left
 * @param distance from there to the point; larger than {@code |offset|} only beyond an end
 */
public record Frenet(double station, double offset, double distance) {}
