package org.emap.builder.fuse;

/** Metres that passes lie beside their lanes, and the metres of lane driven more than once. */
public record Scatter(double median, double percentile95, double sharedLength) {}
