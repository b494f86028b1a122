package org.emap.builder;

import java.util.Locale;
import org.emap.format.Point;

/**
 * One thing that {@link MapCheck} found in a map, and where.
 *
 * @param severity how much it matters
 * @param check the name of the validator, such as {@code gap} or {@code dead-end}
 * @param segment the id of the segment that it is on
 * @param station metres along that segment
 * @param position the same place in the map's plane
 * @param message one line for people, with the figure that was measured
 */
public record Finding(
    Severity severity, String check, int segment, double station, Point position, String message) {

  /** How much a finding matters, the gravest first. */
  public enum Severity {
    /** The map breaks one of its own guarantees, and a program that relies on it may fail. */
    ERROR,
    /** The map is usable, but probably not like the road here. */
    WARNING,
    /** Normal, but worth knowing when planning the next survey. */
    INFO;

    /** The name in files and on screen: {@code error}, {@code warning} or {@code info}. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
