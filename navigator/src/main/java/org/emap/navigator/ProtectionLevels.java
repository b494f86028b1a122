package org.emap.navigator;

/**
 * Bounds in metres that the position's error should each exceed with no more than the probability
 * of missed detection, on or off the map.
 *
 * @param lppl radius: the paper's lane positioning protection level
 * @param lateral across the vehicle's heading
 * @param along in the direction of its heading
 */
public record ProtectionLevels(double lppl, double lateral, double along) {}
