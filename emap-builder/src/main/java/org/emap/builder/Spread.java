package org.emap.builder;

/**
 * How far the passes lie from the centreline fused from them, where a lane was driven more than
 * once. All is 0 if none was.
 *
 * @param median metres sideways
 * @param percentile95 metres sideways
 * @param sharedLength metres of lane that were driven more than once
 */
public record Spread(double median, double percentile95, double sharedLength) {}
