package org.emap.builder.check;

import org.emap.format.Decimals;
import org.emap.format.Segment;

/** Where one validator reports what it finds. */
public interface Findings {
  /** How much a finding matters. The API has the same as its severity. */
  enum Rank {
    ERROR,
    WARNING,
    INFO
  }

  /** Reports something at a station of a segment. */
  void add(Rank rank, Segment segment, double station, String message);

  /** A length for a message, with as many decimals as matter at its size. */
  static String metres(double value) {
    return Decimals.format(value, value < 1 ? 3 : value < 10 ? 1 : 0) + " m";
  }
}
