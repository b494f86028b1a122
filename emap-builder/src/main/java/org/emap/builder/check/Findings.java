package org.emap.builder.check;

import java.util.List;
import org.emap.builder.check.Defect.Rank;
import org.emap.format.Decimals;
import org.emap.format.Segment;

/** Where one validator puts what it finds. */
final class Findings {
  private final String check;
  private final List<Defect> found;

  Findings(String check, List<Defect> found) {
    this.check = check;
    this.found = found;
  }

  void add(Rank severity, Segment segment, double station, String message) {
    found.add(new Defect(severity, check, segment, station, message));
  }

  /** A length for a message, with as many decimals as matter at its size. */
  static String metres(double value) {
    return Decimals.format(value, value < 1 ? 3 : value < 10 ? 1 : 0) + " m";
  }
}
