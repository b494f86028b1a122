package org.emap.builder.check;

import org.emap.format.Segment;

/** What a named validator found at a station of a segment. The API reports it as a finding. */
public record Defect(Rank rank, String check, Segment segment, double station, String message) {
  /** How much a defect matters. */
  public enum Rank {
    ERROR,
    WARNING,
    INFO
  }
}
