package org.emap.navigator.filter;

/**
 * What a filter is told by its user.
 *
 * @param particles how many it may hold
 * @param seed of its random numbers
 * @param missedDetection probability with which an error may exceed a protection level
 * @param antennaForward metres from the middle of the rear axle, the paper's Dx
 * @param antennaLeft metres from there, the paper's Dy
 */
public record FilterSettings(
    int particles, long seed, double missedDetection, double antennaForward, double antennaLeft) {}
