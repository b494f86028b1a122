package org.emap.builder;

import org.emap.format.LatLon;

/**
 * One survey point and what a build made of it.
 *
 * @param file the name of its drive
 * @param line its line or record there, counted from 1
 * @param position where it was recorded, moved to the rear axle if the build was given an antenna
 * @param fate whether it was used, and if not, why
 * @param segment the id of the segment that it lies on or beside, or 0 if there is none
 * @param offset metres to the left of that segment, or NaN if there is none
 */
public record SurveyPoint(
    String file, int line, LatLon position, Fate fate, int segment, double offset) {}
