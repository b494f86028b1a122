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

  /** False for no fix, and for 7, a position that somebody typed in. */
  public static boolean isGgaFix(int code) {
    return code > 0 && code != 7;
  }

  /** The mode letter of an NMEA RMC or GNS sentence. */
  public static FixQuality ofMode(char letter) {
    return switch (letter) {
      case 'A', 'P' -> FixQuality.SINGLE;
      case 'D' -> FixQuality.DIFFERENTIAL;
      case 'R' -> FixQuality.FIXED;
      case 'F' -> FixQuality.FLOAT;
      case 'E' -> FixQuality.DEAD_RECKONING;
      default -> FixQuality.UNKNOWN;
    };
  }

  /**
   * The status of a ROS NavSatFix, other than -1, which is no fix. It does not tell RTK from DGPS.
   */
  public static FixQuality ofRos(int status) {
    return switch (status) {
      case 0 -> FixQuality.SINGLE;
      case 1, 2 -> FixQuality.DIFFERENTIAL;
      default -> FixQuality.UNKNOWN;
    };
  }

  /** The solution type of a VBOX. */
  public static FixQuality ofVbox(int code) {
    return switch (code) {
      case 1 -> FixQuality.SINGLE;
      case 2 -> FixQuality.DIFFERENTIAL;
      case 3 -> FixQuality.FLOAT;
      case 4 -> FixQuality.FIXED;
      case 6 -> FixQuality.DEAD_RECKONING;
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
