package org.emap.logs.track;

import org.emap.format.LatLon;

/**
 * One row of a track, by the names of its columns. An absent heading or level is NaN.
 *
 * @param segment negative off the map, where the five values after it mean nothing
 * @param integrityCase from a to d
 * @param gnss used, rejected or empty
 */
public record TrackRow(
    double time,
    LatLon position,
    double heading,
    int segment,
    double station,
    double offset,
    int lane,
    int lanes,
    double muLo,
    double lppl,
    double lateralPl,
    double alongPl,
    String integrityCase,
    boolean alarm,
    String gnss) {}
