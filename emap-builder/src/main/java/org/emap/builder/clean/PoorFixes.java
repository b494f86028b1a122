package org.emap.builder.clean;

import java.util.Arrays;
import org.emap.builder.Fate;
import org.emap.format.FixQuality;
import org.emap.format.Trajectory;

/**
 * Sets aside the fixes that the receiver rates well below the rest of their drive. The test is
 * relative, because survey-grade logs may call every fix uncorrected, and a drive that is poor
 * throughout may be all that the user has.
 */
final class PoorFixes {
  /** A grade sets the standard of a drive once this share of its fixes reach it. */
  private static final double STANDARD_SHARE = 0.2;

  /** Metres of claimed σ that cannot put a car in the wrong part of its lane. */
  private static final double HARMLESS_SIGMA = 0.15;

  /** A claimed σ this many times the drive's standard marks another kind of solution. */
  private static final double SIGMA_FACTOR = 3;

  private PoorFixes() {}

  /** Marks the poor fixes; returns the σ in metres that the good ones claim, or NaN. */
  static double mark(Trajectory source, Drive drive) {
    FixQuality standard = standardQuality(source);
    double sigma = standardSigma(source);
    double limit = Math.max(HARMLESS_SIGMA, SIGMA_FACTOR * sigma);
    for (int i = 0; i < source.size(); i++) {
      FixQuality quality = source.quality(i);
      boolean lowGrade = quality != FixQuality.UNKNOWN && quality.compareTo(standard) < 0;
      // An inertial system bridges a tunnel within centimetres, and its σ says so.
      boolean vouched = source.sigma(i) > 0 && source.sigma(i) <= HARMLESS_SIGMA;
      if (source.sigma(i) > limit || (lowGrade && !vouched)) {
        drive.mark(i, Fate.POOR_FIX);
      }
    }
    return sigma;
  }

  private static FixQuality standardQuality(Trajectory source) {
    int fixed = 0;
    int floating = 0;
    for (int i = 0; i < source.size(); i++) {
      fixed += source.quality(i) == FixQuality.FIXED ? 1 : 0;
      floating += source.quality(i) == FixQuality.FLOAT ? 1 : 0;
    }
    double enough = STANDARD_SHARE * source.size();
    if (fixed >= enough) {
      return FixQuality.FIXED;
    }
    return fixed + floating >= enough ? FixQuality.FLOAT : FixQuality.SINGLE;
  }

  private static double standardSigma(Trajectory source) {
    float[] claims = new float[source.size()];
    int count = 0;
    for (int i = 0; i < source.size(); i++) {
      if (source.sigma(i) > 0) {
        claims[count++] = (float) source.sigma(i);
      }
    }
    Arrays.sort(claims, 0, count);
    return count == 0 ? Double.NaN : claims[(int) (STANDARD_SHARE * count)];
  }
}
