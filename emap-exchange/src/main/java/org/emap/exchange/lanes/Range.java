package org.emap.exchange.lanes;

/** The stations of a lane from one to another, in metres. */
public record Range(double from, double to) {
  /** Metres; negative if the range runs backwards. */
  public double length() {
    return to - from;
  }
}
