package org.emap.exchange.opendrive;

import org.emap.exchange.lanes.LanePath;
import org.emap.exchange.xml.XmlOutput;
import org.emap.format.Clothoid;
import org.emap.format.internal.Angles;

/** Writes a reference line as records of the kinds {@code line}, {@code arc} or {@code spiral}. */
final class PlanView {
  /** Decimals of a length or a coordinate: records then add up to a hundredth of a millimetre. */
  static final int METRES = 6;

  /** Decimals of an angle, a curvature or a coefficient, which are multiplied by long distances. */
  static final int FINE = 15;

  /**
   * Metres that the end of a curve may move when it is written as a simpler one. Readers evaluate a
   * spiral from its far-off inflection point, and fail on one whose curvature hardly changes.
   */
  private static final double NEGLIGIBLE_SHIFT = 0.0005;

  /** 1/m. A change of curvature above this is kept, however short the curve. */
  private static final double NEGLIGIBLE_CURVATURE = 1e-4;

  /** Metres. SUMO draws curves as chords of this length, and one more to the end of each record. */
  private static final double READER_CHORD = 2;

  /** Metres that such a chord may cut off; only a radius under 25 m needs shorter records. */
  private static final double MAX_SAG = 0.02;

  private PlanView() {}

  /** With {@code drawnByChords}, a tight bend takes several records so that no chord cuts it. */
  static void write(LanePath reference, boolean drawnByChords, XmlOutput xml) {
    xml.open("planView");
    for (int i = 0; i < reference.spans().size(); i++) {
      Clothoid curve = simplest(reference.spans().get(i).curve());
      double[] stations = {0, curve.length()};
      if (drawnByChords && curve.maxCurvature() * READER_CHORD * READER_CHORD / 8 > MAX_SAG) {
        stations = curve.stations(MAX_SAG, curve.length());
      }
      for (int k = 1; k < stations.length; k++) {
        writeRecord(
            reference.start(i) + stations[k - 1], curve.part(stations[k - 1], stations[k]), xml);
      }
    }
    xml.close();
  }

  private static Clothoid simplest(Clothoid curve) {
    double length = curve.length();
    double change = Math.abs(curve.curvatureRate()) * length;
    if (change > NEGLIGIBLE_CURVATURE || change * length * length / 12 > NEGLIGIBLE_SHIFT) {
      return curve;
    }
    double mean = curve.curvature(length / 2);
    boolean straight =
        Math.abs(mean) <= NEGLIGIBLE_CURVATURE
            && Math.abs(mean) * length * length / 2 <= NEGLIGIBLE_SHIFT;
    return new Clothoid(curve.x0(), curve.y0(), curve.tau0(), straight ? 0 : mean, 0, length);
  }

  private static void writeRecord(double station, Clothoid curve, XmlOutput xml) {
    xml.open("geometry")
        .with("s", station, METRES)
        .with("x", curve.x0(), METRES)
        .with("y", curve.y0(), METRES)
        .with("hdg", Angles.wrap(curve.tau0()), FINE)
        .with("length", curve.length(), METRES);
    if (curve.curvatureRate() != 0) {
      xml.empty("spiral")
          .with("curvStart", curve.kappa0(), FINE)
          .with("curvEnd", curve.curvature(curve.length()), FINE);
    } else if (curve.kappa0() != 0) {
      xml.empty("arc").with("curvature", curve.kappa0(), FINE);
    } else {
      xml.empty("line");
    }
    xml.close();
  }
}
