package org.emap.builder;

import java.util.Locale;

/** What a build did with a survey point. Every point has exactly one fate. */
public enum Fate {
  /** It shaped a lane. */
  USED,
  /** The car stood still. */
  STATIONARY,
  /** The car was reversing, or shunting between two reversals. */
  REVERSING,
  /** The car was between two lanes of the map. */
  LANE_CHANGE,
  /** A position jump, a lone point, or a swerve or stub away from the lane. */
  OUTLIER,
  /** The receiver itself rated it well below the rest of its drive. */
  POOR_FIX;

  /** The name in tables, such as {@code lane-change}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
