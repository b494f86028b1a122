package org.emap.logs.row;

import org.emap.format.FixQuality;

/** The numbers by which formats give the quality of a fix. No two formats agree on them. */
public final class Qualities {
  private Qualities() {}

  /** Field 6 of an NMEA GGA sentence, other than 0, which is no fix. */
  public static FixQuality ofGga(int code) {
    return switch (code) {
      case 1, 3 -> FixQuality.SINGLE;
      case 2, 9 -> FixQuality.DIFFERENTIAL;
      case 4 -> FixQuality.FIXED;
      case 5 -> FixQuality.FLOAT;
      case 6 -> FixQuality.DEAD_RECKONING;
      default -> FixQuality.UNKNOWN;
    };
  }

  /** The mode letter of an NMEA RMC or GNS sentence. */
  public static FixQuality ofMode(char letter) {
    return switch (letter) {
      case 'A' -> FixQuality.SINGLE;
      case 'D' -> FixQuality.DIFFERENTIAL;
      case 'R' -> FixQuality.FIXED;
      case 'F' -> FixQuality.FLOAT;
      case 'E' -> FixQuality.DEAD_RECKONING;
      default -> FixQuality.UNKNOWN;
    };
  }

  /** RTKLIB's Q. */
  public static FixQuality ofRtklib(int code) {
    return switch (code) {
      case 1 -> FixQuality.FIXED;
      case 2, 6 -> FixQuality.FLOAT;
      case 3, 4 -> FixQuality.DIFFERENTIAL;
      case 5 -> FixQuality.SINGLE;
      case 0, 7 -> FixQuality.DEAD_RECKONING;
      default -> FixQuality.UNKNOWN;
    };
  }

  /** Inertial Explorer's Q. */
  public static FixQuality ofInertialExplorer(int code) {
    return switch (code) {
      case 1 -> FixQuality.FIXED;
      case 2, 3, 4 -> FixQuality.FLOAT;
      case 5, 6 -> FixQuality.DIFFERENTIAL;
      default -> FixQuality.UNKNOWN;
    };
  }
}
