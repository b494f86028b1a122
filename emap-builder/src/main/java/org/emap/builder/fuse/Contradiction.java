package org.emap.builder.fuse;

import java.util.List;
import org.emap.format.Point;

/**
 * A place where the new passes agree with each other and not with the known lanes.
 *
 * @param lanes the places of those lanes in the list of known ones
 * @param line where the passes drove
 * @param fact what they show, in words
 * @param replaced whether they have won
 */
public record Contradiction(List<Integer> lanes, List<Point> line, String fact, boolean replaced) {}
