package org.emap.builder.clean;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.emap.format.FixQuality;
import org.emap.format.Trajectory;

/**
 * Sets aside the fixes that the receiver rates well below the rest of their drive. The test is
 * relative, because survey-grade logs may call every fix uncorrected, and a drive that is poor
 * throughout may be all that the user has. A short run of them stays, as a stopgap, where the lane
 * would otherwise break or cut a corner.
 */
final class PoorFixes {
  /** A grade sets the standard of a drive once this share of its fixes reach it. */
  private static final double STANDARD_SHARE = 0.2;

  /** Metres of claimed σ that cannot put a car in the wrong part of its lane. */
  private static final double HARMLESS_SIGMA = 0.15;

  /** A claimed σ this many times the drive's standard marks another kind of solution. */
  private static final double SIGMA_FACTOR = 3;

  /** Metres of poor fixes that may carry a lane: a row of trees or a block, not a district. */
  private static final double LONGEST_STOPGAP = 500;

  /** Metres of claimed σ beyond which a fix may be in the next lane, and is no stopgap. */
  private static final double STOPGAP_SIGMA = 1;

  /** Metres by which a path exceeds its chord in a corner: 60° at a radius of 10 m. */
  private static final double CORNER_EXCESS = 0.5;

  /** Metres between the points along which a path is measured, so that noise adds little. */
  private static final double STRIDE = 2;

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
        drive.mark(i, PointFate.POOR_FIX);
      }
    }
    keepStopgaps(source, drive);
    return sigma;
  }

  private static void keepStopgaps(Trajectory source, Drive drive) {
    int good = -1;
    for (int i = 0; i < drive.size(); i++) {
      if (drive.fate(i) == PointFate.USED) {
        if (good >= 0
            && i > good + 1
            && isNeeded(drive, good, i)
            && IntStream.range(good + 1, i).allMatch(point -> isInLane(source, drive, point))) {
          IntStream.range(good + 1, i).forEach(drive::keepAsStopgap);
        }
        good = i;
      }
    }
  }

  /** Whether the path between two good fixes is short, but too long or bent for one step. */
  private static boolean isNeeded(Drive drive, int from, int to) {
    double path = 0;
    for (int i = from + 1, last = from; i <= to; i++) {
      double step = drive.distance(last, i);
      if (step >= STRIDE || i == to) {
        path += step;
        last = i;
      }
    }
    return path <= LONGEST_STOPGAP
        && path > Math.min(StretchCutter.MAX_STEP, drive.distance(from, to) + CORNER_EXCESS);
  }

  /** Whether a poor fix can be trusted to a lane: by its σ, or else because it has corrections. */
  private static boolean isInLane(Trajectory source, Drive drive, int point) {
    return drive.fate(point) == PointFate.POOR_FIX
        && (source.sigma(point) > 0
            ? source.sigma(point) <= STOPGAP_SIGMA
            : source.quality(point).compareTo(FixQuality.DIFFERENTIAL) >= 0);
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
