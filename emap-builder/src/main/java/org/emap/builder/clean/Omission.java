package org.emap.builder.clean;

/**
 * Points of a stretch that a later stage had no use for.
 *
 * @param from the place in the stretch of the first
 * @param to the place after the last
 */
public record Omission(Stretch stretch, int from, int to, PointFate fate) {}
