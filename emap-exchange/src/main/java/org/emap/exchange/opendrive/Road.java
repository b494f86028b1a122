package org.emap.exchange.opendrive;

import java.util.List;
import org.emap.exchange.lanes.LanePath;
import org.emap.format.Segment;
import org.emap.format.internal.Cubic;
import org.jspecify.annotations.Nullable;

/**
 * The shape of a road, ready to be written. Stations count from its start, and offsets and banks
 * are positive to the left, as in the file.
 *
 * @param elevation empty if the map has no heights here
 */
record Road(
    LanePath reference,
    List<Cubic> elevation,
    List<Cubic> superelevation,
    List<Cubic> offset,
    List<Section> sections) {
  /** A lane section, with its lanes from left to right. */
  record Section(double station, List<SectionLane> lanes) {}

  /**
   * A lane in one section.
   *
   * @param id in the file: negative on the right, and counted outwards
   * @param widths whose stations count from the section's start
   * @param segment that gives it its attributes; null for a median
   */
  record SectionLane(int id, List<Cubic> widths, @Nullable Segment segment) {}
}
